/* Runs the real sign cases and careful path on the toy format, against exact rationals. */
#define _GNU_SOURCE

#include "exact.h"

#include "kernel/word/arithmetic.h"
#include "kernel/word/careful.c" /* NOLINT(bugprone-suspicious-include): on the toy primitives */

enum {
    MOST_OPERANDS = 4096
};

static size_t checked;

static ddi_t stored(ival x)
{
    ddi_t result;
    ival_store(&result, x);
    return result;
}

static void report(const char *operation, const char *fault, ddi_t result, ddi_t x, ddi_t y)
{
    checked++;
    if (!fault)
        return;
    printf("%s gave %s. Its operands and its result:\n", operation, fault);
    for (int i = 0; i < 3; i++) {
        const ddi_t shown = i == 0 ? x : i == 1 ? y : result;
        printf("  {{%a, %a}, {%a, %a}}\n", shown.inf.hi, shown.inf.lo, shown.sup.hi, shown.sup.lo);
    }
    exit(EXIT_FAILURE);
}

#define CHECK(call, exact, keeps_sign)                                                             \
    do {                                                                                           \
        const ddi_t result = stored(call);                                                         \
        report(#call, fault_of(result, exact, keeps_sign), result, first, second);                 \
    } while (0)

/* The root's bounds are judged by their squares. */
static const char *fault_of_root(ddi_t root, range_t x)
{
    if (is_empty(x) || sign_of(x.sup) < 0)
        return fault_of(root, NO_RANGE, true);
    if (!is_valid(root.inf) || !is_valid(root.sup) || root.inf.hi < 0 || root.sup.hi < 0)
        return "no valid form, or a negative bound";
    x.inf = sign_of(x.inf) < 0 ? (ratio_t){0, 1} : x.inf;
    const range_t given = range_of(root);
    if (!at_most(ratio_product(given.inf, given.inf), x.inf) ||
        !at_most(x.sup, ratio_product(given.sup, given.sup)))
        return "a missed bound";
    const bool near =
        is_near(given.inf, sqrt(roughly(x.inf)), 0) && is_near(given.sup, sqrt(roughly(x.sup)), 0);
    return near ? NULL : "a bound far from the exact one";
}

static void check_unary(ddi_t first)
{
    const ddi_t second = {{1, 0}, {1, 0}};
    const ival x = ival_load(&first);
    const range_t a = range_of(first);
    CHECK(ival_sqr(x), range_square(a), true);
    CHECK(ival_recip(x), range_quotient(range_of(second), a), true);
    const ddi_t root = stored(ival_sqrt(x));
    report("ival_sqrt(x)", fault_of_root(root, a), root, first, first);
}

static void check_binary(ddi_t first, ddi_t second)
{
    const ival x = ival_load(&first), y = ival_load(&second);
    const range_t a = range_of(first), b = range_of(second);
    const range_t sum = range_sum(a, b), product = range_product(a, b);
    CHECK(ival_add(x, y), sum, false);
    CHECK(ival_add_accurate(x, y), sum, false);
    CHECK(ival_mul(x, y), product, true);
    CHECK(ival_div(x, y), range_quotient(a, b), true);
    CHECK(ival_mul_add(x, y, x), range_sum(product, a), false);
}

/* The next toy number above one that is not negative. */
static double after(double x)
{
    return x + power_of_two(ulp_exponent(x));
}

static ddi_t point(double hi, double lo)
{
    return (ddi_t){{hi, lo + 0.0}, {hi, lo + 0.0}};
}

/* Negating a point swaps its lanes, so the positive ones stand for all. */
static void every_point(void)
{
    /* NOLINTBEGIN(cert-flp30-c): each step is exact. */
    for (double hi = 0; hi <= TOY_MAX; hi = after(hi)) {
        for (double lo = 0; is_valid((ddi_dd_t){hi, lo}); lo = after(lo)) {
            check_unary(point(hi, lo));
            if (lo != 0)
                check_unary(point(hi, -lo));
        }
    }
    /* NOLINTEND(cert-flp30-c) */
}

static double largest_low_word(double hi)
{
    return -toy_round(-power_of_two(ulp_exponent(hi)) * (1 - 0x1p-30), true);
}

/* In every binade: its first number, one in the middle and its last, each with no low word, and
 * with the least, half an ulp and the largest of either sign. */
static void pairs_of_points(void)
{
    static ddi_t points[MOST_OPERANDS];
    size_t count = 0;
    for (int e = TOY_LEAST_EXPONENT; e <= TOY_MAX_EXPONENT; e++) {
        const double ulp = power_of_two(ulp_exponent(power_of_two(e)));
        const double highs[] = {power_of_two(e), toy_round(power_of_two(e) * 1.42, true),
                                power_of_two(e + 1) - ulp};
        const double lows[] = {0, power_of_two(TOY_LEAST_EXPONENT), ulp / 2,
                               largest_low_word(highs[0])};
        for (int k = 0; k < 3 * 7; k++) {
            const double hi = highs[k / 7], lo = (k % 7 < 4 ? lows[k % 7] : -lows[k % 7 - 3]);
            if (is_valid((ddi_dd_t){hi, lo}))
                points[count++] = point(hi, lo);
        }
    }
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < count; j++) {
            check_binary(points[i], points[j]);
            check_binary(points[i], point(-points[j].inf.hi, -points[j].inf.lo));
        }
    }
}

/* Every interval between zero, the infinities and these sizes of either sign; and the empty set. */
static void pairs_of_intervals(void)
{
    const double least = power_of_two(TOY_LEAST_EXPONENT), top = toy_constant(ORDINARY_MAX);
    const double tiny = toy_constant(ORDINARY_MIN);
    const ddi_dd_t sizes[] = {{0, 0},
                              {least, 0},
                              {3 * least, 0},
                              {power_of_two(TOY_MIN_EXPONENT), 0},
                              {tiny * 127 / 128, least},
                              {tiny, -least},
                              {0x1.6cp-7, 0x1.4p-16},
                              {1 - 0x1p-7, largest_low_word(0.5)},
                              {1, -largest_low_word(1)},
                              {1, 0},
                              {1, least},
                              {0x1.acp10, -0x1.2p2},
                              {top * 127 / 128, 1},
                              {top, 0},
                              {TOY_MAX, largest_low_word(TOY_MAX)},
                              {INFINITY, 0}};
    enum {
        SIZES = sizeof sizes / sizeof *sizes
    };
    static ddi_t intervals[MOST_OPERANDS] = {{{INFINITY, 0}, {-INFINITY, 0}}};
    ddi_dd_t bounds[2 * SIZES];
    size_t count = 1;
    for (size_t i = 0; i < SIZES; i++) {
        bounds[i] = sizes[i];
        bounds[SIZES + i] = (ddi_dd_t){-sizes[i].hi, -sizes[i].lo};
    }
    for (size_t i = 0; i < 2 * SIZES * 2 * SIZES; i++) {
        const ddi_t x = {bounds[i / (2 * SIZES)], bounds[i % (2 * SIZES)]};
        if (!is_empty(range_of(x)) && x.inf.hi != INFINITY && x.sup.hi != -INFINITY)
            intervals[count++] = x;
    }
    for (size_t i = 0; i < count; i++) {
        check_unary(intervals[i]);
        for (size_t j = 0; j < count; j++)
            check_binary(intervals[i], intervals[j]);
    }
}

int main(void)
{
    fesetround(FE_UPWARD);
    pairs_of_intervals();
    pairs_of_points();
    every_point();
    printf("%zu results\n", checked);
    return EXIT_SUCCESS;
}
