#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "interval/decorate.h"
#include "interval/flags.h"
#include "interval/shape.h"

ddi_t ddi_intersection(ddi_t x, ddi_t y)
{
    if (either_is_empty(&x, &y))
        return ddi_empty();
    const ddi_dd_t *inf = bound_max(&x.inf, &y.inf), *sup = bound_min(&x.sup, &y.sup);
    return bound_at_most(inf, sup) ? (ddi_t){*inf, *sup} : ddi_empty();
}

ddi_t ddi_hull(ddi_t x, ddi_t y)
{
    if (either_is_empty(&x, &y))
        return interval_is_empty(&x) ? y : x;
    return (ddi_t){*bound_min(&x.inf, &y.inf), *bound_max(&x.sup, &y.sup)};
}

bool ddi_bisect(ddi_t *lower, ddi_t *upper, ddi_t x)
{
    *lower = *upper = x;
    const ddi_dd_t mid = ddi_mid(x);
    if (interval_is_empty(&x) || bound_at_most(&mid, &x.inf) || bound_at_most(&x.sup, &mid))
        return false;
    lower->sup = upper->inf = mid;
    return true;
}

static bool is_amount(double amount)
{
    return word_rank(amount) >= 0 && !word_is_nan(amount);
}

/* [-radius, radius], which an infinite radius makes the whole line. */
static ddi_t ball(ddi_dd_t radius)
{
    return (ddi_t){bound_neg(radius), radius};
}

ddi_t ddi_inflate(ddi_t x, double relative, double absolute)
{
    if (!is_amount(relative) || !is_amount(absolute))
        return ddip_undefined();
    if (interval_is_empty(&x))
        return ddi_empty();
    const ddi_t margin = ddi_mul_add(ball((ddi_dd_t){relative, 0.0}), ball(ddi_rad(x)),
                                     ball((ddi_dd_t){absolute, 0.0}));
    return ddi_is_zero(margin) ? x : ddi_add_accurate(x, margin);
}

DEFINE_TRIVIAL(intersection, x, y)
DEFINE_TRIVIAL(hull, x, y)
