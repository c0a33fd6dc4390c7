#include "expr/germ.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/elementary.h>
#include <ddinterval/numeric.h>
#include <ddinterval/poly.h>

#include "expr/power.h"
#include "interval/arrays.h"

#include <math.h>
#include <string.h>

bool ddip_is_pure_power(const growth_t *growth)
{
    return ddi_is_zero(growth->log_power) && ddi_is_zero(growth->rate);
}

bool ddip_is_unit_growth(const growth_t *growth)
{
    return ddip_is_pure_power(growth) && ddi_is_zero(growth->power);
}

bool ddip_grows(const growth_t *growth)
{
    if (!ddi_is_zero(growth->rate))
        return ddi_is_positive(growth->rate);
    return ddi_is_zero(growth->power) ? ddi_is_positive(growth->log_power)
                                      : ddi_is_negative(growth->power);
}

static ddi_t power_of(ddi_t t, ddi_t exponent)
{
    int64_t integer;
    return ddip_as_integer(&integer, exponent) ? ddi_pown(t, integer) : ddi_pow(t, exponent);
}

growth_t ddip_growth_product(const growth_t *a, const growth_t *b, ddi_t t)
{
    const bool swap = ddi_is_zero(a->rate) ||
                      (!ddi_is_zero(b->rate) && ddi_dd_compare(a->order.sup, b->order.sup) < 0);
    const growth_t *faster = swap ? b : a, *slower = swap ? a : b;
    growth_t product = {ddi_add(a->power, b->power), ddi_add(a->log_power, b->log_power),
                        faster->rate, faster->order};
    if (!ddi_is_zero(slower->rate))
        product.rate = ddi_mul_add(slower->rate, power_of(t, ddi_sub(faster->order, slower->order)),
                                   faster->rate);
    return product;
}

growth_t ddip_growth_power(const growth_t *growth, ddi_t exponent)
{
    return (growth_t){ddi_mul(growth->power, exponent), ddi_mul(growth->log_power, exponent),
                      ddi_mul(growth->rate, exponent), growth->order};
}

/* Sets L and rate / t^order too. */
static ddi_t log_of_growth(ddi_t *l, ddi_t *exponent, const growth_t *growth, ddi_t t)
{
    *l = ddi_neg(ddi_log(t));
    *exponent = ddi_mul(growth->rate, power_of(t, ddi_neg(growth->order)));
    const ddi_t sum = ddi_mul_add(ddi_neg(growth->power), *l, *exponent);
    return ddi_is_zero(growth->log_power) ? sum : ddi_mul_add(growth->log_power, ddi_log(*l), sum);
}

/* The factors may compete. The mean value form of the logarithm, as a function of L and about the
 * greatest t, shows which wins. */
static ddi_t growth_values(const growth_t *growth, ddi_t t)
{
    if (ddip_is_pure_power(growth))
        return power_of(t, growth->power);
    ddi_t l, least_l, exponent;
    const ddi_t at_end = log_of_growth(&least_l, &exponent, growth, ddi_from_dd(t.sup));
    const ddi_t plain = log_of_growth(&l, &exponent, growth, t);
    const ddi_t slope =
        ddi_mul_add(growth->order, exponent, ddi_sub(ddi_div(growth->log_power, l), growth->power));
    const ddi_t run = ddi_intersection(ddi_sub(l, least_l), ddi_from_doubles(0.0, INFINITY));
    return ddi_exp(ddi_intersection(plain, ddi_mul_add(slope, run, at_end)));
}

germ_t ddip_constant_germ(ddi_t x)
{
    return (germ_t){.count = !ddi_is_zero(x), .coef = {x}};
}

void ddip_trim_germ(germ_t *germ)
{
    while (germ->count > 0 && ddi_is_zero(germ->coef[germ->count - 1]))
        germ->count--;
    size_t zeros = 0;
    while (zeros < germ->count && ddi_is_zero(germ->coef[zeros]))
        zeros++;
    if (germ->count == 0) {
        *germ = (germ_t){0};
    } else if (zeros > 0) {
        germ->count -= zeros;
        memmove(germ->coef, germ->coef + zeros, germ->count * sizeof *germ->coef);
        germ->growth.power = ddi_add(germ->growth.power, ddi_from_uint64(zeros));
    }
}

ddi_t ddip_germ_factor(const germ_t *germ, ddi_t t)
{
    return ddi_poly_eval(germ->coef, germ->count, t);
}

ddi_t ddip_germ_values(const germ_t *germ, ddi_t t)
{
    return ddi_mul(growth_values(&germ->growth, t), ddip_germ_factor(germ, t));
}

/* The last coefficient takes in those beyond it. */
static germ_t cut_short(growth_t growth, const ddi_t *coef, size_t count, ddi_t t)
{
    germ_t germ = {growth, .count = count < GERM_TERMS ? count : GERM_TERMS};
    memcpy(germ.coef, coef, germ.count * sizeof *coef);
    if (count > GERM_TERMS)
        germ.coef[GERM_TERMS - 1] = ddi_poly_eval(coef + GERM_TERMS - 1, count - GERM_TERMS + 1, t);
    ddip_trim_germ(&germ);
    return germ;
}

/* Adds factor times the germ's coefficients to an array. */
static void add_multiple(ddi_t *sum, const germ_t *germ, ddi_t factor)
{
    ddi_t factors[GERM_TERMS];
    intervals_fill(factors, factor, germ->count);
    ddi_mul_add_n(sum, germ->coef, factors, sum, germ->count);
}

germ_t ddip_germ_scaled(const germ_t *germ, ddi_t factor)
{
    germ_t scaled = {germ->growth, .count = germ->count};
    add_multiple(scaled.coef, germ, factor);
    ddip_trim_germ(&scaled);
    return scaled;
}

germ_t ddip_germ_product(const germ_t *a, const germ_t *b, ddi_t t)
{
    if (a->count == 0 || b->count == 0)
        return (germ_t){0};
    const germ_t *longer = a->count < b->count ? b : a, *shorter = longer == a ? b : a;
    ddi_t coef[2 * GERM_TERMS] = {0};
    for (size_t k = 0; k < shorter->count; k++)
        add_multiple(coef + k, longer, shorter->coef[k]);
    return cut_short(ddip_growth_product(&a->growth, &b->growth, t), coef, a->count + b->count - 1,
                     t);
}

static growth_t growth_ratio(const germ_t *a, const germ_t *b, ddi_t t)
{
    const growth_t inverse = ddip_growth_power(&b->growth, ddi_from_double(-1.0));
    return ddip_growth_product(&a->growth, &inverse, t);
}

/* The greater growth is taken out. Of what that leaves of the other, a whole power of t shifts its
 * coefficients, and the rest scales them. */
germ_t ddip_germ_sum(const germ_t *a, const germ_t *b, ddi_t t)
{
    if (a->count == 0 || b->count == 0)
        return a->count == 0 ? *b : *a;
    growth_t ratio = growth_ratio(b, a, t);
    const germ_t *greater = ddip_grows(&ratio) ? b : a, *lesser = greater == a ? b : a;
    if (greater == b)
        ratio = growth_ratio(a, b, t);
    size_t shift = 0;
    while (ddip_is_pure_power(&ratio) && shift < GERM_TERMS &&
           ddi_dd_compare(ratio.power.inf, ddi_from_uint64(shift + 1).inf) >= 0)
        shift++;
    ratio.power = ddi_sub(ratio.power, ddi_from_uint64(shift));

    ddi_t coef[2 * GERM_TERMS] = {0};
    memcpy(coef, greater->coef, greater->count * sizeof *coef);
    add_multiple(coef + shift, lesser, growth_values(&ratio, t));
    const size_t reach = shift + lesser->count;
    return cut_short(greater->growth, coef, reach > greater->count ? reach : greater->count, t);
}
