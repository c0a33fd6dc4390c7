#include "text/ball.h"

#include "backend/multiprecision.h"
#include "text/enclose.h"

#include <ddinterval/construct.h>

#include <inttypes.h>
#include <string.h>

enum {
    /* The most places between the last digits of two numbers that are added exactly. */
    MAX_GAP = 4000
};

static const char *scan_plus_minus(const char *text)
{
    if (strncmp(text, "+/-", 3) == 0)
        return text + 3;
    return strncmp(text, "\xc2\xb1", 2) == 0 ? text + 2 : text;
}

const char *ddip_scan_ball(ball_t *out, const char *text, bool bare)
{
    const int closer = *text == '[' ? ']' : *text == '(' ? ')' : *text == '<' ? '>' : 0;
    if (closer == 0 && !bare)
        return text;
    const char *mid = ddip_skip_space(text + (closer != 0));
    const char *sign = ddip_skip_space(ddip_scan_number(&out->mid, mid));
    const char *radius = closer == '>' ? sign + (*sign == ',') : scan_plus_minus(sign);
    if (radius == sign || (sign == mid && closer != ']'))
        return text;
    if (sign == mid)
        ddip_scan_number(&out->mid, "0");

    radius = ddip_skip_space(radius);
    const char *end = ddip_scan_number(&out->radius, radius);
    out->bounded = end != radius;
    if (!out->bounded)
        end = ddip_scan_infinity(radius);
    if (end == radius || closer == 0)
        return end == radius ? text : end;
    end = ddip_skip_space(end);
    return *end == closer ? end + 1 : text;
}

/* bound + side * radius, rounded to that side. No infinity meets its opposite. */
static ddi_dd_t move_outward(ddi_dd_t bound, ddi_dd_t radius, int side)
{
    const mpfr_rnd_t direction = side < 0 ? MPFR_RNDD : MPFR_RNDU;
    mp_session_t session;
    ddip_mp_enter(&session);
    MPFR_DECL_INIT(sum, DD_EXACT_PRECISION);
    MPFR_DECL_INIT(step, DD_EXACT_PRECISION);
    ddip_dd_to_mpfr(sum, bound, direction);
    ddip_dd_to_mpfr(step, radius, MPFR_RNDU);
    mpfr_setsign(step, step, side < 0, MPFR_RNDN);
    mpfr_add(sum, sum, step, direction);
    const ddi_dd_t moved = ddip_dd_from_mpfr(sum, direction);
    ddip_mp_leave(&session);
    return moved;
}

/* So 0.1 +/- 0.1 starts at 0, and not just below it. */
static ddi_status_t enclose_exact_ends(ddi_t *out, const ball_t *ball)
{
    ddi_t upper;
    ddi_status_t status = ddip_enclose_offset(out, &ball->mid, &ball->radius, -1);
    if (status == DDI_OK)
        status = ddip_enclose_offset(&upper, &ball->mid, &ball->radius, 1);
    if (status == DDI_OK)
        out->sup = upper.sup;
    return status;
}

ddi_status_t ddip_enclose_ball(ddi_t *out, const ball_t *ball)
{
    const numeral_t *mid = &ball->mid, *radius = &ball->radius;
    if (radius->negative && (!ball->bounded || !ddip_is_zero_numeral(radius)))
        return DDI_ERR_BOUNDS;
    if (ball->bounded && ddip_is_plain_decimal(mid) && ddip_is_plain_decimal(radius) &&
        imaxabs(mid->scale - radius->scale) <= MAX_GAP)
        return enclose_exact_ends(out, ball);

    ddi_t centre, reach = ddi_entire();
    ddi_status_t status = ddip_enclose_numeral(&centre, mid);
    if (status == DDI_OK && ball->bounded)
        status = ddip_enclose_numeral(&reach, radius);
    if (status == DDI_OK)
        *out = (ddi_t){move_outward(centre.inf, reach.sup, -1),
                       move_outward(centre.sup, reach.sup, 1)};
    return status;
}
