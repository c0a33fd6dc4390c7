/* Counts the library's mode switches and allocations. This program links the library's parts, with
 * the model as avx512, so that the linker can wrap the calls between them. */
#include "support/suite.h"

#include <fenv.h>
#include <stdlib.h>
#include <string.h>

enum {
    ROUNDING_BITS = 0x6000,
    /* One switch and its restore. fenv.h takes two calls to switch. */
    WRITES_PER_SWITCH = 2,
    FENV_CALLS_PER_SWITCH = 3,
    LONGEST = 300,
    COEFFICIENTS = 5
};

typedef struct {
    size_t writes, rounding_changes, allocations;
} counts_t;

static volatile counts_t counts;

/* NOLINTBEGIN(bugprone-reserved-identifier,bugprone-macro-parentheses): the linker's names. */
#define WRAP(type, name, parameters, arguments, counter)                                           \
    type __real_##name parameters;                                                                 \
    type __wrap_##name parameters                                                                  \
    {                                                                                              \
        counts.counter++;                                                                          \
        return __real_##name arguments;                                                            \
    }

WRAP(int, fesetround, (int mode), (mode), writes)
WRAP(int, fesetenv, (const fenv_t *env), (env), writes)
WRAP(void *, malloc, (size_t size), (size), allocations)
WRAP(void *, calloc, (size_t count, size_t size), (count, size), allocations)
WRAP(void *, realloc, (void *old, size_t size), (old, size), allocations)
WRAP(void *, aligned_alloc, (size_t alignment, size_t size), (alignment, size), allocations)

void __real_ddip_write_control(unsigned control);

void __wrap_ddip_write_control(unsigned control)
{
    counts.writes++;
    counts.rounding_changes += ((control ^ control_state()) & ROUNDING_BITS) != 0;
    __real_ddip_write_control(control);
}
/* NOLINTEND(bugprone-reserved-identifier,bugprone-macro-parentheses) */

/* MPFR allocates through these, and so through the wrappers. */
static void *gmp_reallocate(void *old, size_t old_size, size_t size)
{
    (void)old_size;
    return realloc(old, size);
}

static ddi_t x[LONGEST], y[LONGEST], out[LONGEST], deriv[LONGEST];
static double doubles[LONGEST];

/* Odd operands too, as the slow paths must keep the same promises. */
static void draw_operands(rng_t *rng)
{
    for (size_t i = 0; i < LONGEST; i++) {
        x[i] = draw_interval(rng, MIX_ANY);
        y[i] = draw_interval(rng, MIX_ANY);
        doubles[i] = draw_dd(rng, MIX_ANY).hi;
    }
}

static void (*const unary_n[])(ddi_t *, const ddi_t *, size_t) = {ddi_neg_n, ddi_abs_n, ddi_sqr_n,
                                                                  ddi_recip_n, ddi_sqrt_n};
static void (*const binary_n[])(ddi_t *, const ddi_t *, const ddi_t *, size_t) = {
    ddi_add_n, ddi_sub_n, ddi_add_accurate_n, ddi_sub_accurate_n, ddi_mul_n, ddi_div_n};

enum {
    ARRAY_CALLS = COUNT_OF(unary_n) + COUNT_OF(binary_n) + 6
};

static void array_call(size_t which, size_t n)
{
    if (which < COUNT_OF(unary_n)) {
        unary_n[which](out, x, n);
        return;
    }
    which -= COUNT_OF(unary_n);
    if (which < COUNT_OF(binary_n)) {
        binary_n[which](out, x, y, n);
        return;
    }
    switch (which - COUNT_OF(binary_n)) {
    case 0:
        ddi_pown_n(out, x, -5, n);
        break;
    case 1:
        ddi_mul_add_n(out, x, y, x, n);
        break;
    case 2:
        ddi_mul_add_mul_n(out, x, y, y, y, n);
        break;
    case 3:
        ddi_poly_eval_n(out, y, COEFFICIENTS, x, n);
        break;
    case 4:
        ddi_poly_eval_doubles_n(out, doubles, COEFFICIENTS, doubles, n);
        break;
    default:
        ddi_poly_eval_deriv_n(out, deriv, y, COEFFICIENTS, x, n);
    }
}

static void scalar_calls(size_t n)
{
    static ddi_t (*const unary[])(ddi_t) = {ddi_neg, ddi_abs, ddi_sqr, ddi_recip, ddi_sqrt};
    static ddi_t (*const binary[])(ddi_t, ddi_t) = {ddi_add,          ddi_sub, ddi_add_accurate,
                                                    ddi_sub_accurate, ddi_mul, ddi_div};
    for (size_t i = 0; i < n; i++) {
        for (size_t k = 0; k < COUNT_OF(unary); k++)
            unary[k](x[i]);
        for (size_t k = 0; k < COUNT_OF(binary); k++)
            binary[k](x[i], y[i]);
        ddi_mul_add(x[i], y[i], x[i]);
        ddi_mul_add_mul(x[i], y[i], y[i], y[i]);
        ddi_pown(x[i], -5);
        ddi_ldexp(x[i], 1100);
        ddi_mul_double(x[i], doubles[i]);
        ddi_poly_eval(y, COEFFICIENTS, x[i]);
    }
}

static counts_t count_array_call(caller_t caller, size_t which, size_t n)
{
    caller_enter(caller);
    counts = (counts_t){0};
    array_call(which, n);
    counts_t found = counts;
    caller_leave();
    return found;
}

static counts_t count_scope(caller_t caller, size_t n)
{
    caller_enter(caller);
    counts = (counts_t){0};
    ddi_scope_enter();
    scalar_calls(n);
    for (size_t which = 0; which < ARRAY_CALLS; which++)
        array_call(which, n);
    ddi_scope_leave();
    counts_t found = counts;
    caller_leave();
    return found;
}

static bool is_backend(const char *name)
{
    return strcmp(current_backend()->name, name) == 0;
}

static size_t writes_per_switch(void)
{
    return is_backend("portable") ? FENV_CALLS_PER_SWITCH : WRITES_PER_SWITCH;
}

START_TEST(an_array_call_switches_at_most_once)
{
    rng_t rng = rng_for("an_array_call_switches_at_most_once");
    for (size_t state = 0; state < CALLER_STATES; state++) {
        draw_operands(&rng);
        caller_t caller = draw_caller(&rng, state);
        caller.in_scope = false;
        for (size_t which = 0; which < ARRAY_CALLS; which++) {
            size_t n = current_backend()->slow ? 17 : LONGEST;
            size_t one = count_array_call(caller, which, 1).writes;
            size_t many = count_array_call(caller, which, n).writes;
            REQUIRE(one == many && many <= writes_per_switch(),
                    "call %zu wrote %zu times for 1 element and %zu for %zu: %s", which, one, many,
                    n, caller_text(caller).text);
        }
    }
}
END_TEST

/* This also shows that the wrappers see the switches. */
START_TEST(a_scope_switches_once)
{
    rng_t rng = rng_for("a_scope_switches_once");
    draw_operands(&rng);
    bool holds_mode = is_backend("avx2") || is_backend("portable");
    for (size_t n = 0; n <= 100; n = 9 * n + 1)
        ck_assert_uint_eq(count_scope((caller_t){.rounding = FE_TONEAREST}, n).writes,
                          holds_mode ? writes_per_switch() : 0);
}
END_TEST

START_TEST(avx512_never_sets_a_rounding_mode)
{
    ck_assert_int_eq(ddi_backend_select("avx512"), DDI_OK);
    rng_t rng = rng_for("avx512_never_sets_a_rounding_mode");
    size_t writes = 0;
    for (size_t state = 0; state < 4 * CALLER_STATES; state++) {
        draw_operands(&rng);
        caller_t caller = draw_caller(&rng, state);
        counts_t found = count_scope(caller, 40);
        REQUIRE(found.rounding_changes == 0, "%s", caller_text(caller).text);
        writes += found.writes;
    }
    /* It does clear flush-to-zero. */
    ck_assert_uint_gt(writes, 0);
}
END_TEST

START_TEST(arithmetic_and_horner_allocate_nothing)
{
    rng_t rng = rng_for("arithmetic_and_horner_allocate_nothing");
    draw_operands(&rng);
    mp_set_memory_functions(malloc, gmp_reallocate, NULL);
    ck_assert_uint_eq(count_scope((caller_t){.rounding = FE_TONEAREST}, LONGEST).allocations, 0);

    /* The count sees MPFR's allocations. */
    counts.allocations = 0;
    mpfr_t allocated;
    mpfr_init2(allocated, ORACLE_BITS);
    ck_assert_uint_eq(counts.allocations, 1);
    mpfr_clear(allocated);
}
END_TEST

int main(void)
{
    suite_begin("overhead");
    suite_add_per_backend(an_array_call_switches_at_most_once);
    suite_add_per_backend(a_scope_switches_once);
    suite_add_per_backend(arithmetic_and_horner_allocate_nothing);
    if (ddi_backend_check("avx512") == DDI_OK)
        suite_add(avx512_never_sets_a_rounding_mode);
    else
        suite_skip("avx512_never_sets_a_rounding_mode", "the model needs AVX2 and FMA");
    return suite_run();
}
