/* A polynomial's coefficients as addends of step.h. They are converted a window at a time, so that
 * any degree fits on the stack. */
#ifndef DDI_KERNEL_POLY_WINDOW_H
#define DDI_KERNEL_POLY_WINDOW_H

#include "kernel/poly/horner.h"
#include "kernel/poly/operands.h"

#define window_fill BACKEND_SYMBOL(window_fill)

enum {
    WINDOW = 128
};

typedef struct {
    horner_input_t coef; /* doubles need no window */
    size_t ncoef;
    bool all_narrow, all_points; /* of every coefficient, once the window is open */
    size_t first;
    /* Those from `first` on, in the lanes of an ival, but with one high word for both bounds. */
    _Alignas(vec) double hi[2 * WINDOW], lo[2 * WINDOW];
} window_t;

/* narrow_of, in the lanes of an ival. The bounds need not come out in valid form. */
INLINE ival share_high_word(ival x)
{
    const vec hi = vec_neg_by_sign(vec_dup_odd(x.hi), bound_signs());
    return (ival){hi, vec_add_up(vec_sub_up(x.hi, hi), x.lo)};
}

PRIVATE void window_fill(window_t *window, size_t first);

INLINE void window_open(window_t *window, horner_input_t coef, size_t ncoef)
{
    window->coef = coef;
    window->ncoef = ncoef;
    window->all_narrow = window->all_points = true;
    for (size_t first = 0; coef.intervals && first < ncoef; first += WINDOW)
        window_fill(window, first);
}

/* Brings coefficient k into the window, and returns the least index that is then there. */
INLINE size_t window_show(window_t *window, size_t k)
{
    if (UNLIKELY(window->first != k - k % WINDOW))
        window_fill(window, k - k % WINDOW);
    return window->first;
}

INLINE narrow window_coefficient(const window_t *window, size_t k)
{
    const size_t at = 2 * (k % WINDOW);
    return (narrow){vec_splat(window->hi[at + 1]), vec_splat(window->lo[at]),
                    vec_splat(window->lo[at + 1])};
}

#endif
