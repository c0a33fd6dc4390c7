#include "elementary/aims.h"

#include <float.h>
#include <math.h>

enum {
    AIM_BITS = 192
};

/* An interval from the target, a neighbour of it, or a number a few digits away. */
static ddi_t draw_around(rng_t *rng, mpfr_ptr target, mix_t mix)
{
    if (rng_one_in(rng, 2)) {
        const int size = mpfr_regular_p(target) ? (int)mpfr_get_exp(target) : 0;
        const int below = rng_between(rng, 1, rng_one_in(rng, 2) ? 16 : 120);
        mpfr_add_d(target, target, draw_word(rng, size - below), MPFR_RNDN);
    }
    ddi_dd_t x = nearest_dd(target);
    if (!(fabs(x.hi) < DBL_MAX && fabs(x.hi) > 0x1p-960))
        x = draw_low_word(rng, fmax(-DBL_MAX, fmin(x.hi, DBL_MAX)), mix);
    x = rng_one_in(rng, 2) ? x : draw_neighbour(rng, x, mix);
    if (mix == MIX_POINTS || !rng_one_in(rng, 3))
        return draw_interval_from(rng, x, mix);
    return interval_between(x, draw_low_word(rng, x.hi + rng_uniform(rng, -7.5, 7.5), mix));
}

static ddi_t draw_around_double(rng_t *rng, double number, mix_t mix)
{
    MPFR_DECL_INIT(target, AIM_BITS);
    mpfr_set_d(target, number, MPFR_RNDN);
    return draw_around(rng, target, mix);
}

/* Around a multiple of half a table step, where 256 of them make a doubling. */
static ddi_t draw_exp_argument(rng_t *rng, unsigned long base, mix_t mix)
{
    static const int doublings[] = {1, 53, 106, 400, 865, 900, 969, 1000, 1022, 1024, 1075, 1200};
    int halves = rng_between(rng, -300, 300) / (rng_one_in(rng, 2) ? 1 : 64);
    if (rng_one_in(rng, 2))
        halves += (int)rng_sign(rng) * 256 * doublings[rng_below(rng, COUNT_OF(doublings))];
    MPFR_DECL_INIT(target, AIM_BITS);
    MPFR_DECL_INIT(unit, AIM_BITS);
    mpfr_const_log2(target, MPFR_RNDN);
    mpfr_mul_d(target, target, halves / 256.0, MPFR_RNDN);
    if (base != 0) {
        mpfr_log_ui(unit, base, MPFR_RNDN);
        mpfr_div(target, target, unit, MPFR_RNDN);
    }
    return draw_around(rng, target, mix);
}

#define AIM(name, ...)                                                                             \
    void aim_##name(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)                       \
    {                                                                                              \
        (void)shared;                                                                              \
        x[0] = __VA_ARGS__;                                                                        \
    }

/* Around 1, a table point 256 / j or the border between two, in any binade. */
static ddi_t draw_log_argument(rng_t *rng, double offset, mix_t mix)
{
    MPFR_DECL_INIT(target, AIM_BITS);
    mpfr_set_ui(target, 512, MPFR_RNDN);
    const int halves = rng_one_in(rng, 2) ? rng_between(rng, 509, 515) : rng_between(rng, 360, 726);
    mpfr_div_si(target, target, halves, MPFR_RNDN);
    if (rng_one_in(rng, 3))
        mpfr_mul_2si(target, target, rng_between(rng, -11, 11) * (rng_one_in(rng, 4) ? 90 : 1),
                     MPFR_RNDN);
    mpfr_sub_d(target, target, offset, MPFR_RNDN);
    return draw_around(rng, target, mix);
}

/* Around a multiple of a quarter turn or of half a table step, up to where MPFR takes over. */
static ddi_t draw_angle(rng_t *rng, bool radians, mix_t mix)
{
    double half_turns = rng_between(rng, -9, 9) / 2.0;
    if (rng_one_in(rng, 3))
        half_turns += (double)(rng_bits(rng) >> rng_between(rng, 8, 60));
    MPFR_DECL_INIT(target, AIM_BITS);
    mpfr_set_d(target, half_turns, MPFR_RNDN);
    if (rng_one_in(rng, 2))
        mpfr_add_d(target, target,
                   rng_between(rng, -128, 128) / (rng_one_in(rng, 2) ? 256.0 : 8192.0), MPFR_RNDN);
    if (radians) {
        MPFR_DECL_INIT(pi, AIM_BITS);
        mpfr_const_pi(pi, MPFR_RNDN);
        mpfr_mul(target, target, pi, MPFR_RNDN);
    }
    return draw_around(rng, target, mix);
}

/* A table point j / 64 or the border between two, or its reciprocal. */
static double draw_slope(rng_t *rng)
{
    const double slope = rng_between(rng, 1, rng_one_in(rng, 2) ? 4 : 128) / 128.0;
    return rng_sign(rng) * (rng_one_in(rng, 2) ? slope : 1 / slope);
}

static ddi_t draw_near_one(rng_t *rng, double one, mix_t mix)
{
    return rng_one_in(rng, 2) ? draw_interval_from(rng, draw_low_word(rng, one, mix), mix)
                              : draw_around_double(rng, one, mix);
}

static ddi_t draw_unit_argument(rng_t *rng, mix_t mix)
{
    if (rng_one_in(rng, 2))
        return draw_near_one(rng, rng_sign(rng), mix);
    return draw_around_double(rng, sin(atan(draw_slope(rng))), mix);
}

/* Around the power of a short number, whose root is exact. */
static ddi_t draw_perfect_power(rng_t *rng, int64_t degree, mix_t mix)
{
    const double root = ldexp(rng_between(rng, -40, 40), rng_between(rng, -8, 2));
    return draw_around_double(rng, pow(root, (double)(degree % 64)), mix);
}

AIM(exp, draw_exp_argument(rng, 0, mix))
AIM(exp2, draw_exp_argument(rng, 2, mix))
AIM(exp10, draw_exp_argument(rng, 10, mix))
AIM(log, rng_one_in(rng, 8) ? draw_around_double(rng, pow(10, rng_between(rng, -3, 24)), mix)
                            : draw_log_argument(rng, 0, mix))
AIM(log1p, rng_one_in(rng, 4) ? draw_near_one(rng, -1, mix) : draw_log_argument(rng, 1, mix))
AIM(radians, draw_angle(rng, true, mix))
AIM(half_turns, draw_angle(rng, false, mix))
AIM(unit, draw_unit_argument(rng, mix))
AIM(acosh, draw_near_one(rng, 1, mix))
AIM(atan, draw_around_double(rng, draw_slope(rng), mix))
AIM(root, draw_perfect_power(rng, shared->integer, mix))
AIM(cbrt, draw_perfect_power(rng, 3, mix))
AIM(atan2, draw_around_double(rng, x[1].sup.hi *draw_slope(rng), mix))
AIM(hypot, draw_around_double(rng, x[1].sup.hi *draw_slope(rng), mix))

/* The exponent is a small whole number, or takes the power anywhere from underflow to overflow. */
void aim_pow(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    (void)shared;
    if (rng_one_in(rng, 3)) {
        x[0] = draw_interval_from(rng, (ddi_dd_t){rng_between(rng, 0, 40) / 4.0, 0}, mix);
        x[1] = point_of((ddi_dd_t){rng_between(rng, -8, 40), 0});
        return;
    }
    x[0] = draw_log_argument(rng, 0, mix);
    const double doublings = log2(fabs(x[0].sup.hi)) + x[0].sup.lo / x[0].sup.hi;
    if (isnormal(doublings))
        x[1] = draw_around_double(
            rng, rng_uniform(rng, -1, 1) * (rng_one_in(rng, 2) ? 1100 : 2) / doublings, mix);
}

void draw_degree(rng_t *rng, shared_t *shared, mix_t mix, bool typical)
{
    (void)mix;
    if (typical) /* degrees 1 and 2 are plain arithmetic, and would flatter the median */
        shared->integer = (int64_t)rng_sign(rng) * rng_between(rng, 3, 9);
    else if (!rng_one_in(rng, 4))
        shared->integer = (int64_t)rng_sign(rng) * rng_between(rng, 1, 9);
    else if (rng_one_in(rng, 4))
        shared->integer = rng_one_in(rng, 2) ? INT64_MIN : INT64_MAX;
    else
        shared->integer =
            (int64_t)rng_sign(rng) * ((int64_t)(rng_bits(rng) >> rng_between(rng, 2, 60)) + 1);
}

/* A short high word, at which terms cancel or are exact, and a low word that is then all that is
 * left, down to the least subnormal. */
static ddi_t draw_landmark(rng_t *rng)
{
    static const double landmarks[] = {1, 1, 1, 1, 0.5, 1.5, 2, 3, 10};
    double hi = landmarks[rng_below(rng, COUNT_OF(landmarks))];
    if (rng_one_in(rng, 3))
        hi = ldexp(hi, rng_between(rng, -1000, 1019));
    const int highest = ilogb(hi) - 56, lowest = -1074;
    const int range = rng_one_in(rng, 2) && highest > -950 ? -950 : highest;
    const double lo = draw_word(rng, rng_between(rng, lowest, range));
    return point_of((ddi_dd_t){rng_one_in(rng, 4) ? -hi : hi, lo});
}

void aim_landmarks(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    (void)shared;
    (void)mix;
    x[0] = draw_landmark(rng);
    x[1] = draw_landmark(rng);
}
