#include "literal.h"

#include "commas.h"
#include "spelling.h"
#include "value.h"

#include <string.h>
#include <strings.h>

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
    if (strcasecmp(text + (*text == '-' || *text == '+'), "nan") == 0 ||
        strcasecmp(text, "@NaN@") == 0 || strcmp(text, "NA") == 0 || is_spreadsheet_error(text))
        return "marks a missing value";
    if (strpbrk(text, " \t,;") != NULL && strpbrk(text, "0123456789") != NULL)
        return "is not one number; use one kind of separator in a row, and # before a title or a "
               "comment";
    return "is not a number or an interval; put # before a title or a comment";
}

static const char *bounds_cause(const char *text)
{
    if (strstr(text, "+/-") != NULL || strstr(text, PLUS_MINUS) != NULL || *text == '<')
        return "is no interval: its radius is negative, or a part is not a real number";
    if (strstr(text, "]_") != NULL)
        return "is no interval: its bounds are reversed, or it cannot have that decoration";
    if (*text == '[')
        return "is no interval: its bounds are reversed, divide by zero or hold no real number";
    return strchr(text, '/') != NULL ? "divides by zero"
                                     : "is not a real number; an unbounded interval is [1, inf]";
}

static const char *cause(value_status_t status, const char *text)
{
    if (status == VALUE_UNDEFINED)
        return "cannot be proved defined";
    return status == VALUE_BOUNDS ? bounds_cause(text) : syntax_cause(text);
}

static void copy_with_point(char *text, const char *begin, const char *end, marks_t marks)
{
    for (; begin != end; begin++) {
        if (*begin != marks.group)
            *text++ = (char)(marks.decimal_comma && *begin == ',' ? '.' : *begin);
    }
    *text = '\0';
}

bool read_literal(source_t *source, ddi_t *out, const char *begin, const char *end, marks_t marks)
{
    static char text[DDI_MAX_LITERAL + 1];
    size_t length = (size_t)(end - begin);
    if (length == 0)
        return source_fail(source, "there is no value");
    if (length > DDI_MAX_LITERAL)
        return source_fail(source, "'%s' is longer than the limit of %d characters",
                           excerpt(begin, end).text, DDI_MAX_LITERAL);
    copy_with_point(text, begin, end, marks);
    ddi_complex_t z;
    /* A real number obeys the rules of any other list, under which (512) is in doubt. */
    const bool is_complex = source->takes_complex && strpbrk(text, "iIjJ") != NULL &&
                            ddi_complex_parse(&z, text, NULL) == DDI_OK;
    source->imaginary = is_complex ? z.im : (ddi_t){{0, 0}, {0, 0}};
    if (is_complex)
        *out = z.re;
    if (is_complex || ddi_parse(out, text, NULL) == DDI_OK)
        return true;

    const value_status_t status = parse_value(out, text);
    if (status == VALUE_NO_MEMORY) {
        source->status = report_no_memory();
        return false;
    }
    copy_with_point(text, begin, end, (marks_t){0});
    const char *fault =
        status == VALUE_OK ? doubt_about_formula(text, source->is_file) : cause(status, text);
    return fault == NULL || source_fail(source, "'%s' %s", excerpt(begin, end).text, fault);
}

status_t set_literal(void *field, const char *name, const char *value)
{
    source_t *source = NULL;
    status_t status = source_open_text(&source, name, value, strlen(value));
    if (status != STATUS_OK)
        return status;
    if (source_next_whole_line(source) &&
        read_literal(source, field, source->line, source->line_end, (marks_t){0}) &&
        source_next_line(source))
        source_fail(source, "one value is needed, on one line");
    status = source->status;
    source_close(source);
    return status;
}
