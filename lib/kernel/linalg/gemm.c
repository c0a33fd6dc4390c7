/* The interval matrix product. A tile's row is two vectors: the negated lower bounds of LANES
 * entries, and their upper bounds.
 *
 * An entry of A is the factor y of factor.h, and its sign is settled when it is packed. To negate
 * B's entries for it is only to read their two vectors the other way round. */
#include "kernel/linalg/strided.h"

typedef struct {
    ddi_dd_t inf, sup;  /* of y or -y */
    uint32_t offset[2]; /* in bytes, of the vector of B that each vector of sums multiplies */
    uint32_t straddles;
} packed_a_t;

#define TILE_COLUMNS LANES

#include "kernel/linalg/tile.h"

/* The least work that serves every entry in a panel of A. All give the same bits. */
enum {
    POINTS,
    ONE_SIGNED,
    ANY_SIGN
};

/* Exchanges the odd lanes of the first vector with the even lanes of the second. That takes two
 * vectors of intervals to a vector of each bound, and back. */
INLINE void transpose_pairs(dd *out, dd first, dd second)
{
    const vec even = bound_signs();
    out[0] = dd_select_by_sign(even, first, ival_neg(second));
    out[1] = dd_select_by_sign(even, ival_neg(first), second);
}

INLINE ddi_dd_t bound_neg_if(bool negated, const ddi_dd_t *bound)
{
    typedef uint64_t words_t __attribute__((vector_size(sizeof *bound)));
    words_t words;
    memcpy(&words, bound, sizeof words);
    words ^= negated * SIGN_BIT;
    ddi_dd_t result;
    memcpy(&result, &words, sizeof result);
    return result;
}

/* factor_of for one entry, on its bits: that is several times as fast. The bounds are read from the
 * entry itself, as a load from a copy made word by word would stall. */
INLINE int pack_a(packed_a_t *out, const void *entry)
{
    uint64_t y[2][2];
    memcpy(y, entry, sizeof y);
    const bool negated = (int64_t)y[1][0] <= 0;
    const bool straddles = !negated & (y[0][0] > SIGN_BIT);
    const bool point = (y[0][0] == y[1][0]) & (y[0][1] == y[1][1]);
    const ddi_dd_t *bounds = entry;
    out->inf = bound_neg_if(negated, bounds + negated);
    out->sup = bound_neg_if(negated, bounds + !negated);
    out->offset[0] = (uint32_t)(negated * sizeof(dd));
    out->offset[1] = (uint32_t)(!negated * sizeof(dd));
    out->straddles = straddles;
    return !point + straddles;
}

INLINE void pack_b(dd *out, const char *first, ptrdiff_t step, size_t count)
{
    const strided_t row = {first, step};
    transpose_pairs(out, ival_gather(row, 0, count), ival_gather(row, PAIRS, count));
}

INLINE dd oriented_bounds(const packed_a_t *a, const dd *b, size_t v)
{
    return *(const dd *)((const char *)b + a->offset[v]);
}

/* An excess that is not finite, times zero, spoils the result: the choice must not hide it. */
INLINE dd larger_product(dd first, dd second)
{
    const vec excess = dd_excess(first, second);
    const dd larger = dd_select(vec_lt(vec_zero(), excess), first, second);
    return (dd){larger.hi, vec_fma_up(excess, vec_zero(), larger.lo)};
}

INLINE dd tile_product(int kind, const packed_a_t *a, const dd *b, size_t v)
{
    const dd x = oriented_bounds(a, b, v);
    const dd sup = dd_splat(a->sup.hi, a->sup.lo);
    if (kind == POINTS)
        return dd_product(x, sup);
    const dd inf = dd_splat(a->inf.hi, a->inf.lo);
    if (kind == ONE_SIGNED || !a->straddles)
        return dd_product(x, dd_select_by_sign(x.hi, inf, sup));
    return larger_product(dd_product(x, sup),
                          dd_product(oriented_bounds(a, b, 1 - v), dd_neg(inf)));
}

INLINE dd tile_sum(int kind, dd product, dd sum)
{
    (void)kind;
    return dd_sum(product, sum);
}

INLINE dd tile_settle(int kind, dd sum)
{
    (void)kind;
    return dd_normalize(sum);
}

static NOINLINE void accumulate(int kind, dd *tile, const packed_a_t *a, const dd *b, size_t depth)
{
    if (kind == POINTS)
        accumulate_tile(POINTS, tile, a, b, depth);
    else if (kind == ONE_SIGNED)
        accumulate_tile(ONE_SIGNED, tile, a, b, depth);
    else
        accumulate_tile(ANY_SIGN, tile, a, b, depth);
}

INLINE void finish_row(const product_t *product, size_t row, size_t column, size_t count,
                       const dd *sums)
{
    ival entries[2];
    transpose_pairs(entries, sums[0], sums[1]);
    for (size_t j = 0; j < count; j += PAIRS) {
        store_product(product, row, column + j, ALONG_ROW, least_of(count - j, PAIRS),
                      entries[j / PAIRS]);
    }
}

const product_kernels_t BACKEND_SYMBOL(gemm) = PRODUCT_KERNELS;
