/* Systems of n equations in n unknowns: every solution in a box, or the one near a guess.
 *
 * A solution is a point at which each equation is defined and zero. A constant that is an interval
 * stands for any one real in it, and every claim below holds for each such choice. */
#ifndef DDINTERVAL_SYSTEM_H
#define DDINTERVAL_SYSTEM_H

#include <ddinterval/expr.h>
#include <ddinterval/options.h>
#include <ddinterval/search.h>
#include <ddinterval/types.h>

DDI_BEGIN_DECLS

/* It may gain fields at its end, so keep a pointer to the one that the library makes. */
typedef struct {
    /* Parts of the box, with no solution outside them. Variable v of part k is at k * nvars + v.
     * The proved parts come first. */
    size_t count, nvars;
    const ddi_t *enclosure;

    /* True where the part holds exactly one solution. Those parts are disjoint. Any other is
     * unresolved and may hold any number, or none. It may overlap a proved part, as the hull of a
     * circle of solutions holds the centre. */
    const bool *proved;
    const ddi_cause_t *cause;

    uint64_t work; /* boxes examined */
} ddi_solutions_t;

/* Finds every solution while variable i ranges over box[i], which may be unbounded. Each of the n
 * equations is a formula compiled with the same n variables. The statuses, and the results that go
 * with them, are those of search.h. The result does not depend on the number of threads. */
DDI_API ddi_status_t ddi_expr_solutions(ddi_solutions_t **result,
                                        const ddi_expr_t *const *equations, const ddi_t *box,
                                        size_t n, const ddi_search_options_t *options);

/* NULL is ignored. */
DDI_API void ddi_solutions_free(ddi_solutions_t *result);

/* Sets value[i] to enclose equation i over the box x. Unless jacobian is NULL, it also sets
 * jacobian[i * n + j] to enclose the derivative of equation i by variable j over x. Both arrays
 * start as zeros. It runs on the caller's thread, in the caller's floating-point state.
 *
 * The proof rests on it. It must return DDI_OK only if the equations are defined and differentiable
 * on all of x, and else DDI_UNPROVED. Any other status ends the search, which returns it. */
typedef ddi_status_t ddi_system_fn(ddi_t *value, ddi_t *jacobian, const ddi_t *x, size_t n,
                                   void *context);

/* Runs Newton's method from the midpoints of the guess, and proves what it reaches. That need not
 * be the nearest solution. `solution` may be `guess`, and is set only after DDI_OK.
 *
 *   DDI_OK             the n intervals of `solution` hold exactly one solution
 *   DDI_UNPROVED       Newton's method reached none, or a singular one; there may be others
 *   DDI_ERR_ARGUMENT   a null pointer, n = 0, or a guess that is empty or unbounded
 *   DDI_ERR_NO_MEMORY
 *
 * Work is counted in Newton steps, each of up to about n^3 operations. The work limit and the
 * callback are asked before each, and give DDI_WORK_LIMIT or DDI_CANCELLED. The tolerances are not
 * used. */
DDI_API ddi_status_t ddi_solution_near(ddi_t *solution, ddi_system_fn *system, void *context,
                                       const ddi_t *guess, size_t n,
                                       const ddi_search_options_t *options);

/* The same for n formulas, each compiled with the same n variables. */
DDI_API ddi_status_t ddi_expr_solution_near(ddi_t *solution, const ddi_expr_t *const *equations,
                                            const ddi_t *guess, size_t n,
                                            const ddi_search_options_t *options);

DDI_END_DECLS

#endif
