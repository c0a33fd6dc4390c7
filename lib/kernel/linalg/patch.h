/* One panel's terms of the product in limbs, for a patch of a tile that fits the registers.
 *
 * Limbs are so short that plain multiply-adds sum their products exactly, and Karatsuba's identity
 * gets all nine from six. Two more give the rest with a small error, and two the radius. */
#ifndef DDI_KERNEL_LINALG_PATCH_H
#define DDI_KERNEL_LINALG_PATCH_H

#include "kernel/linalg/strips.h"

enum {
    PATCH_ROWS = LANES == 8 ? 8 : 4,
    PATCH_VECTORS = 2,
    PATCH_SIZE = PATCH_ROWS * PATCH_VECTORS,
    TILE_SIZE = STRIP_ROWS * STRIP_COLUMNS,
    TERMS_AHEAD = 12
};

/* A scaled entry of A B lies in HIGH + MIDDLE + [-BELOW, ABOVE]. A tile has each of these in turn.
 */
enum {
    HIGH,
    MIDDLE,
    ABOVE,
    BELOW,
    WORDS
};

#define HIGH_GRID 0x1p-32
#define MIDDLE_GRID 0x1p-69

/* Of the rounded terms' total size: for the rounding of their factors, and for summing them upward.
 */
#define FACTOR_ERROR (4 * 0x1p-52)
#define SUM_ERROR ((TILE_DEPTH + 1) * 0x1p-52)
/* Of the total size of the rests' products, for all that is left out of the second order. */
#define SECOND_ORDER 5.0

typedef struct {
    double *sums;
    const double *a, *b;
    unsigned used_in_a, used_in_b;
    size_t depth;
} patch_t;

INLINE const double *part_of_a(const patch_t *patch, part_t part)
{
    return patch->a + part * part_size(STRIP_ROWS, patch->depth);
}

INLINE const double *part_of_b(const patch_t *patch, part_t part)
{
    return patch->b + part * part_size(STRIP_COLUMNS, patch->depth);
}

typedef enum {
    AS_PACKED,
    PLUS_OTHER,
    ITS_SIZE
} form_t;

/* A part of B is first read as packed, and is in the first cache when it is added to another. That
 * leaves time to fetch the next tile's sums. Narrower vectors gain nothing from either. */
INLINE void fetch_for_later(const patch_t *patch, form_t form, const double *b, size_t k)
{
    if (LANES == 8 && form == PLUS_OTHER) {
        __builtin_prefetch(patch->sums + (size_t)WORDS * TILE_SIZE + k * LANES, 0, 2);
    } else if (LANES == 8) {
        __builtin_prefetch(b + (k + TERMS_AHEAD) * STRIP_COLUMNS);
        __builtin_prefetch(b + (k + TERMS_AHEAD) * STRIP_COLUMNS + LANES);
    }
}

/* Sums a part of A times a form of a part of B. */
INLINE void sum_products(vec *out, const patch_t *patch, part_t of_a, form_t form, part_t of_b,
                         part_t other)
{
    const double *a = part_of_a(patch, of_a), *b = part_of_b(patch, of_b);
    const double *more = part_of_b(patch, other);
    vec sum[PATCH_SIZE];
    UNROLLED
    for (size_t i = 0; i < PATCH_SIZE; i++) {
        sum[i] = vec_zero();
    }
#pragma GCC unroll 4
    for (size_t k = 0; k < patch->depth; k++) {
        fetch_for_later(patch, form, b, k);
        vec y[PATCH_VECTORS];
        UNROLLED
        for (size_t v = 0; v < PATCH_VECTORS; v++) {
            const size_t at = k * STRIP_COLUMNS + v * LANES;
            y[v] = vec_load(b + at);
            if (form != AS_PACKED)
                y[v] = form == ITS_SIZE ? vec_abs(y[v]) : vec_add_up(y[v], vec_load(more + at));
        }
        UNROLLED
        for (size_t i = 0; i < PATCH_SIZE; i++) {
            const vec x = vec_splat(a[k * STRIP_ROWS + i / PATCH_VECTORS]);
            sum[i] = vec_fma_up(x, y[i % PATCH_VECTORS], sum[i]);
        }
    }
    UNROLLED
    for (size_t i = 0; i < PATCH_SIZE; i++) {
        out[i] = sum[i];
    }
}

/* Each of these three returns its sums, which are in `out` unless they were known without work. */

static const vec no_sums[PATCH_SIZE];

static NOINLINE const vec *sum_parts(vec *out, const patch_t *patch, part_t of_a, part_t of_b)
{
    if (!(patch->used_in_a >> (of_a == HEAD_SIZE ? HEAD : of_a) & patch->used_in_b >> of_b & 1))
        return no_sums;
    sum_products(out, patch, of_a, AS_PACKED, of_b, of_b);
    return out;
}

static NOINLINE const vec *sum_limb_pairs(vec *out, const patch_t *patch, part_t first,
                                          part_t second, const vec *of_first)
{
    if (!((patch->used_in_a | patch->used_in_b) >> second & 1))
        return of_first;
    sum_products(out, patch, (part_t)(SUM_01 + first + second - 1), PLUS_OTHER, first, second);
    return out;
}

static NOINLINE const vec *sum_radii_of_a(vec *out, const patch_t *patch)
{
    if (!(patch->used_in_a >> RADIUS & 1))
        return no_sums;
    sum_products(out, patch, RADIUS, ITS_SIZE, HEAD, HEAD);
    return out;
}

/* The sums of a panel, by the parts that they multiply. */
enum {
    BY_00,
    BY_11,
    BY_22,
    BY_01,
    BY_02,
    BY_12,
    BY_REST_OF_A,
    BY_REST_OF_B,
    BY_RADIUS_OF_A,
    BY_RADIUS_OF_B,
    PASSES
};

/* Takes the multiple of the grid that is next above x off it, exactly, and returns it. */
INLINE vec carry(vec *x, double grid)
{
    const vec carried = round_up_to(*x, grid);
    *x = vec_sub_up(*x, carried);
    return carried;
}

INLINE void add_to_word(double *sums, size_t word, vec value)
{
    vec_store(sums + word * TILE_SIZE, vec_add_up(vec_load(sums + word * TILE_SIZE), value));
}

INLINE vec cross_terms(const vec *by, size_t pair, size_t first, size_t second)
{
    return vec_sub_up(vec_sub_up(by[pair], by[first]), by[second]);
}

/* Adds one vector of each pass to a tile's words. Only the bounds' sums round. */
INLINE void add_passes(double *sums, const vec *by, vec above, vec below)
{
    const double q = LIMB_RATIO;
    vec first = by[BY_00];
    vec second = vec_mul_up(cross_terms(by, BY_01, BY_00, BY_11), vec_splat(q));
    vec third = vec_add_up(cross_terms(by, BY_02, BY_00, BY_22), by[BY_11]);
    third = vec_mul_up(third, vec_splat(q * q));
    const vec high = carry(&first, HIGH_GRID);
    add_to_word(sums, HIGH, vec_add_up(high, carry(&second, HIGH_GRID)));
    add_to_word(sums, MIDDLE, vec_add_up(vec_add_up(first, second), carry(&third, MIDDLE_GRID)));

    const vec small[] = {by[BY_22], cross_terms(by, BY_12, BY_11, BY_22), by[BY_REST_OF_A],
                         by[BY_REST_OF_B], third};
    const double weight[] = {q * q * q * q, q * q * q, 1, 1, 1};
    UNROLLED
    for (size_t i = 0; i < sizeof weight / sizeof *weight; i++) {
        above = vec_fma_up(small[i], vec_splat(weight[i]), above);
        below = vec_fnma_up(small[i], vec_splat(weight[i]), below);
    }
    add_to_word(sums, ABOVE, above);
    add_to_word(sums, BELOW, below);
}

static NOINLINE void accumulate_patch(const patch_t *patch)
{
    vec room[PASSES][PATCH_SIZE];
    const vec *sum[PASSES];
    sum[BY_00] = sum_parts(room[BY_00], patch, LIMB_0, LIMB_0);
    sum[BY_11] = sum_parts(room[BY_11], patch, LIMB_1, LIMB_1);
    sum[BY_01] = sum_limb_pairs(room[BY_01], patch, LIMB_0, LIMB_1, sum[BY_00]);
    sum[BY_22] = sum_parts(room[BY_22], patch, LIMB_2, LIMB_2);
    sum[BY_12] = sum_limb_pairs(room[BY_12], patch, LIMB_1, LIMB_2, sum[BY_11]);
    sum[BY_02] = sum_limb_pairs(room[BY_02], patch, LIMB_0, LIMB_2, sum[BY_00]);
    sum[BY_REST_OF_B] = sum_parts(room[BY_REST_OF_B], patch, HEAD, REST);
    sum[BY_REST_OF_A] = sum_parts(room[BY_REST_OF_A], patch, REST, HEAD);
    sum[BY_RADIUS_OF_A] = sum_radii_of_a(room[BY_RADIUS_OF_A], patch);
    sum[BY_RADIUS_OF_B] = sum_parts(room[BY_RADIUS_OF_B], patch, HEAD_SIZE, RADIUS);

    /* The norms bound the total sizes, by the Cauchy-Schwarz inequality. */
    const size_t of_a = patch->depth * STRIP_ROWS, of_b = patch->depth * STRIP_COLUMNS;
    const double *a_rest = part_of_a(patch, REST) + of_a, *a_head = part_of_a(patch, HEAD) + of_a;
    for (size_t v = 0; v < PATCH_VECTORS; v++) {
        const vec b_rest = vec_load(part_of_b(patch, REST) + of_b + v * LANES);
        const vec b_head = vec_load(part_of_b(patch, HEAD) + of_b + v * LANES);
        const vec b_second_order = vec_mul_up(b_rest, vec_splat(SECOND_ORDER));
        for (size_t row = 0; row < PATCH_ROWS; row++) {
            vec by[PASSES];
            UNROLLED
            for (size_t p = 0; p < PASSES; p++) {
                by[p] = sum[p][row * PATCH_VECTORS + v];
            }
            const vec size = vec_fma_up(vec_splat(a_rest[row]), b_head,
                                        vec_mul_up(vec_splat(a_head[row]), b_rest));
            const vec radius = vec_fma_up(vec_add_up(by[BY_RADIUS_OF_A], by[BY_RADIUS_OF_B]),
                                          vec_splat(1 + 0x1p-52),
                                          vec_mul_up(vec_splat(a_rest[row]), b_second_order));
            add_passes(patch->sums + row * STRIP_COLUMNS + v * LANES, by,
                       vec_fma_up(size, vec_splat(FACTOR_ERROR), radius),
                       vec_fma_up(size, vec_splat(FACTOR_ERROR + SUM_ERROR), radius));
        }
    }
}

#endif
