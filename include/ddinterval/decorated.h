/* Decorated intervals. A bare result drops the points where a function is undefined and shows no
 * trace of them. A decoration records what held in every operation that led to an interval.
 *
 * ddi_dec_NAME gives the same interval as ddi_NAME, whose header describes it. */
#ifndef DDINTERVAL_DECORATED_H
#define DDINTERVAL_DECORATED_H

#include <ddinterval/set.h>
#include <ddinterval/types.h>

DDI_BEGIN_DECLS

/* From the weakest claim to the strongest, so d >= DDI_DAC asks "defined and continuous?". The
 * values are those of IEEE 1788's interchange encoding. */
typedef enum {
    DDI_ILL = 0,  /* not an interval (NaI): some construction was invalid */
    DDI_TRV = 4,  /* nothing is claimed */
    DDI_DEF = 8,  /* defined on all of its operands */
    DDI_DAC = 12, /* and continuous when restricted to them */
    DDI_COM = 16  /* and continuous at each of their points, with everything bounded */
} ddi_decoration_t;

/* Read the fields freely, but make values with a constructor: operations rely on an unbounded
 * interval being at most DDI_DAC, an empty one at most DDI_TRV, and NaI being empty. */
typedef struct {
    ddi_t interval;
    ddi_decoration_t decoration;
} ddi_dec_t;

/* "ill", "trv", "def", "dac" or "com", in static storage; NULL for any other value. */
DDI_API const char *ddi_decoration_name(ddi_decoration_t decoration);

/* x with the strongest decoration that it can carry: com, dac if unbounded, trv if empty. */
DDI_API ddi_dec_t ddi_dec_new(ddi_t x);

/* x with that decoration, or with ddi_dec_new's if that is weaker. DDI_ILL, or a value that is no
 * decoration, gives NaI and DDI_FLAG_UNDEFINED_OPERATION. */
DDI_API ddi_dec_t ddi_dec_set(ddi_t x, ddi_decoration_t decoration);

/* Invalid input gives NaI and DDI_FLAG_UNDEFINED_OPERATION. */
DDI_API ddi_dec_t ddi_dec_from_double(double x);
DDI_API ddi_dec_t ddi_dec_from_doubles(double inf, double sup);
DDI_API ddi_dec_t ddi_dec_from_bounds(ddi_dd_t inf, ddi_dd_t sup);

DDI_API ddi_dec_t ddi_dec_nai(void);
DDI_API bool ddi_dec_is_nai(ddi_dec_t x);

/* x.interval. For NaI, that is the empty set, and DDI_FLAG_INTVL_PART_OF_NAI is raised. */
DDI_API ddi_t ddi_dec_interval_part(ddi_dec_t x);

/* As ddi_parse, but also reads [nai], and a decoration after a literal: [1, 2]_def, 3.56?1_com.
 * Without one, the literal gets ddi_dec_new's. A failure stores NaI. A decoration that the set as
 * written cannot carry, as in [1,]_com or [empty]_def, is DDI_ERR_BOUNDS. */
DDI_API ddi_status_t ddi_dec_parse(ddi_dec_t *out, const char *text, const char **end);

/* As ddi_format and ddi_format_hex, with four more characters: "[1, 2]_com". NaI is "[nai]".
 * DDI_FORMAT_SIZE has room for them. */
DDI_API int ddi_dec_format(char *buf, size_t size, ddi_dec_t x, int digits);
DDI_API int ddi_dec_format_hex(char *buf, size_t size, ddi_dec_t x);

/* Functions. The result has the weakest of the operands' decorations and the function's own on
 * those operands: sqrt([-1, 4]) is [0, 2]_trv, floor([0.5, 1.5]) is [0, 1]_def, and an overflow is
 * at most dac. A pole of tan, sec, csc or cot that is too near to be ruled out counts as inside. */
DDI_API ddi_dec_t ddi_dec_neg(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_abs(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_sqr(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_recip(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_sqrt(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_add(ddi_dec_t x, ddi_dec_t y);
DDI_API ddi_dec_t ddi_dec_sub(ddi_dec_t x, ddi_dec_t y);
DDI_API ddi_dec_t ddi_dec_add_accurate(ddi_dec_t x, ddi_dec_t y);
DDI_API ddi_dec_t ddi_dec_sub_accurate(ddi_dec_t x, ddi_dec_t y);
DDI_API ddi_dec_t ddi_dec_mul(ddi_dec_t x, ddi_dec_t y);
DDI_API ddi_dec_t ddi_dec_div(ddi_dec_t x, ddi_dec_t y);
DDI_API ddi_dec_t ddi_dec_mul_add(ddi_dec_t x, ddi_dec_t y, ddi_dec_t z);
DDI_API ddi_dec_t ddi_dec_mul_add_mul(ddi_dec_t a, ddi_dec_t b, ddi_dec_t c, ddi_dec_t d);
DDI_API ddi_dec_t ddi_dec_pown(ddi_dec_t x, int64_t exponent);
DDI_API ddi_dec_t ddi_dec_ldexp(ddi_dec_t x, int exponent);

DDI_API ddi_dec_t ddi_dec_sign(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_ceil(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_floor(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_trunc(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_round_ties_to_even(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_round_ties_to_away(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_min(ddi_dec_t x, ddi_dec_t y);
DDI_API ddi_dec_t ddi_dec_max(ddi_dec_t x, ddi_dec_t y);

DDI_API ddi_dec_t ddi_dec_exp(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_exp2(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_exp10(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_expm1(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_log(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_log2(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_log10(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_log1p(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_pow(ddi_dec_t x, ddi_dec_t y);
DDI_API ddi_dec_t ddi_dec_cbrt(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_rootn(ddi_dec_t x, int64_t degree);
DDI_API ddi_dec_t ddi_dec_hypot(ddi_dec_t x, ddi_dec_t y);
DDI_API ddi_dec_t ddi_dec_sin(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_cos(ddi_dec_t x);
DDI_API void ddi_dec_sincos(ddi_dec_t *sine, ddi_dec_t *cosine, ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_tan(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_sec(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_csc(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_cot(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_sinpi(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_cospi(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_asin(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_acos(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_atan(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_atan2(ddi_dec_t y, ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_sinh(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_cosh(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_tanh(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_sech(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_csch(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_coth(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_asinh(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_acosh(ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_atanh(ddi_dec_t x);

/* These are not functions of points, so their results are trv, or NaI if an operand is. */
DDI_API ddi_dec_t ddi_dec_intersection(ddi_dec_t x, ddi_dec_t y);
DDI_API ddi_dec_t ddi_dec_hull(ddi_dec_t x, ddi_dec_t y);
DDI_API ddi_dec_t ddi_dec_cancel_minus(ddi_dec_t x, ddi_dec_t y);
DDI_API ddi_dec_t ddi_dec_cancel_plus(ddi_dec_t x, ddi_dec_t y);
DDI_API ddi_dec_t ddi_dec_mul_rev(ddi_dec_t b, ddi_dec_t c, ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_sqr_rev(ddi_dec_t c, ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_abs_rev(ddi_dec_t c, ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_pown_rev(ddi_dec_t c, ddi_dec_t x, int64_t exponent);
DDI_API ddi_dec_t ddi_dec_sin_rev(ddi_dec_t c, ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_cos_rev(ddi_dec_t c, ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_tan_rev(ddi_dec_t c, ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_cosh_rev(ddi_dec_t c, ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_pow_rev1(ddi_dec_t b, ddi_dec_t c, ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_pow_rev2(ddi_dec_t a, ddi_dec_t c, ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_atan2_rev1(ddi_dec_t b, ddi_dec_t c, ddi_dec_t x);
DDI_API ddi_dec_t ddi_dec_atan2_rev2(ddi_dec_t a, ddi_dec_t c, ddi_dec_t x);

/* Where b is not empty and excludes zero, the first piece is ddi_dec_div(c, b). Any other piece is
 * trv. A NaI operand makes both NaI, and the count 0. */
DDI_API size_t ddi_dec_mul_rev_to_pair(ddi_dec_t pieces[2], ddi_dec_t b, ddi_dec_t c);

/* NaN for NaI. */
DDI_API ddi_dd_t ddi_dec_inf(ddi_dec_t x);
DDI_API ddi_dd_t ddi_dec_sup(ddi_dec_t x);
DDI_API ddi_dd_t ddi_dec_mid(ddi_dec_t x);
DDI_API ddi_dd_t ddi_dec_rad(ddi_dec_t x);
DDI_API void ddi_dec_mid_rad(ddi_dd_t *mid, ddi_dd_t *rad, ddi_dec_t x);
DDI_API ddi_dd_t ddi_dec_wid(ddi_dec_t x);
DDI_API ddi_dd_t ddi_dec_mag(ddi_dec_t x);
DDI_API ddi_dd_t ddi_dec_mig(ddi_dec_t x);

/* False if an operand is NaI. Decorations play no other part. */
DDI_API bool ddi_dec_is_empty(ddi_dec_t x);
DDI_API bool ddi_dec_is_entire(ddi_dec_t x);
DDI_API bool ddi_dec_is_singleton(ddi_dec_t x);
DDI_API bool ddi_dec_is_common_interval(ddi_dec_t x);
DDI_API bool ddi_dec_is_member(ddi_dd_t m, ddi_dec_t x);
DDI_API bool ddi_dec_equal(ddi_dec_t x, ddi_dec_t y);
DDI_API bool ddi_dec_disjoint(ddi_dec_t x, ddi_dec_t y);
DDI_API bool ddi_dec_subset(ddi_dec_t x, ddi_dec_t y);
DDI_API bool ddi_dec_interior(ddi_dec_t x, ddi_dec_t y);
DDI_API bool ddi_dec_less(ddi_dec_t x, ddi_dec_t y);
DDI_API bool ddi_dec_strict_less(ddi_dec_t x, ddi_dec_t y);
DDI_API bool ddi_dec_precedes(ddi_dec_t x, ddi_dec_t y);
DDI_API bool ddi_dec_strict_precedes(ddi_dec_t x, ddi_dec_t y);

/* No state stands for NaI, so it counts as its interval part, as by ddi_dec_interval_part: the
 * empty set, with DDI_FLAG_INTVL_PART_OF_NAI. */
DDI_API ddi_overlap_t ddi_dec_overlap(ddi_dec_t x, ddi_dec_t y);

DDI_END_DECLS

#endif
