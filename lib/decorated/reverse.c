/* The decorated reverse and cancellative operations. */
#include <ddinterval/elementary_reverse.h>
#include <ddinterval/reverse.h>

#include "decorated/decorate.h"

#define DEFINE_TRIVIAL(name, x, y)                                                                 \
    ddi_dec_t ddi_dec_##name(ddi_dec_t x, ddi_dec_t y)                                             \
    {                                                                                              \
        return trivial(ddi_##name((x).interval, (y).interval),                                     \
                       weaker((x).decoration, (y).decoration));                                    \
    }

DEFINE_TRIVIAL(cancel_minus, x, y)
DEFINE_TRIVIAL(cancel_plus, x, y)
DEFINE_TRIVIAL(sqr_rev, c, x)
DEFINE_TRIVIAL(abs_rev, c, x)
DEFINE_TRIVIAL(sin_rev, c, x)
DEFINE_TRIVIAL(cos_rev, c, x)
DEFINE_TRIVIAL(tan_rev, c, x)
DEFINE_TRIVIAL(cosh_rev, c, x)

#define DEFINE_BINARY_REVERSE(name, other)                                                         \
    ddi_dec_t ddi_dec_##name(ddi_dec_t other, ddi_dec_t c, ddi_dec_t x)                            \
    {                                                                                              \
        return trivial(ddi_##name((other).interval, c.interval, x.interval),                       \
                       weaker(weaker((other).decoration, c.decoration), x.decoration));            \
    }

DEFINE_BINARY_REVERSE(mul_rev, b)
DEFINE_BINARY_REVERSE(pow_rev1, b)
DEFINE_BINARY_REVERSE(pow_rev2, a)
DEFINE_BINARY_REVERSE(atan2_rev1, b)
DEFINE_BINARY_REVERSE(atan2_rev2, a)

ddi_dec_t ddi_dec_pown_rev(ddi_dec_t c, ddi_dec_t x, int64_t exponent)
{
    return trivial(ddi_pown_rev(c.interval, x.interval, exponent),
                   weaker(c.decoration, x.decoration));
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
