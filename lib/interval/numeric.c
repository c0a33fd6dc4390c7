#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "interval/words.h"

#include <math.h>

bool ddi_is_empty(ddi_t x)
{
    return interval_is_empty(&x);
}

static bool holds(const ddi_t *x, ddi_dd_t m)
{
    return word_is_finite(m.hi) && !interval_is_empty(x) && bound_compare(x->inf, m) <= 0 &&
           bound_compare(m, x->sup) <= 0;
}

bool ddi_is_member(ddi_dd_t m, ddi_t x)
{
    if (bound_is_valid(m))
        return holds(&x, m);
    if (!word_is_finite(m.hi) || !word_is_finite(m.lo))
        return false;
    /* The sum of two doubles has a valid form, unless it overflows. */
    const ddi_t sum = ddi_from_dd(m);
    return !interval_is_empty(&x) && bound_compare(x.inf, sum.inf) <= 0 &&
           bound_compare(sum.sup, x.sup) <= 0;
}

bool ddi_is_member_double(double m, ddi_t x)
{
    return holds(&x, (ddi_dd_t){m, 0.0});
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
    if (word_size(x.inf.hi) < word_size(0x1p1021) && word_size(x.sup.hi) < word_size(0x1p1021))
        return ddi_ldexp(ddi_add_accurate(inf, sup), -1).sup;
    const ddi_t mid = ddi_add_accurate(ddi_ldexp(inf, -1), ddi_ldexp(sup, -1));
    return word_sign(mid.sup.hi) > 0 ? mid.inf : mid.sup;
}

ddi_dd_t ddi_mid(ddi_t x)
{
    if (interval_is_empty(&x))
        return (ddi_dd_t){NAN, 0.0};
    const bool has_inf = word_is_finite(x.inf.hi), has_sup = word_is_finite(x.sup.hi);
    if (!has_inf && !has_sup)
        return (ddi_dd_t){0.0, 0.0};
    const ddi_dd_t mid =
        has_inf && has_sup ? bounded_mid(x) : (ddi_dd_t){has_inf ? DBL_MAX : -DBL_MAX, 0.0};
    if (bound_compare(mid, x.inf) <= 0)
        return x.inf;
    return bound_compare(mid, x.sup) >= 0 ? x.sup : mid;
}

ddi_dd_t ddi_wid(ddi_t x)
{
    if (interval_is_empty(&x))
        return (ddi_dd_t){NAN, 0.0};
    return ddi_sub_accurate(x, x).sup;
}
