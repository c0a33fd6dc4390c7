#include "title.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* Whether the text, without the punctuation around it, is among the names, which end in NULL. */
static bool is_among(const char *const *names, const char *begin, const char *end)
{
    while (begin != end && ispunct((unsigned char)*begin))
        begin++;
    while (begin != end && ispunct((unsigned char)end[-1]))
        end--;
    size_t length = (size_t)(end - begin);
    for (size_t k = 0; names[k] != NULL; k++)
        if (strlen(names[k]) == length && strncasecmp(begin, names[k], length) == 0)
            return true;
    return false;
}

bool names_a_value(const char *begin, const char *end)
{
    static const char *const names[] = {"e",    "pi",  "\xcf\x80", "inf",    "infinity", "nan",
                                        "na",   "n/a", "null",     "none",   "nil",      "missing",
                                        "zero", "one", "empty",    "entire", "nai",      NULL};
    return is_among(names, begin, end);
}

bool names_a_total(cell_t cell)
{
    static const char *const names[] = {"total", "totals", "grand total", "subtotal",
                                        "sum",   "mean",   "average",     NULL};
    return is_among(names, cell.begin, cell.end);
}

/* Beyond ASCII: all but the blocks of symbols, and the Arabic, Persian and Devanagari digits. */
static bool starts_letter(const char *text)
{
    const unsigned char *at = (const unsigned char *)text;
    if (at[0] < 0xc3)
        return isalpha(at[0]) != 0;
    return at[0] != 0xe2 && at[0] != 0xef && !(at[0] == 0xd9 && at[1] >= 0xa0 && at[1] <= 0xac) &&
           !(at[0] == 0xdb && at[1] >= 0xb0) && !(at[0] == 0xe0 && at[1] == 0xa5 && at[2] >= 0xa6);
}

static bool starts_like_number(const char *begin, const char *end)
{
    while (begin != end && ispunct((unsigned char)*begin))
        begin++;
    return begin != end && is_digit(*begin);
}

/* Such as [empty]_trv. */
static bool is_decorated(const char *begin, const char *end)
{
    return end - begin > 5 && *begin == '[' && end[-5] == ']' && end[-4] == '_';
}

bool is_word(const char *begin, const char *end)
{
    if (is_decorated(begin, end))
        return false;
    size_t letters = 0;
    size_t digits = 0;
    bool unlike_digits = false;
    for (const char *at = begin; at != end; at++) {
        if (is_digit(*at) && at != begin && strchr("(*/^=,;", at[-1]) != NULL)
            return false;
        letters += starts_letter(at);
        digits += is_digit(*at);
        unlike_digits |= starts_letter(at) && strchr("OoIl", *at) == NULL;
    }
    return unlike_digits && letters > digits && !starts_like_number(begin, end) &&
           !names_a_value(begin, end) && !is_spreadsheet_error(begin);
}

bool is_column_name(cell_t cell)
{
    if (!starts_letter(cell.begin) || names_a_value(cell.begin, cell.end))
        return false;
    return memchr(cell.begin, '.', (size_t)(cell.end - cell.begin)) == NULL &&
           strchr("OoIl", *cell.begin) == NULL;
}

static bool is_rule(const char *line)
{
    line += strspn(line, " \t");
    return strspn(line, "-=*_") >= 3 && line[strspn(line, "-=*_+| \t")] == '\0';
}

/* Words outnumber the numbers, and come first. So "Wilkinson, degree 20" is prose, but "x = 2" and
 * "about 512" may be values. */
static bool reads_as_prose(const char *line)
{
    static const char *const numbered_things[] = {"table", "sheet", "degree", "order", NULL};
    static const char separators[] = " \t,;\"";
    size_t words = 0;
    size_t numbers = 0;
    bool number_expected = false;
    for (const char *at = line + strspn(line, separators); *at != '\0';) {
        size_t length = strcspn(at, separators);
        if (is_word(at, at + length))
            words++;
        else if (words == 0 && strspn(at, "-=*_/!%|") < length)
            return false;
        else if (!number_expected && starts_like_number(at, at + length))
            numbers++;
        number_expected = is_among(numbered_things, at, at + length);
        at += length;
        at += strspn(at, separators);
    }
    return words > numbers;
}

bool is_plain_number(cell_t cell)
{
    size_t length = (size_t)(cell.end - cell.begin);
    return starts_like_number(cell.begin, cell.end) &&
           strspn(cell.begin + 1, "0123456789.,eEdD") + 1 >= length;
}

/* As in hypot(3, 4), where only a formula's parentheses keep the cell whole. */
static bool hides_delimiter(cell_t cell, char delimiter)
{
    const size_t length = (size_t)(cell.end - cell.begin);
    if (cell.quoted || memchr(cell.begin, '(', length) == NULL)
        return false;
    return (delimiter == ',' || delimiter == ' ') &&
           (memchr(cell.begin, delimiter, length) != NULL ||
            memchr(cell.begin, ',', length) != NULL);
}

bool is_title(const char *line, char delimiter)
{
    /* An open quote starts a cell of several lines, whose row may hold values. */
    bool quote_open = false;
    for (const char *at = line; *at != '\0'; at++)
        quote_open ^= *at == '"';
    if (quote_open)
        return false;

    size_t cells = 0;
    size_t names = 0;
    for (const char *cursor = line; cursor != NULL;) {
        cell_t cell;
        next_cell(&cell, &cursor, delimiter);
        if (cell.begin == cell.end)
            continue;
        if (delimiter != ' ' && is_plain_number(cell))
            return false;
        cells++;
        names += (is_column_name(cell) && !hides_delimiter(cell, delimiter)) ||
                 is_word(cell.begin, cell.end);
    }
    return (cells >= 2 && names == cells) || is_rule(line) || reads_as_prose(line);
}
