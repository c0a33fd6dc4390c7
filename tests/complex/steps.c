/* Holds each bound of the complex polynomial kernels against its exact value, on the portable
 * primitives. In a whole evaluation, the slack of one step would hide another that falls short. */
#include "support/suite.h"

#include "kernel/poly/complex_steps.h"
#include "kernel/poly/root_pairs.h"

extern const root_pairs_kernels_t BACKEND_SYMBOL(root_pairs);

/* The library keeps its own hidden. In this copy of the kernels, no scope is ever open. */
DDIP_THREAD_LOCAL backend_id_t ddip_scope_holder = BACKEND_COUNT;

enum {
    CASES = 3000,
    EXACT_BITS = 2400,
    MOST_POINTS = 4
};

/* Declares the result of a step, run in the kernels' rounding mode. */
#define UPWARD(type, name, ...)                                                                    \
    fesetround(FE_UPWARD);                                                                         \
    const type name = __VA_ARGS__;                                                                 \
    fesetround(FE_TONEAREST)

#define EXACT(name) MPFR_DECL_INIT(name, EXACT_BITS)

/* Often zero, short or far smaller than asked, so that each rounding is at times the only one. */
static double draw_part(rng_t *rng, int exponent)
{
    const int drop = rng_one_in(rng, 3) ? rng_between(rng, 0, 110) : rng_between(rng, 0, 2);
    const double word = rng_one_in(rng, 3) ? rng_between(rng, -1, 1) : draw_word(rng, 0);
    return ldexp(word, exponent - drop);
}

static vec draw_size(rng_t *rng)
{
    return vec_splat(fabs(draw_part(rng, 0)));
}

static dd draw_pair(rng_t *rng)
{
    const double hi = draw_part(rng, 0);
    return dd_splat(hi, hi == 0 ? 0 : draw_part(rng, ilogb(hi) - 55));
}

/* Of the first lane. */
static mpfr_ptr set_pair(mpfr_ptr out, dd x)
{
    mpfr_set_d(out, x.hi[0], MPFR_RNDN);
    mpfr_add_d(out, out, x.lo[0], MPFR_RNDN);
    return out;
}

static void require_at_most(const char *step, mpfr_srcptr exact, dd bound)
{
    EXACT(found);
    REQUIRE(mpfr_lessequal_p(exact, set_pair(found, bound)), "%s falls short, with %a + %a", step,
            bound.hi[0], bound.lo[0]);
}

START_TEST(centres_and_sizes_reach_both_bounds)
{
    rng_t rng = rng_for("complex centres");
    EXACT(upper);
    EXACT(lower);
    EXACT(exact);
    for (size_t i = 0; i < test_cases(CASES); i++) {
        part x = {draw_pair(&rng), draw_pair(&rng)};
        if (rng_one_in(&rng, 2))
            x.down = dd_splat(-x.up.hi[0], draw_part(&rng, -55) * fabs(x.up.hi[0]));
        mpfr_add(exact, set_pair(upper, x.up), set_pair(lower, x.down), MPFR_RNDN);
        if (mpfr_sgn(exact) < 0)
            x = (part){dd_neg(x.down), dd_neg(x.up)};
        UPWARD(centred, c, centre_of(x));
        mpfr_sub(exact, set_pair(upper, x.up), set_pair(exact, c.centre), MPFR_RNDN);
        require_at_most("the radius above", exact, dd_from_vec(c.radius));
        mpfr_add(exact, set_pair(lower, x.down), set_pair(exact, c.centre), MPFR_RNDN);
        require_at_most("the radius below", exact, dd_from_vec(c.radius));

        UPWARD(vec, size, size_above(x));
        require_at_most("size_above", upper, dd_from_vec(size));
        require_at_most("size_above", lower, dd_from_vec(size));

        const vec radius = draw_size(&rng);
        UPWARD(dd, widened, widened_bound(x.up, radius));
        mpfr_add_d(exact, upper, radius[0], MPFR_RNDN);
        require_at_most("widened_bound", exact, widened);
    }
}
END_TEST

START_TEST(discs_hold_what_they_must)
{
    rng_t rng = rng_for("complex discs");
    EXACT(exact);
    EXACT(term);
    for (size_t i = 0; i < test_cases(CASES); i++) {
        const vec a = draw_size(&rng), b = rng_one_in(&rng, 8) ? a : draw_size(&rng);
        UPWARD(vec, rough, rough_hypot_above(a, b));
        UPWARD(vec, close, hypot_above(a, b));
        mpfr_hypot(exact, set_pair(exact, dd_from_vec(a)), set_pair(term, dd_from_vec(b)),
                   MPFR_RNDU);
        require_at_most("rough_hypot_above", exact, dd_from_vec(rough));
        require_at_most("hypot_above", exact, dd_from_vec(close));

        const vec z_size = draw_size(&rng), size = draw_size(&rng), z_radius = draw_size(&rng);
        UPWARD(vec, radius, next_radius(a, b, z_size, size, z_radius));
        mpfr_mul_d(exact, set_pair(exact, (dd){a, b}), z_size[0], MPFR_RNDN);
        mpfr_mul_d(term, set_pair(term, dd_from_vec(size)), z_radius[0], MPFR_RNDN);
        mpfr_add(exact, exact, term, MPFR_RNDN);
        require_at_most("next_radius", exact, dd_from_vec(radius));
    }
}
END_TEST

START_TEST(products_are_enclosed)
{
    rng_t rng = rng_for("complex products");
    EXACT(sum);
    EXACT(x);
    EXACT(y);
    for (size_t i = 0; i < test_cases(CASES); i++) {
        dd f[5];
        for (size_t k = 0; k < 5; k++)
            f[k] = draw_pair(&rng);
        /* The words of a wide centre overlap. */
        if (rng_one_in(&rng, 4))
            f[0].lo = -draw_size(&rng);
        UPWARD(part, result, products(f[0], f[1], f[2], f[3], (part){f[4], dd_neg(f[4])}));
        mpfr_fma(sum, set_pair(x, f[0]), set_pair(y, f[1]), set_pair(sum, f[4]), MPFR_RNDN);
        mpfr_fma(sum, set_pair(x, f[2]), set_pair(y, f[3]), sum, MPFR_RNDN);
        require_at_most("the upper product", sum, result.up);
        mpfr_neg(sum, sum, MPFR_RNDN);
        require_at_most("the lower product", sum, result.down);
    }
}
END_TEST

/* The sizes of the two parts of point 0 less point j. */
static void set_distances(mpfr_ptr x, mpfr_ptr y, const ddi_t *points, size_t j)
{
    EXACT(other);
    for (size_t k = 0; k < 2; k++) {
        mpfr_ptr out = k == 0 ? x : y;
        set_pair(out, splat_bound(&points[k].inf));
        mpfr_sub(out, out, set_pair(other, splat_bound(&points[2 * j + k].inf)), MPFR_RNDN);
        mpfr_abs(out, out, MPFR_RNDN);
    }
}

static size_t draw_points(ddi_t *points, rng_t *rng)
{
    const size_t n = 2 + rng_below(rng, MOST_POINTS - 1);
    for (size_t k = 0; k < 2 * n; k++) {
        const dd x = draw_pair(rng);
        const ddi_dd_t bound = {x.hi[0], rng_one_in(rng, 2) ? 0 : x.lo[0]};
        points[k] = k >= 2 && rng_one_in(rng, 3) ? points[k % 2] : (ddi_t){bound, bound};
    }
    return n;
}

START_TEST(separations_are_close_lower_bounds)
{
    rng_t rng = rng_for("root separations");
    EXACT(product);
    EXACT(x);
    EXACT(y);
    for (size_t i = 0; i < test_cases(CASES); i++) {
        ddi_t points[2 * MOST_POINTS];
        const size_t n = draw_points(points, &rng);
        separation_t found;
        BACKEND_SYMBOL(root_pairs).separate(&found, points, n, 0, 1);
        mpfr_set_si_2exp(product, 1, -(long)found.exponent, MPFR_RNDN);
        for (size_t j = 1; j < n; j++) {
            set_distances(x, y, points, j);
            mpfr_fmma(x, x, x, y, y, MPFR_RNDD);
            mpfr_mul(product, product, x, MPFR_RNDD);
        }
        REQUIRE(mpfr_cmp_d(product, found.mantissa) >= 0, "%a is too large", found.mantissa);

        /* Low words may cancel the high words' difference, and then the bound is crude. */
        bool doubles = true;
        for (size_t k = 0; k < 2 * n; k++)
            doubles &= points[k].inf.lo == 0;
        REQUIRE(!doubles || mpfr_cmp_d(product, found.mantissa * (1 + 0x1p-40)) <= 0,
                "%a is too small", found.mantissa);
    }
}
END_TEST

START_TEST(crowding_is_an_upper_bound)
{
    rng_t rng = rng_for("root crowding");
    EXACT(sum);
    EXACT(x);
    EXACT(y);
    for (size_t i = 0; i < test_cases(CASES); i++) {
        ddi_t points[2 * MOST_POINTS];
        const size_t n = draw_points(points, &rng);
        double weight[MOST_POINTS], found;
        for (size_t j = 0; j < n; j++)
            weight[j] = draw_size(&rng)[0];
        const double reach = draw_size(&rng)[0];
        BACKEND_SYMBOL(root_pairs).crowd(&found, points, weight, &reach, n, 0, 1);
        mpfr_set_zero(sum, 1);
        for (size_t j = 1; j < n && isfinite(found); j++) {
            set_distances(x, y, points, j);
            mpfr_hypot(x, x, y, MPFR_RNDD);
            mpfr_sub_d(x, x, reach, MPFR_RNDD);
            REQUIRE(mpfr_sgn(x) > 0, "a point is within reach, but the bound is %a", found);
            mpfr_d_div(x, weight[j], x, MPFR_RNDU);
            mpfr_add(sum, sum, x, MPFR_RNDU);
        }
        REQUIRE(isnan(found) || mpfr_cmp_d(sum, found) <= 0, "%a is too small", found);
    }
}
END_TEST

int main(void)
{
    suite_begin("complex steps");
    suite_add(centres_and_sizes_reach_both_bounds);
    suite_add(discs_hold_what_they_must);
    suite_add(products_are_enclosed);
    suite_add(separations_are_close_lower_bounds);
    suite_add(crowding_is_an_upper_bound);
    return suite_run();
}
