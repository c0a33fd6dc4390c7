#include <ddinterval/piecewise.h>

#include "interval/selection.h"
#include "interval/steps.h"

ddi_t ddi_sign(ddi_t x)
{
    return interval_sign(x);
}

ddi_t ddi_ceil(ddi_t x)
{
    return interval_ceil(x);
}

ddi_t ddi_floor(ddi_t x)
{
    return interval_floor(x);
}

ddi_t ddi_trunc(ddi_t x)
{
    return interval_trunc(x);
}

ddi_t ddi_round_ties_to_even(ddi_t x)
{
    return interval_round_ties_to_even(x);
}

ddi_t ddi_round_ties_to_away(ddi_t x)
{
    return interval_round_ties_to_away(x);
}

ddi_t ddi_min(ddi_t x, ddi_t y)
{
    return interval_min(x, y);
}

ddi_t ddi_max(ddi_t x, ddi_t y)
{
    return interval_max(x, y);
}
