#define _POSIX_C_SOURCE 200809L

#include "value.h"

#include "spelling.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

char *trim_text(char *text)
{
    while (isspace((unsigned char)*text))
        text++;
    for (size_t length = strlen(text); length > 0 && isspace((unsigned char)text[length - 1]);)
        text[--length] = '\0';
    return text;
}

char *find_separator(char *text, const char *separator)
{
    for (ptrdiff_t depth = 0; *text != '\0'; text++) {
        depth += (*text == '(' || *text == '[') - (*text == ')' || *text == ']');
        if (depth == 0 && strncmp(text, separator, strlen(separator)) == 0)
            return text;
    }
    return NULL;
}

bool is_open_end(const char *text, char sign)
{
    const char *word = text + (*text == sign);
    return *text == '\0' || ((*text == sign || sign == '+') &&
                             (strcasecmp(word, "inf") == 0 || strcasecmp(word, "infinity") == 0));
}

/* Splits "OPEN first SEPARATOR second CLOSE" in place, if the text has that form. The brackets are
 * two characters, or none. */
static bool split_pair(char *text, const char *brackets, const char *separator, char **first,
                       char **second)
{
    const size_t length = strlen(text), skipped = *brackets != '\0';
    if (skipped != 0 && (length < 2 || *text != brackets[0] || text[length - 1] != brackets[1]))
        return false;
    char *middle = find_separator(text + skipped, separator);
    if (middle == NULL)
        return false;
    *middle = text[length - skipped] = '\0';
    *first = trim_text(text + skipped);
    *second = trim_text(middle + strlen(separator));
    return true;
}

bool split_ball(char *text, char **mid, char **radius)
{
    static const char *const signs[] = {"+/-", PLUS_MINUS};
    for (size_t k = 0; k < sizeof signs / sizeof *signs; k++) {
        if ((find_separator(text, signs[k]) != text &&
             split_pair(text, "", signs[k], mid, radius)) ||
            split_pair(text, "[]", signs[k], mid, radius) ||
            split_pair(text, "()", signs[k], mid, radius))
            return true;
    }
    return split_pair(text, "<>", ",", mid, radius);
}

static value_status_t status_of(ddi_status_t status)
{
    switch (status) {
    case DDI_OK:
        return VALUE_OK;
    case DDI_ERR_BOUNDS:
        return VALUE_BOUNDS;
    case DDI_ERR_NO_MEMORY:
        return VALUE_NO_MEMORY;
    default:
        return VALUE_SYNTAX;
    }
}

static value_status_t parse_formula(ddi_t *out, const char *text)
{
    ddi_expr_t *expr = NULL;
    bool defined = false;
    ddi_status_t status = ddi_expr_compile(&expr, text, NULL, 0, NULL, NULL);
    if (status == DDI_OK)
        status = ddi_expr_eval_deriv(out, NULL, &defined, expr, NULL);
    ddi_expr_free(expr);
    return status == DDI_OK && !defined ? VALUE_UNDEFINED : status_of(status);
}

/* A literal comes first, since 1/3 is tighter as one. */
static value_status_t parse_term(ddi_t *out, const char *text)
{
    ddi_dec_t x;
    const ddi_status_t status = ddi_dec_parse(&x, text, NULL);
    *out = x.interval;
    if (status == DDI_OK || status == DDI_ERR_NO_MEMORY)
        return status == DDI_OK && ddi_dec_is_nai(x) ? VALUE_BOUNDS : status_of(status);
    const value_status_t as_formula = parse_formula(out, text);
    return as_formula != VALUE_OK && status == DDI_ERR_BOUNDS ? VALUE_BOUNDS : as_formula;
}

/* A part of an interval, which cannot be the empty set. */
static value_status_t parse_part(ddi_t *out, const char *text)
{
    const value_status_t status = parse_term(out, text);
    return status == VALUE_OK && ddi_is_empty(*out) ? VALUE_BOUNDS : status;
}

value_status_t parse_ball_ends(ddi_t *lower, ddi_t *upper, const char *mid, const char *radius)
{
    ddi_t centre, reach;
    value_status_t status = parse_part(&centre, *mid != '\0' ? mid : "0");
    if (status == VALUE_OK)
        status = parse_part(&reach, radius);
    if (status != VALUE_OK)
        return status;
    *lower = ddi_sub_accurate(centre, reach);
    *upper = ddi_add_accurate(centre, reach);
    return ddi_sup_double(reach) < 0 ? VALUE_BOUNDS : VALUE_OK;
}

/* An interval whose two parts are formulas. One alone is refused: [1-2] may mean [1, 2]. */
static value_status_t parse_compound(ddi_t *out, char *text)
{
    ddi_t lower = ddi_entire(), upper = lower;
    value_status_t status = VALUE_OK;
    char *first = NULL, *second = NULL;
    if (split_ball(text, &first, &second)) {
        status = parse_ball_ends(&lower, &upper, first, second);
    } else if (split_pair(text, "[]", ",", &first, &second)) {
        if (!is_open_end(first, '-'))
            status = parse_part(&lower, first);
        if (status == VALUE_OK && !is_open_end(second, '+'))
            status = parse_part(&upper, second);
    } else {
        return VALUE_SYNTAX;
    }
    if (status != VALUE_OK)
        return status;
    *out = ddi_from_bounds(lower.inf, upper.sup);
    return ddi_is_empty(*out) ? VALUE_BOUNDS : VALUE_OK;
}

value_status_t parse_value(ddi_t *out, const char *text)
{
    if (ddi_parse(out, text, NULL) == DDI_OK)
        return VALUE_OK;
    char *copy = strdup(text);
    if (copy == NULL)
        return VALUE_NO_MEMORY;
    respell(copy);
    char *plain = trim_text(copy);
    value_status_t status = parse_term(out, plain);
    if (status == VALUE_SYNTAX)
        status = parse_compound(out, plain);
    free(copy);
    return status;
}
