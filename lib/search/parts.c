/* A range is the plain enclosure over the operands' ranges, and an end is the plain enclosure at a
 * point. So both hold whichever ends are chosen. */
#include "search/parts.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>

#include "base/shape.h"

static bool is_further(ddi_t x, ddi_t y, side_t side)
{
    if (either_is_empty(&x, &y))
        return !interval_is_empty(&x);
    if (side == MAXIMUM) {
        x = ddi_neg(x);
        y = ddi_neg(y);
    }
    const int order = bound_compare(x.inf, y.inf);
    return order < 0 || (order == 0 && bound_compare(x.sup, y.sup) < 0);
}

static void offer_end(part_t *part, const end_t *end, bool first)
{
    for (side_t side = MINIMUM; side <= MAXIMUM; side++) {
        if (first || is_further(end->value, part->end[side].value, side))
            part->end[side] = *end;
    }
}

static void add(part_t *sum, const part_t *x, const part_t *y)
{
    const ddi_t one = ddi_from_double(1.0);
    sum->range = ddi_add_accurate(x->range, y->range);
    for (side_t side = MINIMUM; side <= MAXIMUM; side++) {
        const end_t *a = &x->end[side], *b = &y->end[side];
        sum->end[side] = (end_t){
            ddi_add_accurate(a->value, b->value), a->is_met && b->is_met, {side, side}, {one, one}};
    }
}

static void multiply(part_t *product, const part_t *x, const part_t *y)
{
    product->range = ddi_mul(x->range, y->range);
    for (side_t i = MINIMUM; i <= MAXIMUM; i++) {
        for (side_t j = MINIMUM; j <= MAXIMUM; j++) {
            const end_t *a = &x->end[i], *b = &y->end[j];
            const end_t end = {
                ddi_mul(a->value, b->value), a->is_met && b->is_met, {i, j}, {b->value, a->value}};
            offer_end(product, &end, i == MINIMUM && j == MINIMUM);
        }
    }
}

static void call(part_t *result, const part_t *x)
{
    ddi_t unused;
    result->continuous = result->apply(result->function, x->range, &result->range, &unused);
    for (side_t i = MINIMUM; i <= MAXIMUM; i++) {
        end_t end = {.from = {i}};
        end.is_met = result->apply(result->function, x->end[i].value, &end.value, end.slope) &&
                     x->end[i].is_met;
        offer_end(result, &end, i == MINIMUM);
    }
}

void ddip_assemble_parts(part_t *parts, size_t count)
{
    for (part_t *part = parts; part < parts + count; part++) {
        const part_t *x = &parts[part->operand[0]], *y = &parts[part->operand[1]];
        if (part->kind == PART_SUM)
            add(part, x, y);
        else if (part->kind == PART_PRODUCT)
            multiply(part, x, y);
        else if (part->kind == PART_CALL)
            call(part, x);
    }
}

void ddip_trace_extreme(part_t *parts, size_t count, side_t side)
{
    parts[count - 1].side = side;
    parts[count - 1].weight = ddi_from_double(1.0);
    for (size_t i = count; i-- > 0;) {
        const part_t *part = &parts[i];
        const end_t *end = &part->end[part->side];
        const size_t operands = part->kind == PART_TERM ? 0 : part->kind == PART_CALL ? 1 : 2;
        for (size_t k = 0; k < operands; k++) {
            part_t *operand = &parts[part->operand[k]];
            operand->side = end->from[k];
            operand->weight = part->kind == PART_SUM
                                  ? part->weight
                                  : ddi_mul(part->weight, ddi_abs(end->slope[k]));
        }
    }
}
