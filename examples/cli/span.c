#include "span.h"

#include "formula.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

span_t whole_line(void)
{
    const ddi_t all = ddi_entire();
    return (span_t){all, all.inf, all.sup};
}

static char *trim(char *text)
{
    while (isspace((unsigned char)*text))
        text++;
    for (size_t length = strlen(text); length > 0 && isspace((unsigned char)text[length - 1]);)
        text[--length] = '\0';
    return text;
}

/* The first separator outside all brackets; NULL if there is none. */
static char *find_separator(char *text, char separator)
{
    for (ptrdiff_t depth = 0; *text != '\0'; text++) {
        depth += (*text == '(' || *text == '[') - (*text == ')' || *text == ']');
        if (depth == 0 && *text == separator)
            return text;
    }
    return NULL;
}

/* Leaves the bounds as they are for a blank end, or the infinity of that sign. */
static status_t read_end(ddi_dd_t *inf, ddi_dd_t *sup, const char *name, char *text, char sign)
{
    text = trim(text);
    const char *word = text + (*text == sign);
    if (*text == '\0' || ((*text == sign || sign == '+') &&
                          (strcasecmp(word, "inf") == 0 || strcasecmp(word, "infinity") == 0)))
        return STATUS_OK;
    ddi_t end = ddi_empty();
    const status_t status = read_constant(&end, name, text);
    *inf = end.inf;
    *sup = end.sup;
    return status;
}

static status_t read_ends(span_t *span, const char *name, char *text, char *separator)
{
    const char mark = *separator;
    *separator = '\0';
    if (find_separator(separator + 1, mark) != NULL)
        return report_error(STATUS_BAD_INPUT,
                            "%s: an interval has two ends, as in [0.5, 2] or 0.5:2", name);
    status_t status = read_end(&span->outer.inf, &span->inner_inf, name, text, '-');
    if (status == STATUS_OK)
        status = read_end(&span->inner_sup, &span->outer.sup, name, separator + 1, '+');
    return status;
}

static bool is_whole_line(const char *text)
{
    ddi_t x;
    return ddi_parse(&x, text, NULL) == DDI_OK && ddi_is_entire(x);
}

/* One real number, somewhere in its enclosure. */
static status_t read_value(span_t *span, const char *name, const char *text)
{
    ddi_t value = ddi_empty();
    const status_t status = read_constant(&value, name, text);
    if (status == STATUS_BAD_INPUT)
        report_error(status, "an interval is written A:B or [A, B]");
    *span = (span_t){value, value.sup, value.inf};
    return status;
}

status_t read_span(span_t *span, const char *name, char *text)
{
    *span = whole_line();
    text = trim(text);
    char *separator = find_separator(text, ':');
    char *last = text + strlen(text) - (*text != '\0');
    if (separator == NULL && *text == '[' && *last == ']') {
        separator = find_separator(text + 1, ',');
        if (separator != NULL) {
            text++;
            *last = '\0';
        }
    }
    status_t status = STATUS_OK;
    if (separator != NULL) {
        status = read_ends(span, name, text, separator);
    } else if (!is_whole_line(text)) {
        status = read_value(span, name, text);
    }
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
