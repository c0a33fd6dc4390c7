/* The vector stages of a tight evaluation. Horner's rule goes first, and the elements that it
 * leaves too wide are taken again with one more word. Each choice reads only the element and the
 * coefficients. */
#include "kernel/poly/tight.h"

#include "base/words.h"
#include "kernel/poly/lists.h"
#include "kernel/poly/long_horner.h"
#include "kernel/poly/stages.h"

enum {
    /* Horner's rule loses about 4 units a step, so it cannot be tight once terms of this degree are
     * within so many bits of the first. */
    LONG_DEGREE = 5,
    WEIGHTY_TERM_BITS = 6,
    /* A power of that degree is not exact if its base has one of these bits set. */
    LONG_BITS = 0xffff,
    GROUP = LONG_SUMS * LANES
};

_Static_assert((int)TIGHT_BLOCK <= (int)BLOCK && (int)GROUP <= (int)LIST_PADDING, "lists suffice");

/* `spread` is at most about the width of the true range. The empty set passes. */
INLINE mask is_tight(bounds x, vec spread)
{
    const vec allowed = vec_add_any(vec_mul_any(least_size(x), vec_splat(TIGHT_WIDTH)),
                                    vec_mul_any(spread, vec_splat(TIGHT_SPREAD)));
    return vec_le(width_of(narrow_of(x)), allowed);
}

/* The size of x from which on the leading term has that weight. A word's size is near its
 * logarithm. */
static double long_from(const window_t *window)
{
    const ddi_t *const coef = window->coef.intervals;
    const size_t degree = window->ncoef - 1;
    size_t first = 0;
    while (first < degree && word_size(coef[first].sup.hi) == 0)
        first++;
    if (!window->all_points || degree - first < LONG_DEGREE)
        return INFINITY;
    const int64_t ratio = word_size(coef[first].sup.hi) / 2 - word_size(coef[degree].sup.hi) / 2 -
                          ((int64_t)WEIGHTY_TERM_BITS << 51);
    return word_from_bits(word_size(1.0) + 2 * (ratio / (int64_t)(degree - first)));
}

/* Sets aside the points at which Horner's rule would be neither tight nor exact. */
INLINE void predict(list_t *hopeful, list_t *loose, const tight_block_t *block, double threshold)
{
    for (size_t at = 0; at < block->n; at += LANES) {
        const size_t count = vector_length(at, block->n);
        const multiplier x = argument_of(narrow_of(bounds_load(block->x + at, count))).size;
        const mask hopeless = mask_and(mask_and(vec_lt(vec_splat(threshold), x.hi), is_point(&x)),
                                       mask_not(is_short(&x, LONG_BITS)));
        list_append(loose, lanes_where(hopeless, count), at);
        list_append(hopeful, lanes_where(mask_not(hopeless), count), at);
    }
}

static NOINLINE void try_horner(list_t *loose, tight_block_t *block, const list_t *hopeful)
{
    const size_t n = hopeful->count, first = loose->count;
    horner_task_t task = {{block->coef, NULL}, {block->x, NULL}, block->ncoef, block->value, NULL};
    ddi_t some[TIGHT_BLOCK];
    const bool gathered = n < block->n;
    if (gathered) {
        list_pack(some, block->x, hopeful);
        task.x.intervals = task.value = some;
    }
    horner_fast(&task, 0, n);
    for (size_t at = 0; at < n; at += LANES) {
        const size_t count = vector_length(at, n);
        const mask tight = is_tight(bounds_load(task.value + at, count), vec_zero());
        if (!mask_all(tight))
            list_append(loose, lanes_where(mask_not(tight), count), at);
    }
    if (gathered) {
        list_unpack(block->value, some, hopeful);
        list_look_up(loose, first, hopeful);
    }
}

/* Takes the listed elements from `from` on to their new values, where those are the narrower. The
 * elements that Horner's rule has seen come last in the list, from `tried` on. */
INLINE void finish_vector(tight_block_t *block, list_t *still_loose, const list_t *loose,
                          size_t from, size_t tried, bounds found, vec spread)
{
    const size_t count = vector_length(from, loose->count);
    const mask good = are_ordinary(found);
    if (from + count > tried || !mask_all(good)) {
        for (size_t i = from; i < from + count && i < tried; i++)
            block->value[loose->at[i]] = (ddi_t){{-INFINITY, 0.0}, {INFINITY, 0.0}};
        const bounds old = list_gather(block->value, loose, from);
        found.negated_inf = dd_select(mask_and(good, dd_gt(old.negated_inf, found.negated_inf)),
                                      found.negated_inf, old.negated_inf);
        found.sup = dd_select(mask_and(good, dd_gt(old.sup, found.sup)), found.sup, old.sup);
    }
    list_scatter(block->value, loose, from, found);
    const mask tight = mask_and(good, is_tight(found, spread));
    if (!mask_all(tight))
        list_append(still_loose, lanes_where(mask_not(tight), count), from);
}

/* Returns false, and does nothing, if the listed elements are all points. */
static NOINLINE bool find_slopes(ddi_t *slope, const tight_block_t *block, const list_t *loose,
                                 size_t tried)
{
    bool points = true;
    for (size_t i = tried; i < loose->count && points; i++) {
        const ddi_t *const x = &block->x[loose->at[i]];
        points = word_rank(x->inf.lo) == word_rank(x->sup.lo) &&
                 word_rank(x->inf.hi) == word_rank(x->sup.hi);
    }
    if (points)
        return false;
    ddi_t x[TIGHT_BLOCK];
    list_pack(x, block->x, loose);
    const horner_task_t task = {{block->coef, NULL}, {x, NULL}, block->ncoef, x, slope};
    horner_fast(&task, 0, loose->count);
    for (size_t i = loose->count; i % LANES != 0; i++)
        slope[i] = slope[i - 1]; /* as the list is padded */
    return true;
}

static NOINLINE void try_long_horner(list_t *still_loose, tight_block_t *block, window_t *window,
                                     const list_t *loose, size_t tried)
{
    ddi_t slope[TIGHT_BLOCK];
    const bool has_slopes = find_slopes(slope, block, loose, tried);
    for (size_t at = 0; at < loose->count; at += GROUP) {
        long_slot_t slots[LONG_SUMS];
        UNROLLED
        for (size_t v = 0; v < LONG_SUMS; v++) {
            const dd x = list_gather(block->x, loose, at + v * LANES).sup;
            slots[v].x = argument_of((narrow){x.hi, vec_neg(x.lo), x.lo});
        }
        run_long_slots(slots, window);
        UNROLLED
        for (size_t v = 0; v < LONG_SUMS; v++) {
            const size_t from = at + v * LANES;
            if (from >= loose->count)
                break;
            narrow value = shorten(slots[v].sum);
            vec spread = spread_of_coefficients(window, slots[v].x.size.hi);
            if (has_slopes)
                value = extend_by_slope(value, &spread, list_gather(block->x, loose, from),
                                        bounds_load(slope + from, LANES));
            finish_vector(block, still_loose, loose, from, tried, bounds_of(value), spread);
        }
    }
    list_look_up(still_loose, 0, loose);
}

static void evaluate(tight_block_t *block)
{
    fp_env_t env;
    fp_enter(&env);
    window_t window;
    window_open(&window, (horner_input_t){block->coef, NULL}, block->ncoef);
    list_t hopeful, loose, still_loose;
    hopeful.count = loose.count = still_loose.count = 0;
    predict(&hopeful, &loose, block, long_from(&window));
    const size_t tried = loose.count;
    if (hopeful.count > 0)
        try_horner(&loose, block, &hopeful);
    if (loose.count > 0) {
        list_pad(&loose);
        try_long_horner(&still_loose, block, &window, &loose, tried);
    }
    fp_leave(&env);
    block->nloose = still_loose.count;
    memcpy(block->loose, still_loose.at, still_loose.count);
}

const tight_kernels_t BACKEND_SYMBOL(tight) = {evaluate};
