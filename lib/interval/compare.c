/* Orders two numbers whose high words are one to three steps apart. */
#include "backend/dispatch.h"
#include "interval/shape.h"
#include "kernel/elementwise.h"

DISPATCH_TABLE(elementwise_kernels_t, elementwise);

int ddip_compare_extremes(const ddi_dd_t *x, const ddi_dd_t *y)
{
    if (word_is_finite(x->hi) && word_is_finite(y->hi))
        return KERNELS(elementwise)->compare(x, y);
    return word_rank(x->hi) > word_rank(y->hi) ? 1 : -1;
}

int ddip_compare_close(const ddi_dd_t *x, const ddi_dd_t *y)
{
    return compare_close(x, y);
}
