/* Orders two numbers whose high words are one to three steps apart. */
#include "base/shape.h"

/* 2^600 x, exactly and in any state, for a tiny x. */
static double magnified_word(double x)
{
    if (word_size(x) < word_size(DBL_MIN))
        return (double)word_rank(x) * 0x1p-474;
    return x * 0x1p600;
}

static ddi_dd_t magnified(const ddi_dd_t *x)
{
    return (ddi_dd_t){magnified_word(x->hi), magnified_word(x->lo)};
}

int ddip_compare_extremes(const ddi_dd_t *x, const ddi_dd_t *y)
{
    if (!word_is_finite(x->hi) || !word_is_finite(y->hi))
        return word_rank(x->hi) > word_rank(y->hi) ? 1 : -1;
    if (word_size(x->hi) > word_size(1.0))
        return compare_close_ordinary(x, y);
    const ddi_dd_t larger_x = magnified(x), larger_y = magnified(y);
    return compare_close_ordinary(&larger_x, &larger_y);
}

int ddip_compare_close(const ddi_dd_t *x, const ddi_dd_t *y)
{
    return compare_close(x, y);
}
