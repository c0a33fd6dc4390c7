/* The rows of arithmetic.h. */
#include "support/suite.h"

#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>

/* Oracles */

static void exact_div(mpfi_ptr out, const exact_case_t *c)
{
    set_div(out, c->x[0], c->x[1]);
}

static void exact_recip(mpfi_ptr out, const exact_case_t *c)
{
    set_pown(out, c->x[0], -1);
}

static void exact_mul(mpfi_ptr out, const exact_case_t *c)
{
    set_mul(out, c->x[0], c->x[1]);
}

static void exact_sqrt(mpfi_ptr out, const exact_case_t *c)
{
    set_sqrt(out, c->x[0]);
}

static void exact_mul_add(mpfi_ptr out, const exact_case_t *c)
{
    set_mul_add(out, c->x[0], c->x[1], c->x[2]);
}

static void exact_mul_add_mul(mpfi_ptr out, const exact_case_t *c)
{
    set_mul(out, c->x[2], c->x[3]);
    set_mul_add(out, c->x[0], c->x[1], out);
}

static void exact_pown(mpfi_ptr out, const exact_case_t *c)
{
    set_pown(out, c->x[0], c->integer);
}

static void exact_ldexp(mpfi_ptr out, const exact_case_t *c)
{
    mpfi_mul_2si(out, c->x[0], c->integer);
}

/* Scales and allowances */

static void add_product_size(mpfr_ptr sum, const mpfi_t *factors, size_t count)
{
    MPFR_DECL_INIT(product, DBL_MANT_DIG);
    MPFR_DECL_INIT(size, DBL_MANT_DIG);
    mpfr_set_ui(product, 1, MPFR_RNDN);
    for (size_t k = 0; k < count; k++) {
        set_finite_magnitude(size, factors[k]);
        mpfr_mul(product, product, size, MPFR_RNDN);
    }
    mpfr_add(sum, sum, product, MPFR_RNDN);
}

/* |the product of the first operands| + |the product of the next ones| */
static void size_of_terms(mpfr_ptr out, const exact_case_t *c, size_t first, size_t next)
{
    mpfr_set_zero(out, 1);
    add_product_size(out, c->x, first);
    add_product_size(out, c->x + first, next);
}

static void scale_of_sum(mpfr_ptr out, const exact_case_t *c)
{
    size_of_terms(out, c, 1, 1);
}

static void scale_of_mul_add(mpfr_ptr out, const exact_case_t *c)
{
    size_of_terms(out, c, 2, 1);
}

static void scale_of_mul_add_mul(mpfr_ptr out, const exact_case_t *c)
{
    size_of_terms(out, c, 2, 2);
}

/* max(1, |n ln x|), and log2 |n| on top of the budget. */
static double pown_allowance(const exact_case_t *c)
{
    double n = fmax(1, fabs((double)c->integer));
    return fmax(1, n * set_largest_logarithm(c->x[0])) + log2(n) / 128;
}

/* A low word can underflow where the high word is of ordinary size. */
static grade_t ldexp_grade(grade_t grade, const exact_case_t *c)
{
    mpfr_srcptr bounds[] = {&c->x[0]->left, &c->x[0]->right};
    for (size_t i = 0; i < COUNT_OF(bounds); i++)
        if (mpfr_regular_p(bounds[i]) &&
            mpfr_get_exp(bounds[i]) - mpfr_min_prec(bounds[i]) + c->integer <
                DBL_MIN_EXP - DBL_MANT_DIG)
            return GRADE_EXTREME;
    return grade;
}

/* Aims */

/* The second operand meets the first, or its negative, in one or both bounds. */
static void aim_at_cancellation(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    (void)shared;
    ddi_t y = draw_interval_near(rng, x[0], mix);
    if (isfinite(y.inf.hi) && y.inf.hi != 0 && rng_one_in(rng, 3)) {
        int below = rng_one_in(rng, 2) ? rng_between(rng, 0, 3) : rng_between(rng, 0, 110);
        double hi = draw_word(rng, ilogb(y.inf.hi) - below);
        y = draw_interval_from(rng, draw_low_word(rng, hi, mix), mix);
    }
    x[1] = rng_one_in(rng, 2) ? y : negated(y);
}

/* A number near a b or a / b; or a, where that is not finite. */
static ddi_dd_t draw_near_result(rng_t *rng, ddi_dd_t a, ddi_dd_t b, mix_t mix,
                                 int (*operation)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t))
{
    MPFR_DECL_INIT(x, 256);
    MPFR_DECL_INIT(y, 256);
    exact_from_dd(x, a);
    exact_from_dd(y, b);
    operation(x, x, y, MPFR_RNDN);
    if (!mpfr_number_p(x))
        return isfinite(a.hi) ? a : (ddi_dd_t){1, 0};
    ddi_dd_t nearest = nearest_dd(x);
    return rng_one_in(rng, 2) ? nearest : draw_neighbour(rng, nearest, mix);
}

static ddi_t draw_near_product(rng_t *rng, ddi_t a, ddi_t b, mix_t mix)
{
    ddi_dd_t product = draw_near_result(rng, rng_one_in(rng, 2) ? a.inf : a.sup,
                                        rng_one_in(rng, 2) ? b.inf : b.sup, mix, mpfr_mul);
    return draw_interval_from(rng, product, mix);
}

/* A number at which results overflow, underflow or change binade. */
static ddi_dd_t draw_edge(rng_t *rng, mix_t mix)
{
    static const double edges[] = {1, DBL_MAX, 0x1p1020, DBL_MIN, DBL_TRUE_MIN, 0x1p-960, 0x1p-969};
    return draw_low_word(rng, edges[mix == MIX_ANY ? rng_below(rng, COUNT_OF(edges)) : 0], mix);
}

static void aim_product(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    if (rng_one_in(rng, 2)) {
        /* Where both straddle zero, the candidates for each bound are then close. */
        aim_at_cancellation(rng, x, shared, mix);
    } else {
        ddi_dd_t y = draw_near_result(rng, draw_edge(rng, mix), x[0].sup, mix, mpfr_div);
        x[1] = draw_interval_from(rng, y, mix);
    }
}

/* The quotient is close to a number with few bits, or to an edge. */
static void aim_quotient(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    (void)shared;
    ddi_t quotient = rng_one_in(rng, 4) ? point_of(draw_edge(rng, mix)) : x[0];
    x[0] = draw_near_product(rng, quotient, x[1], mix);
}

static void aim_at_square(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    (void)shared;
    ddi_t root = point_of(draw_dd(rng, mix));
    x[0] = draw_near_product(rng, root, root, mix);
}

static void aim_mul_add(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    if (rng_one_in(rng, 3))
        aim_product(rng, x, shared, mix);
    x[2] = negated(draw_near_product(rng, x[0], x[1], mix));
}

static void aim_mul_add_mul(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    if (rng_one_in(rng, 3))
        aim_product(rng, x, shared, mix);
    x[2] = negated(draw_interval_near(rng, x[1], mix));
    x[3] = draw_interval_near(rng, x[0], mix);
}

/* Near 1, where a large power stays in range. */
static void aim_power(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    (void)shared;
    x[0] = draw_interval_from(rng, draw_neighbour(rng, (ddi_dd_t){rng_sign(rng), 0}, mix), mix);
}

static void draw_power(rng_t *rng, shared_t *shared, mix_t mix, bool typical)
{
    (void)mix;
    static const int64_t extremes[] = {INT64_MIN, INT64_MIN + 1, INT64_MAX - 1, INT64_MAX};
    if (typical || rng_one_in(rng, 2))
        shared->integer = rng_between(rng, -5, 5);
    else if (rng_one_in(rng, 2))
        shared->integer = rng_between(rng, -40, 40);
    else if (rng_one_in(rng, 6))
        shared->integer = extremes[rng_below(rng, COUNT_OF(extremes))];
    else
        shared->integer = (int64_t)rng_bits(rng) >> rng_below(rng, 58);
}

static void draw_shift(rng_t *rng, shared_t *shared, mix_t mix, bool typical)
{
    (void)mix;
    (void)typical;
    static const int reaches[] = {3, 60, 1100, 2200};
    int reach = reaches[rng_below(rng, COUNT_OF(reaches))];
    shared->integer = rng_between(rng, -reach, reach);
    if (rng_one_in(rng, 20))
        shared->integer = rng_one_in(rng, 2) ? INT_MIN : INT_MAX;
}

/* The result is near overflow or among the subnormals. */
static void aim_shift(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    int target = shared->integer > 0 ? rng_between(rng, 1022, 1024) : rng_between(rng, -1077, -960);
    if (llabs(target - shared->integer) < DBL_MAX_EXP) {
        double hi = draw_word(rng, (int)(target - shared->integer));
        x[0] = draw_interval_from(rng, draw_low_word(rng, hi, mix), mix);
    }
}

/* Adapters */

static ddi_t ldexp_of(ddi_t x, int64_t exponent)
{
    return ddi_ldexp(x, (int)exponent);
}

#define DOUBLE_ON_RIGHT(name)                                                                      \
    static ddi_t name(ddi_t x, ddi_t y)                                                            \
    {                                                                                              \
        return ddi_##name(x, y.inf.hi);                                                            \
    }

#define DOUBLE_ON_LEFT(name)                                                                       \
    static ddi_t name(ddi_t x, ddi_t y)                                                            \
    {                                                                                              \
        return ddi_##name(x.inf.hi, y);                                                            \
    }

DOUBLE_ON_RIGHT(add_double)
DOUBLE_ON_RIGHT(sub_double)
DOUBLE_ON_RIGHT(mul_double)
DOUBLE_ON_RIGHT(div_double)
DOUBLE_ON_LEFT(double_sub)
DOUBLE_ON_LEFT(double_div)

#define SUM                                                                                        \
    .worst = 8, .median = 1, .scale = scale_of_sum, .exact_on_doubles = true,                      \
    .aim = aim_at_cancellation
#define PRODUCT .worst = 16, .median = 2, .keeps_sign = true, .exact_on_doubles = true
#define QUOTIENT .worst = 32, .median = 3, .keeps_sign = true, .exact_on_doubles = true
#define WITH_DOUBLE(mask) .double_operands = (mask), .cases = 2000

/* Relative to the result. Yang et al. allow each bound (3o + 15) u^2, which is 72 units for
 * directed rounding and any valid low word. This asks for more: the judge allows 32, or 64 with
 * slack. */
#define ACCURATE_SUM                                                                               \
    .worst = 8, .keeps_sign = true, .exact_on_doubles = true, .aim = aim_at_cancellation

/* clang-format off */
static const operation_t rows[] = {
    {"neg", .unary = ddi_neg, .unary_n = ddi_neg_n, .mpfi_unary = mpfi_neg, .cases = 2000},
    {"abs", .unary = ddi_abs, .unary_n = ddi_abs_n, .mpfi_unary = mpfi_abs,
     .keeps_sign = true, .cases = 4000},
    {"add", .binary = ddi_add, .binary_n = ddi_add_n, .mpfi_binary = mpfi_add, SUM},
    {"sub", .binary = ddi_sub, .binary_n = ddi_sub_n, .mpfi_binary = mpfi_sub, SUM},
    {"add_accurate", .binary = ddi_add_accurate, .binary_n = ddi_add_accurate_n,
     .mpfi_binary = mpfi_add, ACCURATE_SUM},
    {"sub_accurate", .binary = ddi_sub_accurate, .binary_n = ddi_sub_accurate_n,
     .mpfi_binary = mpfi_sub, ACCURATE_SUM},
    {"mul", .binary = ddi_mul, .binary_n = ddi_mul_n, .oracle = exact_mul, .aim = aim_product,
     PRODUCT},
    {"sqr", .unary = ddi_sqr, .unary_n = ddi_sqr_n, .mpfi_unary = mpfi_sqr, PRODUCT},
    {"div", .binary = ddi_div, .binary_n = ddi_div_n, .oracle = exact_div, .aim = aim_quotient,
     QUOTIENT},
    {"recip", .unary = ddi_recip, .unary_n = ddi_recip_n, .oracle = exact_recip, QUOTIENT},
    {"sqrt", .unary = ddi_sqrt, .unary_n = ddi_sqrt_n, .oracle = exact_sqrt, .worst = 16,
     .median = 2, .keeps_sign = true, .exact_on_doubles = true, .aim = aim_at_square,
     .typical = {0, 4}},
    {"mul_add", .ternary = ddi_mul_add, .ternary_n = ddi_mul_add_n, .oracle = exact_mul_add,
     .worst = 32, .median = 2, .scale = scale_of_mul_add, .aim = aim_mul_add},
    {"mul_add_mul", .quaternary = ddi_mul_add_mul, .quaternary_n = ddi_mul_add_mul_n,
     .oracle = exact_mul_add_mul, .worst = 32, .scale = scale_of_mul_add_mul,
     .aim = aim_mul_add_mul, .cases = 5000},
    {"pown", .with_integer = ddi_pown, .with_integer_n = ddi_pown_n, .oracle = exact_pown,
     .worst = 128, .median = 24, .allowance = pown_allowance,
     .keeps_sign = true, .aim = aim_power, .draw_shared = draw_power, .cases = 3000},
    {"ldexp", .with_integer = ldexp_of, .oracle = exact_ldexp, .regrade = ldexp_grade,
     .keeps_sign = true, .aim = aim_shift, .draw_shared = draw_shift},
    {"add_double", .binary = add_double, .mpfi_binary = mpfi_add, SUM, WITH_DOUBLE(2)},
    {"sub_double", .binary = sub_double, .mpfi_binary = mpfi_sub, SUM, WITH_DOUBLE(2)},
    {"double_sub", .binary = double_sub, .mpfi_binary = mpfi_sub, SUM, WITH_DOUBLE(1)},
    {"mul_double", .binary = mul_double, .oracle = exact_mul, .aim = aim_product, PRODUCT,
     WITH_DOUBLE(2)},
    {"div_double", .binary = div_double, .oracle = exact_div, .aim = aim_quotient, QUOTIENT,
     WITH_DOUBLE(2)},
    {"double_div", .binary = double_div, .oracle = exact_div, .aim = aim_quotient, QUOTIENT,
     WITH_DOUBLE(1)},
};
/* clang-format on */

int main(void)
{
    suite_begin("arithmetic");
    suite_add_operations(rows, COUNT_OF(rows));
    return suite_run();
}
