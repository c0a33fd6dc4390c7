/* elementary_reverse.h */
#include "standard/standard.h"

enum {
    BITS = 320
};

/* What the function's other operand is, if it has one. */
typedef struct {
    ddi_t set;
    int64_t exponent;
} other_t;

typedef struct {
    const char *name;
    ddi_t (*unary)(ddi_t c, ddi_t x);
    int (*mpfr_unary)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    ddi_t (*binary)(ddi_t other, ddi_t c, ddi_t x);
    int (*mpfr_binary)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
    bool seeks_second;
} reversal_t;

static const reversal_t reversals[] = {
    {.name = "pown_rev"},
    {"sin_rev", .unary = ddi_sin_rev, .mpfr_unary = mpfr_sin},
    {"cos_rev", .unary = ddi_cos_rev, .mpfr_unary = mpfr_cos},
    {"tan_rev", .unary = ddi_tan_rev, .mpfr_unary = mpfr_tan},
    {"cosh_rev", .unary = ddi_cosh_rev, .mpfr_unary = mpfr_cosh},
    {"pow_rev1", .binary = ddi_pow_rev1, .mpfr_binary = mpfr_pow},
    {"pow_rev2", .binary = ddi_pow_rev2, .mpfr_binary = mpfr_pow, .seeks_second = true},
    {"atan2_rev1", .binary = ddi_atan2_rev1, .mpfr_binary = mpfr_atan2},
    {"atan2_rev2", .binary = ddi_atan2_rev2, .mpfr_binary = mpfr_atan2, .seeks_second = true},
};

static ddi_t reverse(const reversal_t *r, other_t other, ddi_t c, ddi_t x)
{
    if (r->binary)
        return r->binary(other.set, c, x);
    return r->unary ? r->unary(c, x) : ddi_pown_rev(c, x, other.exponent);
}

/* False outside the domain. The other operand is a point. */
static bool value_at(mpfr_ptr out, const reversal_t *r, ddi_dd_t at, other_t other, mpfr_rnd_t mode)
{
    MPFR_DECL_INIT(x, ORACLE_BITS);
    MPFR_DECL_INIT(y, ORACLE_BITS);
    exact_from_dd(r->seeks_second ? y : x, at);
    exact_from_dd(r->seeks_second ? x : y, other.set.inf);
    if (mpfr_zero_p(x))
        mpfr_set_zero(x, 1);
    if (r->unary)
        r->mpfr_unary(out, x, mode);
    else if (r->binary)
        r->mpfr_binary(out, x, y, mode);
    else
        mpfr_pow_si(out, x, other.exponent, mode);
    if (r->mpfr_binary == mpfr_pow && (mpfr_sgn(x) < 0 || (mpfr_zero_p(x) && mpfr_sgn(y) <= 0)))
        return false;
    return mpfr_number_p(out) && !(r->binary && mpfr_zero_p(x) && mpfr_zero_p(y));
}

static ddi_dd_t outward(mpfr_srcptr x, mpfr_rnd_t mode)
{
    MPFR_DECL_INIT(short_form, 104);
    mpfr_set(short_form, x, mode);
    const double rounded = mpfr_get_d(x, mode);
    return fabs(rounded) > 0x1p-900 && fabs(rounded) < 0x1p1000 ? nearest_dd(short_form)
                                                                : (ddi_dd_t){rounded, 0};
}

static bool enclose_value(ddi_t *c, const reversal_t *r, ddi_dd_t at, other_t other)
{
    MPFR_DECL_INIT(lower, BITS);
    MPFR_DECL_INIT(upper, BITS);
    if (!value_at(lower, r, at, other, MPFR_RNDD) || !value_at(upper, r, at, other, MPFR_RNDU))
        return false;
    *c = (ddi_t){outward(lower, MPFR_RNDD), outward(upper, MPFR_RNDU)};
    return true;
}

static ddi_dd_t draw_point(rng_t *rng)
{
    if (rng_one_in(rng, 4))
        return (ddi_dd_t){rng_between(rng, -2, 2), 0};
    if (rng_one_in(rng, 3))
        return draw_uniform_point(rng, -10, 10).inf;
    return rng_one_in(rng, 2) ? draw_dd(rng, MIX_ANY) : draw_at_landmark(rng, MIX_POINTS).inf;
}

static ddi_t widened(rng_t *rng, ddi_t x)
{
    const ddi_t more = rng_one_in(rng, 3) ? EMPTY : draw_related(rng, x, MIX_ANY);
    return (ddi_t){compare_dd(more.inf, x.inf) < 0 ? more.inf : x.inf,
                   compare_dd(more.sup, x.sup) > 0 ? more.sup : x.sup};
}

static size_t cases(void)
{
    return test_cases(current_backend()->slow || is_model_run() ? 6 : 90);
}

START_TEST(planted_operands_are_kept)
{
    rng_t rng = rng_for("planted_operands_are_kept");
    for (size_t i = 0; i < cases() * COUNT_OF(reversals); i++) {
        const reversal_t *r = &reversals[i % COUNT_OF(reversals)];
        const ddi_dd_t t = draw_point(&rng);
        other_t other = {point_of(draw_point(&rng)), rng_between(&rng, -7, 7)};
        ddi_t c, result;
        if (!enclose_value(&c, r, t, other))
            continue;
        c = widened(&rng, c);
        other.set = widened(&rng, other.set);
        const ddi_t x = widened(&rng, point_of(t));
        AS_CALLER(&rng, result = reverse(r, other, c, x));
        REQUIRE(is_valid_interval(result) && ddi_is_member(t, result) && ddi_subset(result, x),
                "%s of %s in %s, with %s or %d, gave %s and lost %s", r->name, hex(c).text,
                hex(x).text, hex(other.set).text, (int)other.exponent, hex(result).text,
                hex(point_of(t)).text);
    }
}
END_TEST

/* Whether the values near the bound meet c. A function of two operands is
 * monotonic in each operand between the axes, so its corners and the axes span its values. */
static bool nearly_fits(const reversal_t *r, ddi_dd_t bound, other_t other, ddi_t c)
{
    const ddi_t near = ddi_inflate(point_of(bound), 0, 1e-25 * fabs(bound.hi) + 1e-28);
    const bool straddles = other.set.inf.hi < 0 && other.set.sup.hi > 0;
    const ddi_dd_t others[] = {other.set.inf, other.set.sup, {1e-300, 0}, {-1e-300, 0}};
    ddi_t values = EMPTY, value;
    for (size_t k = 0; k < (straddles ? 8 : 4); k++) {
        other.set = point_of(others[k / 2]);
        if (enclose_value(&value, r, k % 2 ? near.sup : near.inf, other))
            values = ddi_hull(values, value);
    }
    return !ddi_disjoint(values, c);
}

static ddi_t draw_span(rng_t *rng, double size)
{
    return interval_between(draw_uniform_point(rng, -size, size).inf,
                            draw_uniform_point(rng, -size, size).inf);
}

START_TEST(bounds_are_attained)
{
    rng_t rng = rng_for("bounds_are_attained");
    for (size_t i = 0; i < cases() * COUNT_OF(reversals) / 3; i++) {
        const reversal_t *r = &reversals[i % COUNT_OF(reversals)];
        const other_t other = {draw_span(&rng, 3), rng_between(&rng, -7, 7)};
        const ddi_t c = draw_span(&rng, 3), x = draw_span(&rng, 20);
        const ddi_t result = reverse(r, other, c, x);
        /* Zero is in the closure of some sets whose values there are only limits. */
        for (size_t end = 0; end < 2 && !ddi_is_empty(result); end++) {
            const ddi_dd_t bound = end ? result.sup : result.inf;
            REQUIRE(fabs(bound.hi) < 1e-20 || nearly_fits(r, bound, other, c),
                    "%s of %s in %s, with %s or %d, is too wide: %s", r->name, hex(c).text,
                    hex(x).text, hex(other.set).text, (int)other.exponent, hex(result).text);
        }
    }
}
END_TEST

START_TEST(poles_and_axes)
{
    const ddi_t zero = DOUBLES(0, 0), one = DOUBLES(1, 1), unit = DOUBLES(0, 1);
    REQUIRE_SET(ddi_pown_rev(ENTIRE, zero, -1), EMPTY);
    REQUIRE_SET(ddi_pown_rev(zero, ENTIRE, -2), EMPTY);
    REQUIRE_SET(ddi_pown_rev(one, DOUBLES(-3, 0), INT64_MIN), DOUBLES(-1, -1));
    REQUIRE_SET(ddi_pow_rev1(zero, one, DOUBLES(-1, 0)), EMPTY);
    REQUIRE_SET(ddi_pow_rev1(zero, one, ENTIRE), DOUBLES(0, INFINITY));
    REQUIRE_SET(ddi_pow_rev1(unit, zero, ENTIRE), zero);
    REQUIRE_SET(ddi_pow_rev1(DOUBLES(-1, 0), zero, ENTIRE), EMPTY);
    REQUIRE_SET(ddi_pow_rev2(one, one, ENTIRE), ENTIRE);
    REQUIRE_SET(ddi_pow_rev2(zero, unit, ENTIRE), DOUBLES(0, INFINITY));
    REQUIRE_SET(ddi_pow_rev2(zero, unit, DOUBLES(-1, 0)), EMPTY);
    REQUIRE_SET(ddi_atan2_rev1(zero, ENTIRE, zero), EMPTY);
    REQUIRE_SET(ddi_atan2_rev1(ENTIRE, zero, ENTIRE), zero);
    REQUIRE_SET(ddi_atan2_rev2(zero, DOUBLES(3, 4), ENTIRE), DOUBLES(-INFINITY, 0));
    REQUIRE_SET(ddi_atan2_rev2(zero, DOUBLES(-4, -3), ENTIRE), EMPTY);
    REQUIRE_SET(ddi_atan2_rev2(unit, DOUBLES(4, 5), ENTIRE), EMPTY);
}
END_TEST

/* Bases near 1 and exponents near 0 reach these powers, but 1 and 0 themselves do not. */
START_TEST(limits_of_powers_are_left_out)
{
    const ddi_t unit = DOUBLES(0, 1), powers = DOUBLES(9, 27), negative = DOUBLES(-INFINITY, 0);
    REQUIRE_SET(ddi_pow_rev1(DOUBLES(3, INFINITY), powers, unit), EMPTY);
    REQUIRE_SET(ddi_pow_rev1(ENTIRE, powers, DOUBLES(1, 1)), EMPTY);
    REQUIRE_SET(ddi_pow_rev1(DOUBLES(3, INFINITY), DOUBLES(1, 27), unit), DOUBLES(1, 1));
    REQUIRE_SET(ddi_pow_rev2(DOUBLES(3, INFINITY), powers, negative), EMPTY);
    REQUIRE_SET(ddi_pow_rev2(DOUBLES(3, INFINITY), DOUBLES(1, 27), negative), DOUBLES(0, 0));
    const ddi_t base = ddi_pow_rev1(DOUBLES(-INFINITY, 2), powers, DOUBLES(1, 3));
    const ddi_t exponent = ddi_pow_rev2(DOUBLES(0, 3), powers, DOUBLES(0, 2));
    ck_assert(ddi_is_member_double(3, base) && ddi_wid(base).hi < 1e-29);
    ck_assert(ddi_is_member_double(2, exponent) && ddi_wid(exponent).hi < 1e-29);
}
END_TEST

START_TEST(decorated_forms_see_nai)
{
    const ddi_dec_t x = ddi_dec_from_doubles(1, 2), nai = ddi_dec_nai();
    ck_assert(ddi_dec_is_nai(ddi_dec_pown_rev(nai, x, 2)));
    ck_assert(ddi_dec_is_nai(ddi_dec_pown_rev(x, nai, 0)));
    ddi_clear_flags();
    ck_assert(ddi_dec_overlap(x, ddi_dec_from_doubles(2, 3)) == DDI_OVERLAP_MEETS && !ddi_flags());
    ck_assert(ddi_dec_overlap(x, nai) == DDI_OVERLAP_SECOND_EMPTY);
    ck_assert(ddi_flags() == DDI_FLAG_INTVL_PART_OF_NAI);
}
END_TEST

void add_elementary_reverse_tests(void)
{
    suite_add_per_backend(planted_operands_are_kept);
    suite_add_per_backend(bounds_are_attained);
    suite_add_per_backend(poles_and_axes);
    suite_add_per_backend(limits_of_powers_are_left_out);
    suite_add(decorated_forms_see_nai);
}
