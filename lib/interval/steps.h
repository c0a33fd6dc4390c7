/* The step functions, inline for the bare and the decorated forms. */
#ifndef DDI_INTERVAL_STEPS_H
#define DDI_INTERVAL_STEPS_H

#include <ddinterval/construct.h>

#include "interval/integers.h"

/* For a function that never decreases. */
INLINE ddi_t at_both_bounds(ddi_dd_t (*function)(ddi_dd_t), const ddi_t *x)
{
    return interval_is_empty(x) ? ddi_empty() : interval_of(function(x->inf), function(x->sup));
}

static inline ddi_dd_t sign(ddi_dd_t x)
{
    return (ddi_dd_t){word_sign(x.hi), 0.0};
}

static inline ddi_dd_t toward_zero(ddi_dd_t x)
{
    return word_sign(x.hi) < 0 ? ddip_ceil(x) : ddip_floor(x);
}

static inline ddi_dd_t nearest_or_even(ddi_dd_t x)
{
    const fraction_t fraction = ddip_fraction(x);
    const ddi_dd_t below = ddip_floor(x);
    const bool up = fraction == FRACTION_HALF ? ddip_is_odd(below) : fraction > FRACTION_HALF;
    return up ? ddip_ceil(x) : below;
}

static inline ddi_dd_t nearest_or_away(ddi_dd_t x)
{
    const fraction_t fraction = ddip_fraction(x);
    const bool up = fraction == FRACTION_HALF ? word_sign(x.hi) > 0 : fraction > FRACTION_HALF;
    return up ? ddip_ceil(x) : ddip_floor(x);
}

INLINE ddi_t interval_sign(ddi_t x)
{
    return at_both_bounds(sign, &x);
}

INLINE ddi_t interval_ceil(ddi_t x)
{
    return at_both_bounds(ddip_ceil, &x);
}

INLINE ddi_t interval_floor(ddi_t x)
{
    return at_both_bounds(ddip_floor, &x);
}

INLINE ddi_t interval_trunc(ddi_t x)
{
    return at_both_bounds(toward_zero, &x);
}

INLINE ddi_t interval_round_ties_to_even(ddi_t x)
{
    return at_both_bounds(nearest_or_even, &x);
}

INLINE ddi_t interval_round_ties_to_away(ddi_t x)
{
    return at_both_bounds(nearest_or_away, &x);
}

#endif
