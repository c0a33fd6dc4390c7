/* Inline arithmetic gives the bits of the exported calls, which the enclosure suite judges. It
 * needs no test framework, so that tests/cpp/run.sh can link it with variants of its own. */
#include "inline/variant.h"
#include "support/caller.h"
#include "support/generate.h"

#include <ddinterval.h>

#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    CASES = 20000,
    /* Most of them end in the library where it runs another backend. */
    OTHER_BACKEND_CASES = 300,
    SOFT_CASES = 30
};

/* Their names, between commas. */
extern const variant_t VARIANTS;

/* The processor may run a variant whose backend the library refuses, as under Valgrind. */
static bool runs_here(const variant_t *variant)
{
#ifdef __x86_64__
    if (variant->needs_avx2 && !(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")))
        return false;
#endif
    return !variant->needs_avx512 || ddi_backend_check("avx512") == DDI_OK;
}

/* Near a size at which a guard changes its mind, or a product or quotient would. */
static ddi_t draw_near_guard(rng_t *rng)
{
    static const int exponents[] = {-1022, -960, -910, -510, -480, -398, -345,
                                    -198,  -145, 0,    200,  400,  510,  1020};
    const int exponent = exponents[rng_below(rng, COUNT_OF(exponents))] + rng_between(rng, -2, 2);
    return draw_interval_from(rng, draw_low_word(rng, draw_word(rng, exponent), MIX_ANY), MIX_ANY);
}

static ddi_t draw_operand(rng_t *rng)
{
    ddi_t x = rng_one_in(rng, 5) ? draw_near_guard(rng)
                                 : draw_interval(rng, (mix_t)rng_below(rng, MIX_COUNT));
    if (rng_one_in(rng, 16) && ddi_is_common_interval(x))
        x = interval_between(x.inf, (ddi_dd_t){0, 0});
    double *const words[] = {&x.inf.hi, &x.inf.lo, &x.sup.hi, &x.sup.lo};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (*words[i] == 0)
            *words[i] = copysign(0, rng_sign(rng));
    return x;
}

static operands_t draw_operands(rng_t *rng)
{
    operands_t operands = {.x = draw_operand(rng)};
    operands.y = draw_operand(rng);
    operands.z = draw_operand(rng);
    operands.d = rng_one_in(rng, 50) ? NAN : draw_operand(rng).sup.hi;
    if (rng_one_in(rng, 8) && ddi_is_common_interval(operands.x))
        operands.y = draw_interval_near(rng, operands.x, MIX_ANY);
    return operands;
}

/* What every operation gives on a backend, and then what `repeat` does. */
static void call_library(ddi_t *out, const char *backend, const operands_t *operands)
{
    const ddi_t x = operands->x, y = operands->y, z = operands->z;
    const double d = operands->d;
    ddi_backend_select(backend);
#define CALL(name, ...) out[OPERATION_##name] = ddi_##name(__VA_ARGS__);
    EACH_INLINE_OPERATION(CALL)
    out[OPERATION_COUNT] = ddi_add(out[OPERATION_mul], x);
}

static bool same_bits(const ddi_t *x, const ddi_t *y)
{
    uint64_t a[4], b[4];
    memcpy(a, x, sizeof a);
    memcpy(b, y, sizeof b);
    return memcmp(a, b, sizeof a) == 0;
}

static void print_words(const char *label, ddi_t x)
{
    printf("  %-8s [%a %a, %a %a]\n", label, x.inf.hi, x.inf.lo, x.sup.hi, x.sup.lo);
}

static bool report(const char *what, const operands_t *operands, ddi_t actual, ddi_t expected)
{
    printf("FAULT in %s, on %s\n  d        %a\n", what, ddi_backend(), operands->d);
    print_words("x", operands->x);
    print_words("y", operands->y);
    print_words("z", operands->z);
    print_words("gives", actual);
    print_words("and not", expected);
    return false;
}

/* One case in three enters a scope first and changes the state within it. */
static bool apply_as_caller(ddi_t *out, const variant_t *variant, const operands_t *operands,
                            rng_t *rng)
{
    caller_t caller = draw_caller(rng, rng_below(rng, CALLER_STATES));
    const size_t order = rng_below(rng, 3);
    caller.in_scope = order == 0;
    if (order == 1) {
        caller.traps = false;
        ddi_scope_enter();
    }
    caller_enter(caller);
    variant->apply(out, operands);
    const bool is_state_kept = caller_leave();
    if (order == 1)
        ddi_scope_leave();
    return is_state_kept;
}

static bool try_case(const variant_t *variant, const char *backend, rng_t *rng)
{
#define NAME(name, ...) #name,
    static const char *const names[] = {EACH_INLINE_OPERATION(NAME)};
    const operands_t operands = draw_operands(rng);
    ddi_t actual[OPERATION_COUNT], expected[OPERATION_COUNT + 1], allowed[OPERATION_COUNT + 1];

    /* Static rounding stays inline whatever the library runs. */
    const bool may_mix = strcmp(variant->backend, "avx512") == 0 && strcmp(backend, "avx512") != 0;
    if (may_mix)
        call_library(allowed, "avx512", &operands);
    call_library(expected, backend, &operands);

    if (!apply_as_caller(actual, variant, &operands, rng)) {
        puts("FAULT: the caller's state was changed");
        return false;
    }
    for (size_t i = 0; i < OPERATION_COUNT; i++)
        if (!same_bits(actual + i, expected + i) &&
            !(may_mix && same_bits(actual + i, allowed + i)))
            return report(names[i], &operands, actual[i], expected[i]);

    if (may_mix)
        return true;
    variant->repeat(actual, operands.x, operands.y);
    for (size_t i = 0; i < STATE_COUNT; i++)
        if (!same_bits(actual + i, expected + OPERATION_COUNT))
            return report("a change of state", &operands, actual[i], expected[OPERATION_COUNT]);
    return true;
}

/* Equal bits would prove nothing if every case went to the library. */
static bool stays_inline(const variant_t *variant)
{
    const operands_t operands = {ddi_from_ratio(1, 3), ddi_from_doubles(-3, -2),
                                 ddi_from_doubles(-1, 0), -0.7};
    ddi_t out[OPERATION_COUNT];
    const size_t before = *variant->calls;
    ddi_scope_enter();
    variant->apply(out, &operands);
    ddi_scope_leave();
    if (*variant->calls != before)
        puts("FAULT: ordinary operands went to the library");
    return *variant->calls == before;
}

static bool try_variant(const variant_t *variant)
{
    rng_t rng = rng_for(variant->name);
    for (size_t i = 0; ddi_backend_name(i); i++) {
        const char *backend = ddi_backend_name(i);
        if (ddi_backend_select(backend) != DDI_OK)
            continue;
        const bool matches = strcmp(backend, variant->backend) == 0;
        if (matches && !stays_inline(variant))
            return false;
        const size_t usual = strcmp(backend, "soft") == 0 ? SOFT_CASES : OTHER_BACKEND_CASES;
        for (size_t left = test_cases(matches ? CASES : usual); left > 0; left--)
            if (!try_case(variant, backend, &rng))
                return false;
    }
    return true;
}

int main(void)
{
    const variant_t variants[] = {VARIANTS};
    int passed = 0, failed = 0, skipped = 0;
    for (const variant_t *variant = variants; variant < variants + COUNT_OF(variants); variant++) {
        printf("%s, built for %s: ", variant->name, variant->backend);
        if (!runs_here(variant)) {
            puts("skipped");
            skipped++;
        } else if (try_variant(variant)) {
            puts("passed");
            passed++;
        } else {
            failed++;
        }
    }
    printf("inline: %d passed, %d failed, %d skipped\n", passed, failed, skipped);
    return failed > 0 || passed == 0;
}
