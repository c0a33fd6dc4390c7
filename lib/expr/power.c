#include "expr/power.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/elementary.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "base/shape.h"
#include "interval/integers.h"

bool ddip_as_integer(int64_t *integer, ddi_t x)
{
    if (!ddi_is_singleton(x) || word_size(x.inf.hi) >= word_size(0x1p53) ||
        ddip_fraction(x.inf) != FRACTION_NONE)
        return false;
    /* Such an integer is a double, so this conversion is exact and cannot trap. */
    *integer = (int64_t)ddi_sup_double(x);
    return true;
}

/* The powers of x, which has no positive member, by the integers in y. */
static ddi_t integer_powers(ddi_t x, ddi_t y)
{
    const ddi_t integers = {ddip_ceil(y.inf), ddip_floor(y.sup)};
    if (!bound_at_most(&integers.inf, &integers.sup))
        return ddi_empty();
    int64_t exponent;
    if (ddip_as_integer(&exponent, integers))
        return ddi_pown(x, exponent);
    const ddi_t sizes = ddi_pow(ddi_abs(x), integers);
    const ddi_t powers = ddi_hull(ddi_neg(sizes), sizes);
    return interval_holds_zero(&integers) ? ddi_hull(powers, ddi_from_double(1.0)) : powers;
}

/* For an x that is not all positive. */
static ddi_t real_pow(ddi_t x, ddi_t y)
{
    if (either_is_empty(&x, &y))
        return ddi_empty();
    const ddi_t nonpositive = {x.inf, word_sign(x.sup.hi) > 0 ? (ddi_dd_t){0.0, 0.0} : x.sup};
    return ddi_hull(ddi_pow(x, y), integer_powers(nonpositive, y));
}

void ddip_real_pow_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n)
{
    for (size_t begin = 0, end; begin < n; begin = end + 1) {
        for (end = begin; end < n && word_sign(x[end].inf.hi) > 0;)
            end++;
        ddi_pow_n(out + begin, x + begin, y + begin, end - begin);
        if (end < n)
            out[end] = real_pow(x[end], y[end]);
    }
}
