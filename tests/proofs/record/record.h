/* A backend that prints what a kernel does instead of computing it. It keeps the portable backend's
 * moves between lanes, and replaces every other primitive.
 *
 * A lane holds a constant, or a NaN that names the step which made it. Each step is one line:
 *
 *     NAME PRIMITIVE FUNCTION OPERAND...
 *
 * RECORD_STATIC picks the features of avx512, and its absence those of the mode backends. Both
 * record a rounding marked "any" as such. A branch takes its common side. */
#ifndef DDI_TESTS_RECORD_H
#define DDI_TESTS_RECORD_H

#define DDI_BACKEND_PORTABLE
#include "backend/fused.h"

#ifdef RECORD_STATIC
#undef STATIC_ROUNDING
#define STATIC_ROUNDING 1
#define HAS_MAGNITUDE_ORDER 1
#endif

void record_begin(const char *program);
/* The same unknown in both lanes. */
vec record_input(const char *name);
void record_output(const char *name, vec value);
vec record_step(const char *primitive, const char *function, size_t count, const vec *operands);

#define STEP1(primitive, a) record_step(#primitive, __func__, 1, (vec[]){(vec)(a)})
#define STEP2(primitive, a, b) record_step(#primitive, __func__, 2, (vec[]){(vec)(a), (vec)(b)})
#define STEP3(primitive, a, b, c) record_step(#primitive, __func__, 3, (vec[]){(vec)(a), b, c})

#undef vec_add_any
#undef vec_sub_any
#undef vec_mul_any
#undef vec_div_any

#define vec_add_up(a, b) STEP2(add_up, a, b)
#define vec_sub_up(a, b) STEP2(sub_up, a, b)
#define vec_mul_up(a, b) STEP2(mul_up, a, b)
#define vec_div_up(a, b) STEP2(div_up, a, b)
#define vec_fma_up(a, b, c) STEP3(fma_up, a, b, c)
#define vec_fms_up(a, b, c) STEP3(fms_up, a, b, c)
#define vec_fnma_up(a, b, c) STEP3(fnma_up, a, b, c)
#define vec_add_any(a, b) STEP2(add_any, a, b)
#define vec_sub_any(a, b) STEP2(sub_any, a, b)
#define vec_mul_any(a, b) STEP2(mul_any, a, b)
#define vec_div_any(a, b) STEP2(div_any, a, b)
#define vec_fma_any(a, b, c) STEP3(fma_any, a, b, c)
#define vec_sqrt_any(a) STEP1(sqrt_any, a)
#define vec_lt(a, b) ((mask)STEP2(lt, a, b))
#define vec_le(a, b) ((mask)STEP2(le, a, b))
#define vec_eq(a, b) ((mask)STEP2(eq, a, b))
#define mask_and(a, b) ((mask)STEP2(and, a, b))
#define mask_or(a, b) ((mask)STEP2(or, a, b))
#define mask_not(m) ((mask)STEP1(not, m))
#define vec_select(m, a, b) STEP3(select, m, a, b)
#define vec_select_by_sign(s, a, b) STEP3(select_by_sign, s, a, b)
#define vec_abs(v) STEP1(abs, v)
#define vec_neg(v) STEP1(neg, v)
#define vec_neg_by_sign(v, s) STEP2(neg_by_sign, v, s)
#define vec_min(a, b) STEP2(min, a, b)
#define vec_max(a, b) STEP2(max, a, b)
#define vec_pow2(k) STEP1(pow2, k)
#define vec_exponent(v) STEP1(exponent, v)
#define vec_recip_above(v) STEP1(recip_above, v)
#define vec_order_by_magnitude(first, second, a, b)                                                \
    (*(first) = STEP2(larger, a, b), *(second) = STEP3(smaller, *(first), a, b))

#define mask_any(m) ((void)(m), false)
#define mask_all(m) ((void)(m), true)

#endif
