/* Numbers and truth values from decorated intervals. */
#include <ddinterval/decorated.h>
#include <ddinterval/numeric.h>

#include "interval/selection.h"

#define DEFINE_NUMBER(name)                                                                        \
    ddi_dd_t ddi_dec_##name(ddi_dec_t x)                                                           \
    {                                                                                              \
        return x.decoration == DDI_ILL ? not_a_number : ddi_##name(x.interval);                    \
    }

DEFINE_NUMBER(inf)
DEFINE_NUMBER(sup)
DEFINE_NUMBER(mid)
DEFINE_NUMBER(rad)
DEFINE_NUMBER(wid)
DEFINE_NUMBER(mig)

/* NaI holds the empty set, whose magnitude is NaN. */
ddi_dd_t ddi_dec_mag(ddi_dec_t x)
{
    return interval_mag(x.interval);
}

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

DEFINE_PREDICATE(is_entire)
DEFINE_PREDICATE(is_singleton)
DEFINE_PREDICATE(is_common_interval)

bool ddi_dec_is_empty(ddi_dec_t x)
{
    return x.decoration != DDI_ILL && interval_is_empty(&x.interval);
}
