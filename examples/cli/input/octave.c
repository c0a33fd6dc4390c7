/* Finding a variable in a file that Octave's save wrote. */
#include "octave.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool is_comment(const char *line)
{
    return *line == '#' || *line == '%';
}

const char *octave_field(const char *line, const char *keyword)
{
    line += strspn(line, " \t\"");
    if (!is_comment(line))
        return NULL;
    line += strspn(line, "#% \t");
    const size_t length = strlen(keyword);
    if (strncmp(line, keyword, length) != 0 || line[length] != ':')
        return NULL;
    return line + length + 1 + strspn(line + length + 1, " \t");
}

static bool gives_a_size(const char *line)
{
    return octave_field(line, "rows") != NULL || octave_field(line, "ndims") != NULL ||
           octave_field(line, "nnz") != NULL || octave_field(line, "size") != NULL;
}

/* Anyone may describe a table in such comments. So without Octave's signature the type must be
 * known, and a matrix must have its sizes. */
bool is_octave(const char *preview)
{
    static const char signature[] = "Created by Octave";
    bool is_signed = false, named = false, awaits_size = false;
    for (const char *end; (end = strchr(preview, '\n')) != NULL; preview = end + 1) {
        const char *type = octave_field(preview, "type");
        if ((type != NULL && is_signed) || (awaits_size && gives_a_size(preview)))
            return true;
        if (type != NULL && named && is_octave_type(type)) {
            const char *matrix = strstr(type, "matrix");
            if (matrix == NULL || matrix > end)
                return true;
            awaits_size = true;
        }
        named |= octave_field(preview, "name") != NULL;
        is_signed |=
            strncmp(preview + strspn(preview, "#% \t\""), signature, sizeof signature - 1) == 0;
    }
    return false;
}

typedef struct {
    declared_t *file;
    const char *wanted;
    uint64_t variables, matches;
    char names[128];  /* of the first few variables */
    uint64_t members; /* of a struct or a function, still to come; they are no variables */
    bool in_string;
    bool after_value; /* only comments and blank lines have followed the one that was read */
} search_t;

static cell_t first_word(const char *text)
{
    cell_t word;
    next_cell(&word, &text, ' ');
    return word;
}

/* Returns whether it is the variable to read. */
static bool meet_name(search_t *search, cell_t name)
{
    search->after_value = false;
    if (cell_is(name, "<cell-element>"))
        return false;
    if (search->members != 0) {
        search->members--;
        return false;
    }
    const size_t used = strlen(search->names), length = (size_t)(name.end - name.begin);
    (void)snprintf(search->names + used, sizeof search->names - used, "%s%s",
                   search->variables++ != 0 ? ", " : "", excerpt(name.begin, name.end).text);
    const bool matches =
        search->wanted == NULL ||
        (strlen(search->wanted) == length && memcmp(search->wanted, name.begin, length) == 0);
    return matches && search->matches++ == 0;
}

/* A string may hold anything, and spans as many lines as its length takes. */
static void meet_length(search_t *search, uint64_t length)
{
    source_t *source = search->file->source;
    if (!search->in_string) {
        search->members += length;
        return;
    }
    for (uint64_t seen = 0; seen < length && source_next_line(source) && !source->cut;)
        seen += strlen(source->line) + 1;
}

static void report_choice(const search_t *search)
{
    source_t *source = search->file->source;
    source->line_number = 0;
    if (search->variables == 0)
        source_fail(source, "there are no values");
    else if (search->matches == 0)
        source_fail(source, "there is no variable '%s'; the file has %s", search->wanted,
                    search->names);
    else if (search->matches > 1 && search->wanted != NULL)
        source_fail(source, "the variable '%s' is saved more than once", search->wanted);
    else if (search->matches > 1)
        source_fail(source, "the file has several variables (%s); pick one with FILE:NAME",
                    search->names);
    else if (search->file->matrix->rows == 0)
        source_fail(source, "the variable has no '# type:' line");
}

void read_octave(declared_t *file, const char *name)
{
    source_t *source = file->source;
    search_t search = {.file = file, .wanted = name};
    bool chosen = false;
    while (source_next_line(source)) {
        const char *value = NULL;
        if ((value = octave_field(source->line, "name")) != NULL) {
            chosen = meet_name(&search, first_word(value));
        } else if ((value = octave_field(source->line, "type")) != NULL) {
            search.in_string = strstr(value, "string") != NULL;
            if (search.after_value)
                source_fail(source, "this '# type:' follows no '# name:'");
            search.after_value = chosen && read_octave_value(file, value);
            chosen = false;
        } else if ((value = octave_field(source->line, "length")) != NULL) {
            meet_length(&search, strtoul(value, NULL, 10));
        } else if (search.after_value && !is_comment(source->line) &&
                   find_punctuation(source->line).content) {
            source_fail(source, "'%s' follows the values that the sizes call for",
                        source_excerpt(source).text);
        }
    }
    report_choice(&search);
}
