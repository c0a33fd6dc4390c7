/* Ordinary differential equations x' = f(t, x), given as formulas.
 *
 * Every claim holds for each choice of reals from the initial values, the parameters, the starting
 * time and the intervals written in the formulas. Order and step are chosen automatically, and
 * memory does not grow with the number of steps. */
#ifndef DDINTERVAL_ODE_H
#define DDINTERVAL_ODE_H

#include <ddinterval/expr.h>
#include <ddinterval/options.h>

DDI_BEGIN_DECLS

/* An integration under way. One thread at a time may use it. */
typedef struct ddi_ode ddi_ode_t;

enum {
    DDI_ODE_DERIVATIVE = 1 /* also enclose the derivative of the flow by the initial values */
};

#define DDI_ODE_DEFAULT_WORK_LIMIT 100000

/* Sets up x(start) = initial, to be followed until `end`, which may lie before the start.
 *
 * Formula i of the n is the derivative of variable i. All have the same variables: the n of x, then
 * optionally the time, and after that any parameters, whose values are in `parameters`. Nothing
 * that is passed needs to outlive the call, but for the options' context.
 *
 * The options may be NULL. Work is counted in steps, and the callback runs before each. A step's
 * truncation error may be as large as abs_tol, or rel_tol times the solution's size; by default it
 * is kept below the rounding errors, or far below the enclosure's width.
 *
 * A failure stores NULL and returns DDI_ERR_NO_MEMORY, an error about the options, or
 * DDI_ERR_ARGUMENT for a null pointer, n = 0, formulas that differ in their number of variables or
 * have fewer than n, an unknown flag, or a value that is empty or unbounded. */
DDI_API ddi_status_t ddi_ode_new(ddi_ode_t **ode, const ddi_expr_t *const *f, size_t n,
                                 const ddi_t *initial, const ddi_t *parameters, ddi_t start,
                                 ddi_t end, unsigned flags, const ddi_search_options_t *options);

/* NULL is ignored. */
DDI_API void ddi_ode_free(ddi_ode_t *ode);

/* Takes the steps that lead to t, and encloses x at every time in t. With DDI_ODE_DERIVATIVE,
 * derivative[i n + j] encloses the derivative of x[i] by initial[j]. Either output may be NULL.
 *
 * Ask for times in the order of integration. They do not change the steps that are taken.
 *
 *   DDI_OK             each solution is proved to exist, and to be the only one, up to t
 *   DDI_UNPROVED       the proof ends before t, where ddi_ode_reached tells
 *   DDI_WORK_LIMIT     the same, at the work limit
 *   DDI_CANCELLED      the same, by the callback; another call goes on from there
 *   DDI_ERR_NO_MEMORY  another call may go on
 *   DDI_ERR_ARGUMENT   t is empty, or reaches past the end or back before the latest step; or a
 *                      derivative was not prepared for. The outputs are untouched
 *
 * After the other failures, every output is the whole line. */
DDI_API ddi_status_t ddi_ode_enclose(ddi_t *x, ddi_t *derivative, ddi_ode_t *ode, ddi_t t);

/* Takes one step and sets *times to all that it covers, so that ddi_ode_enclose of those times
 * encloses the whole step. It returns as that does. After a failure, or if the end had been reached
 * before the call, *times is empty. */
DDI_API ddi_status_t ddi_ode_step(ddi_t *times, ddi_ode_t *ode);

/* Why the proof went no further. It is a diagnosis, and no part of what is proved. Later releases
 * may add causes. */
typedef enum {
    DDI_ODE_NO_OBSTACLE = 0,
    DDI_ODE_BLOW_UP = 1,   /* the solution or a derivative grows without bound, or overflows */
    DDI_ODE_UNDEFINED = 2, /* the enclosure reaches the edge of a formula's domain */
    DDI_ODE_CORNER = 3,    /* or a jump, or another point where a formula is not smooth */
    DDI_ODE_TOO_WIDE = 4,
    DDI_ODE_STIFF = 5 /* at the work limit: fast decay kept the steps short */
} ddi_ode_cause_t;

/* It may gain fields at its end. */
typedef struct {
    ddi_t time;     /* the start as given, or the point where the latest step ended */
    const ddi_t *x; /* encloses each solution there */
    uint64_t steps;
    ddi_ode_cause_t cause;
    const char *message; /* the cause as a short phrase, in static storage */
} ddi_ode_reached_t;

/* How far the proof has come. The result belongs to the integration, and changes with each step. */
DDI_API const ddi_ode_reached_t *ddi_ode_reached(const ddi_ode_t *ode);

DDI_END_DECLS

#endif
