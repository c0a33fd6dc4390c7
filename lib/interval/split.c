#include "interval/split.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/set.h>

#include "base/words.h"

static ddi_t point(double x)
{
    return interval_point((ddi_dd_t){x, 0.0});
}

static double head_of(ddi_t x)
{
    return word_is_finite(x.sup.hi) ? x.sup.hi : 0.0;
}

static split_t split_sum(ddi_t large, ddi_t small)
{
    const double head = head_of(ddi_add(large, small));
    return (split_t){head, ddi_add(ddi_sub_accurate(large, point(head)), small)};
}

split_t ddip_split(ddi_t x)
{
    return (split_t){head_of(x), ddi_sub_accurate(x, point(head_of(x)))};
}

ddi_t ddip_join(split_t x)
{
    return ddi_add_accurate(point(x.head), x.tail);
}

split_t ddip_split_neg(split_t x)
{
    return (split_t){word_neg(x.head), ddi_neg(x.tail)};
}

split_t ddip_split_add(split_t x, split_t y)
{
    return split_sum(ddi_add(point(x.head), point(y.head)), ddi_add(x.tail, y.tail));
}

split_t ddip_split_mul(split_t x, split_t y)
{
    return split_sum(ddi_mul(point(x.head), point(y.head)),
                     ddi_mul_add_mul(point(x.head), y.tail, x.tail, ddip_join(y)));
}

/* x - q y */
static ddi_t residual(split_t x, double q, split_t y)
{
    return ddip_join(ddip_split_add(x, ddip_split_mul((split_t){word_neg(q), point(0.0)}, y)));
}

split_t ddip_split_div(split_t x, split_t y, ddi_t quotient)
{
    const double q = head_of(quotient);
    return (split_t){q, ddi_div(residual(x, q, y), ddip_join(y))};
}

split_t ddip_split_sqrt(split_t x, ddi_t root)
{
    const double q = head_of(root);
    return (split_t){q, ddi_div(residual(x, q, (split_t){q, point(0.0)}), ddi_add(root, point(q)))};
}

split_t ddip_split_within(split_t x, ddi_t other)
{
    return (split_t){x.head, ddi_intersection(x.tail, ddi_sub_accurate(other, point(x.head)))};
}
