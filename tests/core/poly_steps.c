/* Holds each step of the polynomial kernels against its exact value, on the portable primitives. In
 * a whole evaluation, a later rounding would hide a step that falls short. */
#include "support/suite.h"

#include "kernel/poly/long_horner.h"

enum {
    CASES = 4000,
    EXACT_BITS = 2 * ORACLE_BITS /* holds a product of two sums */
};

/* Declares the result of a step, run in the kernels' rounding mode. */
#define UPWARD(type, name, ...)                                                                    \
    fesetround(FE_UPWARD);                                                                         \
    const type name = __VA_ARGS__;                                                                 \
    fesetround(FE_TONEAREST)

/* Often zero or far smaller than asked, so that each rounding is at times the only one. */
static vec draw_part(rng_t *rng, int exponent)
{
    const int drop = rng_one_in(rng, 3) ? rng_between(rng, -4, 110) : rng_between(rng, 0, 2);
    if (rng_one_in(rng, 3))
        return vec_splat(rng_one_in(rng, 4) ? rng_sign(rng) * 0x1p-1074 : 0);
    return vec_splat(ldexp(draw_word(rng, 0), exponent - drop));
}

static narrow draw_sum(rng_t *rng, int exponent)
{
    const vec a = draw_part(rng, exponent - 53);
    const vec b = rng_one_in(rng, 2) ? a : draw_part(rng, exponent - 53);
    return (narrow){draw_part(rng, exponent), -vec_min(a, b), vec_max(a, b)};
}

static multiplier draw_multiplier(rng_t *rng, step_kind_t kind)
{
    const narrow low = kind == ON_DOUBLES ? (narrow){0} : draw_sum(rng, 0);
    const double hi = rng_one_in(rng, 3) ? 1 : fabs(draw_word(rng, 0));
    return (multiplier){vec_splat(hi), kind == AT_POINTS ? low.above : -low.below, low.above};
}

/* Of the first lane. */
static void set_from_long(mpfi_ptr out, long_narrow v)
{
    mpfi_interv_d(out, -v.rest.below[0], v.rest.above[0]);
    mpfi_add_d(out, out, v.rest.hi[0]);
    mpfi_add_d(out, out, v.top[0]);
}

static long_narrow lengthen(narrow v)
{
    return (long_narrow){vec_zero(), v};
}

static void require_inside(const char *step, mpfi_srcptr exact, long_narrow v)
{
    mpfi_t found;
    set_init(found);
    set_from_long(found, v);
    REQUIRE(-v.rest.below[0] <= v.rest.above[0] && mpfi_is_inside(exact, found),
            "%s misses, with %a + %a + [%a, %a]", step, v.top[0], v.rest.hi[0], -v.rest.below[0],
            v.rest.above[0]);
    mpfi_clear(found);
}

static void exact_mul_add(mpfi_ptr out, long_narrow v, multiplier x, long_narrow c)
{
    mpfi_t other;
    mpfi_init2(other, EXACT_BITS);
    set_from_long(out, v);
    set_from_long(other, lengthen((narrow){x.hi, -x.inf_lo, x.sup_lo}));
    mpfi_mul(out, out, other);
    set_from_long(other, c);
    mpfi_add(out, out, other);
    mpfi_clear(other);
}

/* The most that the long step loses where its two products underflow. */
#define PRODUCTS_UNDERFLOW 0x1p-1073

static void move_outward(mpfi_ptr x, double distance)
{
    mpfr_sub_d(&x->left, &x->left, distance, MPFR_RNDD);
    mpfr_add_d(&x->right, &x->right, distance, MPFR_RNDU);
}

/* Ordinary, or where the low words underflow. */
static int draw_exponent(rng_t *rng)
{
    return rng_one_in(rng, 8) ? rng_between(rng, -1070, -900) : 0;
}

START_TEST(the_step_encloses)
{
    rng_t rng = rng_for("the_step_encloses");
    mpfi_t exact;
    mpfi_init2(exact, EXACT_BITS);
    for (size_t i = 0; i < test_cases(3 * (size_t)CASES); i++) {
        const step_kind_t kind = (step_kind_t)(i % 3);
        const int exponent = draw_exponent(&rng);
        const narrow v = draw_sum(&rng, exponent);
        narrow c = draw_sum(&rng, exponent);
        if (kind == ON_DOUBLES)
            c.below = c.above = vec_zero();
        const multiplier x = draw_multiplier(&rng, kind);
        UPWARD(narrow, result, narrow_mul_add(v, x, c, kind));
        exact_mul_add(exact, lengthen(v), x, lengthen(c));
        require_inside("narrow_mul_add", exact, lengthen(result));

        UPWARD(narrow, normalized, narrow_normalize(v));
        set_from_long(exact, lengthen(v));
        require_inside("narrow_normalize", exact, lengthen(normalized));
    }
    mpfi_clear(exact);
}
END_TEST

START_TEST(the_long_step_encloses)
{
    rng_t rng = rng_for("the_long_step_encloses");
    mpfi_t exact;
    mpfi_init2(exact, EXACT_BITS);
    for (size_t i = 0; i < test_cases(2 * (size_t)CASES); i++) {
        const int exponent = draw_exponent(&rng);
        long_narrow v = {draw_part(&rng, exponent), draw_sum(&rng, exponent - 53)};
        const narrow c = draw_sum(&rng, exponent);
        const multiplier x = draw_multiplier(&rng, AT_POINTS);
        UPWARD(long_narrow, normalized, long_normalize(v));
        UPWARD(narrow, shortened, shorten(v));
        UPWARD(narrow, sum, narrow_add_word(c, v.top));
        UPWARD(long_narrow, addend, long_addend(c));
        set_from_long(exact, v);
        require_inside("long_normalize", exact, normalized);
        require_inside("shorten", exact, lengthen(shortened));
        set_from_long(exact, (long_narrow){v.top, c});
        require_inside("narrow_add_word", exact, lengthen(sum));

        set_from_long(exact, lengthen(c));
        move_outward(exact, PRODUCTS_UNDERFLOW);
        require_inside("long_addend", exact, addend);

        if (rng_one_in(&rng, 2))
            v.rest = (narrow){0};
        const long_narrow any = {c.hi, draw_sum(&rng, exponent - 53)};
        const long_narrow term = any.rest.above[0] > 0x1p-1072 - any.rest.below[0] ? any : addend;
        UPWARD(long_narrow, result, long_mul_add(v, x, term));
        exact_mul_add(exact, v, x, term);
        move_outward(exact, -PRODUCTS_UNDERFLOW);
        require_inside("long_mul_add", exact, result);
    }
    mpfi_clear(exact);
}
END_TEST

static bounds bounds_from(ddi_t x)
{
    return (bounds){dd_splat(-x.inf.hi, -x.inf.lo), dd_splat(x.sup.hi, x.sup.lo)};
}

START_TEST(intervals_are_enclosed)
{
    rng_t rng = rng_for("intervals_are_enclosed");
    mpfi_t exact, change, term;
    mpfi_init2(exact, EXACT_BITS);
    set_init(change);
    set_init(term);
    for (size_t i = 0; i < test_cases(CASES); i++) {
        const ddi_t x = draw_interval(&rng, MIX_ORDINARY),
                    slope = draw_interval(&rng, MIX_ORDINARY);
        UPWARD(narrow, shared, narrow_of(bounds_from(x)));
        set_from_interval(exact, x);
        require_inside("narrow_of", exact, lengthen(shared));
        UPWARD(ival, pair, share_high_word(ival_splat(&x)));
        require_inside("share_high_word", exact,
                       lengthen((narrow){-pair.hi, pair.lo, vec_swap_pairs(pair.lo)}));

        const narrow v = draw_sum(&rng, 0);
        vec spread = vec_zero();
        UPWARD(narrow, extended, extend_by_slope(v, &spread, bounds_from(x), bounds_from(slope)));
        set_from_interval(term, point_of(x.sup));
        mpfi_sub(change, exact, term);
        set_from_interval(term, slope);
        mpfi_mul(change, change, term);
        set_from_long(exact, lengthen(v));
        mpfi_add(exact, exact, change);
        require_inside("extend_by_slope", exact, lengthen(extended));
    }
    mpfi_clear(exact);
    mpfi_clear(change);
    mpfi_clear(term);
}
END_TEST

int main(void)
{
    suite_begin("poly_steps");
    suite_add(the_step_encloses);
    suite_add(the_long_step_encloses);
    suite_add(intervals_are_enclosed);
    return suite_run();
}
