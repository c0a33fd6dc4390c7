#include "kernel/poly/window.h"

typedef struct {
    mask narrow_ones, points;
} findings_t;

INLINE void convert(window_t *window, findings_t *found, size_t k, ival c)
{
    const ival shared = share_high_word(c);
    const vec hi = shared.hi, lo = shared.lo;
    vec_store(window->hi + 2 * k, hi);
    vec_store(window->lo + 2 * k, lo);
    const vec width = vec_add_any(lo, vec_swap_pairs(lo));
    found->narrow_ones = mask_and(found->narrow_ones, is_narrow(hi, width));
    found->points = mask_and(found->points, vec_eq(width, vec_zero()));
}

/* From the top, where the steps start. */
void window_fill(window_t *window, size_t first)
{
    const ddi_t *const coef = window->coef.intervals + first;
    const size_t left = window->ncoef - first, count = left < WINDOW ? left : WINDOW;
    findings_t found = {mask_everywhere(), mask_everywhere()};
    size_t k = count - count % PAIRS;
    if (k < count)
        convert(window, &found, k, ival_load_some(coef + k, count - k));
    for (; k > 0; k -= PAIRS)
        convert(window, &found, k - PAIRS, ival_load(coef + k - PAIRS));
    window->first = first;
    if (!mask_all(found.narrow_ones))
        window->all_narrow = false;
    if (!mask_all(found.points))
        window->all_points = false;
}
