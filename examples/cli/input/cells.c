#include "cells.h"

#include "spelling.h"

#include <ctype.h>
#include <stddef.h>
#include <string.h>
#include <strings.h>

enum {
    /* Deeper parentheses group nothing, which keeps a line of them from taking quadratic time. */
    MAX_DEPTH = 32
};

bool cell_is(cell_t cell, const char *text)
{
    const size_t length = strlen(text);
    return (size_t)(cell.end - cell.begin) == length && strncasecmp(cell.begin, text, length) == 0;
}

/* The name is translated, but keeps its capitals, and its slash or its last character. A few names
 * for a missing value have neither. */
bool is_spreadsheet_error(const char *text)
{
    static const char *const bare_names[] = {"#NV", "#YOK", "#HI\xc3\x81NYZIK",
                                             "#NEN\xc3\x8d_K_DISPOZICI"};
    if (*text != '#')
        return false;
    size_t length = 1;
    while (isupper((unsigned char)text[length]) || (unsigned char)text[length] >= 0x80 ||
           (length > 1 && text[length] != '\0' && strchr("/0_.", text[length]) != NULL))
        length++;
    if (length >= 4 && (text[length] == '!' || text[length] == '?'))
        return true;
    if (isalnum((unsigned char)text[length]))
        return false;
    for (size_t k = 0; k < sizeof bare_names / sizeof *bare_names; k++)
        if (strlen(bare_names[k]) == length && strncmp(text, bare_names[k], length) == 0)
            return true;
    /* A letter of one or two bytes on either side, as in #N/A. */
    return (length == 4 && text[2] == '/') || (length == 6 && text[3] == '/');
}

static bool is_line_end(char c)
{
    return c == '\0' || c == '\n';
}

/* A # that is glued to a value, as in 1.#INF, belongs to it. */
static bool ends_line(const char *at, const char *start)
{
    if (*at != '#')
        return is_line_end(*at);
    if (at == start || strchr(" \t,;", at[-1]) != NULL)
        return !is_spreadsheet_error(at);
    return is_blank(at[1]) || is_line_end(at[1]);
}

static bool opens_quote(const char *at, const char *start)
{
    /* A quote that is glued to the text before it, as in 5" pipe, opens nothing. */
    return *at == '"' && (at == start || strchr(" \t,;\"", at[-1]) != NULL);
}

/* Past the parentheses of a formula. Those of other text, such as "(see", hide no delimiter. */
static const char *skip_parentheses(const char *open)
{
    int depth = 0;
    for (const char *at = open; depth <= MAX_DEPTH && strchr("\n\t;\"#", *at) == NULL;) {
        cell_t name = {at, at, false};
        while (isalnum((unsigned char)*name.end) || *name.end == '.')
            name.end++;
        if (isalpha((unsigned char)*at) && *name.end != '(' && !cell_is(name, "pi") &&
            !cell_is(name, "e") && !cell_is(name, "euler") && !cell_is(name, "catalan"))
            break;
        depth += (*at == '(') - (*at == ')');
        at = name.end != at ? name.end : at + 1;
        if (depth == 0)
            return at;
    }
    return open + 1;
}

/* Past <1.5, 0.25>, but not past "<5" in one cell and ">7" in another. */
static const char *skip_angles(const char *open)
{
    static const char part[] = "0123456789abcdefDEFpix.+-*/^() ";
    const char *comma = open + 1 + strspn(open + 1, part);
    if (*comma != ',')
        return open + 1;
    const char *blanks = comma + 1 + strspn(comma + 1, " ");
    const char *close = blanks + strspn(blanks, part);
    return close != blanks && *close == '>' ? close + 1 : open + 1;
}

/* Past one character, or past all that brackets or quotes enclose. */
static const char *step(const char *at, const char *start)
{
    if (*at == '(' || *at == '<')
        return *at == '(' ? skip_parentheses(at) : skip_angles(at);
    if (*at != '[' && !opens_quote(at, start))
        return at + 1;
    char closer = *at == '[' ? ']' : '"';
    for (at++; *at != closer; at++)
        if (is_line_end(*at))
            return at;
    return at + 1;
}

const char *find_open_quote(const char *line)
{
    for (const char *at = line; !ends_line(at, line);) {
        const char *next = step(at, line);
        if (opens_quote(at, line) && (next == at + 1 || next[-1] != '"'))
            return at;
        at = next;
    }
    return NULL;
}

static void trim(cell_t *cell)
{
    while (cell->begin != cell->end && is_blank(*cell->begin))
        cell->begin++;
    while (cell->begin != cell->end && is_blank(cell->end[-1]))
        cell->end--;
}

const char *next_cell(cell_t *cell, const char **cursor, char delimiter)
{
    const char *start = *cursor;
    while (delimiter == ' ' && is_blank(*start))
        start++;
    const char *at = start;
    while (!ends_line(at, start) && *at != delimiter && (delimiter != ' ' || *at != '\t'))
        at = step(at, start);
    *cursor = ends_line(at, start) ? NULL : at + 1;

    *cell = (cell_t){start, at, false};
    trim(cell);
    if (cell->end - cell->begin >= 2 && (*cell->begin == '"' || *cell->begin == '\'') &&
        cell->end[-1] == *cell->begin) {
        *cell = (cell_t){cell->begin + 1, cell->end - 1, true};
        trim(cell);
    }
    return at;
}

static bool starts_with_plus_minus(const char *text)
{
    return strncmp(text, PLUS_MINUS, 2) == 0 || strncmp(text, "+/-", 3) == 0;
}

static bool ends_with_plus_minus(cell_t cell)
{
    const ptrdiff_t length = cell.end - cell.begin;
    return (length >= 2 && memcmp(cell.end - 2, PLUS_MINUS, 2) == 0) ||
           (length >= 3 && memcmp(cell.end - 3, "+/-", 3) == 0);
}

static bool starts_with_lone_operator(const char *text)
{
    const size_t length = strspn(text, "+-*/^");
    return (length == 1 || (length == 2 && text[0] == '*' && text[1] == '*')) &&
           is_blank(text[length]);
}

const char *join_operands(cell_t *cell, const char **cursor, const char *stop)
{
    bool needs_operand = ends_with_plus_minus(*cell);
    while (*cursor != NULL && !cell->quoted) {
        const char *ahead = *cursor + strspn(*cursor, " \t");
        const bool is_operator = starts_with_lone_operator(ahead);
        if (!needs_operand && !is_operator && !starts_with_plus_minus(ahead))
            break;
        cell_t next;
        stop = next_cell(&next, cursor, ' ');
        cell->end = next.end;
        needs_operand = is_operator || ends_with_plus_minus(next);
    }
    return stop;
}

punctuation_t find_punctuation(const char *line)
{
    punctuation_t found = {0};
    bool after_value = false;
    bool after_tab = false;
    for (const char *at = line; !ends_line(at, line); at = step(at, line)) {
        if (*at == '\t') {
            found.tab = after_tab = true;
        } else if (*at == ',' || *at == ';') {
            found.comma |= *at == ',';
            found.semicolon |= *at == ';';
            after_value = false;
        } else if (*at != ' ') {
            found.quote |= *at == '"';
            found.content |= *at != '"' || at[1] != '"';
            found.inner_tab |= after_value && after_tab;
            after_value = true;
            after_tab = false;
        }
    }
    return found;
}
