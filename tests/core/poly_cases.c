#include "core/poly.h"

#include <stdlib.h>

ddi_dd_t offset_by(ddi_dd_t x, double offset)
{
    MPFR_DECL_INIT(sum, ORACLE_BITS);
    exact_from_dd(sum, x);
    mpfr_add_d(sum, sum, offset, MPFR_RNDN);
    return nearest_dd(sum);
}

ddi_t draw_narrow(rng_t *rng, ddi_dd_t x)
{
    if (rng_one_in(rng, 4))
        return point_of(x);
    const int bits = rng_between(rng, 66, 108);
    ddi_dd_t other = offset_by(x, ldexp(x.hi, -bits) * rng_uniform(rng, -1, 1));
    const double next = nextafter(other.hi, copysign(INFINITY, other.lo));
    const ddi_dd_t other_form = {next, other.lo - (next - other.hi)};
    const bool close = fabs(other.lo) > ulp_of(other.hi) / 0x1p40;
    return interval_between(x, rng_one_in(rng, 3) && close && is_valid_dd(other_form) ? other_form
                                                                                      : other);
}

void multiply_by_factor(poly_t *p, double scale, ddi_dd_t root)
{
    MPFR_DECL_INIT(minus_root, ORACLE_BITS);
    MPFR_DECL_INIT(sum, ORACLE_BITS);
    MPFR_DECL_INIT(other, ORACLE_BITS);
    exact_from_dd(minus_root, (ddi_dd_t){-root.hi, -root.lo});
    p->coef[p->ncoef++] = DOUBLES(0, 0);
    for (size_t k = p->ncoef; k-- > 0;) {
        exact_from_dd(other, k > 0 ? p->coef[k - 1].inf : (ddi_dd_t){0, 0});
        mpfr_mul_d(other, other, scale, MPFR_RNDN);
        exact_from_dd(sum, p->coef[k].inf);
        mpfr_fma(sum, sum, minus_root, other, MPFR_RNDN);
        p->coef[k] = point_of(nearest_dd(sum));
        exact_from_dd(other, p->coef[k].inf);
        REQUIRE(mpfr_equal_p(sum, other), "coefficient %zu is no double-double", k);
    }
}

void draw_poly(rng_t *rng, poly_t *p, size_t degree)
{
    p->ncoef = degree + 1;
    for (size_t k = 0; k <= degree; k++)
        p->coef[k] = draw_uniform_point(rng, -1, 1);
}

void exact_value_at(mpfi_ptr out, const poly_t *p, ddi_dd_t x)
{
    MPFR_DECL_INIT(point, ORACLE_BITS);
    exact_from_dd(point, x);
    mpfr_t factor;
    mpfr_init2(factor, mpfr_min_prec(point) + 2);
    mpfr_set(factor, point, MPFR_RNDN);
    const mpfr_prec_t growth = mpfr_get_prec(factor) + (x.hi == 0 ? 0 : abs(ilogb(x.hi)));
    mpfi_init2(out, ORACLE_BITS + (mpfr_prec_t)p->ncoef * growth);
    mpfi_set_ui(out, 0);
    mpfi_t coefficient;
    set_init(coefficient);
    for (size_t k = p->ncoef; k-- > 0;) {
        set_from_interval(coefficient, p->coef[k]);
        mpfi_mul_fr(out, out, factor);
        mpfi_add(out, out, coefficient);
    }
    mpfi_clear(coefficient);
    mpfr_clear(factor);
}

bool encloses(ddi_t x, mpfi_srcptr exact)
{
    MPFR_DECL_INIT(inf, ORACLE_BITS);
    MPFR_DECL_INIT(sup, ORACLE_BITS);
    exact_from_dd(inf, x.inf);
    exact_from_dd(sup, x.sup);
    return is_valid_interval(x) && mpfr_lessequal_p(inf, &exact->left) &&
           mpfr_lessequal_p(&exact->right, sup);
}

size_t backend_cases(size_t usual)
{
    const bool slow = current_backend()->slow || is_model_run();
    return test_cases(slow ? usual / 8 : usual);
}
