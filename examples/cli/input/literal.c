#include "literal.h"

#include "commas.h"

#include <string.h>
#include <strings.h>

/* A d is also a hexadecimal digit, and the direction of an uncertain literal. */
static void replace_fortran_exponents(char *text)
{
    bool decimal = true;
    for (char *at = text; *at != '\0'; at++) {
        if (*at == 'x' || *at == 'X' || *at == '?' || *at == ',')
            decimal = *at == ',';
        else if (decimal && (*at == 'd' || *at == 'D'))
            *at = 'e';
    }
}

static const char *syntax_cause(const char *text)
{
    cell_t cell = {text, text + strlen(text), false};
    if (*text == '[' && strchr(text, ']') == NULL)
        return "lacks its closing bracket";
    if (*text == '[')
        return "is not an interval: brackets hold two bounds, as in [1.5, 2], and never a list";
    if (strchr(text, '"') != NULL)
        return "has a stray quote";
    if (is_grouped(cell, ',') || is_grouped(cell, '.') || is_grouped(cell, ' ') ||
        is_grouped(cell, '\'') || is_grouped(cell, GROUPING_MARK))
        return "has thousands separators; remove them";
    if (has_decimal_comma(cell))
        return "has a decimal comma; write a point";
    if (strcasecmp(text + (*text == '-' || *text == '+'), "nan") == 0 || is_spreadsheet_error(text))
        return "marks a missing value";
    if (strpbrk(text, " \t,;") != NULL && strpbrk(text, "0123456789") != NULL)
        return "is not one number; use one kind of separator in a row, and # before a title or a "
               "comment";
    return "is not a number or an interval; put # before a title or a comment";
}

static const char *bounds_cause(const char *text)
{
    if (*text == '[')
        return "is no interval: its bounds are reversed, divide by zero or hold no real number";
    return strchr(text, '/') != NULL ? "divides by zero"
                                     : "is not a real number; an unbounded interval is [1, inf]";
}

bool read_literal(source_t *source, ddi_t *out, const char *begin, const char *end,
                  bool decimal_comma)
{
    static char text[DDI_MAX_LITERAL + 1];
    size_t length = (size_t)(end - begin);
    if (length == 0)
        return source_fail(source, "there is no value");
    if (length > DDI_MAX_LITERAL)
        return source_fail(source, "'%s' is longer than the limit of %d characters",
                           excerpt(begin, end).text, DDI_MAX_LITERAL);
    memcpy(text, begin, length);
    text[length] = '\0';
    char *comma = decimal_comma ? strchr(text, ',') : NULL;
    if (comma != NULL)
        *comma = '.';
    replace_fortran_exponents(text);

    ddi_status_t status = ddi_parse(out, text, NULL);
    if (status == DDI_OK)
        return true;
    if (status == DDI_ERR_NO_MEMORY) {
        source->status = report_no_memory();
        return false;
    }
    memcpy(text, begin, length);
    return source_fail(source, "'%s' %s", excerpt(begin, end).text,
                       status == DDI_ERR_BOUNDS ? bounds_cause(text) : syntax_cause(text));
}

status_t set_literal(void *field, const char *name, const char *value)
{
    source_t *source = NULL;
    status_t status = source_open_text(&source, name, value, strlen(value));
    if (status != STATUS_OK)
        return status;
    if (source_next_whole_line(source) &&
        read_literal(source, field, source->line, source->line_end, false) &&
        source_next_line(source))
        source_fail(source, "one value is needed, on one line");
    status = source->status;
    source_close(source);
    return status;
}
