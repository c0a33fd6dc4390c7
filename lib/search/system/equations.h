/* The search for all solutions, and what it asks of a system. */
#ifndef DDI_SEARCH_SYSTEM_EQUATIONS_H
#define DDI_SEARCH_SYSTEM_EQUATIONS_H

#include <ddinterval/system.h>

enum {
    MOST_UNKNOWNS = DDI_EXPR_MAX_VARIABLES
};

/* Wherever it is defined in the box, equation i is in
 *
 *     value[i] + sum of gradient[i * n + j] (x[j] - centre[j]) + remainder[i]
 *
 * provided that all of these are bounded and not empty. Each array has an entry a box. */
typedef struct {
    const ddi_t *const *box, *const *centre; /* the centre is a point of the box */
    ddi_t *const *value, *const *gradient, *const *remainder;
} affine_form_t;

/* Each thread opens a workspace of its own. Arrays have an entry for each of `count` boxes, whose
 * results may not depend on one another. */
typedef struct {
    size_t n;
    const void *definition;
    bool has_wide_constants;

    /* NULL without memory. No call on it has more than `lanes` boxes. */
    void *(*open)(const void *definition, size_t lanes);
    void (*close)(void *workspace);

    /* Keeps every solution. A box with none may get all its sides empty. */
    void (*narrow)(void *workspace, ddi_t *const *box, size_t count);

    void (*linearize)(void *workspace, const affine_form_t *form, size_t count);

    /* jacobian[i * n + j] holds the slopes of equation i along variable j, or the whole line where
     * the system is not continuous on the box. */
    void (*enclose)(void *workspace, ddi_t *const *values, ddi_t *const *jacobian, bool *continuous,
                    const ddi_t *const *box, size_t count);

    /* The same for one box, with the workspace as its context. */
    ddi_system_fn *enclose_one;
} equations_t;

/* It returns and allocates as ddi_expr_solutions does. */
ddi_status_t ddip_search_solutions(ddi_solutions_t **result, const equations_t *equations,
                                   const ddi_t *box, const ddi_search_options_t *options);

#endif
