#include "search/tolerance.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/numeric.h>

#include "base/shape.h"

/* The greatest relative width of a rounded constant, and the width of one such as pi - pi. */
#define ROUNDED 0x1p-90

bool ddip_is_within(ddi_t x, double abs_tol, double rel_tol)
{
    if (!interval_is_common(&x))
        return false;
    const ddi_dd_t width = ddi_wid(x);
    return bound_compare(width, (ddi_dd_t){abs_tol, 0.0}) <= 0 ||
           bound_compare(width, ddi_mul_double(interval_point(ddi_mig(x)), rel_tol).inf) <= 0;
}

bool ddip_is_wide_constant(ddi_t constant)
{
    return !ddip_is_within(constant, interval_holds_zero(&constant) ? ROUNDED : 0.0, ROUNDED);
}
