/* Complex intervals: boxes in the plane. Each result contains the exact result for every choice of
 * complex numbers from the operands. A box is empty if either part is, and gives an empty result.
 *
 * A box that holds a pole gives the whole plane, or the empty set if the pole is all of it. So a
 * function without a branch cut is holomorphic on any box whose result is bounded. */
#ifndef DDINTERVAL_COMPLEX_H
#define DDINTERVAL_COMPLEX_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

/* The numbers x + y i with x in re and y in im. Any two intervals make one. This layout is stable.
 */
typedef struct {
    ddi_t re, im;
} ddi_complex_t;

DDI_API ddi_complex_t ddi_complex_neg(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_conj(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_add(ddi_complex_t z, ddi_complex_t w);
DDI_API ddi_complex_t ddi_complex_sub(ddi_complex_t z, ddi_complex_t w);

/* Each part is a ddi_mul_add_mul. */
DDI_API ddi_complex_t ddi_complex_mul(ddi_complex_t z, ddi_complex_t w);

/* Tighter than ddi_complex_mul(z, z) on a wide box. */
DDI_API ddi_complex_t ddi_complex_sqr(ddi_complex_t z);

/* These three do not overflow or underflow on the way to a result that does not. */
DDI_API ddi_complex_t ddi_complex_div(ddi_complex_t z, ddi_complex_t w);
DDI_API ddi_complex_t ddi_complex_recip(ddi_complex_t z);
DDI_API ddi_t ddi_complex_abs(ddi_complex_t z);

/* The angle, as by ddi_atan2(z.im, z.re). */
DDI_API ddi_t ddi_complex_arg(ddi_complex_t z);

/* Every number to the power 0 is 1. */
DDI_API ddi_complex_t ddi_complex_pown(ddi_complex_t z, int64_t exponent);

DDI_API ddi_complex_t ddi_complex_exp(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_sin(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_cos(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_tan(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_sec(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_csc(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_cot(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_sinh(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_cosh(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_tanh(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_sech(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_csch(ddi_complex_t z);
DDI_API ddi_complex_t ddi_complex_coth(ddi_complex_t z);

/* The principal branches, with the cuts of <complex.h>:
 *
 *     sqrt, log, pow    the real axis from 0 down
 *     atan              the imaginary axis from i up, and from -i down
 *
 * A point on a cut has the value that C gives it with +0 as its zero part, so sqrt(-4) is 2i. A box
 * across a cut holds the values on both sides. log drops 0, and atan drops i and -i.
 *
 * *holomorphic becomes false if z is empty or touches a cut, and is otherwise left alone. So one
 * flag that starts as true serves a whole calculation. The pointer may be NULL. */
DDI_API ddi_complex_t ddi_complex_sqrt(ddi_complex_t z, bool *holomorphic);
DDI_API ddi_complex_t ddi_complex_log(ddi_complex_t z, bool *holomorphic);
DDI_API ddi_complex_t ddi_complex_atan(ddi_complex_t z, bool *holomorphic);

/* exp(w log z), and 0 for z = 0 where w has a positive real part. */
DDI_API ddi_complex_t ddi_complex_pow(ddi_complex_t z, ddi_complex_t w, bool *holomorphic);

/* Elementwise forms, with the same bits as the scalar ones. holomorphic is NULL or has n flags.
 * out may be an input of its type, but must not overlap one in any other way. */
DDI_API void ddi_complex_neg_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_conj_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_sqr_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_recip_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_exp_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_sin_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_cos_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_tan_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_sec_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_csc_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_cot_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_sinh_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_cosh_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_tanh_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_sech_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_csch_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_coth_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_abs_n(ddi_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_arg_n(ddi_t *out, const ddi_complex_t *z, size_t n);
DDI_API void ddi_complex_add_n(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w,
                               size_t n);
DDI_API void ddi_complex_sub_n(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w,
                               size_t n);
DDI_API void ddi_complex_mul_n(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w,
                               size_t n);
DDI_API void ddi_complex_div_n(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w,
                               size_t n);
DDI_API void ddi_complex_pown_n(ddi_complex_t *out, const ddi_complex_t *z, int64_t exponent,
                                size_t n);
DDI_API void ddi_complex_sqrt_n(ddi_complex_t *out, const ddi_complex_t *z, bool *holomorphic,
                                size_t n);
DDI_API void ddi_complex_log_n(ddi_complex_t *out, const ddi_complex_t *z, bool *holomorphic,
                               size_t n);
DDI_API void ddi_complex_atan_n(ddi_complex_t *out, const ddi_complex_t *z, bool *holomorphic,
                                size_t n);
DDI_API void ddi_complex_pow_n(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w,
                               bool *holomorphic, size_t n);

/* Reads a real part, an imaginary part, or one and then the other, perhaps in parentheses:
 *
 *     0.1   2i   -i   1-0.5i   (3+4j)   [1, 2] + [-1, 1]i
 *
 * Each part is a literal of ddi_parse, whose end, statuses and flags these are too. */
DDI_API ddi_status_t ddi_complex_parse(ddi_complex_t *out, const char *text, const char **end);

/* Write "RE + IMi", with each part as by ddi_format or ddi_format_hex, and return as those do.
 * 2 DDI_FORMAT_SIZE + 2 bytes serve where DDI_FORMAT_SIZE would for a part. */
DDI_API int ddi_complex_format(char *buf, size_t size, ddi_complex_t z, int digits);
DDI_API int ddi_complex_format_hex(char *buf, size_t size, ddi_complex_t z);

DDI_END_DECLS

#endif
