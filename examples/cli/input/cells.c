#include "cells.h"

#include <ctype.h>
#include <string.h>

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

/* Past one character, or past all that a bracket or a quote encloses. A quote that is glued to the
 * text before it, as in 5" pipe, opens nothing. */
static const char *step(const char *at, const char *start)
{
    bool opens_quote = *at == '"' && (at == start || strchr(" \t,;\"", at[-1]) != NULL);
    if (*at != '[' && !opens_quote)
        return at + 1;
    char closer = *at == '[' ? ']' : '"';
    for (at++; *at != closer; at++)
        if (is_line_end(*at))
            return at;
    return at + 1;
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
