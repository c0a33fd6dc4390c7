/* Which commas and points of a table separate, which are decimal, and which group digits. */
#include "commas.h"
#include "literal.h"
#include "table.h"

#include <string.h>

/* The evidence of the lines so far and, the first time, of this one and those in view. */
static unsigned file_evidence(table_t *table)
{
    if (!table->looked_ahead)
        table->evidence |=
            comma_evidence(table->source->line) | comma_evidence_of_lines(table->source->ahead);
    table->looked_ahead = true;
    return table->evidence;
}

char settle_commas(table_t *table, bool has_quote)
{
    if (table->options.decimal_mark != 0)
        return table->options.decimal_mark == '.' || has_quote ? ',' : ' ';
    unsigned own = comma_evidence(table->source->line);
    table->evidence |= own;
    if ((own & (COMMA_SEPARATES | COMMA_DECIMAL)) != 0)
        return (own & COMMA_SEPARATES) != 0 ? ',' : ' ';

    unsigned file = file_evidence(table);
    bool decimal = (file & COMMA_DECIMAL) != 0;
    bool separates =
        (file & (COMMA_SEPARATES | COMMA_DECIMAL_QUOTED | COMMA_POINT_IS_DECIMAL)) != 0 ||
        (!decimal && (table->header_has_commas || table->options.expect_rows));
    if (decimal && !separates)
        return ' ';
    if (separates && !decimal && (own & COMMA_GROUPS) == 0)
        return ',';
    source_fail(table->source,
                "'%s' is ambiguous: it may have a decimal comma, thousands separators or several "
                "values; %s",
                source_excerpt(table->source).text,
                table->source->is_file
                    ? "give --decimal-comma or --decimal-point, or remove thousands separators"
                    : "write a decimal point, and a space between values");
    return 0;
}

char strongest_delimiter(const table_t *table, punctuation_t found)
{
    if (table->labels != 0)
        return table->delimiter;
    /* The other columns of a CSV file may hold any text. */
    if (table->column != 0 && table->delimiter == ',' && found.comma)
        return ',';
    if (found.semicolon)
        return ';';
    /* A tab at either end is only layout, unless columns are counted. */
    bool counted = table->options.column != NULL && (!found.comma || table->delimiter == '\t');
    if (found.inner_tab || (found.tab && counted))
        return '\t';
    return found.comma ? ',' : ' ';
}

/* Checks that a cell's decimal mark is certain, and is that of the whole file. */
static bool accept_mark(table_t *table, cell_t cell, char mark)
{
    source_t *source = table->source;
    char chosen = table->options.decimal_mark;
    char expected = chosen != 0 ? chosen : table->mark_used;
    if (expected == mark)
        return true;
    if (expected != 0)
        return source_fail(source, "'%s' has a %s or a thousands separator, but %s a %s",
                           excerpt(cell.begin, cell.end).text,
                           mark == ',' ? "decimal comma" : "decimal point",
                           chosen != 0 ? "the options ask for" : "earlier values have",
                           mark == ',' ? "decimal point" : "decimal comma");

    if (mark == ',' && is_grouped(cell, ',') &&
        (file_evidence(table) & (COMMA_DECIMAL | COMMA_DECIMAL_QUOTED)) == 0)
        return source_fail(source,
                           "'%s' may have a decimal comma or a thousands separator; give "
                           "--decimal-comma, or remove thousands separators",
                           excerpt(cell.begin, cell.end).text);
    if (mark == ',') {
        source_note(source, "reading '%s' with a decimal comma",
                    excerpt(cell.begin, cell.end).text);
        table->evidence |= cell.quoted ? COMMA_DECIMAL_QUOTED : COMMA_DECIMAL;
    } else {
        table->evidence |= COMMA_POINT_IS_DECIMAL;
    }
    table->mark_used = mark;
    return true;
}

/* "1,250" has a thousands separator if the options or another quoted cell say so. */
static char group_mark(table_t *table, cell_t cell)
{
    if (!cell.quoted)
        return 0;
    const char certain = certain_group_mark(cell);
    if (certain == ',')
        table->evidence |= COMMA_GROUPS_QUOTED;
    if (certain != 0 || !is_grouped(cell, ',') || table->options.decimal_mark == ',')
        return certain;
    const unsigned decisive = COMMA_GROUPS_QUOTED | COMMA_DECIMAL | COMMA_DECIMAL_QUOTED;
    return table->options.decimal_mark == '.' ||
                   (file_evidence(table) & decisive) == COMMA_GROUPS_QUOTED
               ? ','
               : 0;
}

bool convert_cell(table_t *table, cell_t cell, ddi_t *x)
{
    const char group = group_mark(table, cell);
    const bool comma = group != 0 ? group == '.' : has_decimal_comma(cell);
    /* An interval in brackets has a point in any file. */
    const bool point =
        group == ',' || (*cell.begin != '[' && *cell.begin != '<' &&
                         memchr(cell.begin, '.', (size_t)(cell.end - cell.begin)) != NULL);
    table->values++;
    return read_literal(table->source, x, cell.begin, cell.end, (marks_t){comma, group}) &&
           (!(comma || point) || accept_mark(table, cell, comma ? ',' : '.'));
}
