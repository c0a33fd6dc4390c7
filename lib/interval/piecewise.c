#include <ddinterval/construct.h>
#include <ddinterval/piecewise.h>

#include "interval/decorate.h"
#include "interval/integers.h"
#include "interval/shape.h"

/* For a function that never decreases. */
INLINE ddi_t at_both_bounds(ddi_dd_t (*function)(ddi_dd_t), const ddi_t *x)
{
    return interval_is_empty(x) ? ddi_empty() : interval_of(function(x->inf), function(x->sup));
}

static ddi_dd_t sign(ddi_dd_t x)
{
    return (ddi_dd_t){word_sign(x.hi), 0.0};
}

static ddi_dd_t toward_zero(ddi_dd_t x)
{
    return word_sign(x.hi) < 0 ? ddip_ceil(x) : ddip_floor(x);
}

static ddi_dd_t nearest_or_even(ddi_dd_t x)
{
    const fraction_t fraction = ddip_fraction(x);
    const ddi_dd_t below = ddip_floor(x);
    const bool up = fraction == FRACTION_HALF ? ddip_is_odd(below) : fraction > FRACTION_HALF;
    return up ? ddip_ceil(x) : below;
}

static ddi_dd_t nearest_or_away(ddi_dd_t x)
{
    const fraction_t fraction = ddip_fraction(x);
    const bool up = fraction == FRACTION_HALF ? word_sign(x.hi) > 0 : fraction > FRACTION_HALF;
    return up ? ddip_ceil(x) : ddip_floor(x);
}

ddi_t ddi_sign(ddi_t x)
{
    return at_both_bounds(sign, &x);
}

ddi_t ddi_ceil(ddi_t x)
{
    return at_both_bounds(ddip_ceil, &x);
}

ddi_t ddi_floor(ddi_t x)
{
    return at_both_bounds(ddip_floor, &x);
}

ddi_t ddi_trunc(ddi_t x)
{
    return at_both_bounds(toward_zero, &x);
}

ddi_t ddi_round_ties_to_even(ddi_t x)
{
    return at_both_bounds(nearest_or_even, &x);
}

ddi_t ddi_round_ties_to_away(ddi_t x)
{
    return at_both_bounds(nearest_or_away, &x);
}

ddi_t ddi_min(ddi_t x, ddi_t y)
{
    if (either_is_empty(&x, &y))
        return ddi_empty();
    return (ddi_t){*bound_min(&x.inf, &y.inf), *bound_min(&x.sup, &y.sup)};
}

ddi_t ddi_max(ddi_t x, ddi_t y)
{
    if (either_is_empty(&x, &y))
        return ddi_empty();
    return (ddi_t){*bound_max(&x.inf, &y.inf), *bound_max(&x.sup, &y.sup)};
}

EACH_STEP_FUNCTION(DEFINE_DECORATED_UNARY)

#define DEFINE_BINARY(name)                                                                        \
    __attribute__((flatten)) ddi_dec_t ddi_dec_##name(ddi_dec_t x, ddi_dec_t y)                    \
    {                                                                                              \
        return decorated(ddi_##name(x.interval, y.interval), weaker(x.decoration, y.decoration));  \
    }

/* These are continuous and cannot overflow, so they keep all that their operands claim. */
DEFINE_BINARY(min)
DEFINE_BINARY(max)
