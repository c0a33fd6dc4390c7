/* Arithmetic. Each result contains the exact result for every choice of reals from the operands.
 * Points outside an operation's domain are dropped, and an empty operand gives the empty set. */
#ifndef DDINTERVAL_ARITHMETIC_H
#define DDINTERVAL_ARITHMETIC_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

DDI_API ddi_t ddi_neg(ddi_t x);
DDI_API ddi_t ddi_abs(ddi_t x);

/* The sloppy addition: it widens by a few 2^-106 times |x| + |y|. */
DDI_API ddi_t ddi_add(ddi_t x, ddi_t y);
DDI_API ddi_t ddi_sub(ddi_t x, ddi_t y);

/* The accurate addition: it widens by a few 2^-106 times |x + y|, however much cancels, short
 * of underflow. */
DDI_API ddi_t ddi_add_accurate(ddi_t x, ddi_t y);
DDI_API ddi_t ddi_sub_accurate(ddi_t x, ddi_t y);

DDI_API ddi_t ddi_mul(ddi_t x, ddi_t y);

/* Never negative, so tighter than ddi_mul(x, x) where x straddles zero. */
DDI_API ddi_t ddi_sqr(ddi_t x);

/* [1, 2] / [0, 0] is empty, [1, 2] / [0, 1] is [1, +infinity), and [1, 2] / [-1, 1] is entire. */
DDI_API ddi_t ddi_div(ddi_t x, ddi_t y);
DDI_API ddi_t ddi_recip(ddi_t x);

/* sqrt([-1, 4]) is [0, 2]. */
DDI_API ddi_t ddi_sqrt(ddi_t x);

/* x y + z: the unnormalized product, then the sloppy addition. */
DDI_API ddi_t ddi_mul_add(ddi_t x, ddi_t y, ddi_t z);

/* a b + c d, with both products unnormalized. */
DDI_API ddi_t ddi_mul_add_mul(ddi_t a, ddi_t b, ddi_t c, ddi_t d);

/* x to an integer power. Every real to the power 0 is 1. */
DDI_API ddi_t ddi_pown(ddi_t x, int64_t exponent);

/* x 2^exponent, exact unless a word overflows or underflows. */
DDI_API ddi_t ddi_ldexp(ddi_t x, int exponent);

/* One operand is a double, taken as by ddi_from_double. */
DDI_API ddi_t ddi_add_double(ddi_t x, double y);
DDI_API ddi_t ddi_sub_double(ddi_t x, double y);
DDI_API ddi_t ddi_mul_double(ddi_t x, double y);
DDI_API ddi_t ddi_div_double(ddi_t x, double y);
DDI_API ddi_t ddi_double_sub(double x, ddi_t y);
DDI_API ddi_t ddi_double_div(double x, ddi_t y);

/* Elementwise forms, with the same bits as the scalar ones. Arrays need no special alignment.
 * out may be one of the inputs, but must not overlap one in any other way. */
DDI_API void ddi_add_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n);
DDI_API void ddi_sub_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n);
DDI_API void ddi_add_accurate_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n);
DDI_API void ddi_sub_accurate_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n);
DDI_API void ddi_mul_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n);
DDI_API void ddi_div_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n);
DDI_API void ddi_neg_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_abs_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_sqr_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_recip_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_sqrt_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_pown_n(ddi_t *out, const ddi_t *x, int64_t exponent, size_t n);
DDI_API void ddi_mul_add_n(ddi_t *out, const ddi_t *x, const ddi_t *y, const ddi_t *z, size_t n);
DDI_API void ddi_mul_add_mul_n(ddi_t *out, const ddi_t *a, const ddi_t *b, const ddi_t *c,
                               const ddi_t *d, size_t n);

DDI_END_DECLS

#endif
