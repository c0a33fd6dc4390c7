#include "commas.h"

#include <string.h>

static const char *skip_digits(const char *at, const char *end)
{
    while (at != end && is_digit(*at))
        at++;
    return at;
}

static const char *skip_sign(const char *at, const char *end)
{
    return at != end && (*at == '+' || *at == '-') ? at + 1 : at;
}

/* Past the mark and the digits after it, or NULL if either is missing. */
static const char *skip_marked_digits(const char *at, const char *end, char mark)
{
    if (end - at < 2 || *at != mark || !is_digit(at[1]))
        return NULL;
    return skip_digits(at + 1, end);
}

static bool has_decimal_mark(cell_t cell, char mark)
{
    const char *whole = skip_sign(cell.begin, cell.end);
    const char *at = skip_digits(whole, cell.end);
    at = at == whole ? NULL : skip_marked_digits(at, cell.end, mark);
    if (at == NULL || at == cell.end)
        return at != NULL;
    if (strchr("eEdD", *at) == NULL)
        return false;
    const char *exponent = skip_sign(at + 1, cell.end);
    return exponent != cell.end && skip_digits(exponent, cell.end) == cell.end;
}

bool has_decimal_comma(cell_t cell)
{
    return has_decimal_mark(cell, ',');
}

bool is_grouped(cell_t cell, char group_mark)
{
    const char *first = skip_sign(cell.begin, cell.end);
    const char *groups = skip_digits(first, cell.end);
    if (groups == first || groups - first > 3 || *first == '0')
        return false;
    const char *at = groups;
    while (cell.end - at >= 4 && skip_marked_digits(at, cell.end, group_mark) == at + 4)
        at += 4;
    if (at == groups || at == cell.end)
        return at != groups;
    return (*at == '.' || *at == ',') && *at != group_mark &&
           skip_marked_digits(at, cell.end, *at) == cell.end;
}

static size_t count_of(cell_t cell, char c)
{
    size_t count = 0;
    for (const char *at = cell.begin; at != cell.end; at++)
        count += *at == c;
    return count;
}

char certain_group_mark(cell_t cell)
{
    if (!cell.quoted || count_of(cell, ',') + count_of(cell, '.') < 2)
        return 0;
    if (is_grouped(cell, ','))
        return ',';
    /* Without a decimal comma, 10.100.200.250 may be anything. */
    return is_grouped(cell, '.') && count_of(cell, ',') != 0 ? '.' : 0;
}

/* Nobody writes a value of its own as 05, so such digits continue the number before them. */
static bool has_zero_after(cell_t cell, char mark)
{
    for (const char *at = cell.begin; cell.end - at >= 3; at++)
        if (at[0] == mark && at[1] == '0' && is_digit(at[2]))
            return true;
    return false;
}

bool is_grouped_by_spaces(const char *line)
{
    cell_t whole;
    next_cell(&whole, &line, '\n');
    return is_grouped(whole, ' ') && has_zero_after(whole, ' ');
}

/* For cells whose limits are certain. 1,234 and 1.234 prove nothing, as they may be thousands. */
static unsigned evidence_of_cells(const char *line, char delimiter)
{
    unsigned evidence = 0;
    for (const char *cursor = line; cursor != NULL;) {
        cell_t cell;
        next_cell(&cell, &cursor, delimiter);
        if (has_decimal_comma(cell) && !is_grouped(cell, ','))
            evidence |= delimiter == ',' || (cell.quoted && delimiter == ' ') ? COMMA_DECIMAL_QUOTED
                                                                              : COMMA_DECIMAL;
        else if (has_decimal_mark(cell, '.') && !is_grouped(cell, '.'))
            evidence |= COMMA_POINT_IS_DECIMAL;
        else if (certain_group_mark(cell) == ',')
            evidence |= COMMA_GROUPS_QUOTED;
    }
    return evidence;
}

/* For a word with a comma inside it. */
static unsigned evidence_of_word(cell_t word)
{
    bool grouped = is_grouped(word, ',');
    if (has_zero_after(word, ',') && (grouped || has_decimal_comma(word)))
        return grouped ? COMMA_GROUPS : COMMA_DECIMAL;
    if (has_decimal_comma(word) || is_grouped(word, '.') || (grouped && count_of(word, '.') != 0))
        return COMMA_DOUBTFUL;
    return COMMA_SEPARATES;
}

/* For a line with commas and blanks, and no other delimiter. */
static unsigned evidence_of_words(const char *line)
{
    unsigned evidence = 0;
    size_t decimals = 0;
    bool loose_comma = false;
    for (const char *cursor = line; cursor != NULL;) {
        cell_t word;
        next_cell(&word, &cursor, ' ');
        for (; word.begin != word.end && word.end[-1] == ','; word.end--)
            loose_comma = true;
        if (count_of(word, ',') != 0) {
            evidence |= evidence_of_word(word);
            decimals += has_decimal_comma(word) && !is_grouped(word, ',');
        }
    }
    if (evidence == 0 || (evidence & COMMA_SEPARATES) != 0)
        return COMMA_SEPARATES;
    if ((evidence & COMMA_DECIMAL) != 0 || (decimals >= 2 && !loose_comma))
        return COMMA_DECIMAL;
    return evidence;
}

unsigned comma_evidence(const char *line)
{
    punctuation_t found = find_punctuation(line);
    if (!found.content)
        return 0;
    if (found.semicolon || found.inner_tab)
        return evidence_of_cells(line, found.semicolon ? ';' : '\t');
    if (!found.comma)
        return evidence_of_cells(line, ' ');
    unsigned evidence = found.quote ? COMMA_SEPARATES : evidence_of_words(line);
    return evidence == COMMA_SEPARATES ? evidence | evidence_of_cells(line, ',') : evidence;
}

unsigned comma_evidence_of_lines(const char *text)
{
    unsigned evidence = 0;
    for (const char *end = strchr(text, '\n'); end != NULL; end = strchr(text, '\n')) {
        if (*text != '%')
            evidence |= comma_evidence(text);
        text = end + 1;
    }
    return evidence;
}
