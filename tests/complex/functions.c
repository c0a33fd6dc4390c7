/* Each complex function against Arb, at members of random boxes. */
#include "complex/balls.h"

#include <stdio.h>

enum {
    BITS = 320,
    BATCH = 37,
    MEMBERS = 3
};

typedef struct {
    const char *name;
    ddi_complex_t (*scalar)(ddi_complex_t z, ddi_complex_t w);
    void (*array)(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w, size_t n);
    void (*oracle)(acb_t out, const acb_t z, const acb_t w);
    double budget; /* on points, in units of 2^-106 times the result's size; 0 for none */
    bool binary;
} row_t;

#define DEFINE_WORKS(name, scalar, array, oracle)                                                  \
    static ddi_complex_t name##_scalar(ddi_complex_t z, ddi_complex_t w)                           \
    {                                                                                              \
        (void)w;                                                                                   \
        return scalar;                                                                             \
    }                                                                                              \
    static void name##_array(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w,   \
                             size_t n)                                                             \
    {                                                                                              \
        (void)w;                                                                                   \
        array;                                                                                     \
    }                                                                                              \
    static void name##_oracle(acb_t out, const acb_t z, const acb_t w)                             \
    {                                                                                              \
        (void)w;                                                                                   \
        oracle;                                                                                    \
    }

static void size_and_angle_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n)
{
    ddi_t size[BATCH], angle[BATCH];
    ddi_complex_abs_n(size, z, n);
    ddi_complex_arg_n(angle, z, n);
    for (size_t i = 0; i < n; i++)
        out[i] = (ddi_complex_t){size[i], angle[i]};
}

static void polar_ball(acb_t out, const acb_t z)
{
    acb_abs(acb_realref(out), z, BITS);
    acb_arg(acb_imagref(out), z, BITS);
    if (acb_is_zero(z))
        acb_indeterminate(out);
}

/* On the lower cut, Arb takes the value from the left, and C the one from the right. */
static void atan_ball(acb_t out, const acb_t z)
{
    acb_atan(out, z, BITS);
    if (arb_is_zero(acb_realref(z)))
        arb_abs(acb_realref(out), acb_realref(out));
}

static void pow_ball(acb_t out, const acb_t z, const acb_t w)
{
    acb_pow(out, z, w, BITS);
    if (acb_is_zero(z) && !arb_is_positive(acb_realref(w)))
        acb_indeterminate(out);
}

/* clang-format off */
#define UNARY(f, oracle) DEFINE_WORKS(f, ddi_complex_##f(z), ddi_complex_##f##_n(out, z, n), oracle)
#define NAMESAKE(f) UNARY(f, acb_##f(out, z, BITS))
#define BINARY(f) DEFINE_WORKS(f, ddi_complex_##f(z, w), ddi_complex_##f##_n(out, z, w, n), acb_##f(out, z, w, BITS))
#define BRANCH(f, oracle) DEFINE_WORKS(f, ddi_complex_##f(z, NULL), ddi_complex_##f##_n(out, z, NULL, n), oracle)
#define POWER(name, k) DEFINE_WORKS(name, ddi_complex_pown(z, k), ddi_complex_pown_n(out, z, k, n), acb_pow_si(out, z, k, BITS))

BINARY(add) BINARY(sub) BINARY(mul) BINARY(div)
UNARY(neg, acb_neg(out, z)) UNARY(conj, acb_conj(out, z)) UNARY(recip, acb_inv(out, z, BITS))
NAMESAKE(sqr) NAMESAKE(exp) NAMESAKE(sin) NAMESAKE(cos) NAMESAKE(tan) NAMESAKE(sec) NAMESAKE(csc)
NAMESAKE(cot) NAMESAKE(sinh) NAMESAKE(cosh) NAMESAKE(tanh) NAMESAKE(sech) NAMESAKE(csch) NAMESAKE(coth)
BRANCH(sqrt, acb_sqrt(out, z, BITS)) BRANCH(log, acb_log(out, z, BITS)) BRANCH(atan, atan_ball(out, z))
POWER(pown_7, 7) POWER(pown_minus_3, -3) POWER(pown_100, 100) POWER(pown_minus_21, -21)
DEFINE_WORKS(pow, ddi_complex_pow(z, w, NULL), ddi_complex_pow_n(out, z, w, NULL, n), pow_ball(out, z, w))
DEFINE_WORKS(polar, ((ddi_complex_t){ddi_complex_abs(z), ddi_complex_arg(z)}), size_and_angle_n(out, z, n), polar_ball(out, z))

#define ROW(f, ...) {#f, f##_scalar, f##_array, f##_oracle, .budget = __VA_ARGS__}
static const row_t rows[] = {
    ROW(add, 0, .binary = true), ROW(sub, 0, .binary = true), ROW(mul, 32, .binary = true),
    ROW(div, 64, .binary = true), ROW(pow, 0, .binary = true), ROW(neg, 1), ROW(conj, 1),
    ROW(sqr, 32), ROW(recip, 64), ROW(polar, 32), ROW(sqrt, 64), ROW(log, 64), ROW(atan, 64),
    ROW(exp, 64), ROW(sin, 64), ROW(cos, 64), ROW(sinh, 64), ROW(cosh, 64),
    ROW(tan, 256), ROW(sec, 256), ROW(csc, 256), ROW(cot, 256),
    ROW(tanh, 256), ROW(sech, 256), ROW(csch, 256), ROW(coth, 256),
    ROW(pown_7, 32 * 7), ROW(pown_minus_3, 64 * 3), ROW(pown_100, 32 * 100), ROW(pown_minus_21, 64 * 21),
};
/* clang-format on */

static bool is_empty(ddi_complex_t z)
{
    return z.re.inf.hi == INFINITY || z.im.inf.hi == INFINITY;
}

static bool is_moderate(const mag_t size)
{
    return mag_cmp_2exp_si(size, -800) > 0 && mag_cmp_2exp_si(size, 800) < 0;
}

/* Returns the width, where the budget applies. */
static double check_case(const row_t *row, rng_t *rng, ddi_complex_t result, ddi_complex_t z,
                         ddi_complex_t w, bool points)
{
#define CASE "%s of %s, %s and %s, %s gave %s, %s"
#define OPERANDS                                                                                   \
    row->name, hex(z.re).text, hex(z.im).text, hex(w.re).text, hex(w.im).text,                     \
        hex(result.re).text, hex(result.im).text
    REQUIRE(is_valid_interval(result.re) && is_valid_interval(result.im), "form: " CASE, OPERANDS);
    if (is_empty(z) || is_empty(w)) {
        REQUIRE(is_empty(result), "not empty: " CASE, OPERANDS);
        return NAN;
    }
    acb_t a, b, value;
    mag_t size;
    acb_init(a), acb_init(b), acb_init(value), mag_init(size);
    for (int member = 0; member < (points ? 1 : MEMBERS); member++) {
        draw_member(a, rng, z);
        draw_member(b, rng, w);
        row->oracle(value, a, b);
        REQUIRE(!acb_is_finite(value) || !box_misses(result, value), "miss: " CASE, OPERANDS);
    }
    acb_get_mag(size, value);
    double width = NAN;
    if (points && row->budget > 0 && is_moderate(size)) {
        width = box_width(result, size);
        REQUIRE(width <= row->budget * current_backend()->slack, "width %g: " CASE, width,
                OPERANDS);
    }
    acb_clear(a), acb_clear(b), acb_clear(value), mag_clear(size);
    return width;
}

static void check_batch(const row_t *row, rng_t *rng, tally_t *tally, mix_t mix, size_t n)
{
    ddi_complex_t z[BATCH], w[BATCH], out[BATCH];
    for (size_t i = 0; i < n; i++) {
        out[i] = z[i] = draw_box(rng, mix);
        w[i] = row->binary ? draw_box(rng, mix) : z[i];
    }
    AS_CALLER(rng, row->array(out, out, w, n));
    for (size_t i = 0; i < n; i++) {
        if (i % 4 == 0)
            REQUIRE(same_box_bits(out[i], row->scalar(z[i], w[i])),
                    "%s: the forms differ at %s, %s", row->name, hex(z[i].re).text,
                    hex(z[i].im).text);
        const double width = check_case(row, rng, out[i], z[i], w[i], mix == MIX_POINTS);
        tally_case(tally, width);
        if (!isnan(width) && row->budget <= 256)
            tally_typical(tally, width);
    }
}

START_TEST(functions_enclose)
{
    const bool slow = current_backend()->slow || is_model_run();
    for (const row_t *row = rows; row < rows + COUNT_OF(rows); row++) {
        rng_t rng = rng_for(row->name);
        tally_t tally = {0};
        for (size_t batch = 0; batch < (slow ? MIX_COUNT : test_cases(9)); batch++)
            check_batch(row, &rng, &tally, (mix_t)(batch % MIX_COUNT), slow ? 5 : BATCH);
        char name[64];
        (void)snprintf(name, sizeof name, "complex %s", row->name);
        if (!slow)
            tally_report(&tally, name, current_backend());
    }
    flint_cleanup();
}
END_TEST

int main(void)
{
    suite_begin("complex functions");
    suite_add_per_backend(functions_enclose);
    return suite_run();
}
