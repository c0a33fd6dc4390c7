#include "calculus/cuts.h"

#include "complex/box.h"

/* As exponents of two. */
enum {
    /* A piece is not cut once half its length is this share of its size, or is this short. */
    LEAST_SHARE = -104,
    LEAST_LENGTH = -1000,
    SLIVER_SHARE = -96
};

bool ddip_can_cut(ddi_t piece, const extent_t *extent)
{
    const int half = size_exponent(&extent->half);
    return half > LEAST_LENGTH && half > size_exponent(&piece) + LEAST_SHARE &&
           !bound_at_most(&extent->middle.inf, &piece.inf);
}

ddi_dd_t ddip_cut_of(ddi_t piece, const extent_t *extent)
{
    if (word_sign(piece.inf.hi) < 0 && word_sign(piece.sup.hi) > 0)
        return (ddi_dd_t){0.0, 0.0};
    const ddi_dd_t middle = extent->middle.inf;
    /* Rounding off so many low bits moves the high word by about half of the half length. */
    const int spare = 52 - (bound_exponent(middle) - size_exponent(&extent->half));
    if (spare < 3 || spare > 52)
        return middle;
    const int64_t step = INT64_C(1) << spare;
    return (ddi_dd_t){word_from_bits((word_bits(middle.hi) + step / 2) & -step), 0.0};
}

bool ddip_is_sliver(ddi_t x, ddi_dd_t end)
{
    const ddi_t distance = ddi_abs(ddi_sub_accurate(x, interval_point(end)));
    return ddi_precedes(distance, ddi_ldexp(ddi_abs(interval_point(end)), SLIVER_SHARE));
}
