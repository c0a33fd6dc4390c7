/* Quick questions about complex boxes, and exact changes to them. */
#ifndef DDI_COMPLEX_BOX_H
#define DDI_COMPLEX_BOX_H

#include <ddinterval/arithmetic.h>
#include <ddinterval/complex.h>
#include <ddinterval/construct.h>
#include <ddinterval/set.h>

#include "base/shape.h"

/* An e that has the number below 2^e in size, and its high word at least 2^(e - 1). Zero gives
 * -1074, and a word that is not finite 1025. */
INLINE int bound_exponent(ddi_dd_t x)
{
    const int64_t size = word_size(x.hi);
    if (LIKELY(size >> 52 != 0))
        return (int)(size >> 52) - 1022;
    return size == 0 ? -1074 : 64 - __builtin_clzll((uint64_t)size) - 1074;
}

/* The same for the largest member. */
INLINE int size_exponent(const ddi_t *x)
{
    return bound_exponent(word_size(x->inf.hi) > word_size(x->sup.hi) ? x->inf : x->sup);
}

/* The same for both parts. */
INLINE int box_exponent(const ddi_complex_t *z)
{
    const int re = size_exponent(&z->re), im = size_exponent(&z->im);
    return re > im ? re : im;
}

INLINE bool interval_is_zero(const ddi_t *x)
{
    return word_size(x->inf.hi) == 0 && word_size(x->sup.hi) == 0;
}

INLINE bool box_is_common(const ddi_complex_t *z)
{
    return interval_is_common(&z->re) && interval_is_common(&z->im);
}

INLINE bool box_is_empty(const ddi_complex_t *z)
{
    return either_is_empty(&z->re, &z->im);
}

INLINE bool box_is_zero(const ddi_complex_t *z)
{
    return interval_is_zero(&z->re) && interval_is_zero(&z->im);
}

INLINE bool box_holds_zero(const ddi_complex_t *z)
{
    return interval_holds_zero(&z->re) && interval_holds_zero(&z->im);
}

static inline ddi_complex_t real_box(ddi_t x)
{
    return (ddi_complex_t){x, {{0.0, 0.0}, {0.0, 0.0}}};
}

static inline ddi_complex_t empty_box(void)
{
    return (ddi_complex_t){ddi_empty(), ddi_empty()};
}

static inline ddi_complex_t whole_plane(void)
{
    return (ddi_complex_t){ddi_entire(), ddi_entire()};
}

static inline ddi_complex_t box_hull(ddi_complex_t z, ddi_complex_t w)
{
    return (ddi_complex_t){ddi_hull(z.re, w.re), ddi_hull(z.im, w.im)};
}

static inline ddi_complex_t box_intersection(ddi_complex_t z, ddi_complex_t w)
{
    return (ddi_complex_t){ddi_intersection(z.re, w.re), ddi_intersection(z.im, w.im)};
}

static inline ddi_complex_t box_ldexp(ddi_complex_t z, int exponent)
{
    return (ddi_complex_t){ddi_ldexp(z.re, exponent), ddi_ldexp(z.im, exponent)};
}

/* The square about 0 that holds the disc of this radius. */
static inline ddi_complex_t box_of_radius(ddi_dd_t radius)
{
    const ddi_t side = {bound_neg(radius), radius};
    return (ddi_complex_t){side, side};
}

#endif
