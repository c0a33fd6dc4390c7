/* Horner's rule. The oracle takes the same steps in MPFI, which gives the exact range at a point
 * and encloses it elsewhere; an outward rounding of each step must contain that. */
#include "core/poly.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

enum {
    TYPICAL_LENGTH = 21,
    /* Terms within 2^+-this leave no step near underflow or overflow. */
    ORDINARY_TERM_EXPONENT = 800
};

static void exact_horner(mpfi_ptr value, mpfi_ptr deriv, const exact_case_t *c)
{
    mpfi_set_ui(value, 0);
    if (deriv)
        mpfi_set_ui(deriv, 0);
    for (size_t k = c->length; k-- > 0;) {
        if (deriv)
            set_mul_add(deriv, deriv, c->x[0], value);
        set_mul_add(value, value, c->x[0], c->list[k]);
    }
    if (deriv && set_is_empty(value))
        set_make_empty(deriv);
}

static void exact_value(mpfi_ptr out, const exact_case_t *c)
{
    exact_horner(out, NULL, c);
}

static void exact_deriv(mpfi_ptr out, const exact_case_t *c)
{
    mpfi_t value;
    set_init(value);
    exact_horner(value, out, c);
    mpfi_clear(value);
}

/* The sums of |c_k x^k| and of |k c_k x^(k-1)|. False if a partial sum is of extreme size. */
static bool sum_sizes(mpfr_ptr value, mpfr_ptr deriv, const exact_case_t *c)
{
    MPFR_DECL_INIT(x, DBL_MANT_DIG);
    MPFR_DECL_INIT(coefficient, DBL_MANT_DIG);
    set_finite_magnitude(x, c->x[0]);
    mpfr_set_zero(value, 1);
    mpfr_set_zero(deriv, 1);
    bool ordinary = true;
    for (size_t k = c->length; k-- > 0;) {
        set_finite_magnitude(coefficient, c->list[k]);
        mpfr_fma(deriv, deriv, x, value, MPFR_RNDN);
        mpfr_fma(value, value, x, coefficient, MPFR_RNDN);
        ordinary &= mpfr_zero_p(value) || labs(mpfr_get_exp(value)) < ORDINARY_TERM_EXPONENT;
        ordinary &= mpfr_zero_p(deriv) || labs(mpfr_get_exp(deriv)) < ORDINARY_TERM_EXPONENT;
    }
    return ordinary;
}

static void scale_of_value(mpfr_ptr out, const exact_case_t *c)
{
    MPFR_DECL_INIT(deriv, DBL_MANT_DIG);
    sum_sizes(out, deriv, c);
}

static void scale_of_deriv(mpfr_ptr out, const exact_case_t *c)
{
    MPFR_DECL_INIT(value, DBL_MANT_DIG);
    sum_sizes(value, out, c);
}

/* Later steps magnify what an earlier one lost to underflow. With an unbounded x, a bound that is
 * rounded across zero rightly becomes infinite. */
static grade_t horner_grade(grade_t grade, const exact_case_t *c)
{
    MPFR_DECL_INIT(value, DBL_MANT_DIG);
    MPFR_DECL_INIT(deriv, DBL_MANT_DIG);
    return sum_sizes(value, deriv, c) && mpfi_bounded_p(c->x[0]) ? grade : GRADE_ANY_WIDTH;
}

static double per_coefficient(const exact_case_t *c)
{
    return fmax(1, (double)c->length);
}

/* The expanded (x - root)^degree, in which nearly everything cancels near the root. */
static void expand_power(shared_t *shared, double root)
{
    double coefficient = 1;
    size_t degree = shared->length - 1;
    for (size_t j = 0; j <= degree; j++) {
        shared->list[degree - j] = point_of((ddi_dd_t){coefficient, 0});
        coefficient = -coefficient * root * (double)(degree - j) / (double)(j + 1);
    }
}

static void draw_coefficients(rng_t *rng, shared_t *shared, mix_t mix, bool typical)
{
    size_t longest = rng_one_in(rng, 6) ? MAX_LIST : 5;
    shared->length = typical ? TYPICAL_LENGTH : rng_below(rng, longest + 1);
    if (!typical && shared->length > 1 && rng_one_in(rng, 4)) {
        expand_power(shared, rng_sign(rng));
        return;
    }
    for (size_t k = 0; k < shared->length; k++) {
        bool odd = mix == MIX_ANY && rng_below(rng, shared->length) < 2;
        mix_t usual = mix == MIX_POINTS ? MIX_POINTS : MIX_ORDINARY;
        shared->list[k] =
            typical ? draw_uniform_point(rng, -1, 1) : draw_interval(rng, odd ? MIX_ANY : usual);
    }
}

/* One wide coefficient would send every element to the kernel for wide intervals. */
static void draw_narrow_coefficients(rng_t *rng, shared_t *shared, mix_t mix, bool typical)
{
    draw_coefficients(rng, shared, mix, typical);
    const bool scattered = rng_one_in(rng, 2);
    for (size_t k = 0; mix != MIX_POINTS && !typical && k < shared->length; k++) {
        const ddi_dd_t drawn = shared->list[k].inf;
        const double size = ldexp(drawn.hi, scattered ? 0 : -ilogb(drawn.hi == 0 ? 1 : drawn.hi));
        if (isfinite(drawn.hi))
            shared->list[k] = draw_narrow(rng, draw_low_word(rng, size, mix));
    }
}

static void draw_double_coefficients(rng_t *rng, shared_t *shared, mix_t mix, bool typical)
{
    draw_coefficients(rng, shared, mix, typical);
    for (size_t k = 0; k < shared->length; k++)
        shared->list[k] = as_double_operand(shared->list[k]);
}

/* Near 1 or -1, where every term counts and expand_power has its root. */
static void aim_at_unit(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    (void)shared;
    x[0] = draw_interval_from(rng, draw_neighbour(rng, (ddi_dd_t){rng_sign(rng), 0}, mix), mix);
}

static void aim_narrow(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    aim_at_unit(rng, x, shared, mix);
    const ddi_dd_t near = rng_one_in(rng, 2) ? x[0].inf : draw_uniform_point(rng, -2, 2).inf;
    if (mix != MIX_POINTS && isfinite(near.hi))
        x[0] = draw_narrow(rng, near);
}

/* Adapters */

static void high_words(double *out, const ddi_t *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = x[i].inf.hi;
}

static ddi_t on_doubles(const ddi_t *coef, size_t ncoef, ddi_t x)
{
    double words[MAX_LIST];
    high_words(words, coef, ncoef);
    return ddi_poly_eval_doubles(words, ncoef, x.inf.hi);
}

/* The points end at an inaccessible page. */
static fenced_t points;

static void on_doubles_n(ddi_t *out, const ddi_t *coef, size_t ncoef, const ddi_t *x, size_t n)
{
    double words[MAX_LIST];
    double *at = fenced_place(&points, n * sizeof *at, 0);
    high_words(words, coef, ncoef);
    high_words(at, x, n);
    ddi_poly_eval_doubles_n(out, words, ncoef, at, n);
}

static ddi_t value_beside_deriv(const ddi_t *coef, size_t ncoef, ddi_t x)
{
    ddi_t value, deriv;
    ddi_poly_eval_deriv(&value, &deriv, coef, ncoef, x);
    return value;
}

static void value_beside_deriv_n(ddi_t *out, const ddi_t *coef, size_t ncoef, const ddi_t *x,
                                 size_t n)
{
    ddi_t deriv[MAX_BATCH];
    ddi_poly_eval_deriv_n(out, deriv, coef, ncoef, x, n);
}

static ddi_t deriv_of(const ddi_t *coef, size_t ncoef, ddi_t x)
{
    ddi_t value, deriv;
    ddi_poly_eval_deriv(&value, &deriv, coef, ncoef, x);
    return deriv;
}

static void deriv_of_n(ddi_t *out, const ddi_t *coef, size_t ncoef, const ddi_t *x, size_t n)
{
    ddi_t value[MAX_BATCH];
    ddi_poly_eval_deriv_n(value, out, coef, ncoef, x, n);
}

#define BUDGET .worst = 16, .allowance = per_coefficient, .regrade = horner_grade
#define HORNER BUDGET, .aim = aim_at_unit
#define NARROW BUDGET, .aim = aim_narrow, .draw_shared = draw_narrow_coefficients, .cases = 1000
#define VALUE HORNER, .oracle = exact_value, .scale = scale_of_value

/* clang-format off */
static const operation_t rows[] = {
    {"poly_eval", .with_list = ddi_poly_eval, .with_list_n = ddi_poly_eval_n, VALUE,
     .median = 4, .draw_shared = draw_coefficients, .cases = 4000},
    {"poly_eval_doubles", .with_list = on_doubles, .with_list_n = on_doubles_n, VALUE,
     .median = 4, .draw_shared = draw_double_coefficients, .double_operands = 1, .cases = 1500},
    {"poly_eval_deriv.value", .with_list = value_beside_deriv, .with_list_n = value_beside_deriv_n,
     VALUE, .draw_shared = draw_coefficients, .cases = 1000},
    {"poly_eval_deriv", .with_list = deriv_of, .with_list_n = deriv_of_n, HORNER,
     .oracle = exact_deriv, .scale = scale_of_deriv, .draw_shared = draw_coefficients,
     .cases = 2000},
    {"poly_eval.narrow", .with_list = ddi_poly_eval, .with_list_n = ddi_poly_eval_n, NARROW,
     .oracle = exact_value, .scale = scale_of_value},
    {"poly_eval_deriv.narrow", .with_list = deriv_of, .with_list_n = deriv_of_n, NARROW,
     .oracle = exact_deriv, .scale = scale_of_deriv},
};
/* clang-format on */

enum {
    LONG_ARRAY = 530
};

/* The rows' arrays are shorter than the kernel's largest block. */
START_TEST(long_arrays_match_the_scalar_form)
{
    static const size_t lengths[] = {127, 128, 129, 133, 144, 145, 255, 256, 257, LONG_ARRAY};
    static ddi_t x[LONG_ARRAY], value[LONG_ARRAY], deriv[LONG_ARRAY];
    rng_t rng = rng_for("long_arrays_match_the_scalar_form");
    fenced_t fenced = fenced_create(sizeof x);
    for (size_t round = 0; round < COUNT_OF(lengths) * MIX_COUNT; round++) {
        size_t n = lengths[round / MIX_COUNT];
        shared_t coef;
        (round % 2 ? draw_coefficients : draw_narrow_coefficients)(&rng, &coef, MIX_ORDINARY,
                                                                   false);
        ddi_t *in_place = fenced_place(&fenced, n * sizeof *x, 0);
        for (size_t i = 0; i < n; i++)
            in_place[i] = x[i] = draw_interval(&rng, (mix_t)(round % MIX_COUNT));
        ddi_poly_eval_n(in_place, coef.list, coef.length, in_place, n);
        ddi_poly_eval_deriv_n(value, deriv, coef.list, coef.length, x, n);
        for (size_t i = 0; i < n; i++) {
            ddi_t one_value, one_deriv;
            ddi_poly_eval_deriv(&one_value, &one_deriv, coef.list, coef.length, x[i]);
            REQUIRE(same_bits(in_place[i], ddi_poly_eval(coef.list, coef.length, x[i])) &&
                        same_bits(value[i], one_value) && same_bits(deriv[i], one_deriv),
                    "element %zu of %zu, %s", i, n, hex(x[i]).text);
        }
        ck_assert(fenced_marks_intact(&fenced));
    }
    fenced_destroy(&fenced);
}
END_TEST

int main(void)
{
    points = fenced_create(MAX_BATCH * sizeof(double));
    suite_begin("poly");
    suite_add_operations(rows, COUNT_OF(rows));
    suite_add_per_fast_backend(long_arrays_match_the_scalar_form);
    add_horner_tests();
    add_tight_tests();
    add_search_tests();
    return suite_run();
}
