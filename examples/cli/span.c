#include "span.h"

#include "formula.h"
#include "input/spelling.h"
#include "input/value.h"

#include <string.h>

span_t whole_line(void)
{
    const ddi_t all = ddi_entire();
    return (span_t){all, all.inf, all.sup};
}

/* Leaves the bounds as they are for a blank end, or the infinity of that sign. */
static status_t read_end(ddi_dd_t *inf, ddi_dd_t *sup, const char *name, char *text, char sign)
{
    text = trim_text(text);
    if (is_open_end(text, sign))
        return STATUS_OK;
    ddi_t end = ddi_empty();
    const status_t status = read_constant(&end, name, text);
    *inf = end.inf;
    *sup = end.sup;
    return status;
}

static status_t read_ends(span_t *span, const char *name, char *text, char *separator)
{
    const char mark[] = {*separator, '\0'};
    *separator = '\0';
    if (find_separator(separator + 1, mark) != NULL)
        return report_error(STATUS_BAD_INPUT,
                            "%s: an interval has two ends, as in [0.5, 2] or 0.5:2", name);
    status_t status = read_end(&span->outer.inf, &span->inner_inf, name, text, '-');
    if (status == STATUS_OK)
        status = read_end(&span->inner_sup, &span->outer.sup, name, separator + 1, '+');
    return status;
}

/* One real number, somewhere in its enclosure, or else a midpoint and a radius. */
static status_t read_value(span_t *span, const char *name, char *text)
{
    ddi_t value = ddi_empty(), lower, upper;
    const status_t status = read_constant(&value, name, text);
    if (status == STATUS_BAD_INPUT)
        report_error(status, "an interval is written A:B or [A, B]");
    *span = (span_t){value, value.sup, value.inf};
    char *mid = NULL, *radius = NULL;
    if (status != STATUS_OK)
        return status;
    if (!split_ball(text, &mid, &radius)) {
        if (ddi_parse(&value, text, NULL) == DDI_OK && ddi_is_entire(value))
            *span = whole_line();
    } else if (is_open_end(radius, '+')) {
        *span = whole_line();
    } else if (parse_ball_ends(&lower, &upper, mid, radius) == VALUE_OK) {
        span->inner_inf = lower.sup;
        span->inner_sup = upper.inf;
    }
    return STATUS_OK;
}

static void drop_decoration(char *text)
{
    char *mark = strrchr(text, '_');
    ddi_dec_t x;
    if (mark != NULL && ddi_dec_parse(&x, text, NULL) == DDI_OK)
        *mark = '\0';
}

static status_t read_in_any_order(span_t *span, const char *name, char *text)
{
    *span = whole_line();
    respell(text);
    drop_decoration(text);
    text = trim_text(text);
    char *separator = find_separator(text, ":");
    char *last = text + strlen(text) - (*text != '\0');
    if (separator == NULL && *text == '[' && *last == ']') {
        separator = find_separator(text + 1, ",");
        if (separator != NULL) {
            text++;
            *last = '\0';
        }
    }
    return separator != NULL ? read_ends(span, name, text, separator)
                             : read_value(span, name, text);
}

status_t read_path(ddi_t *from, ddi_t *to, const char *name, char *text)
{
    if (strpbrk(text, ":,") == NULL)
        return report_error(STATUS_BAD_INPUT, "%s: give two ends, as in %s=0:pi", name, name);
    span_t span;
    const status_t status = read_in_any_order(&span, name, text);
    *from = (ddi_t){span.outer.inf, span.inner_inf};
    *to = (ddi_t){span.inner_sup, span.outer.sup};
    if (status == STATUS_OK && !(ddi_is_common_interval(*from) && ddi_is_common_interval(*to)))
        return report_error(STATUS_BAD_INPUT, "%s: both ends must be finite", name);
    return status;
}

status_t read_span(span_t *span, const char *name, char *text)
{
    const status_t status = read_in_any_order(span, name, text);
    if (status == STATUS_OK &&
        (ddi_is_empty(span->outer) || ddi_dd_compare(span->outer.inf, span->outer.sup) > 0))
        return report_error(STATUS_BAD_INPUT, "%s: the interval is empty, or its ends are reversed",
                            name);
    return status;
}

bool span_surely_holds(const span_t *span, ddi_t x)
{
    return ddi_dd_compare(span->inner_inf, x.inf) <= 0 &&
           ddi_dd_compare(x.sup, span->inner_sup) <= 0;
}

ddi_t span_member_near(const span_t *span, ddi_t point)
{
    if (ddi_dd_compare(point.inf, span->inner_inf) < 0)
        return ddi_from_bounds(span->outer.inf, span->inner_inf);
    if (ddi_dd_compare(span->inner_sup, point.sup) < 0)
        return ddi_from_bounds(span->inner_sup, span->outer.sup);
    return point;
}
