/* Which lines suit limbs, and how their entries are cut. */
#include "kernel/linalg/strips.h"

enum {
    SURVEYED_TERMS = 16, /* between looks at whether the answer is known */
    MOST_EXPONENT = 480  /* the product of two scales is an ordinary double */
};

#define MEAN_WIDTH 0x1p-72  /* at most, beside the largest entry of the line */
#define LEAST_NORM 0x1p-400 /* an error term of this size squared covers any underflow */

/* A vector's lines. Those past the last repeat it. */
typedef struct {
    const char *first[LANES];
} lanes_t;

INLINE lanes_t lanes_from(const lines_t *lines, size_t lane)
{
    lanes_t lanes;
    UNROLLED
    for (size_t i = 0; i < LANES; i++) {
        const size_t line = least_of(lane + line_in_lane(i), lines->count - 1);
        lanes.first[i] = lines->first + (ptrdiff_t)line * lines->line_step;
    }
    return lanes;
}

INLINE dd gather_bound(const lanes_t *lanes, ptrdiff_t offset)
{
    const double *from[LANES];
    UNROLLED
    for (size_t i = 0; i < LANES; i++) {
        from[i] = (const double *)(lanes->first[i] + offset);
    }
    dd bound;
    vec_gather_words(&bound.hi, &bound.lo, from);
    return bound;
}

INLINE dd gather_inf(const lanes_t *lanes, const lines_t *lines, size_t term)
{
    return gather_bound(lanes, (ptrdiff_t)term * lines->term_step);
}

INLINE dd gather_sup(const lanes_t *lanes, const lines_t *lines, size_t term)
{
    return gather_bound(lanes, (ptrdiff_t)term * lines->term_step + (ptrdiff_t)sizeof(ddi_dd_t));
}

/* Either layout has a long step, across which the processor fetches nothing by itself. */
INLINE void fetch_ahead(const lanes_t *lanes, const lines_t *lines, size_t term)
{
    UNROLLED
    for (size_t i = 0; i < LANES; i++) {
        __builtin_prefetch(lanes->first[i] + (ptrdiff_t)term * lines->term_step, 0, 2);
    }
}

/* The lines must be narrow and of ordinary size. An empty or unbounded entry has no finite width.
 */
INLINE bool survey_sizes(vec *exponent, const lanes_t *lanes, const lines_t *lines)
{
    const vec share = vec_mul_up(vec_splat((double)(int)lines->terms), vec_splat(MEAN_WIDTH));
    vec size = vec_zero(), width = vec_zero();
    for (size_t first = 0; first < lines->terms; first += SURVEYED_TERMS) {
        for (size_t term = first; term < least_of(first + SURVEYED_TERMS, lines->terms); term++) {
            if (term + SURVEYED_TERMS < lines->terms)
                fetch_ahead(lanes, lines, term + SURVEYED_TERMS);
            const dd inf = gather_inf(lanes, lines, term);
            size = vec_max(size, vec_abs(inf.hi));
            width = vec_add_up(width, vec_abs(dd_excess(gather_sup(lanes, lines, term), inf)));
        }
        if (!mask_all(vec_le(width, vec_mul_up(size, share))))
            return false;
    }
    *exponent = vec_add_up(vec_exponent(size), vec_splat(1.0));
    return mask_all(vec_le(vec_abs(*exponent), vec_splat(MOST_EXPONENT)));
}

/* Five entries in eight must be near the line's scale. A quarter of an entry's terms are then near
 * the product of the scales, to which the error is proportional, and that keeps the width budget.
 */
INLINE bool survey_spread(vec exponent, const lanes_t *lanes, const lines_t *lines)
{
    const vec least = vec_pow2(vec_sub_up(exponent, vec_splat(lines->terms < 64 ? 6 : 7)));
    const int needed = (int)parts_in(5 * lines->terms, 8);
    vec large = vec_zero();
    for (size_t first = 0; first < lines->terms; first += SURVEYED_TERMS) {
        for (size_t term = first; term < least_of(first + SURVEYED_TERMS, lines->terms); term++) {
            const mask is_large = vec_le(least, vec_abs(gather_inf(lanes, lines, term).hi));
            large = vec_add_up(large, vec_select(is_large, vec_splat(1.0), vec_zero()));
        }
        if (mask_all(vec_le(vec_splat(needed), large)))
            return true;
    }
    return false;
}

bool survey_lines(lines_t *lines)
{
    bool any = false;
    for (size_t line = 0; line < lines->count; line += lines->strip) {
        bool suits = true;
        for (size_t lane = line; suits && lane < line + lines->strip; lane += LANES) {
            const lanes_t lanes = lanes_from(lines, lane);
            vec exponent = vec_zero();
            suits =
                survey_sizes(&exponent, &lanes, lines) && survey_spread(exponent, &lanes, lines);
            vec_store(lines->exponent + lane, exponent);
        }
        lines->suits[line / lines->strip] = suits;
        any |= suits;
    }
    return any;
}

/* Takes the nearest multiple of the grid off x, exactly, and returns it. */
INLINE vec cut(vec *x, double grid)
{
    const vec limb = round_up_to(vec_sub_up(*x, vec_splat(grid / 2)), grid);
    *x = vec_sub_up(*x, limb);
    return limb;
}

/* At least sup - inf. Where the high words differ, the low words of a narrow interval nearly make
 * up for it, and one of the two orders loses nothing. */
INLINE vec width_of(dd minus_inf, dd sup)
{
    const vec high = vec_add_up(sup.hi, minus_inf.hi);
    return vec_min(vec_add_up(vec_add_up(high, sup.lo), minus_inf.lo),
                   vec_add_up(vec_add_up(high, minus_inf.lo), sup.lo));
}

INLINE dd times_up(dd x, vec factor)
{
    return (dd){vec_mul_up(x.hi, factor), vec_mul_up(x.lo, factor)};
}

/* Cuts the midpoint inf + RADIUS. Returns a size for REST that also bounds what went into it. */
INLINE vec cut_entry(vec *part, dd inf, dd sup, vec scale)
{
    const dd minus_inf = times_up(inf, vec_neg(scale));
    part[RADIUS] = vec_mul_up(width_of(minus_inf, times_up(sup, scale)), vec_splat(0.5));
    dd left = dd_neg(minus_inf);
    const double fine_grid = LIMB_GRID * LIMB_RATIO * LIMB_RATIO;
    part[LIMB_0] = cut(&left.hi, LIMB_GRID);
    const vec second = cut(&left.hi, LIMB_GRID * LIMB_RATIO);
    const vec from_high = cut(&left.hi, fine_grid);
    const vec third = vec_add_up(from_high, cut(&left.lo, fine_grid));
    part[LIMB_1] = vec_mul_up(second, vec_splat(1 / LIMB_RATIO));
    part[LIMB_2] = vec_mul_up(third, vec_splat(1 / LIMB_RATIO / LIMB_RATIO));
    part[HEAD] = vec_add_up(part[LIMB_0], vec_add_up(second, third));
    const vec last = vec_add_up(left.hi, left.lo);
    part[REST] = vec_add_up(last, part[RADIUS]);
    return vec_add_up(vec_abs(last), part[RADIUS]);
}

INLINE vec norm_above(vec squares)
{
    const vec root = vec_mul_up(vec_sqrt_any(squares), vec_splat(1 + 0x1p-51));
    return vec_select(vec_eq(squares, vec_zero()), squares, vec_max(root, vec_splat(LEAST_NORM)));
}

INLINE void store_parts_of_a(double *at, size_t size, const vec *part)
{
    vec_store(at + HEAD_SIZE * size, vec_abs(part[HEAD]));
    vec_store(at + SUM_01 * size, vec_add_up(part[LIMB_0], part[LIMB_1]));
    vec_store(at + SUM_02 * size, vec_add_up(part[LIMB_0], part[LIMB_2]));
    vec_store(at + SUM_12 * size, vec_add_up(part[LIMB_1], part[LIMB_2]));
}

INLINE unsigned pack_strip(double *out, size_t strip, bool is_of_a, const lines_t *lines,
                           size_t line, size_t first, size_t depth)
{
    const size_t size = part_size(strip, depth);
    bits seen[PARTS_OF_B] = {0};
    for (size_t lane = 0; lane < strip; lane += LANES) {
        const lanes_t lanes = lanes_from(lines, line + lane);
        const lanes_t next = lanes_from(lines, line + lane + LANES);
        const vec scale = vec_pow2(vec_neg(vec_load(lines->exponent + line + lane)));
        vec rests = vec_zero(), heads = vec_zero();
        double *at = out + lane;
        for (size_t term = first; term < first + depth; term++, at += strip) {
            fetch_ahead(&next, lines, term);
            vec part[PARTS_OF_B];
            const vec rest = cut_entry(part, gather_inf(&lanes, lines, term),
                                       gather_sup(&lanes, lines, term), scale);
            rests = vec_fma_up(rest, rest, rests);
            heads = vec_fma_up(part[HEAD], part[HEAD], heads);
            UNROLLED
            for (size_t p = 0; p < PARTS_OF_B; p++) {
                vec_store(at + p * size, part[p]);
                seen[p] |= (bits)part[p];
            }
            if (is_of_a)
                store_parts_of_a(at, size, part);
        }
        vec_store(at + REST * size, norm_above(rests));
        vec_store(at + HEAD * size, norm_above(heads));
    }
    unsigned used = 0;
    UNROLLED
    for (size_t p = 0; p < PARTS_OF_B; p++) {
        used |= (unsigned)!mask_all(vec_eq((vec)seen[p], vec_zero())) << p;
    }
    return used;
}

unsigned pack_rows(double *out, const lines_t *rows, size_t line, size_t term, size_t depth)
{
    return pack_strip(out, STRIP_ROWS, true, rows, line, term, depth);
}

unsigned pack_columns(double *out, const lines_t *columns, size_t line, size_t term, size_t depth)
{
    return pack_strip(out, STRIP_COLUMNS, false, columns, line, term, depth);
}
