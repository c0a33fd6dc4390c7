/* Elementary functions and constants. Each result contains the function's range over the operands.
 * Points outside the domain are dropped, so an operand that has none inside gives the empty set.
 * A known sign or range is kept, and small results keep their relative accuracy. */
#ifndef DDINTERVAL_ELEMENTARY_H
#define DDINTERVAL_ELEMENTARY_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

/* Pi, e, the natural logarithm of 2, Euler's 0.577... and Catalan's 0.915... */
DDI_API ddi_t ddi_const_pi(void);
DDI_API ddi_t ddi_const_e(void);
DDI_API ddi_t ddi_const_log2(void);
DDI_API ddi_t ddi_const_euler(void);
DDI_API ddi_t ddi_const_catalan(void);

/* e^x, 2^x, 10^x and e^x - 1. Past the largest double, sup is +infinity. */
DDI_API ddi_t ddi_exp(ddi_t x);
DDI_API ddi_t ddi_exp2(ddi_t x);
DDI_API ddi_t ddi_exp10(ddi_t x);
DDI_API ddi_t ddi_expm1(ddi_t x);

/* Logarithms of x > 0, and log(1 + x) of x > -1. log([0, 1]) is (-infinity, 0]. */
DDI_API ddi_t ddi_log(ddi_t x);
DDI_API ddi_t ddi_log2(ddi_t x);
DDI_API ddi_t ddi_log10(ddi_t x);
DDI_API ddi_t ddi_log1p(ddi_t x);

/* x^y for x > 0, and for x = 0 with y > 0. For powers of a negative x, use ddi_pown. */
DDI_API ddi_t ddi_pow(ddi_t x, ddi_t y);

/* The real cube root, of either sign. */
DDI_API ddi_t ddi_cbrt(ddi_t x);

/* x^(1 / degree). An even degree needs x >= 0 and a negative one x != 0. Degree 0 gives the empty
 * set and raises DDI_FLAG_UNDEFINED_OPERATION. */
DDI_API ddi_t ddi_rootn(ddi_t x, int64_t degree);

/* sqrt(x^2 + y^2), without overflow or underflow on the way. */
DDI_API ddi_t ddi_hypot(ddi_t x, ddi_t y);

/* In radians, and as tight for huge arguments as for small ones. */
DDI_API ddi_t ddi_sin(ddi_t x);
DDI_API ddi_t ddi_cos(ddi_t x);

/* Both at once, with the same bits as ddi_sin and ddi_cos. */
DDI_API void ddi_sincos(ddi_t *sine, ddi_t *cosine, ddi_t x);

/* A pole inside x gives the whole line. The pole at 0 may be an end: cot([0, 1]) is a half line. */
DDI_API ddi_t ddi_tan(ddi_t x);
DDI_API ddi_t ddi_sec(ddi_t x);
DDI_API ddi_t ddi_csc(ddi_t x);
DDI_API ddi_t ddi_cot(ddi_t x);

/* sin(pi x) and cos(pi x), exact at the multiples of 1/2. */
DDI_API ddi_t ddi_sinpi(ddi_t x);
DDI_API ddi_t ddi_cospi(ddi_t x);

/* asin and acos are defined on [-1, 1]. */
DDI_API ddi_t ddi_asin(ddi_t x);
DDI_API ddi_t ddi_acos(ddi_t x);
DDI_API ddi_t ddi_atan(ddi_t x);

/* The angle of the point (x, y), in (-pi, pi]; undefined at the origin. A box that has points on
 * and below the negative x axis gives [-pi, pi]. */
DDI_API ddi_t ddi_atan2(ddi_t y, ddi_t x);

/* csch and coth have a pole at 0. */
DDI_API ddi_t ddi_sinh(ddi_t x);
DDI_API ddi_t ddi_cosh(ddi_t x);
DDI_API ddi_t ddi_tanh(ddi_t x);
DDI_API ddi_t ddi_sech(ddi_t x);
DDI_API ddi_t ddi_csch(ddi_t x);
DDI_API ddi_t ddi_coth(ddi_t x);

/* acosh is defined for x >= 1, and atanh for -1 < x < 1. */
DDI_API ddi_t ddi_asinh(ddi_t x);
DDI_API ddi_t ddi_acosh(ddi_t x);
DDI_API ddi_t ddi_atanh(ddi_t x);

/* Elementwise forms, with the same bits as the scalar ones. Arrays need no special alignment.
 * An output may be one of the inputs, but must not overlap an array in any other way. */
DDI_API void ddi_exp_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_exp2_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_exp10_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_expm1_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_log_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_log2_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_log10_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_log1p_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_cbrt_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_sin_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_cos_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_tan_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_sec_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_csc_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_cot_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_sinpi_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_cospi_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_asin_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_acos_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_atan_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_sinh_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_cosh_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_tanh_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_sech_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_csch_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_coth_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_asinh_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_acosh_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_atanh_n(ddi_t *out, const ddi_t *x, size_t n);
DDI_API void ddi_sincos_n(ddi_t *sine, ddi_t *cosine, const ddi_t *x, size_t n);
DDI_API void ddi_rootn_n(ddi_t *out, const ddi_t *x, int64_t degree, size_t n);
DDI_API void ddi_pow_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n);
DDI_API void ddi_hypot_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n);
DDI_API void ddi_atan2_n(ddi_t *out, const ddi_t *y, const ddi_t *x, size_t n);

DDI_END_DECLS

#endif
