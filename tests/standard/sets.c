/* set.h */
#include "standard/standard.h"

#include <float.h>

static void hull_oracle(mpfi_ptr out, const exact_case_t *c)
{
    set_hull(out, c->x[0], c->x[1]);
}

static void intersection_oracle(mpfi_ptr out, const exact_case_t *c)
{
    set_intersect(out, c->x[0], c->x[1]);
}

static const operation_t rows[] = {
    {"hull", .binary = ddi_hull, .oracle = hull_oracle, .sees_empty = true, .aim = aim_related,
     .always_exact = true},
    {"intersection", .binary = ddi_intersection, .oracle = intersection_oracle, .aim = aim_related,
     .always_exact = true},
};

/* The standard's tables, on x = [a, b] and y = [c, d]. The empty set is [+infinity, -infinity]. */
typedef struct {
    bool x_empty, y_empty;
    int ac, ad, bc, bd, ab, cd; /* the sign of a - c, and so on */
    bool a_infinite, b_infinite;
} order_t;

static order_t order_of(ddi_t x, ddi_t y)
{
    return (order_t){same_set(x, EMPTY),       same_set(y, EMPTY),       compare_dd(x.inf, y.inf),
                     compare_dd(x.inf, y.sup), compare_dd(x.sup, y.inf), compare_dd(x.sup, y.sup),
                     compare_dd(x.inf, x.sup), compare_dd(y.inf, y.sup), isinf(x.inf.hi) != 0,
                     isinf(x.sup.hi) != 0};
}

static void check_relations(rng_t *rng, ddi_t x, ddi_t y, order_t o)
{
    const bool same_left_end = o.a_infinite && o.ac == 0,
               same_right_end = o.b_infinite && o.bd == 0;
    const bool either = o.x_empty || o.y_empty, both = o.x_empty && o.y_empty;
    const struct {
        const char *name;
        bool (*bare)(ddi_t, ddi_t);
        bool (*decorated)(ddi_dec_t, ddi_dec_t);
        bool holds;
    } relations[] = {
#define RELATION(name) #name, ddi_##name, ddi_dec_##name
        {RELATION(equal), o.ac == 0 && o.bd == 0},
        {RELATION(subset), o.ac >= 0 && o.bd <= 0},
        {RELATION(disjoint), either || o.bc < 0 || o.ad > 0},
        {RELATION(interior), (o.ac > 0 || same_left_end) && (o.bd < 0 || same_right_end)},
        {RELATION(less), either ? both : o.ac <= 0 && o.bd <= 0},
        {RELATION(strict_less),
         either ? both : (o.ac < 0 || same_left_end) && (o.bd < 0 || same_right_end)},
        {RELATION(precedes), o.bc <= 0},
        {RELATION(strict_precedes), either || o.bc < 0},
    };
    const ddi_dec_t dec_x = {x, DDI_TRV}, dec_y = {y, DDI_TRV}, nai = {EMPTY, DDI_ILL};
    for (size_t i = 0; i < COUNT_OF(relations); i++) {
        bool bare, decorated, with_nai;
        AS_CALLER(
            rng, bare = relations[i].bare(x, y); decorated = relations[i].decorated(dec_x, dec_y);
            with_nai = relations[i].decorated(nai, dec_y) || relations[i].decorated(dec_x, nai));
        REQUIRE(bare == relations[i].holds && decorated == bare && !with_nai && ddi_flags() == 0,
                "%s(%s, %s) gave %d, %d decorated and %d with NaI", relations[i].name, hex(x).text,
                hex(y).text, bare, decorated, with_nai);
    }
}

static ddi_overlap_t check_overlap(rng_t *rng, ddi_t x, ddi_t y, order_t o)
{
    const bool neither = !o.x_empty && !o.y_empty;
    const bool holds[] = {
        [DDI_OVERLAP_BOTH_EMPTY] = o.x_empty && o.y_empty,
        [DDI_OVERLAP_FIRST_EMPTY] = o.x_empty && !o.y_empty,
        [DDI_OVERLAP_SECOND_EMPTY] = !o.x_empty && o.y_empty,
        [DDI_OVERLAP_BEFORE] = neither && o.bc < 0,
        [DDI_OVERLAP_MEETS] = neither && o.ab < 0 && o.bc == 0 && o.cd < 0,
        [DDI_OVERLAP_OVERLAPS] = neither && o.ac < 0 && o.bc > 0 && o.bd < 0,
        [DDI_OVERLAP_STARTS] = neither && o.ac == 0 && o.bd < 0,
        [DDI_OVERLAP_CONTAINED_BY] = neither && o.ac > 0 && o.bd < 0,
        [DDI_OVERLAP_FINISHES] = neither && o.ac > 0 && o.bd == 0,
        [DDI_OVERLAP_EQUALS] = neither && o.ac == 0 && o.bd == 0,
        [DDI_OVERLAP_FINISHED_BY] = neither && o.ac < 0 && o.bd == 0,
        [DDI_OVERLAP_CONTAINS] = neither && o.ac < 0 && o.bd > 0,
        [DDI_OVERLAP_STARTED_BY] = neither && o.ac == 0 && o.bd > 0,
        [DDI_OVERLAP_OVERLAPPED_BY] = neither && o.ac > 0 && o.ad < 0 && o.bd > 0,
        [DDI_OVERLAP_MET_BY] = neither && o.cd < 0 && o.ad == 0 && o.ab < 0,
        [DDI_OVERLAP_AFTER] = neither && o.ad > 0,
    };
    ddi_overlap_t state;
    AS_CALLER(rng, state = ddi_overlap(x, y));
    REQUIRE(state < COUNT_OF(holds) && holds[state], "overlap(%s, %s) gave %d", hex(x).text,
            hex(y).text, state);
    return state;
}

START_TEST(relations)
{
    rng_t rng = rng_for("relations");
    const size_t cases = test_cases(DEFAULT_CASES);
    unsigned states_met = 0;
    for (size_t i = 0; i < cases; i++) {
        const ddi_t x = draw_interval(&rng, MIX_ANY), y = draw_related(&rng, x, MIX_ANY);
        const order_t order = order_of(x, y);
        check_relations(&rng, x, y, order);
        states_met |= 1U << check_overlap(&rng, x, y, order);
    }
    REQUIRE(cases < DEFAULT_CASES || states_met == 0xffff, "the cases miss an overlap state");
}
END_TEST

START_TEST(two_forms_of_one_number)
{
    const ddi_t x = point_of((ddi_dd_t){1, 0x3p-54}),
                y = point_of((ddi_dd_t){1 + 0x1p-52, -0x1p-54});
    ck_assert(same_bits(in_other_form(x), y));
    ck_assert(ddi_equal(x, y) && ddi_subset(x, y) && ddi_precedes(y, x) && !ddi_disjoint(x, y));
    ck_assert(!ddi_strict_precedes(x, y) && !ddi_strict_less(x, y) && !ddi_interior(x, y));
    ck_assert(ddi_is_singleton((ddi_t){y.inf, x.sup}));
    ck_assert_int_eq(ddi_overlap(x, y), DDI_OVERLAP_EQUALS);
    REQUIRE_SET(ddi_intersection(x, y), x);

    /* The smaller high word belongs to the larger number. */
    const ddi_t above = point_of((ddi_dd_t){1, 0x7p-55});
    ck_assert(ddi_strict_precedes(y, above) && !ddi_precedes(above, y));
}
END_TEST

static void check_bisect(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    ddi_t lower, upper;
    bool split;
    AS_CALLER(rng, split = ddi_bisect(&lower, &upper, x));
    const ddi_dd_t mid = ddi_mid(x);
    const bool inside =
        !set_is_empty(exact) && compare_dd(x.inf, mid) < 0 && compare_dd(mid, x.sup) < 0;
    REQUIRE(split == inside && same_set(lower, inside ? (ddi_t){x.inf, mid} : x) &&
                same_set(upper, inside ? (ddi_t){mid, x.sup} : x),
            "%s gave %d, %s and %s", hex(x).text, split, hex(lower).text, hex(upper).text);
}

START_TEST(bisect)
{
    on_intervals("bisect", check_bisect);
    ddi_t x = DOUBLES(1, 2), upper;
    ck_assert(ddi_bisect(&x, &upper, x));
    REQUIRE_SET(x, DOUBLES(1, 1.5));
    REQUIRE_SET(upper, DOUBLES(1.5, 2));
}
END_TEST

static double draw_amount(rng_t *rng)
{
    if (rng_one_in(rng, 3))
        return rng_one_in(rng, 8) ? INFINITY : rng_sign(rng) * 0.0;
    return fabs(draw_dd(rng, MIX_ANY).hi);
}

static void check_inflate(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    const double relative = draw_amount(rng), absolute = draw_amount(rng);
    ddi_t result;
    AS_CALLER(rng, result = ddi_inflate(x, relative, absolute));

    expectation_t expected;
    expectation_init(&expected);
    mpfi_set(expected.exact, exact);
    if (set_is_empty(exact)) {
        set_make_empty(expected.exact);
    } else {
        MPFR_DECL_INIT(margin, 2 * ORACLE_BITS);
        exact_from_dd(margin, ddi_rad(x));
        if (relative == 0 || mpfr_zero_p(margin))
            mpfr_set_zero(margin, 1);
        else
            mpfr_mul_d(margin, margin, relative, MPFR_RNDU);
        mpfr_add_d(margin, margin, absolute, MPFR_RNDU);
        mpfr_sub(&expected.exact->left, &exact->left, margin, MPFR_RNDD);
        mpfr_add(&expected.exact->right, &exact->right, margin, MPFR_RNDU);
        set_finite_magnitude(expected.scale, expected.exact);
        expected.grade = GRADE_EXTREME;
        REQUIRE(!mpfr_zero_p(margin) || same_set(result, x), "%s grew by nothing", hex(x).text);
    }
    const char *fault = judge(result, &expected, 1).fault;
    REQUIRE(!fault, "%s by %a and %a gave %s: %s", hex(x).text, relative, absolute,
            hex(result).text, fault);
    expectation_clear(&expected);
}

START_TEST(inflate)
{
    on_intervals("inflate", check_inflate);
    REQUIRE_SET(ddi_inflate(DOUBLES(1, 3), 0.5, 0.25), DOUBLES(0.25, 3.75));

    rng_t rng = rng_for("invalid amounts");
    const double invalid[] = {-1, -DBL_TRUE_MIN, -INFINITY, NAN, -NAN};
    for (size_t i = 0; i < 16 * COUNT_OF(invalid); i++) {
        const double amount = invalid[i % COUNT_OF(invalid)];
        const double relative = i % 2 ? amount : 1, absolute = i % 2 ? 1 : amount;
        ddi_t result;
        AS_CALLER(&rng, result = ddi_inflate(DOUBLES(1, 2), relative, absolute));
        REQUIRE_SET(result, EMPTY);
        ck_assert_uint_eq(ddi_flags(), DDI_FLAG_UNDEFINED_OPERATION);
    }
}
END_TEST

void add_set_tests(void)
{
    suite_add_operations(rows, COUNT_OF(rows));
    suite_add_per_backend(relations);
    suite_add_per_backend(two_forms_of_one_number);
    suite_add_per_backend(bisect);
    suite_add_per_backend(inflate);
}
