/* The operations of IEEE 1788 beyond arithmetic, its decorations, and the bridge to MPFI. */
#include "standard/standard.h"

static ddi_dd_t other_form(ddi_dd_t x)
{
    if (x.lo == 0)
        return (ddi_dd_t){x.hi == 0 ? -x.hi : x.hi, -x.lo};
    const double hi = nextafter(x.hi, copysign(INFINITY, x.lo));
    const ddi_dd_t other = {hi, x.lo - (hi - x.hi)};
    return is_valid_dd(other) && compare_dd(other, x) == 0 ? other : x;
}

ddi_t in_other_form(ddi_t x)
{
    return (ddi_t){other_form(x.inf), other_form(x.sup)};
}

static ddi_dd_t draw_related_bound(rng_t *rng, ddi_dd_t x, mix_t mix)
{
    if (isinf(x.hi) || rng_one_in(rng, 6))
        return draw_dd(rng, mix);
    if (rng_one_in(rng, 2))
        return draw_neighbour(rng, x, mix);
    return mix == MIX_POINTS || rng_one_in(rng, 2) ? x : other_form(x);
}

ddi_t draw_related(rng_t *rng, ddi_t x, mix_t mix)
{
    const ddi_dd_t bound = draw_related_bound(rng, rng_one_in(rng, 2) ? x.inf : x.sup, mix);
    switch (mix == MIX_POINTS ? 0 : rng_below(rng, 6)) {
    case 0:
        return draw_interval_from(rng, bound, mix);
    case 1:
        return in_other_form(x);
    case 2:
        return draw_interval_near(rng, x, mix);
    case 3:
        return draw_interval(rng, mix);
    default:
        return interval_between(draw_related_bound(rng, x.inf, mix),
                                draw_related_bound(rng, x.sup, mix));
    }
}

void aim_related(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    (void)shared;
    x[1] = draw_related(rng, x[0], mix);
}

/* A multiple of 1/2 or of pi/2: small, or large enough that the low word holds its last bits. */
static ddi_dd_t draw_landmark(rng_t *rng)
{
    MPFR_DECL_INIT(landmark, 256);
    MPFR_DECL_INIT(pi, 256);
    const bool small = rng_one_in(rng, 2);
    mpfr_set_d(landmark, small ? 0 : rint(draw_word(rng, rng_between(rng, 0, 110))), MPFR_RNDN);
    mpfr_add_si(landmark, landmark, rng_between(rng, -4, 4), MPFR_RNDN);
    if (rng_one_in(rng, 4)) {
        mpfr_const_pi(pi, MPFR_RNDN);
        mpfr_mul(landmark, landmark, pi, MPFR_RNDN);
    }
    mpfr_div_2ui(landmark, landmark, 1, MPFR_RNDN);
    return nearest_dd(landmark);
}

ddi_t draw_at_landmark(rng_t *rng, mix_t mix)
{
    const ddi_dd_t bound = draw_related_bound(rng, draw_landmark(rng), mix);
    if (mix == MIX_POINTS || rng_one_in(rng, 2))
        return draw_interval_from(rng, bound, mix);
    const ddi_dd_t nearby = {bound.hi + rng_between(rng, -8, 8) / 8.0, 0};
    return interval_between(bound, rng_one_in(rng, 3) ? draw_landmark(rng) : nearby);
}

bool has_value(ddi_dd_t x, mpfr_srcptr value)
{
    if (mpfr_nan_p(value))
        return isnan(x.hi);
    MPFR_DECL_INIT(exact, ORACLE_BITS);
    exact_from_dd(exact, x);
    return is_valid_dd(x) && mpfr_equal_p(exact, value);
}

/* The empty set's bounds, +infinity and -infinity, need no case of their own. */
void set_hull(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y)
{
    mpfr_min(&out->left, &x->left, &y->left, MPFR_RNDD);
    mpfr_max(&out->right, &x->right, &y->right, MPFR_RNDU);
}

void set_intersect(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y)
{
    mpfr_max(&out->left, &x->left, &y->left, MPFR_RNDD);
    mpfr_min(&out->right, &x->right, &y->right, MPFR_RNDU);
    if (set_is_empty(out))
        set_make_empty(out);
}

int exact_sign(mpfr_ptr out, mpfr_srcptr x)
{
    return mpfr_set_si(out, (mpfr_sgn(x) > 0) - (mpfr_sgn(x) < 0), MPFR_RNDN);
}

int main(void)
{
    suite_begin("standard");
    add_number_tests();
    add_set_tests();
    add_piecewise_tests();
    add_reverse_tests();
    add_elementary_reverse_tests();
    add_decoration_tests();
    add_decorated_text_tests();
    add_conversion_tests();
    return suite_run();
}
