/* Integer powers. */
#include <ddinterval/elementary.h>

#include "complex/blocks.h"
#include "interval/arrays.h"

/* Each squaring wraps a turned box in a larger one. Past this exponent that loses more than the
 * polar form does. */
enum {
    LARGEST_PLAIN_EXPONENT = 16
};

static void by_squaring(ddi_complex_t *power, const ddi_complex_t *z, uint64_t exponent, size_t n)
{
    memcpy(power, z, n * sizeof *z);
    for (int bit = 62 - __builtin_clzll(exponent); bit >= 0; bit--) {
        ddi_complex_sqr_n(power, power, n);
        if (exponent >> bit & 1)
            ddi_complex_mul_n(power, power, z, n);
    }
}

/* Narrows the powers to |z|^k (cos k t + i sin k t), where t = arg z. 0 has no angle. */
static void intersect_polar(ddi_complex_t *power, const complex_call_t *block)
{
    const size_t n = block->n;
    column_t size, re, im;
    ddi_complex_abs_n(size, block->z, n);
    ddi_pown_n(size, size, block->exponent, n);
    ddi_complex_arg_n(im, block->z, n);
    intervals_fill(re, ddi_from_int64(block->exponent), n);
    ddi_mul_n(im, im, re, n);
    ddi_sincos_n(im, re, im, n);
    ddi_mul_n(re, re, size, n);
    ddi_mul_n(im, im, size, n);
    for (size_t i = 0; i < n; i++) {
        const ddi_complex_t *z = &block->z[i];
        if (!box_is_zero(z) && (block->exponent > 0 || !box_holds_zero(z)))
            power[i] = box_intersection(power[i], (ddi_complex_t){re[i], im[i]});
    }
}

static void pown_block(const complex_call_t *block)
{
    const size_t n = block->n;
    const int64_t exponent = block->exponent;
    if (exponent == 0) {
        for (size_t i = 0; i < n; i++)
            block->out[i] = box_is_empty(&block->z[i]) ? empty_box() : real_box(ddi_from_int64(1));
        return;
    }
    ddi_complex_t power[COMPLEX_BLOCK], inverse[COMPLEX_BLOCK];
    const uint64_t size = exponent < 0 ? -(uint64_t)exponent : (uint64_t)exponent;
    if (exponent < 0)
        ddi_complex_recip_n(inverse, block->z, n);
    by_squaring(power, exponent < 0 ? inverse : block->z, size, n);
    if (size > LARGEST_PLAIN_EXPONENT)
        intersect_polar(power, block);
    memcpy(block->out, power, n * sizeof *power);
}

void ddi_complex_pown_n(ddi_complex_t *out, const ddi_complex_t *z, int64_t exponent, size_t n)
{
    ddip_in_blocks(pown_block, (complex_call_t){.out = out, .z = z, .exponent = exponent, .n = n});
}

ddi_complex_t ddi_complex_pown(ddi_complex_t z, int64_t exponent)
{
    ddi_complex_pown_n(&z, &z, exponent, 1);
    return z;
}
