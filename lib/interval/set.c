#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "base/flags.h"
#include "base/shape.h"
#include "interval/selection.h"

ddi_t ddi_intersection(ddi_t x, ddi_t y)
{
    return interval_intersection(x, y);
}

ddi_t ddi_hull(ddi_t x, ddi_t y)
{
    return interval_hull(x, y);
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
