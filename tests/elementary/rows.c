/* The rows of elementary.h. */
#include "elementary/aims.h"
#include "elementary/examples.h"
#include "elementary/oracles.h"
#include "support/allocator.h"
#include "support/suite.h"

#include <math.h>
#include <stdio.h>

/* max(1, |y ln x|), at the corner where it is largest. */
static double pow_allowance(const exact_case_t *c)
{
    MPFR_DECL_INIT(size, 53);
    set_finite_magnitude(size, c->x[1]);
    return fmax(1, mpfr_get_d(size, MPFR_RNDZ) * set_largest_logarithm(c->x[0]));
}

#define UNARY(name) #name, .unary = ddi_##name, .unary_n = ddi_##name##_n, .keeps_sign = true
#define BINARY(name) #name, .binary = ddi_##name, .binary_n = ddi_##name##_n, .keeps_sign = true
#define KERNEL .worst = 32, .median = 8, .cases = 1500
#define DERIVED(name) .oracle = exact_##name, .worst = 128, .median = 24, .cases = 750
#define UNIT_RANGE .range = {-1, 1}

/* clang-format off */
static const operation_t rows[] = {
    {UNARY(exp), .mpfi_unary = mpfi_exp, KERNEL, .aim = aim_exp, .typical = {-4, 4}},
    {UNARY(exp2), DERIVED(exp2), .aim = aim_exp2, .typical = {-4, 4}},
    {UNARY(exp10), DERIVED(exp10), .aim = aim_exp10, .typical = {-4, 4}},
    {UNARY(expm1), DERIVED(expm1), .aim = aim_exp, .range = {-1, INFINITY}},
    {UNARY(log), .oracle = exact_log, KERNEL, .aim = aim_log, .typical = {0, 4}},
    {UNARY(log2), DERIVED(log2), .aim = aim_log, .typical = {0, 4}},
    {UNARY(log10), DERIVED(log10), .aim = aim_log, .typical = {0, 4}},
    {UNARY(log1p), DERIVED(log1p), .aim = aim_log1p},
    {BINARY(pow), DERIVED(pow), .aim = aim_pow, .allowance = pow_allowance, .typical = {0, 4}},
    {UNARY(cbrt), DERIVED(cbrt), .aim = aim_cbrt, .typical = {-4, 4}, .exact_on_doubles = true},
    {"rootn", .with_integer = ddi_rootn, .with_integer_n = ddi_rootn_n, .keeps_sign = true,
     DERIVED(rootn), .aim = aim_root, .draw_shared = draw_degree, .typical = {0, 4}},
    {BINARY(hypot), DERIVED(hypot), .aim = aim_hypot},
    {UNARY(sin), .mpfi_unary = mpfi_sin, KERNEL, .aim = aim_radians, .typical = {-4, 4}, UNIT_RANGE},
    {UNARY(cos), .mpfi_unary = mpfi_cos, KERNEL, .aim = aim_radians, .typical = {-4, 4}, UNIT_RANGE},
    {UNARY(tan), DERIVED(tan), .aim = aim_radians, .typical = {-4, 4}},
    {UNARY(sec), DERIVED(sec), .aim = aim_radians, .typical = {-4, 4}},
    {UNARY(csc), DERIVED(csc), .aim = aim_radians, .typical = {-4, 4}},
    {UNARY(cot), DERIVED(cot), .aim = aim_radians, .typical = {-4, 4}},
#if HAS_SINPI_ORACLE
    {UNARY(sinpi), DERIVED(sinpi), .aim = aim_half_turns, UNIT_RANGE, .exact_on_doubles = true},
    {UNARY(cospi), DERIVED(cospi), .aim = aim_half_turns, UNIT_RANGE, .exact_on_doubles = true},
#endif
    {UNARY(asin), DERIVED(asin), .aim = aim_unit},
    {UNARY(acos), DERIVED(acos), .aim = aim_unit},
    {UNARY(atan), .mpfi_unary = mpfi_atan, KERNEL, .aim = aim_atan, .typical = {-4, 4}},
    {BINARY(atan2), DERIVED(atan2), .aim = aim_atan2},
    {UNARY(sinh), DERIVED(sinh), .aim = aim_exp, .typical = {-4, 4}},
    {UNARY(cosh), DERIVED(cosh), .aim = aim_exp, .typical = {-4, 4}, .range = {1, INFINITY}},
    {UNARY(tanh), DERIVED(tanh), .aim = aim_exp, UNIT_RANGE},
    {UNARY(sech), DERIVED(sech), .aim = aim_exp, .typical = {-4, 4}, .range = {0, 1}},
    {UNARY(csch), DERIVED(csch), .aim = aim_exp, .typical = {-4, 4}},
    {UNARY(coth), DERIVED(coth), .aim = aim_exp},
    {UNARY(asinh), DERIVED(asinh), .aim = aim_log1p},
    {UNARY(acosh), DERIVED(acosh), .aim = aim_acosh, .typical = {1, 4}},
    {UNARY(atanh), DERIVED(atanh), .aim = aim_unit},
};
/* clang-format on */

/* On any operands, so the trigonometric reduction through MPFR counts too. */
START_TEST(nothing_is_allocated)
{
    rng_t rng = rng_for("nothing_is_allocated");
    for (const operation_t *op = rows; op < rows + COUNT_OF(rows); op++) {
        const shared_t shared = {.integer = 5};
        ddi_t x[MAX_BATCH], out[MAX_BATCH];
        for (size_t i = 0; i < MAX_BATCH; i++)
            x[i] = draw_interval(&rng, (mix_t)(i % MIX_COUNT));
        const size_t before = allocations.calls;
        for (size_t i = 0; i + 1 < MAX_BATCH; i++)
            call_scalar(op, x + i, &shared);
        call_array(op, out, (const ddi_t *[MAX_OPERANDS]){x, x + 1}, &shared, MAX_BATCH - 1);
        ddi_sincos_n(out, x, x, MAX_BATCH);
        REQUIRE(allocations.calls == before, "%s or sincos allocated memory", op->name);
    }
}
END_TEST

/* Each row again, on operands whose low words are all but lost to underflow. */
static void add_landmark_rows(void)
{
    static operation_t aimed[COUNT_OF(rows)];
    static char names[COUNT_OF(rows)][16];
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        snprintf(names[i], sizeof names[i], "%s_tiny", rows[i].name);
        aimed[i] = rows[i];
        aimed[i].name = names[i];
        aimed[i].aim = aim_landmarks;
        aimed[i].cases = 150;
    }
    suite_add_operations(aimed, COUNT_OF(aimed));
}

int main(void)
{
    suite_begin("elementary");
    suite_add_operations(rows, COUNT_OF(rows));
    add_landmark_rows();
#if !HAS_SINPI_ORACLE
    suite_skip("sinpi and cospi", "their oracle needs MPFR 4.2");
#endif
    add_example_tests();
    if (allocator_is_watched())
        suite_add_per_fast_backend(nothing_is_allocated);
    else
        suite_skip("nothing_is_allocated", "the allocator cannot be replaced here");
    return suite_run();
}
