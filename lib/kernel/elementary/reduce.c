#include "kernel/elementary/reduce.h"

#include "backend/multiprecision.h"
#include "base/words.h"
#include "kernel/elementary/tables.h"

enum {
    /* Bits of the quotient kept below its point. Fewer would only widen the result. */
    FRACTION_BITS = 320,
    REST_PRECISION = 128
};

/* A number on the caller's limbs, so that nothing is allocated. */
static void init_on(mpfr_ptr x, mp_limb_t *limbs, mpfr_prec_t precision)
{
    mpfr_custom_init(limbs, precision);
    mpfr_custom_init_set(x, MPFR_ZERO_KIND, 0, precision, limbs);
}

/* Bounds 2 / pi at the precision of `out`, a whole number of limbs. */
static void set_inverse_pi(mpfr_ptr out, mp_limb_t *limbs, size_t count, bool above)
{
    memcpy(limbs, ddip_inverse_pi + (INVERSE_PI_LIMBS - count), count * sizeof *limbs);
    mpfr_custom_init_set(out, MPFR_REGULAR_KIND, 0, (mpfr_prec_t)count * GMP_NUMB_BITS, limbs);
    if (above)
        mpfr_nextabove(out);
}

/* An upper bound on fraction times pi / 128. */
static ddi_dd_t steps_to_radians(mpfr_srcptr fraction)
{
    MPFR_DECL_INIT(radians, REST_PRECISION);
    mp_limb_t limbs[REST_PRECISION / GMP_NUMB_BITS];
    mpfr_t inverse;
    set_inverse_pi(inverse, limbs, sizeof limbs / sizeof *limbs, mpfr_signbit(fraction));
    mpfr_div(radians, fraction, inverse, MPFR_RNDU);
    mpfr_div_ui(radians, radians, SIN_STEPS / 2, MPFR_RNDU);
    return ddip_dd_from_mpfr(radians, MPFR_RNDU);
}

/* Leaves x within 1/2, exactly. mpfr_frac and mpfr_get_si would allocate. */
static void split_off_whole(mpfr_ptr whole, mpfr_ptr x)
{
    mpfr_rint(whole, x, MPFR_RNDN);
    mpfr_sub(x, x, whole, MPFR_RNDU);
}

static NOINLINE void reduce(double *steps, ddi_dd_t *rest, ddi_dd_t x)
{
    const int64_t exponent = (word_size(x.hi) >> 52) - 1023;
    const size_t count =
        (size_t)((exponent > 0 ? exponent : 0) + FRACTION_BITS) / GMP_NUMB_BITS + 1;
    const mpfr_prec_t precision = (mpfr_prec_t)count * GMP_NUMB_BITS;
    mp_limb_t limbs[3][INVERSE_PI_LIMBS];
    mpfr_t inverse, turns, whole;
    set_inverse_pi(inverse, limbs[0], count, word_sign(x.hi) > 0);
    init_on(turns, limbs[1], precision);
    init_on(whole, limbs[2], precision);

    /* x / 4 pi, from above. All that follows is exact. */
    ddip_dd_to_mpfr(turns, x, MPFR_RNDU);
    mpfr_mul(turns, turns, inverse, MPFR_RNDU);
    mpfr_div_2ui(turns, turns, 3, MPFR_RNDU);
    split_off_whole(whole, turns);
    mpfr_mul_ui(turns, turns, 4UL * SIN_STEPS, MPFR_RNDU);
    split_off_whole(whole, turns);
    *steps = mpfr_get_d(whole, MPFR_RNDN);
    *rest = steps_to_radians(turns);
}

void ddip_reduce_angle(double *steps, ddi_dd_t *rest, ddi_dd_t x)
{
    mp_session_t session;
    ddip_mp_enter(&session);
    reduce(steps, rest, x);
    ddip_mp_leave(&session);
}
