#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "backend/multiprecision.h"
#include "base/shape.h"
#include "interval/selection.h"

#include <math.h>

static NOINLINE int compare_sums(ddi_dd_t x, ddi_dd_t y)
{
    mp_session_t session;
    ddip_mp_enter(&session);
    MPFR_DECL_INIT(a, DD_EXACT_PRECISION);
    MPFR_DECL_INIT(b, DD_EXACT_PRECISION);
    ddip_dd_to_mpfr(a, x, MPFR_RNDN);
    ddip_dd_to_mpfr(b, y, MPFR_RNDN);
    const int order = mpfr_unordered_p(a, b) ? !mpfr_nan_p(b) - !mpfr_nan_p(a) : mpfr_cmp(a, b);
    ddip_mp_leave(&session);
    return (order > 0) - (order < 0);
}

int ddi_dd_compare(ddi_dd_t x, ddi_dd_t y)
{
    return bound_is_valid(x) && bound_is_valid(y) ? bound_compare(x, y) : compare_sums(x, y);
}

bool ddi_is_empty(ddi_t x)
{
    return interval_is_empty(&x);
}

bool ddi_is_entire(ddi_t x)
{
    return word_rank(x.inf.hi) == -INFINITY_SIZE && word_rank(x.sup.hi) == INFINITY_SIZE;
}

bool ddi_is_singleton(ddi_t x)
{
    return interval_is_common(&x) && bound_equals(&x.inf, &x.sup);
}

bool ddi_is_common_interval(ddi_t x)
{
    return interval_is_common(&x);
}

bool ddi_is_positive(ddi_t x)
{
    return !interval_is_empty(&x) && word_sign(x.inf.hi) > 0;
}

bool ddi_is_negative(ddi_t x)
{
    return !interval_is_empty(&x) && word_sign(x.sup.hi) < 0;
}

bool ddi_is_nonnegative(ddi_t x)
{
    return !interval_is_empty(&x) && word_sign(x.inf.hi) >= 0;
}

bool ddi_is_nonpositive(ddi_t x)
{
    return !interval_is_empty(&x) && word_sign(x.sup.hi) <= 0;
}

bool ddi_is_zero(ddi_t x)
{
    return word_size(x.inf.hi) == 0 && word_size(x.sup.hi) == 0;
}

bool ddi_is_member(ddi_dd_t m, ddi_t x)
{
    return word_is_finite(m.hi) && word_is_finite(m.lo) && !interval_is_empty(&x) &&
           ddi_dd_compare(x.inf, m) <= 0 && ddi_dd_compare(m, x.sup) <= 0;
}

bool ddi_is_member_double(double m, ddi_t x)
{
    const ddi_dd_t point = {m, 0.0};
    return word_is_finite(m) && !interval_is_empty(&x) && bound_at_most(&x.inf, &point) &&
           bound_at_most(&point, &x.sup);
}

ddi_dd_t ddi_inf(ddi_t x)
{
    if (interval_is_empty(&x))
        return (ddi_dd_t){INFINITY, 0.0};
    return word_size(x.inf.hi) == 0 ? (ddi_dd_t){-0.0, -0.0} : x.inf;
}

ddi_dd_t ddi_sup(ddi_t x)
{
    if (interval_is_empty(&x))
        return (ddi_dd_t){-INFINITY, 0.0};
    return word_size(x.sup.hi) == 0 ? (ddi_dd_t){0.0, 0.0} : x.sup;
}

/* The least double that is not below x. A low word can reach past one step toward zero. */
static double round_up(ddi_dd_t x)
{
    const int64_t rank = word_rank(x.hi);
    if (word_sign(x.lo) == 0)
        return x.hi;
    int64_t above = word_sign(x.lo) > 0 ? rank + 1 : rank - 1;
    while (bound_compare((ddi_dd_t){word_from_rank(above), 0.0}, x) < 0)
        above++;
    return word_from_rank(above);
}

double ddi_inf_double(ddi_t x)
{
    return interval_is_empty(&x) ? INFINITY
                                 : word_from_rank(-word_rank(round_up(bound_neg(x.inf))));
}

double ddi_sup_double(ddi_t x)
{
    return interval_is_empty(&x) ? -INFINITY : round_up(x.sup);
}

static ddi_dd_t bounded_mid(ddi_t x)
{
    const ddi_t inf = interval_point(x.inf), sup = interval_point(x.sup);
    /* Halving first would lose subnormal bits, and adding first may overflow. */
    if (word_size(x.inf.hi) < word_size(0x1p1021) && word_size(x.sup.hi) < word_size(0x1p1021)) {
        const ddi_t half = ddi_ldexp(ddi_add_accurate(inf, sup), -1);
        /* Between two subnormals, the tie goes to the even one. */
        return word_size(half.sup.hi) % 2 == 0 ? half.sup : half.inf;
    }
    const ddi_t mid = ddi_add_accurate(ddi_ldexp(inf, -1), ddi_ldexp(sup, -1));
    return word_sign(mid.sup.hi) > 0 ? mid.inf : mid.sup;
}

static ddi_dd_t nearest_member(const ddi_t *x, ddi_dd_t m)
{
    if (bound_at_most(&m, &x->inf))
        return x->inf;
    return bound_at_most(&x->sup, &m) ? x->sup : m;
}

ddi_dd_t ddi_mid(ddi_t x)
{
    if (interval_is_empty(&x))
        return not_a_number;
    const bool has_inf = word_is_finite(x.inf.hi), has_sup = word_is_finite(x.sup.hi);
    if (!has_inf && !has_sup)
        return (ddi_dd_t){0.0, 0.0};
    const ddi_dd_t mid =
        has_inf && has_sup ? bounded_mid(x) : (ddi_dd_t){has_inf ? DBL_MAX : -DBL_MAX, 0.0};
    return nearest_member(&x, mid);
}

double ddi_mid_double(ddi_t x)
{
    /* Volatile keeps the addition between the two calls. */
    const volatile ddi_dd_t mid = ddi_mid(x);
    plain_env_t env;
    ddip_plain_enter(&env);
    const volatile double nearest = mid.hi + mid.lo;
    ddip_plain_leave(&env);
    return word_is_finite(nearest) ? nearest : mid.hi;
}

ddi_dd_t ddi_member_at(ddi_t x, double share)
{
    if (!interval_is_common(&x) || word_rank(share) < 0 || word_rank(share) > word_rank(1.0))
        return not_a_number;
    /* Weighting the bounds does not overflow where the width would. */
    const ddi_t weight = ddi_from_double(share);
    const ddi_t point = ddi_mul_add_mul(ddi_double_sub(1.0, weight), interval_point(x.inf), weight,
                                        interval_point(x.sup));
    return nearest_member(&x, word_is_finite(point.inf.hi) ? point.inf : point.sup);
}

ddi_dd_t ddi_wid(ddi_t x)
{
    if (interval_is_empty(&x))
        return not_a_number;
    return ddi_sub_accurate(x, x).sup;
}

void ddi_mid_rad(ddi_dd_t *mid, ddi_dd_t *rad, ddi_t x)
{
    *mid = ddi_mid(x);
    *rad =
        interval_is_empty(&x) ? not_a_number : ddi_mag(ddi_sub_accurate(x, interval_point(*mid)));
}

ddi_dd_t ddi_rad(ddi_t x)
{
    ddi_dd_t mid, rad;
    ddi_mid_rad(&mid, &rad, x);
    return rad;
}

ddi_dd_t ddi_rel_wid(ddi_t x)
{
    if (interval_is_empty(&x))
        return not_a_number;
    if (ddi_is_singleton(x))
        return (ddi_dd_t){0.0, 0.0};
    if (interval_holds_zero(&x))
        return (ddi_dd_t){INFINITY, 0.0};
    const ddi_t width = ddi_sub_accurate(x, x), least = interval_point(ddi_mig(x));
    if (interval_is_common(&width))
        return ddi_div(width, least).sup;
    /* The width overflows, but the ratio may not. */
    return ddi_sub_double(ddi_div(ddi_abs(x), least), 1.0).sup;
}

ddi_dd_t ddi_mag(ddi_t x)
{
    return interval_mag(x);
}

ddi_dd_t ddi_mig(ddi_t x)
{
    if (interval_is_empty(&x))
        return not_a_number;
    if (interval_holds_zero(&x))
        return (ddi_dd_t){0.0, 0.0};
    return word_sign(x.inf.hi) > 0 ? x.inf : bound_neg(x.sup);
}
