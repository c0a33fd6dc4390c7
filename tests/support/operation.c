/* Calling a row's functions, and drawing their operands. */
#include "support/operation.h"

#include <float.h>
#include <math.h>

size_t operand_count(const operation_t *op)
{
    if (op->quaternary)
        return 4;
    if (op->ternary)
        return 3;
    return op->binary ? 2 : 1;
}

bool has_array_form(const operation_t *op)
{
    return op->unary_n || op->binary_n || op->ternary_n || op->quaternary_n || op->with_integer_n ||
           op->with_list_n;
}

ddi_t call_scalar(const operation_t *op, const ddi_t *x, const shared_t *shared)
{
    if (op->unary)
        return op->unary(x[0]);
    if (op->binary)
        return op->binary(x[0], x[1]);
    if (op->ternary)
        return op->ternary(x[0], x[1], x[2]);
    if (op->quaternary)
        return op->quaternary(x[0], x[1], x[2], x[3]);
    if (op->with_integer)
        return op->with_integer(x[0], shared->integer);
    return op->with_list(shared->list, shared->length, x[0]);
}

void call_array(const operation_t *op, ddi_t *out, const ddi_t *const *x, const shared_t *shared,
                size_t n)
{
    if (op->unary_n)
        op->unary_n(out, x[0], n);
    else if (op->binary_n)
        op->binary_n(out, x[0], x[1], n);
    else if (op->ternary_n)
        op->ternary_n(out, x[0], x[1], x[2], n);
    else if (op->quaternary_n)
        op->quaternary_n(out, x[0], x[1], x[2], x[3], n);
    else if (op->with_integer_n)
        op->with_integer_n(out, x[0], shared->integer, n);
    else
        op->with_list_n(out, shared->list, shared->length, x[0], n);
}

ddi_t as_double_operand(ddi_t x)
{
    return point_of((ddi_dd_t){fmax(-DBL_MAX, fmin(x.inf.hi, DBL_MAX)), 0});
}

typedef enum {
    AS_DRAWN,
    TYPICAL,
    ONE_SIGNED, /* kernels have a path for blocks in which no interval straddles zero */
    WITH_ODD_ELEMENTS
} flavour_t;

static void draw_case(rng_t *rng, ddi_t *x, const operation_t *op, const shared_t *shared,
                      mix_t mix, flavour_t flavour)
{
    span_t span = op->typical.low < op->typical.high ? op->typical : (span_t){-1, 1};
    if (flavour == WITH_ODD_ELEMENTS && rng_one_in(rng, 12))
        mix = MIX_ANY;
    for (size_t k = 0; k < operand_count(op); k++)
        x[k] = flavour == TYPICAL ? draw_uniform_point(rng, span.low, span.high)
                                  : draw_interval(rng, mix);
    if (op->aim && flavour != TYPICAL && rng_one_in(rng, 2))
        op->aim(rng, x, shared, mix);
    for (size_t k = 0; k < operand_count(op); k++) {
        if (op->double_operands >> k & 1)
            x[k] = as_double_operand(x[k]);
        else if (flavour == ONE_SIGNED && isfinite(x[k].inf.hi) && x[k].inf.hi < 0 &&
                 x[k].sup.hi > 0)
            x[k] = interval_between(x[k].inf, negated(x[k]).inf);
    }
}

void draw_batch(rng_t *rng, batch_t *batch, const operation_t *op, size_t index)
{
    static const struct {
        mix_t mix;
        flavour_t flavour;
    } kinds[] = {{MIX_POINTS, TYPICAL},
                 {MIX_POINTS, AS_DRAWN},
                 {MIX_ORDINARY, AS_DRAWN},
                 {MIX_ANY, AS_DRAWN},
                 {MIX_POINTS, WITH_ODD_ELEMENTS},
                 {MIX_ORDINARY, ONE_SIGNED},
                 {MIX_ORDINARY, WITH_ODD_ELEMENTS},
                 {MIX_ANY, AS_DRAWN}};
    /* The stride and the number of lengths are coprime, so a short run sees long arrays too. */
    batch->length = (index + 1) * 31 % (MAX_BATCH + 1);
    mix_t mix = kinds[index % COUNT_OF(kinds)].mix;
    flavour_t flavour = kinds[index % COUNT_OF(kinds)].flavour;
    batch->typical = flavour == TYPICAL;
    batch->shared.integer = 0;
    batch->shared.length = 0;
    if (op->draw_shared)
        op->draw_shared(rng, &batch->shared, mix, batch->typical);
    for (size_t i = 0; i < batch->length; i++)
        draw_case(rng, batch->x[i], op, &batch->shared, mix, flavour);
}
