#include "search/tolerance.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/numeric.h>

#include "base/shape.h"

bool ddip_is_within(ddi_t x, double abs_tol, double rel_tol)
{
    if (!interval_is_common(&x))
        return false;
    const ddi_dd_t width = ddi_wid(x);
    return bound_compare(width, (ddi_dd_t){abs_tol, 0.0}) <= 0 ||
           bound_compare(width, ddi_mul_double(interval_point(ddi_mig(x)), rel_tol).inf) <= 0;
}
