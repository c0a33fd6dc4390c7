#include "decorated/domain.h"

#include <ddinterval/elementary.h>
#include <ddinterval/numeric.h>

static int compare_to(ddi_dd_t x, double limit)
{
    return bound_compare(x, (ddi_dd_t){limit, 0.0});
}

/* An enclosure over a pole is unbounded, so a bounded one proves that there is none. Between 0 and
 * pi in size, where the sine is not zero, an unbounded one is only an overflow. */
static bool sine_is_nonzero(const ddi_t *x, bool bounded)
{
    return bounded ||
           (!interval_holds_zero(x) && bound_compare(ddi_mag(*x), ddi_const_pi().inf) <= 0);
}

static bool power_is_defined(const ddi_t *base, const ddi_t *exponent)
{
    const int least = word_sign(base->inf.hi);
    return least > 0 || (least == 0 && word_sign(exponent->inf.hi) > 0);
}

/* The angle is pi on the negative x axis, and jumps to -pi just below it. */
static ddi_decoration_t angle_decoration(const ddi_t *y, const ddi_t *x)
{
    if (!interval_holds_zero(y) || word_sign(x->inf.hi) > 0)
        return DDI_COM;
    if (interval_holds_zero(x))
        return DDI_TRV;
    return word_sign(y->inf.hi) < 0 ? DDI_DEF : DDI_DAC;
}

ddi_decoration_t ddip_domain_decoration(domain_t domain, const ddi_t *x, const ddi_t *y,
                                        bool bounded)
{
    switch (domain) {
    case DOMAIN_ABOVE_MINUS_ONE:
        return common_if(compare_to(x->inf, -1.0) > 0);
    case DOMAIN_FROM_ONE:
        return common_if(compare_to(x->inf, 1.0) >= 0);
    case DOMAIN_CLOSED_UNIT:
        return common_if(compare_to(ddi_mag(*x), 1.0) <= 0);
    case DOMAIN_OPEN_UNIT:
        return common_if(compare_to(ddi_mag(*x), 1.0) < 0);
    case DOMAIN_COSINE_NONZERO:
        return common_if(bounded);
    case DOMAIN_SINE_NONZERO:
        return common_if(sine_is_nonzero(x, bounded));
    case DOMAIN_POWER:
        return common_if(power_is_defined(x, y));
    case DOMAIN_CUT_PLANE:
        return angle_decoration(x, y);
    default:
        return DDI_TRV;
    }
}
