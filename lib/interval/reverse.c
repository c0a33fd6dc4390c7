#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/reverse.h>
#include <ddinterval/set.h>

#include "backend/multiprecision.h"
#include "base/shape.h"

#include <math.h>

size_t ddi_mul_rev_to_pair(ddi_t pieces[2], ddi_t b, ddi_t c)
{
    pieces[0] = pieces[1] = ddi_empty();
    if (either_is_empty(&b, &c))
        return 0;
    if (interval_holds_zero(&b) && interval_holds_zero(&c)) {
        pieces[0] = ddi_entire();
        return 1;
    }
    if (word_sign(b.inf.hi) >= 0 || word_sign(b.sup.hi) <= 0) {
        pieces[0] = ddi_div(c, b);
        return interval_is_empty(&pieces[0]) ? 0 : 1;
    }
    const ddi_dd_t zero = {0.0, 0.0};
    const bool c_is_negative = word_sign(c.sup.hi) < 0;
    pieces[c_is_negative] = ddi_div(c, (ddi_t){b.inf, zero});
    pieces[!c_is_negative] = ddi_div(c, (ddi_t){zero, b.sup});
    return 2;
}

static ddi_t hull_within(ddi_t first, ddi_t second, ddi_t x)
{
    return ddi_hull(ddi_intersection(first, x), ddi_intersection(second, x));
}

ddi_t ddi_mul_rev(ddi_t b, ddi_t c, ddi_t x)
{
    ddi_t pieces[2];
    ddi_mul_rev_to_pair(pieces, b, c);
    return hull_within(pieces[0], pieces[1], x);
}

ddi_t ddi_abs_rev(ddi_t c, ddi_t x)
{
    const ddi_t sizes = ddi_intersection(c, ddi_from_doubles(0.0, INFINITY));
    return hull_within(ddi_neg(sizes), sizes, x);
}

ddi_t ddi_sqr_rev(ddi_t c, ddi_t x)
{
    return ddi_abs_rev(ddi_sqrt(c), x);
}

/* DD_EXACT_PRECISION has bits to spare for the difference of two bounds. */
static void exact_width(mpfr_ptr width, const ddi_t *x)
{
    MPFR_DECL_INIT(inf, DD_EXACT_PRECISION);
    ddip_dd_to_mpfr(inf, x->inf, MPFR_RNDN);
    ddip_dd_to_mpfr(width, x->sup, MPFR_RNDN);
    mpfr_sub(width, width, inf, MPFR_RNDN);
}

static NOINLINE bool is_narrower(const ddi_t *x, const ddi_t *y)
{
    mp_session_t session;
    ddip_mp_enter(&session);
    MPFR_DECL_INIT(x_width, DD_EXACT_PRECISION);
    MPFR_DECL_INIT(y_width, DD_EXACT_PRECISION);
    exact_width(x_width, x);
    exact_width(y_width, y);
    const bool narrower = mpfr_less_p(x_width, y_width);
    ddip_mp_leave(&session);
    return narrower;
}

ddi_t ddi_cancel_minus(ddi_t x, ddi_t y)
{
    if (interval_is_empty(&x) && (interval_is_empty(&y) || interval_is_common(&y)))
        return ddi_empty();
    if (!interval_is_common(&x) || !interval_is_common(&y))
        return ddi_entire();
    const ddi_t inf = ddi_sub_accurate(interval_point(x.inf), interval_point(y.inf));
    const ddi_t sup = ddi_sub_accurate(interval_point(x.sup), interval_point(y.sup));
    if (!bound_at_most(&inf.sup, &sup.inf) && is_narrower(&x, &y))
        return ddi_entire();
    return (ddi_t){inf.inf, sup.sup};
}

ddi_t ddi_cancel_plus(ddi_t x, ddi_t y)
{
    return ddi_cancel_minus(x, ddi_neg(y));
}
