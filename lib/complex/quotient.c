/* z / w = z conj(w) / |w|^2, on operands scaled to a moderate size. */
#include "backend/dispatch.h"
#include "complex/blocks.h"
#include "kernel/arithmetic/complex_product.h"

DISPATCH_TABLE(complex_product_kernels_t, complex_product);

enum {
    /* Within 2^+-this, no product here overflows or loses digits that count to underflow. */
    MODERATE_EXPONENT = 300,
    /* A divisor is wide from about 2^-this of its size. */
    WIDE_EXPONENT = 7
};

/* The exponent of the factor to take out. */
static int excess_of(const ddi_complex_t *z)
{
    const int exponent = box_exponent(z);
    if (LIKELY(exponent > -MODERATE_EXPONENT && exponent < MODERATE_EXPONENT))
        return 0;
    return box_is_common(z) && !box_is_zero(z) ? exponent : 0;
}

static void divide(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w, size_t n)
{
    KERNELS(complex_product)->multiply(&out->re, &z->re, &w->re, n, true);
}

static bool is_wide_part(const ddi_t *x, int box_size)
{
    const uint64_t steps = (uint64_t)word_rank(x->sup.hi) - (uint64_t)word_rank(x->inf.hi);
    return steps >> (52 - WIDE_EXPONENT) != 0 && size_exponent(x) >= box_size - WIDE_EXPONENT;
}

static bool is_wide(const ddi_complex_t *w)
{
    const int size = box_exponent(w);
    return is_wide_part(&w->re, size) || is_wide_part(&w->im, size);
}

/* The formula uses w twice, and so overstates the quotient by a wide w. |z| / |w| limits that. */
static void limit_by_size(ddi_complex_t *quotient, const complex_call_t *block)
{
    column_t above, below;
    ddi_complex_abs_n(above, block->z, block->n);
    ddi_complex_abs_n(below, block->w, block->n);
    ddi_div_n(above, above, below, block->n);
    for (size_t i = 0; i < block->n; i++) {
        if (is_wide(&block->w[i]) && !interval_is_empty(&above[i]))
            quotient[i] = box_intersection(quotient[i], box_of_radius(above[i].sup));
    }
}

/* Where the divisor meets an axis. One that lies on it divides each part alone, which is tighter.
 */
static NOINLINE void settle(ddi_complex_t *quotient, const ddi_complex_t *z, const ddi_complex_t *w)
{
    if (box_is_empty(z) || box_is_zero(w))
        *quotient = empty_box();
    else if (box_holds_zero(w))
        *quotient = whole_plane();
    else if (interval_is_zero(&w->im))
        *quotient = (ddi_complex_t){ddi_div(z->re, w->re), ddi_div(z->im, w->re)};
    else if (interval_is_zero(&w->re))
        *quotient = (ddi_complex_t){ddi_div(z->im, w->im), ddi_div(ddi_neg(z->re), w->im)};
}

static void div_block(const complex_call_t *block)
{
    const size_t n = block->n;
    const ddi_complex_t *z = block->z, *w = block->w;
    ddi_complex_t quotient[COMPLEX_BLOCK];
    divide(quotient, z, w, n);
    bool any_wide = false;
    for (size_t i = 0; i < n; i++) {
        const int above = excess_of(&z[i]), below = excess_of(&w[i]);
        if (UNLIKELY(above != 0 || below != 0)) {
            const ddi_complex_t scaled[] = {box_ldexp(z[i], -above), box_ldexp(w[i], -below)};
            divide(&quotient[i], &scaled[0], &scaled[1], 1);
            quotient[i] = box_ldexp(quotient[i], above - below);
        }
        any_wide |= is_wide(&w[i]);
    }
    if (any_wide)
        limit_by_size(quotient, block);
    for (size_t i = 0; i < n; i++) {
        if (interval_holds_zero(&w[i].re) || interval_holds_zero(&w[i].im))
            settle(&quotient[i], &z[i], &w[i]);
    }
    memcpy(block->out, quotient, n * sizeof *quotient);
}

static void recip_block(const complex_call_t *block)
{
    ddi_complex_t ones[COMPLEX_BLOCK];
    for (size_t i = 0; i < block->n; i++)
        ones[i] = real_box(interval_point((ddi_dd_t){1.0, 0.0}));
    div_block(&(complex_call_t){.out = block->out, .z = ones, .w = block->z, .n = block->n});
}

DEFINE_BOTH_FORMS(recip)

void ddi_complex_div_n(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w, size_t n)
{
    ddip_in_blocks(div_block, (complex_call_t){.out = out, .z = z, .w = w, .n = n});
}

ddi_complex_t ddi_complex_div(ddi_complex_t z, ddi_complex_t w)
{
    ddi_complex_div_n(&z, &z, &w, 1);
    return z;
}
