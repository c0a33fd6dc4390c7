#include "expr/split.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

enum {
    HIGHEST_POWER = 16
};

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

static split_t negated(split_t x)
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

split_t ddip_split_call(const node_t *node, split_t x, split_t y, ddi_t value)
{
    const split_t plain = ddip_split(value);
    const double q = plain.head;
    split_t found = plain;
    if (node_is(node, FUNCTION_ADD) || node_is(node, FUNCTION_SUB)) {
        found = ddip_split_add(x, node_is(node, FUNCTION_SUB) ? negated(y) : y);
    } else if (node_is(node, FUNCTION_NEG)) {
        found = negated(x);
    } else if (node_is(node, FUNCTION_MUL) || node_is(node, FUNCTION_SQR)) {
        found = ddip_split_mul(x, y);
    } else if (node_is(node, FUNCTION_DIV)) {
        found.tail = ddi_div(residual(x, q, y), ddip_join(y));
    } else if (node->function->unary == ddi_sqrt_n && ddi_is_positive(value)) {
        found.tail = ddi_div(residual(x, q, (split_t){q, point(0.0)}), ddi_add(value, point(q)));
    } else if (node_is(node, FUNCTION_POWN) && node->integer > 0 &&
               node->integer <= HIGHEST_POWER) {
        found = x;
        for (int64_t i = 1; i < node->integer; i++)
            found = ddip_split_mul(found, x);
    }
    /* Wide operands, and those at the ends of the range, do better in the plain way. */
    found.tail = ddi_intersection(found.tail, ddi_sub_accurate(value, point(found.head)));
    return found;
}
