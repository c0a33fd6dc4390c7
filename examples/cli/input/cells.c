#include "cells.h"

#include <string.h>

bool is_spreadsheet_error(const char *text)
{
    if (*text != '#')
        return false;
    /* The error's name is translated, but keeps its capitals and its last character. */
    size_t length = strspn(text + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    char last = text[1 + length];
    return (length >= 3 && (last == '!' || last == '?')) ||
           (length == 3 && strncmp(text, "#N/", 3) == 0) ||
           (length == 2 && strncmp(text, "#NV", 3) == 0);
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

/* Past one character, or past all that a bracket or a quote encloses. */
static const char *step(const char *at)
{
    if (*at != '[' && *at != '"')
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
        at = step(at);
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
    for (const char *at = line; !ends_line(at, line); at = step(at)) {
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
