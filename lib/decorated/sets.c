/* The decorated relations, set operations and piecewise functions. The bare forms are as cheap as a
 * call, so they are inlined. */
#include "decorated/decorate.h"
#include "interval/relation.h"
#include "interval/selection.h"
#include "interval/steps.h"

#define DEFINE_RELATION(name)                                                                      \
    bool ddi_dec_##name(ddi_dec_t x, ddi_dec_t y)                                                  \
    {                                                                                              \
        return x.decoration != DDI_ILL && y.decoration != DDI_ILL &&                               \
               name(&x.interval, &y.interval);                                                     \
    }

EACH_RELATION(DEFINE_RELATION)

ddi_overlap_t ddi_dec_overlap(ddi_dec_t x, ddi_dec_t y)
{
    return ddi_overlap(ddi_dec_interval_part(x), ddi_dec_interval_part(y));
}

#define DEFINE_STEP_FUNCTION(name, domain)                                                         \
    ddi_dec_t ddi_dec_##name(ddi_dec_t x)                                                          \
    {                                                                                              \
        return decorate(interval_##name(x.interval), domain, &x, &x);                              \
    }

EACH_STEP_FUNCTION(DEFINE_STEP_FUNCTION)

#define DEFINE_SELECTION(name, finish)                                                             \
    ddi_dec_t ddi_dec_##name(ddi_dec_t x, ddi_dec_t y)                                             \
    {                                                                                              \
        return finish(interval_##name(x.interval, y.interval),                                     \
                      weaker(x.decoration, y.decoration));                                         \
    }

DEFINE_SELECTION(intersection, trivial)
DEFINE_SELECTION(hull, trivial)
/* These are continuous and cannot overflow, so they keep all that their operands claim. */
DEFINE_SELECTION(min, decorated)
DEFINE_SELECTION(max, decorated)
