/* Making decorated intervals, and the operations on them that are not functions of points. */
#include <ddinterval/construct.h>
#include <ddinterval/decorated.h>
#include <ddinterval/numeric.h>
#include <ddinterval/reverse.h>
#include <ddinterval/set.h>

#include "interval/domain.h"
#include "interval/flags.h"

#include <math.h>

const char *ddi_decoration_name(ddi_decoration_t decoration)
{
    switch (decoration) {
    case DDI_ILL:
        return "ill";
    case DDI_TRV:
        return "trv";
    case DDI_DEF:
        return "def";
    case DDI_DAC:
        return "dac";
    case DDI_COM:
        return "com";
    }
    return NULL;
}

ddi_dec_t ddi_dec_nai(void)
{
    return (ddi_dec_t){ddi_empty(), DDI_ILL};
}

bool ddi_dec_is_nai(ddi_dec_t x)
{
    return x.decoration == DDI_ILL;
}

ddi_dec_t ddi_dec_new(ddi_t x)
{
    return (ddi_dec_t){x, strongest_decoration(&x)};
}

ddi_dec_t ddi_dec_set(ddi_t x, ddi_decoration_t decoration)
{
    if (decoration == DDI_ILL || ddi_decoration_name(decoration) == NULL)
        return (ddi_dec_t){ddip_undefined(), DDI_ILL};
    return (ddi_dec_t){x, weaker(decoration, strongest_decoration(&x))};
}

/* Numbers never describe the empty set, so it can only mean that they were invalid. */
static ddi_dec_t from_numbers(ddi_t x)
{
    return interval_is_empty(&x) ? ddi_dec_nai() : ddi_dec_new(x);
}

ddi_dec_t ddi_dec_from_double(double x)
{
    return from_numbers(ddi_from_double(x));
}

ddi_dec_t ddi_dec_from_doubles(double inf, double sup)
{
    return from_numbers(ddi_from_doubles(inf, sup));
}

ddi_dec_t ddi_dec_from_bounds(ddi_dd_t inf, ddi_dd_t sup)
{
    return from_numbers(ddi_from_bounds(inf, sup));
}

ddi_t ddi_dec_interval_part(ddi_dec_t x)
{
    if (x.decoration == DDI_ILL)
        ddip_raise(DDI_FLAG_INTVL_PART_OF_NAI);
    return x.interval;
}

static ddi_dec_t trivial(ddi_t result, ddi_decoration_t operands)
{
    return operands == DDI_ILL ? ddi_dec_nai() : (ddi_dec_t){result, DDI_TRV};
}

#define DEFINE_TRIVIAL(name, x, y)                                                                 \
    ddi_dec_t ddi_dec_##name(ddi_dec_t x, ddi_dec_t y)                                             \
    {                                                                                              \
        return trivial(ddi_##name((x).interval, (y).interval),                                     \
                       weaker((x).decoration, (y).decoration));                                    \
    }

DEFINE_TRIVIAL(intersection, x, y)
DEFINE_TRIVIAL(hull, x, y)
DEFINE_TRIVIAL(cancel_minus, x, y)
DEFINE_TRIVIAL(cancel_plus, x, y)
DEFINE_TRIVIAL(sqr_rev, c, x)
DEFINE_TRIVIAL(abs_rev, c, x)

ddi_dec_t ddi_dec_mul_rev(ddi_dec_t b, ddi_dec_t c, ddi_dec_t x)
{
    return trivial(ddi_mul_rev(b.interval, c.interval, x.interval),
                   weaker(weaker(b.decoration, c.decoration), x.decoration));
}

size_t ddi_dec_mul_rev_to_pair(ddi_dec_t pieces[2], ddi_dec_t b, ddi_dec_t c)
{
    const ddi_decoration_t operands = weaker(b.decoration, c.decoration);
    ddi_t bare[2];
    const size_t count = ddi_mul_rev_to_pair(bare, b.interval, c.interval);
    const ddi_decoration_t quotient =
        local_decoration(DOMAIN_OF(div), &c.interval, &b.interval, &bare[0]);
    pieces[0] = (ddi_dec_t){bare[0], weaker(operands, quotient)};
    pieces[1] = trivial(bare[1], operands);
    return count;
}

#define DEFINE_NUMBER(name)                                                                        \
    ddi_dd_t ddi_dec_##name(ddi_dec_t x)                                                           \
    {                                                                                              \
        return x.decoration == DDI_ILL ? (ddi_dd_t){NAN, 0.0} : ddi_##name(x.interval);            \
    }

DEFINE_NUMBER(inf)
DEFINE_NUMBER(sup)
DEFINE_NUMBER(mid)
DEFINE_NUMBER(rad)
DEFINE_NUMBER(wid)
DEFINE_NUMBER(mag)
DEFINE_NUMBER(mig)

void ddi_dec_mid_rad(ddi_dd_t *mid, ddi_dd_t *rad, ddi_dec_t x)
{
    ddi_mid_rad(mid, rad, x.interval);
}

bool ddi_dec_is_member(ddi_dd_t m, ddi_dec_t x)
{
    return ddi_is_member(m, x.interval);
}

#define DEFINE_PREDICATE(name)                                                                     \
    bool ddi_dec_##name(ddi_dec_t x)                                                               \
    {                                                                                              \
        return x.decoration != DDI_ILL && ddi_##name(x.interval);                                  \
    }

DEFINE_PREDICATE(is_empty)
DEFINE_PREDICATE(is_entire)
DEFINE_PREDICATE(is_singleton)
DEFINE_PREDICATE(is_common_interval)

#define DEFINE_RELATION(name)                                                                      \
    bool ddi_dec_##name(ddi_dec_t x, ddi_dec_t y)                                                  \
    {                                                                                              \
        return weaker(x.decoration, y.decoration) != DDI_ILL &&                                    \
               ddi_##name(x.interval, y.interval);                                                 \
    }

DEFINE_RELATION(equal)
DEFINE_RELATION(disjoint)
DEFINE_RELATION(subset)
DEFINE_RELATION(interior)
DEFINE_RELATION(less)
DEFINE_RELATION(strict_less)
DEFINE_RELATION(precedes)
DEFINE_RELATION(strict_precedes)
