/* decorated.h. The domains here are written from the functions' definitions, on exact numbers, and
 * share nothing with the library's. */
#include "standard/standard.h"

#include <float.h>

enum {
    MAX_ARGUMENTS = 4,
    CASES_PER_FUNCTION = 600
};

/* No set is empty. */
typedef struct {
    mpfi_t x[MAX_ARGUMENTS];
    int64_t integer;
} arguments_t;

/* What a function can claim on its arguments, their boundedness aside. */
typedef ddi_decoration_t claim_t(const arguments_t *a);

static ddi_decoration_t defined_if(bool defined)
{
    return defined ? DDI_COM : DDI_TRV;
}

static int inf_against(mpfi_srcptr x, long limit)
{
    return mpfr_cmp_si(&x->left, limit);
}

static int sup_against(mpfi_srcptr x, long limit)
{
    return mpfr_cmp_si(&x->right, limit);
}

#define DEFINE_CLAIM(name, claim)                                                                  \
    static ddi_decoration_t name(const arguments_t *a)                                             \
    {                                                                                              \
        mpfi_srcptr x = a->x[0], y = a->x[1];                                                      \
        (void)x;                                                                                   \
        (void)y;                                                                                   \
        return (claim);                                                                            \
    }

DEFINE_CLAIM(everywhere, DDI_COM)
DEFINE_CLAIM(no_claim, DDI_TRV)
DEFINE_CLAIM(nonzero, defined_if(!mpfi_has_zero(x)))
DEFINE_CLAIM(nonzero_divisor, defined_if(!mpfi_has_zero(y)))
DEFINE_CLAIM(from_zero, defined_if(inf_against(x, 0) >= 0))
DEFINE_CLAIM(above_zero, defined_if(inf_against(x, 0) > 0))
DEFINE_CLAIM(above_minus_one, defined_if(inf_against(x, -1) > 0))
DEFINE_CLAIM(from_one, defined_if(inf_against(x, 1) >= 0))
DEFINE_CLAIM(closed_unit, defined_if(inf_against(x, -1) >= 0 && sup_against(x, 1) <= 0))
DEFINE_CLAIM(open_unit, defined_if(inf_against(x, -1) > 0 && sup_against(x, 1) < 0))
DEFINE_CLAIM(power, inf_against(y, 0) > 0 ? from_zero(a) : above_zero(a))
DEFINE_CLAIM(integer_power, a->integer >= 0 ? DDI_COM : nonzero(a))
DEFINE_CLAIM(even_root, a->integer > 0 ? from_zero(a) : above_zero(a))
DEFINE_CLAIM(integer_root, a->integer % 2 ? integer_power(a) : even_root(a))

/* The arguments are the ordinate and then the abscissa. */
static ddi_decoration_t angle(const arguments_t *a)
{
    mpfi_srcptr y = a->x[0], x = a->x[1];
    if (mpfi_has_zero(y) && mpfi_has_zero(x))
        return DDI_TRV;
    if (mpfi_has_zero(y) && sup_against(x, 0) < 0)
        return inf_against(y, 0) == 0 ? DDI_DAC : DDI_DEF;
    return DDI_COM;
}

/* Whether x holds no (k + offset) pi. The precision leaves each quotient's integer part exact. */
static ddi_decoration_t between_poles(mpfi_srcptr x, double offset)
{
    MPFR_DECL_INIT(pi, ORACLE_BITS);
    MPFR_DECL_INIT(first, ORACLE_BITS);
    MPFR_DECL_INIT(last, ORACLE_BITS);
    mpfr_const_pi(pi, MPFR_RNDN);
    mpfr_div(first, &x->left, pi, MPFR_RNDN);
    mpfr_div(last, &x->right, pi, MPFR_RNDN);
    mpfr_sub_d(first, first, offset, MPFR_RNDN);
    mpfr_sub_d(last, last, offset, MPFR_RNDN);
    mpfr_ceil(first, first);
    return defined_if(mpfr_greater_p(first, last));
}

DEFINE_CLAIM(cosine_nonzero, between_poles(x, 0.5))
DEFINE_CLAIM(sine_nonzero, between_poles(x, 0))

static bool is_constant_from(exact_step_t *step, mpfr_srcptr left, mpfr_srcptr right)
{
    MPFR_DECL_INIT(first, ORACLE_BITS);
    MPFR_DECL_INIT(last, ORACLE_BITS);
    step(first, left);
    step(last, right);
    return mpfr_equal_p(first, last);
}

/* Continuous on x if constant on it, and at each of its points if constant a little beyond. */
static ddi_decoration_t between_steps(mpfi_srcptr x, exact_step_t *step)
{
    if (!is_constant_from(step, &x->left, &x->right))
        return DDI_DEF;
    MPFR_DECL_INIT(left, ORACLE_BITS);
    MPFR_DECL_INIT(right, ORACLE_BITS);
    mpfr_set(left, &x->left, MPFR_RNDN);
    mpfr_set(right, &x->right, MPFR_RNDN);
    mpfr_nextbelow(left);
    mpfr_nextabove(right);
    return is_constant_from(step, left, right) ? DDI_COM : DDI_DAC;
}

DEFINE_CLAIM(sign_steps, between_steps(x, exact_sign))
DEFINE_CLAIM(ceil_steps, between_steps(x, mpfr_ceil))
DEFINE_CLAIM(floor_steps, between_steps(x, mpfr_floor))
DEFINE_CLAIM(trunc_steps, between_steps(x, mpfr_trunc))
DEFINE_CLAIM(even_steps, between_steps(x, mpfr_roundeven))
DEFINE_CLAIM(away_steps, between_steps(x, mpfr_round))

/* Adapters, for the functions of other shapes. */

static ddi_t ddi_scale(ddi_t x, int64_t exponent)
{
    return ddi_ldexp(x, 200 * (int)exponent);
}

static ddi_dec_t ddi_dec_scale(ddi_dec_t x, int64_t exponent)
{
    return ddi_dec_ldexp(x, 200 * (int)exponent);
}

static ddi_dec_t sine_of_both(ddi_dec_t x)
{
    ddi_dec_t cosine;
    ddi_dec_sincos(&x, &cosine, x);
    return x;
}

static ddi_dec_t cosine_of_both(ddi_dec_t x)
{
    ddi_dec_t sine;
    ddi_dec_sincos(&sine, &x, x);
    return x;
}

#define DEFINE_PIECE(name, index)                                                                  \
    static ddi_t ddi_##name(ddi_t b, ddi_t c)                                                      \
    {                                                                                              \
        ddi_t pieces[2];                                                                           \
        ddi_mul_rev_to_pair(pieces, b, c);                                                         \
        return pieces[index];                                                                      \
    }                                                                                              \
    static ddi_dec_t ddi_dec_##name(ddi_dec_t b, ddi_dec_t c)                                      \
    {                                                                                              \
        ddi_dec_t pieces[2];                                                                       \
        ddi_dec_mul_rev_to_pair(pieces, b, c);                                                     \
        return pieces[index];                                                                      \
    }

DEFINE_PIECE(first_piece, 0)
DEFINE_PIECE(second_piece, 1)

typedef struct {
    operation_t bare;
    ddi_dec_t (*unary)(ddi_dec_t);
    ddi_dec_t (*binary)(ddi_dec_t, ddi_dec_t);
    ddi_dec_t (*ternary)(ddi_dec_t, ddi_dec_t, ddi_dec_t);
    ddi_dec_t (*quaternary)(ddi_dec_t, ddi_dec_t, ddi_dec_t, ddi_dec_t);
    ddi_dec_t (*with_integer)(ddi_dec_t, int64_t);
    claim_t *claim;
} function_t;

#define ROW(form, name, domain)                                                                    \
    .bare = {#name, .form = ddi_##name}, .form = ddi_dec_##name, .claim = (domain)

static const function_t functions[] = {
    {ROW(unary, neg, everywhere)},
    {ROW(unary, abs, everywhere)},
    {ROW(unary, sqr, everywhere)},
    {ROW(unary, exp, everywhere)},
    {ROW(unary, exp2, everywhere)},
    {ROW(unary, exp10, everywhere)},
    {ROW(unary, expm1, everywhere)},
    {ROW(unary, cbrt, everywhere)},
    {ROW(unary, sin, everywhere)},
    {ROW(unary, cos, everywhere)},
    {ROW(unary, sinpi, everywhere)},
    {ROW(unary, cospi, everywhere)},
    {ROW(unary, atan, everywhere)},
    {ROW(unary, sinh, everywhere)},
    {ROW(unary, cosh, everywhere)},
    {ROW(unary, tanh, everywhere)},
    {ROW(unary, sech, everywhere)},
    {ROW(unary, asinh, everywhere)},
    {ROW(binary, add, everywhere)},
    {ROW(binary, sub, everywhere)},
    {ROW(binary, add_accurate, everywhere)},
    {ROW(binary, sub_accurate, everywhere)},
    {ROW(binary, mul, everywhere)},
    {ROW(binary, min, everywhere)},
    {ROW(binary, max, everywhere)},
    {ROW(binary, hypot, everywhere)},
    {ROW(ternary, mul_add, everywhere)},
    {ROW(quaternary, mul_add_mul, everywhere)},
    {ROW(with_integer, scale, everywhere)},
    {ROW(unary, recip, nonzero)},
    {ROW(unary, csch, nonzero)},
    {ROW(unary, coth, nonzero)},
    {ROW(binary, first_piece, nonzero)},
    {ROW(binary, div, nonzero_divisor)},
    {ROW(unary, sqrt, from_zero)},
    {ROW(unary, log, above_zero)},
    {ROW(unary, log2, above_zero)},
    {ROW(unary, log10, above_zero)},
    {ROW(unary, log1p, above_minus_one)},
    {ROW(unary, acosh, from_one)},
    {ROW(unary, asin, closed_unit)},
    {ROW(unary, acos, closed_unit)},
    {ROW(unary, atanh, open_unit)},
    {ROW(unary, tan, cosine_nonzero)},
    {ROW(unary, sec, cosine_nonzero)},
    {ROW(unary, csc, sine_nonzero)},
    {ROW(unary, cot, sine_nonzero)},
    {ROW(binary, pow, power)},
    {ROW(with_integer, pown, integer_power)},
    {ROW(with_integer, rootn, integer_root)},
    {ROW(binary, atan2, angle)},
    {ROW(unary, sign, sign_steps)},
    {ROW(unary, ceil, ceil_steps)},
    {ROW(unary, floor, floor_steps)},
    {ROW(unary, trunc, trunc_steps)},
    {ROW(unary, round_ties_to_even, even_steps)},
    {ROW(unary, round_ties_to_away, away_steps)},
    {ROW(binary, intersection, no_claim)},
    {ROW(binary, hull, no_claim)},
    {ROW(binary, cancel_minus, no_claim)},
    {ROW(binary, cancel_plus, no_claim)},
    {ROW(binary, sqr_rev, no_claim)},
    {ROW(binary, abs_rev, no_claim)},
    {ROW(binary, second_piece, no_claim)},
    {ROW(ternary, mul_rev, no_claim)},
    {ROW(binary, sin_rev, no_claim)},
    {ROW(binary, cos_rev, no_claim)},
    {ROW(binary, tan_rev, no_claim)},
    {ROW(binary, cosh_rev, no_claim)},
    {ROW(ternary, pow_rev1, no_claim)},
    {ROW(ternary, pow_rev2, no_claim)},
    {ROW(ternary, atan2_rev1, no_claim)},
    {ROW(ternary, atan2_rev2, no_claim)},
    {{"sine of sincos", .unary = ddi_sin}, .unary = sine_of_both, .claim = everywhere},
    {{"cosine of sincos", .unary = ddi_cos}, .unary = cosine_of_both, .claim = everywhere},
};

static ddi_dec_t call_decorated(const function_t *f, const ddi_dec_t *x, int64_t integer)
{
    if (f->unary)
        return f->unary(x[0]);
    if (f->binary)
        return f->binary(x[0], x[1]);
    if (f->ternary)
        return f->ternary(x[0], x[1], x[2]);
    if (f->quaternary)
        return f->quaternary(x[0], x[1], x[2], x[3]);
    return f->with_integer(x[0], integer);
}

static ddi_decoration_t weakest(ddi_decoration_t a, ddi_decoration_t b)
{
    return a < b ? a : b;
}

static ddi_decoration_t carried_by(ddi_t x)
{
    if (same_set(x, EMPTY))
        return DDI_TRV;
    return isfinite(x.inf.hi) && isfinite(x.sup.hi) ? DDI_COM : DDI_DAC;
}

ddi_dec_t draw_decorated(rng_t *rng)
{
    static const ddi_decoration_t lesser[] = {DDI_ILL, DDI_TRV, DDI_DEF, DDI_DAC};
    const ddi_decoration_t wanted = rng_one_in(rng, 6) ? lesser[rng_below(rng, 4)] : DDI_COM;
    const ddi_t x =
        rng_one_in(rng, 3) ? draw_interval(rng, MIX_ANY) : draw_at_landmark(rng, MIX_ANY);
    return (ddi_dec_t){wanted == DDI_ILL ? EMPTY : x, weakest(wanted, carried_by(x))};
}

static void check_function(rng_t *rng, const function_t *f, arguments_t *exact)
{
    ddi_dec_t x[MAX_ARGUMENTS] = {0};
    ddi_t intervals[MAX_ARGUMENTS];
    ddi_decoration_t expected = DDI_COM;
    for (size_t k = 0; k < operand_count(&f->bare); k++) {
        x[k] = draw_decorated(rng);
        intervals[k] = x[k].interval;
        set_from_interval(exact->x[k], intervals[k]);
        expected = weakest(expected, x[k].decoration);
    }
    shared_t shared = {.integer = rng_between(rng, -5, 5)};
    if (shared.integer == 0 && f->claim == integer_root)
        shared.integer = INT64_MIN;
    exact->integer = shared.integer;

    const ddi_t bare = expected == DDI_ILL ? EMPTY : call_scalar(&f->bare, intervals, &shared);
    if (expected > DDI_TRV)
        expected = weakest(weakest(expected, carried_by(bare)), f->claim(exact));
    ddi_dec_t result;
    AS_CALLER(rng, result = call_decorated(f, x, shared.integer));
    REQUIRE(result.decoration == expected && same_set(result.interval, bare) && ddi_flags() == 0,
            "%s(%s_%d, %s_%d; %lld) gave %s_%d, not %s_%d", f->bare.name, hex(x[0].interval).text,
            x[0].decoration, hex(x[1].interval).text, x[1].decoration, (long long)shared.integer,
            hex(result.interval).text, result.decoration, hex(bare).text, expected);
}

START_TEST(decorated_functions)
{
    arguments_t exact;
    for (size_t k = 0; k < MAX_ARGUMENTS; k++)
        set_init(exact.x[k]);
    for (const function_t *f = functions; f < functions + COUNT_OF(functions); f++) {
        rng_t rng = rng_for(f->bare.name);
        for (size_t i = test_cases(CASES_PER_FUNCTION / (current_backend()->slow ? 20 : 1)); i--;)
            check_function(&rng, f, &exact);
    }
    for (size_t k = 0; k < MAX_ARGUMENTS; k++)
        mpfi_clear(exact.x[k]);
}
END_TEST

static bool is(ddi_dec_t x, ddi_t interval, ddi_decoration_t decoration)
{
    return same_set(x.interval, interval) && x.decoration == decoration;
}

/* Takes the flags, so that each call stands alone. */
static bool flagged(unsigned flags)
{
    const unsigned raised = ddi_flags();
    ddi_clear_flags();
    return raised == flags;
}

static bool is_refused(ddi_dec_t x)
{
    return is(x, EMPTY, DDI_ILL) && ddi_dec_is_nai(x) && flagged(DDI_FLAG_UNDEFINED_OPERATION);
}

static void check_decorating(rng_t *rng, ddi_t x, mpfi_srcptr exact)
{
    static const ddi_decoration_t valid[] = {DDI_TRV, DDI_DEF, DDI_DAC, DDI_COM};
    const ddi_decoration_t wanted = valid[rng_below(rng, COUNT_OF(valid))];
    ddi_dec_t fresh, set;
    ddi_t part;
    AS_CALLER(rng, fresh = ddi_dec_new(x); set = ddi_dec_set(x, wanted);
              part = ddi_dec_interval_part(set));
    REQUIRE(is(fresh, x, carried_by(x)) && is(set, x, weakest(wanted, carried_by(x))) &&
                same_bits(part, x) && !ddi_dec_is_nai(set),
            "%s with %d", hex(x).text, wanted);
    REQUIRE(set_is_empty(exact) || is(ddi_dec_from_bounds(x.inf, x.sup), x, carried_by(x)),
            "the bounds of %s", hex(x).text);
}

START_TEST(decorating)
{
    on_intervals("decorating", check_decorating);
}
END_TEST

START_TEST(invalid_decorated_operands)
{
    ddi_clear_flags();
    ck_assert(is_refused(ddi_dec_from_double(NAN)) && is_refused(ddi_dec_from_double(INFINITY)));
    ck_assert(is_refused(ddi_dec_from_doubles(2, 1)) && is_refused(ddi_dec_from_doubles(1, NAN)));
    ck_assert(is_refused(ddi_dec_from_bounds((ddi_dd_t){1, 0x1p-60}, (ddi_dd_t){1, 0})));
    ck_assert(is_refused(ddi_dec_from_bounds((ddi_dd_t){1, NAN}, (ddi_dd_t){2, 0})));
    ck_assert(is_refused(ddi_dec_set(DOUBLES(1, 2), DDI_ILL)));
    ck_assert(is_refused(ddi_dec_set(DOUBLES(1, 2), (ddi_decoration_t)5)));
    ck_assert_ptr_null(ddi_decoration_name((ddi_decoration_t)5));

    ck_assert(is(ddi_dec_from_double(2), DOUBLES(2, 2), DDI_COM) && flagged(0));
    ck_assert(is(ddi_dec_nai(), EMPTY, DDI_ILL) && flagged(0));
    REQUIRE_SET(ddi_dec_interval_part(ddi_dec_nai()), EMPTY);
    ck_assert(flagged(DDI_FLAG_INTVL_PART_OF_NAI));
    ck_assert(is(ddi_dec_rootn(ddi_dec_from_double(2), 0), EMPTY, DDI_TRV));
    ck_assert(flagged(DDI_FLAG_UNDEFINED_OPERATION));

    ddi_dec_t pieces[2];
    ck_assert_uint_eq(ddi_dec_mul_rev_to_pair(pieces, ddi_dec_nai(), ddi_dec_from_double(1)), 0);
}
END_TEST

START_TEST(decorations_show_what_bare_results_hide)
{
    ck_assert(is(ddi_dec_sqrt(ddi_dec_from_doubles(-1, 4)), DOUBLES(0, 2), DDI_TRV));
    ck_assert(is(ddi_dec_floor(ddi_dec_from_doubles(0.5, 1.5)), DOUBLES(0, 1), DDI_DEF));
    ck_assert_int_eq(ddi_dec_atan(ddi_dec_tan(ddi_dec_from_doubles(1, 2))).decoration, DDI_TRV);
    ck_assert_int_eq(ddi_dec_exp(ddi_dec_from_double(1000)).decoration, DDI_DAC);

    /* The overflow at one end is no pole, though the other end is within a double's ulp of one. */
    const ddi_dec_t x = ddi_dec_from_bounds((ddi_dd_t){DBL_TRUE_MIN, 0}, (ddi_dd_t){M_PI, 0x1p-54});
    ck_assert_int_eq(ddi_dec_csc(x).decoration, DDI_DAC);
}
END_TEST

void add_decoration_tests(void)
{
    suite_add_per_backend(decorated_functions);
    suite_add(decorating);
    suite_add(invalid_decorated_operands);
    suite_add_per_backend(decorations_show_what_bare_results_hide);
}
