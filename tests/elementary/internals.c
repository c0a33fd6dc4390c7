/* Holds each step of the kernels against its exact value, on the portable primitives. In a whole
 * function, a later rounding would hide a step that falls short by 2^-115. */

#include "elementary/internals.h"

#include "kernel/elementary/series.h"

enum {
    STEP_CASES = 20000,
    SERIES_CASES = 4000,
    SERIES_BITS = 512
};

#define EXACT(name) MPFR_DECL_INIT(name, ORACLE_BITS)

/* Declares the result of a step, run in the kernels' rounding mode. */
#define UPWARD(name, ...)                                                                          \
    fesetround(FE_UPWARD);                                                                         \
    const dd name = __VA_ARGS__;                                                                   \
    fesetround(FE_TONEAREST)

static dd splat(ddi_dd_t x)
{
    return dd_splat(x.hi, x.lo);
}

static ddi_dd_t draw_sized(rng_t *rng, int exponent)
{
    return draw_low_word(rng, draw_word(rng, exponent), MIX_ORDINARY);
}

/* sum += x y. */
static void add_product(mpfr_ptr sum, ddi_dd_t x, ddi_dd_t y)
{
    EXACT(a);
    EXACT(b);
    exact_from_dd(a, x);
    exact_from_dd(b, y);
    mpfr_fma(sum, a, b, sum, MPFR_RNDN);
}

static ddi_dd_t word(double x)
{
    return (ddi_dd_t){x, 0};
}

/* The bound must lie from `exact` to `tolerance` above it. */
static void require_above(const char *name, dd bound, mpfr_srcptr exact, double tolerance)
{
    EXACT(excess);
    exact_from_dd(excess, (ddi_dd_t){bound.hi[0], bound.lo[0]});
    mpfr_sub(excess, excess, exact, MPFR_RNDN);
    REQUIRE(mpfr_number_p(excess) && mpfr_sgn(excess) >= 0 && mpfr_cmp_d(excess, tolerance) <= 0,
            "%s gave {%a, %a}, which is off by %a", name, bound.hi[0], bound.lo[0],
            mpfr_get_d(excess, MPFR_RNDA));
}

START_TEST(sums_and_products_bound)
{
    rng_t rng = rng_for("sums_and_products_bound");
    EXACT(exact);
    for (size_t i = 0; i < test_cases(STEP_CASES); i++) {
        const ddi_dd_t x = draw_sized(&rng, 0), y = draw_sized(&rng, -rng_between(&rng, 1, 70));
        UPWARD(sum, dd_ordered_sum(splat(x), splat(y)));
        exact_from_dd(exact, x);
        add_product(exact, y, word(1));
        require_above("dd_ordered_sum", sum, exact, 0x1p-101);

        UPWARD(product, dd_product_by_vec(splat(x), vec_splat(y.hi)));
        mpfr_set_zero(exact, 1);
        add_product(exact, x, word(y.hi));
        require_above("dd_product_by_vec", product, exact, 0x1p-101 * fabs(y.hi));
    }
}
END_TEST

/* With the smaller operand first, as log1p has it past 2^200, a - s is not exact. */
START_TEST(two_sums_bound_in_either_order)
{
    rng_t rng = rng_for("two_sums_bound_in_either_order");
    EXACT(exact);
    for (size_t i = 0; i < test_cases(SERIES_CASES); i++) {
        const ddi_dd_t x = {draw_word(&rng, rng_between(&rng, -120, 60)), draw_word(&rng, 0)};
        UPWARD(sum, dd_fast_two_sum(vec_splat(x.hi), vec_splat(x.lo)));
        exact_from_dd(exact, x);
        require_above("dd_fast_two_sum", sum, exact, 0x1p-50 + 0x1p-102 * fabs(x.hi));
        UPWARD(ordered, dd_ordered_two_sum(vec_splat(x.hi), vec_splat(x.lo)));
        require_above("dd_ordered_two_sum", ordered, exact, 0x1p-102 * (2 + fabs(x.hi)));
    }
}
END_TEST

START_TEST(horner_step_bounds)
{
    rng_t rng = rng_for("horner_step_bounds");
    EXACT(exact);
    for (size_t i = 0; i < test_cases(STEP_CASES); i++) {
        const ddi_dd_t c = draw_sized(&rng, 0), q = draw_sized(&rng, 0);
        const ddi_dd_t a = draw_sized(&rng, -rng_between(&rng, 4, 60));
        UPWARD(step, horner_step(splat(c), splat(a), splat(q)));
        exact_from_dd(exact, c);
        add_product(exact, a, q);
        add_product(exact, word(-a.lo), word(q.lo));
        require_above("horner_step", step, exact, 0x1p-101);
    }
}
END_TEST

/* Made-up steps, whose short words leave most roundings exact and so expose the others. */
START_TEST(subtract_steps_bounds)
{
    rng_t rng = rng_for("subtract_steps_bounds");
    EXACT(exact);
    for (size_t i = 0; i < test_cases(STEP_CASES); i++) {
        step_t step = {.error = rng_one_in(&rng, 2) ? 0 : fabs(draw_word(&rng, -162))};
        for (int w = 0; w < 3; w++)
            step.word[w] = w > 0 && rng_one_in(&rng, 4) ? 0 : draw_word(&rng, -54 * w);
        const double k = round(draw_word(&rng, rng_between(&rng, 0, 40)));
        mpfr_set_zero(exact, 1);
        for (int w = 0; w < 3; w++)
            add_product(exact, word(-k), word(step.word[w]));

        const ddi_dd_t nearest = nearest_dd(exact);
        const double offset = rng_one_in(&rng, 2) ? 0 : draw_word(&rng, -rng_between(&rng, 2, 50));
        ddi_dd_t x = {-nearest.hi, -nearest.lo};
        if (!rng_one_in(&rng, 4))
            x = draw_low_word(&rng, x.hi + offset, MIX_ORDINARY);
        UPWARD(rest, subtract_steps(splat(x), vec_splat(k), &step));
        add_product(exact, x, word(1));
        add_product(exact, word(fabs(k)), word(step.error));
        require_above("subtract_steps", rest, exact,
                      0x1p-101 * fabs(rest.hi[0]) + 0x1p-152 * fabs(x.hi));
    }
}
END_TEST

START_TEST(entries_move_to_the_next_double)
{
    rng_t rng = rng_for("entries_move_to_the_next_double");
    for (size_t i = 0; i < test_cases(SERIES_CASES); i++) {
        const double lo = i == 0 ? 0 : draw_word(&rng, -rng_between(&rng, 54, 80));
        UPWARD(entry, entry_above(dd_splat(1, lo)));
        REQUIRE(entry.hi[0] == 1 && entry.lo[0] == (lo == 0 ? 0 : nextafter(lo, 1)),
                "the low word %a became %a", lo, entry.lo[0]);
    }
}
END_TEST

START_TEST(near_identity_covers_the_square)
{
    rng_t rng = rng_for("near_identity_covers_the_square");
    EXACT(exact);
    for (size_t i = 0; i < test_cases(SERIES_CASES); i++) {
        const ddi_dd_t x = draw_sized(&rng, -rng_between(&rng, 301, 900));
        UPWARD(bound, near_identity(splat(x), dd_one()));
        exact_from_dd(exact, x);
        add_product(exact, x, x);
        require_above("near_identity", bound, exact, 0x1p-102 * fabs(x.hi));
    }
}
END_TEST

START_TEST(the_whole_slack_is_added)
{
    rng_t rng = rng_for("the_whole_slack_is_added");
    EXACT(exact);
    for (size_t i = 0; i < test_cases(SERIES_CASES); i++) {
        const series_t constant = {{draw_sized(&rng, 0)}, {0}, fabs(draw_word(&rng, -104))};
        const double sign = rng_sign(&rng);
        UPWARD(bound, series_above(&constant, (series_shape_t){1, 1, 1}, dd_one(), vec_zero(),
                                   vec_splat(sign)));
        mpfr_set_d(exact, constant.slack, MPFR_RNDN);
        add_product(exact, constant.head[0], word(sign));
        require_above("series_above", bound, exact, 0x1p-103);
    }
}
END_TEST

/* F(w) = (f(r) - leading term) / r^power, where w is r or, in an even F, r^2. */
typedef struct {
    const char *name;
    const series_t *series;
    series_shape_t shape;
    int (*f)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    unsigned long power;
    bool even, starts_at_one;
} expansion_t;

static void exact_series(mpfr_ptr out, const expansion_t *e, ddi_dd_t w)
{
    MPFR_DECL_INIT(r, SERIES_BITS);
    exact_from_dd(r, w);
    if (e->even)
        mpfr_sqrt(r, r, MPFR_RNDN);
    e->f(out, r, MPFR_RNDN);
    if (e->starts_at_one)
        mpfr_sub_ui(out, out, 1, MPFR_RNDN);
    else
        mpfr_sub(out, out, r, MPFR_RNDN);
    mpfr_pow_ui(r, r, e->power, MPFR_RNDN);
    mpfr_div(out, out, r, MPFR_RNDN);
}

/* Mostly at the edge of the radius, with low words up to the size that the slack allows. */
static void check_series(rng_t *rng, const expansion_t *e)
{
    MPFR_DECL_INIT(exact, SERIES_BITS);
    double size = e->shape.radius * rng_uniform(rng, 0.99, 0.9999);
    if (rng_one_in(rng, 4))
        size = ldexp(size, -rng_between(rng, 1, 40));
    const ddi_dd_t a = {size, ldexp(size * rng_uniform(rng, -1, 1), -rng_between(rng, 46, 56))};
    const double w_sign = e->even ? 1 : rng_sign(rng), sign = rng_sign(rng);
    UPWARD(bound, series_above(e->series, e->shape, splat(a), vec_splat(w_sign), vec_splat(sign)));
    exact_series(exact, e, (ddi_dd_t){w_sign * a.hi, w_sign * a.lo});
    mpfr_mul_d(exact, exact, sign, MPFR_RNDN);
    require_above(e->name, bound, exact, 2 * e->series->slack + 0x1p-103);
}

START_TEST(series_bound_their_functions)
{
    const expansion_t expansions[] = {
        {"expm1", &ddip_expm1_series, EXPM1_SHAPE, mpfr_expm1, .power = 2},
        {"log1p", &ddip_log1p_series, LOG1P_SHAPE, mpfr_log1p, .power = 2},
        {"sin", &ddip_sin_series, SIN_SHAPE, mpfr_sin, .power = 3, .even = true},
        {"cos", &ddip_cos_series, COS_SHAPE, mpfr_cos, 2, .even = true, .starts_at_one = true},
        {"atan", &ddip_atan_series, ATAN_SHAPE, mpfr_atan, .power = 3, .even = true},
    };
    rng_t rng = rng_for("series_bound_their_functions");
    for (size_t i = 0; i < test_cases(SERIES_CASES); i++)
        for (size_t k = 0; k < COUNT_OF(expansions); k++)
            check_series(&rng, &expansions[k]);
}
END_TEST

START_TEST(nearest_whole_takes_the_lower_at_a_tie)
{
    rng_t rng = rng_for("nearest_whole_takes_the_lower_at_a_tie");
    EXACT(exact);
    for (size_t i = 0; i < test_cases(SERIES_CASES); i++) {
        const double scale = fabs(draw_word(&rng, 7));
        const double v = (round(draw_word(&rng, rng_between(&rng, -2, 48))) + 0.5) / scale;
        UPWARD(whole, dd_from_vec(nearest_whole(vec_splat(v), scale)));
        mpfr_set_d(exact, -0.5, MPFR_RNDN);
        add_product(exact, word(v), word(scale));
        mpfr_ceil(exact, exact);
        require_above("nearest_whole", whole, exact, 0);
    }
}
END_TEST

int main(void)
{
    suite_begin("elementary internals");
    add_table_tests();
    if (ddi_backend_check("portable") != DDI_OK) {
        suite_skip("steps", "this machine ignores rounding modes");
        return suite_run();
    }
    suite_add(sums_and_products_bound);
    suite_add(two_sums_bound_in_either_order);
    suite_add(horner_step_bounds);
    suite_add(subtract_steps_bounds);
    suite_add(entries_move_to_the_next_double);
    suite_add(near_identity_covers_the_square);
    suite_add(the_whole_slack_is_added);
    suite_add(series_bound_their_functions);
    suite_add(nearest_whole_takes_the_lower_at_a_tie);
    return suite_run();
}
