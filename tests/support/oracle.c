#include "support/oracle.h"

#include <float.h>
#include <math.h>

void exact_from_dd(mpfr_ptr out, ddi_dd_t x)
{
    mpfr_set_d(out, x.hi, MPFR_RNDN);
    if (x.lo != 0)
        mpfr_add_d(out, out, x.lo, MPFR_RNDN);
}

ddi_dd_t nearest_dd(mpfr_srcptr x)
{
    double hi = mpfr_get_d(x, MPFR_RNDN);
    if (!isfinite(hi))
        return (ddi_dd_t){mpfr_number_p(x) ? copysign(DBL_MAX, hi) : hi, 0};
    MPFR_DECL_INIT(rest, DBL_MANT_DIG);
    mpfr_sub_d(rest, x, hi, MPFR_RNDN);
    return (ddi_dd_t){hi, mpfr_get_d(rest, MPFR_RNDN)};
}

double rounded_to_double(ddi_dd_t x, mpfr_rnd_t direction)
{
    MPFR_DECL_INIT(exact, ORACLE_BITS);
    exact_from_dd(exact, x);
    return mpfr_get_d(exact, direction);
}

int compare_dd(ddi_dd_t x, ddi_dd_t y)
{
    if (x.hi == y.hi && isfinite(x.hi))
        return (x.lo > y.lo) - (x.lo < y.lo);
    MPFR_DECL_INIT(exact_x, ORACLE_BITS);
    MPFR_DECL_INIT(exact_y, ORACLE_BITS);
    exact_from_dd(exact_x, x);
    exact_from_dd(exact_y, y);
    return mpfr_cmp(exact_x, exact_y);
}

void set_init(mpfi_ptr set)
{
    mpfi_init2(set, ORACLE_BITS);
}

/* MPFI expects a zero bound to be +0 on the left and -0 on the right. */
static void sign_zeros(mpfi_ptr x)
{
    if (mpfr_zero_p(&x->left))
        mpfr_set_zero(&x->left, 1);
    if (mpfr_zero_p(&x->right))
        mpfr_set_zero(&x->right, -1);
}

void set_from_interval(mpfi_ptr out, ddi_t x)
{
    exact_from_dd(&out->left, x.inf);
    exact_from_dd(&out->right, x.sup);
    sign_zeros(out);
}

void set_make_empty(mpfi_ptr out)
{
    mpfr_set_inf(&out->left, 1);
    mpfr_set_inf(&out->right, -1);
}

void set_make_entire(mpfi_ptr out)
{
    mpfr_set_inf(&out->left, -1);
    mpfr_set_inf(&out->right, 1);
}

bool set_is_empty(mpfi_srcptr x)
{
    return mpfr_greater_p(&x->left, &x->right);
}

bool set_clip(mpfi_ptr out, mpfi_srcptr x, double low, double high)
{
    MPFR_DECL_INIT(limit, DBL_MANT_DIG);
    mpfr_set_d(limit, low, MPFR_RNDN);
    mpfr_max(&out->left, &x->left, limit, MPFR_RNDD);
    mpfr_set_d(limit, high, MPFR_RNDN);
    mpfr_min(&out->right, &x->right, limit, MPFR_RNDU);
    sign_zeros(out);
    if (!set_is_empty(out))
        return true;
    set_make_empty(out);
    return false;
}

void set_finite_magnitude(mpfr_ptr out, mpfi_srcptr x)
{
    mpfr_set_zero(out, 1);
    if (mpfr_number_p(&x->left))
        mpfr_abs(out, &x->left, MPFR_RNDN);
    if (mpfr_number_p(&x->right) && mpfr_cmpabs(&x->right, out) > 0)
        mpfr_abs(out, &x->right, MPFR_RNDN);
}

double set_largest_logarithm(mpfi_srcptr x)
{
    MPFR_DECL_INIT(size, ORACLE_BITS);
    MPFR_DECL_INIT(logarithm, DBL_MANT_DIG);
    mpfr_srcptr bounds[] = {&x->left, &x->right};
    double largest = 0;
    for (size_t i = 0; i < 2; i++) {
        mpfr_abs(size, bounds[i], MPFR_RNDN);
        mpfr_log(logarithm, size, MPFR_RNDN);
        if (mpfr_number_p(logarithm))
            largest = fmax(largest, fabs(mpfr_get_d(logarithm, MPFR_RNDN)));
    }
    return largest;
}

void set_add(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y)
{
    if (set_is_empty(x) || set_is_empty(y))
        set_make_empty(out);
    else
        mpfi_add(out, x, y);
}

void set_mul(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y)
{
    if (set_is_empty(x) || set_is_empty(y))
        set_make_empty(out);
    else if (mpfi_is_zero(x) || mpfi_is_zero(y))
        mpfi_set_ui(out, 0);
    else
        mpfi_mul(out, x, y);
}

void set_mul_add(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y, mpfi_srcptr z)
{
    mpfi_t product;
    set_init(product);
    set_mul(product, x, y);
    set_add(out, product, z);
    mpfi_clear(product);
}

/* x / y for y = [0, b] with b > 0, or y = [a, 0] with a < 0. */
static void divide_up_to_zero(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y)
{
    bool positive_y = mpfr_zero_p(&y->left);
    bool positive_x = mpfr_sgn(&x->left) >= 0;
    mpfr_srcptr nearest = positive_x ? &x->left : &x->right;
    mpfr_srcptr farthest = positive_y ? &y->right : &y->left;
    if (positive_x == positive_y) {
        mpfr_div(&out->left, nearest, farthest, MPFR_RNDD);
        mpfr_set_inf(&out->right, 1);
    } else {
        mpfr_div(&out->right, nearest, farthest, MPFR_RNDU);
        mpfr_set_inf(&out->left, -1);
    }
    sign_zeros(out);
}

static bool straddles_zero(mpfi_srcptr x)
{
    return mpfr_sgn(&x->left) < 0 && mpfr_sgn(&x->right) > 0;
}

void set_div(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y)
{
    if (set_is_empty(x) || set_is_empty(y) || mpfi_is_zero(y))
        set_make_empty(out);
    else if (mpfi_is_zero(x))
        mpfi_set_ui(out, 0);
    else if (!mpfi_has_zero(y))
        mpfi_div(out, x, y);
    else if (straddles_zero(x) || straddles_zero(y))
        set_make_entire(out);
    else
        divide_up_to_zero(out, x, y);
}

void set_sqrt(mpfi_ptr out, mpfi_srcptr x)
{
    if (set_clip(out, x, 0, INFINITY))
        mpfi_sqrt(out, out);
}

/* MPFI has no integer power, so MPFR takes it at the ends of each monotone piece. */
void set_pown(mpfi_ptr out, mpfi_srcptr x, int64_t exponent)
{
    bool odd = exponent % 2 != 0;
    if (set_is_empty(x) || (exponent < 0 && mpfi_is_zero(x))) {
        set_make_empty(out);
        return;
    }
    if (exponent < 0 && odd && straddles_zero(x)) {
        set_make_entire(out);
        return;
    }
    if (odd)
        mpfi_set(out, x);
    else
        mpfi_abs(out, x);
    /* The sign of a zero bound now picks the side of the pole. */
    sign_zeros(out);
    if (exponent < 0)
        mpfr_swap(&out->left, &out->right);
    mpfr_pow_si(&out->left, &out->left, exponent, MPFR_RNDD);
    mpfr_pow_si(&out->right, &out->right, exponent, MPFR_RNDU);
    sign_zeros(out);
}
