/* z / w = z conj(w) / |w|^2, on operands scaled to a moderate size. */
#include "complex/blocks.h"

enum {
    /* Within 2^+-this, no product here overflows or loses digits that count to underflow. */
    MODERATE_EXPONENT = 300,
    /* Bounds this many doubles apart differ by about 1%. */
    WIDE_STEPS_LOG2 = 45
};

/* Returns the exponent of the factor that was taken out. */
static int make_moderate(ddi_complex_t *z)
{
    const int exponent = box_exponent(z);
    if (LIKELY(exponent > -MODERATE_EXPONENT && exponent < MODERATE_EXPONENT) ||
        !box_is_common(z) || box_is_zero(z))
        return 0;
    *z = box_ldexp(*z, -exponent);
    return exponent;
}

static bool is_wide(const ddi_t *norm)
{
    return !word_is_finite(norm->sup.hi) ||
           (word_size(norm->sup.hi) - word_size(norm->inf.hi)) >> WIDE_STEPS_LOG2 > 0;
}

/* The formula uses w twice, and so overstates the quotient by a wide w. |z| / |w| limits that. */
static void limit_by_size(ddi_complex_t *quotient, const complex_call_t *block, const ddi_t *norm)
{
    column_t above, below;
    ddi_complex_abs_n(above, block->z, block->n);
    ddi_complex_abs_n(below, block->w, block->n);
    ddi_div_n(above, above, below, block->n);
    for (size_t i = 0; i < block->n; i++) {
        if (is_wide(&norm[i]) && !interval_is_empty(&above[i]))
            quotient[i] = box_intersection(quotient[i], box_of_radius(above[i].sup));
    }
}

/* A divisor on an axis divides each part alone, which is tighter. */
static ddi_complex_t settle(const ddi_complex_t *quotient, const ddi_complex_t *z,
                            const ddi_complex_t *w)
{
    if (box_is_empty(z) || box_is_empty(w) || box_is_zero(w))
        return empty_box();
    if (box_holds_zero(w))
        return whole_plane();
    if (interval_is_zero(&w->im))
        return (ddi_complex_t){ddi_div(z->re, w->re), ddi_div(z->im, w->re)};
    if (interval_is_zero(&w->re))
        return (ddi_complex_t){ddi_div(z->im, w->im), ddi_div(ddi_neg(z->re), w->im)};
    return *quotient;
}

static void div_block(const complex_call_t *block)
{
    const size_t n = block->n;
    ddi_complex_t z[COMPLEX_BLOCK], w[COMPLEX_BLOCK];
    int shift[COMPLEX_BLOCK];
    memcpy(z, block->z, n * sizeof *z);
    ddi_complex_conj_n(w, block->w, n);
    for (size_t i = 0; i < n; i++) {
        shift[i] = make_moderate(&z[i]) - make_moderate(&w[i]);
    }
    ddi_complex_mul_n(z, z, w, n);

    column_t re, im, norm;
    ddip_split_boxes(re, im, w, n);
    ddi_abs_n(re, re, n);
    ddi_abs_n(im, im, n);
    ddi_mul_add_mul_n(norm, re, re, im, im, n);
    bool any_wide = false;
    for (size_t i = 0; i < n; i++) {
        w[i] = (ddi_complex_t){norm[i], norm[i]};
        any_wide |= is_wide(&norm[i]);
    }
    ddi_div_n((ddi_t *)z, (const ddi_t *)z, (const ddi_t *)w, 2 * n);

    for (size_t i = 0; i < n; i++) {
        if (UNLIKELY(shift[i] != 0))
            z[i] = box_ldexp(z[i], shift[i]);
    }
    if (any_wide)
        limit_by_size(z, block, norm);
    for (size_t i = 0; i < n; i++)
        block->out[i] = settle(&z[i], &block->z[i], &block->w[i]);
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
