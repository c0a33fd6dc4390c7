/* Making decorated intervals, and taking them apart. */
#include <ddinterval/construct.h>
#include <ddinterval/decorated.h>

#include "base/flags.h"
#include "decorated/decorate.h"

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
    return decorated(x, strongest_decoration(&x));
}

ddi_dec_t ddi_dec_set(ddi_t x, ddi_decoration_t decoration)
{
    if (decoration == DDI_ILL || ddi_decoration_name(decoration) == NULL)
        return (ddi_dec_t){ddip_undefined(), DDI_ILL};
    return decorated(x, weaker(decoration, strongest_decoration(&x)));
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
