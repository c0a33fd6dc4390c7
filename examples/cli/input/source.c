#define _POSIX_C_SOURCE 200809L

#include "source.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    /* The text that a cut line keeps in view: more than the longest literal. */
    CELL_MARGIN = SOURCE_WINDOW / 4
};

static status_t open_stream(source_t **out, const char *name, FILE *stream, bool is_file)
{
    source_t *source = calloc(1, sizeof *source);
    char *window = malloc(SOURCE_WINDOW + 1);
    if (source == NULL || window == NULL) {
        free(source);
        free(window);
        if (stream != stdin)
            (void)fclose(stream);
        return report_no_memory();
    }
    window[0] = '\0';
    source->name = name;
    source->is_file = is_file;
    source->line = source->line_end = source->ahead = window;
    source->window = source->window_end = window;
    source->decoder.stream = stream;
    *out = source;
    return STATUS_OK;
}

/* Opens FILE, for a path FILE:NAME. */
static FILE *open_before_colon(const char *path, const char *colon)
{
    char *file = strndup(path, (size_t)(colon - path));
    if (file == NULL)
        return NULL;
    FILE *stream = fopen(file, "rb");
    const int error = errno;
    free(file);
    errno = error;
    return stream;
}

status_t source_open(source_t **out, const char *path)
{
    *out = NULL;
    if (strcmp(path, "-") == 0)
        return open_stream(out, "standard input", stdin, true);
    const char *colon = strrchr(path, ':');
    const bool names_variable = colon != NULL && access(path, F_OK) != 0;
    FILE *stream = names_variable ? open_before_colon(path, colon) : fopen(path, "rb");
    if (stream == NULL)
        return report_error(errno == ENOMEM ? STATUS_SYSTEM : STATUS_BAD_INPUT,
                            "%s: cannot open: %s", path, strerror(errno));
    const status_t status = open_stream(out, path, stream, true);
    if (*out != NULL && names_variable)
        (*out)->variable = colon + 1;
    return status;
}

status_t source_open_text(source_t **out, const char *name, const char *bytes, size_t size)
{
    *out = NULL;
    /* Some C libraries refuse an empty buffer. */
    FILE *stream = size == 0 ? fmemopen("\n", 1, "r") : fmemopen((void *)bytes, size, "r");
    return stream == NULL ? report_no_memory() : open_stream(out, name, stream, false);
}

void source_close(source_t *source)
{
    if (source == NULL)
        return;
    if (source->decoder.stream != stdin)
        (void)fclose(source->decoder.stream);
    free(source->window);
    free(source);
}

bool source_fail(source_t *source, const char *format, ...)
{
    if (source->status != STATUS_OK)
        return false;
    source->status = STATUS_BAD_INPUT;
    va_list arguments;
    va_start(arguments, format);
    report_at(source->name, source->is_file ? source->line_number : 0, "", format, arguments);
    va_end(arguments);
    return false;
}

void source_note(const source_t *source, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_at(source->name, source->is_file ? source->line_number : 0, "note: ", format, arguments);
    va_end(arguments);
}

/* Moves the text from `from`, which lies in that line, to the front, and fills the rest. */
static bool refill(source_t *source, const char *from, uint64_t line_number)
{
    decoder_t *decoder = &source->decoder;
    size_t kept = (size_t)(source->window_end - from);
    memmove(source->window, from, kept);
    source->ahead = source->window;
    source->window_end =
        source->window + kept + decode(decoder, source->window + kept, SOURCE_WINDOW - kept);
    *source->window_end = '\0';

    if (decoder->read_error != 0) {
        source->status =
            report_error(decoder->read_error == EISDIR ? STATUS_BAD_INPUT : STATUS_SYSTEM,
                         "%s: cannot read: %s", source->name, strerror(decoder->read_error));
    } else if (decoder->fault != NULL) {
        source->line_number = line_number;
        for (const char *at = source->window; at != source->window_end; at++)
            source->line_number += *at == '\n';
        source_fail(source, "%s", decoder->fault);
    }
    return source->status == STATUS_OK;
}

static void take_line(source_t *source, char *newline)
{
    source->line = source->ahead;
    source->cut = newline == NULL;
    source->line_end = source->cut ? source->window_end : newline;
    source->ahead = source->line_end + !source->cut;
    *source->line_end = '\0';
}

/* Drops a cut line's text before `from`, and reads on. The rest then starts at source->line. */
static bool slide(source_t *source, const char *from)
{
    if (!refill(source, from, source->line_number))
        return false;
    take_line(source, strchr(source->ahead, '\n'));
    return true;
}

bool source_next_line(source_t *source)
{
    while (source->status == STATUS_OK && source->cut)
        slide(source, source->line_end);
    if (source->status != STATUS_OK)
        return false;

    char *newline = strchr(source->ahead, '\n');
    if (newline == NULL) {
        if (!refill(source, source->ahead, source->line_number + 1) || *source->ahead == '\0')
            return false;
        newline = strchr(source->ahead, '\n');
    }
    source->line_number++;
    take_line(source, newline);
    return true;
}

bool source_next_whole_line(source_t *source)
{
    if (!source_next_line(source))
        return false;
    return !source->cut || source_fail(source, "the line is longer than %d bytes", SOURCE_WINDOW);
}

const char *source_preview(source_t *source)
{
    return source->status == STATUS_OK && refill(source, source->ahead, 1) ? source->ahead : "";
}

/* The next quote that is not doubled, or NULL. */
static char *find_closing_quote(char *text)
{
    char *quote = strchr(text, '"');
    while (quote != NULL && quote[1] == '"')
        quote = strchr(quote + 2, '"');
    return quote;
}

/* Reads on, and keeps the current line. */
static bool widen_view(source_t *source)
{
    const ptrdiff_t length = source->line_end - source->line;
    *source->line_end = '\n';
    const bool read = refill(source, source->line, source->line_number);
    take_line(source, source->window + length);
    return read;
}

/* Joins the lines up to the quote that closes this one, if that ends a cell. A quote that stands
 * alone in both rows is a ditto mark. */
static bool join_to_closing_quote(source_t *source, bool opener_is_alone)
{
    char *quote = find_closing_quote(source->ahead);
    if ((quote == NULL || strchr(quote, '\n') == NULL) && source->line != source->window &&
        !source->decoder.ended)
        quote = widen_view(source) ? find_closing_quote(source->ahead) : NULL;
    char *newline = quote != NULL ? strchr(quote, '\n') : NULL;
    if (newline == NULL || strchr(" \t,;\n", quote[1]) == NULL ||
        (opener_is_alone && quote != source->ahead && strchr(" \t,;", quote[-1]) != NULL))
        return false;
    for (char *at = source->line_end; at != newline; at++) {
        if (*at == '\n' || *at == '\0') {
            *at = ' ';
            source->line_number++;
        }
    }
    source->ahead = source->line;
    take_line(source, newline);
    return true;
}

void source_join_quoted_lines(source_t *source)
{
    for (ptrdiff_t closed = 0; !source->cut && strchr(source->line + closed, '"') != NULL;) {
        const char *quote = find_open_quote(source->line + closed);
        if (quote == NULL)
            return;
        closed = quote - source->line;
        if (!join_to_closing_quote(source, quote[1] == '\0'))
            return;
    }
}

bool source_next_cell(source_t *source, cell_t *cell, const char **cursor, char delimiter,
                      bool joins_operands)
{
    if (*cursor == NULL || source->status != STATUS_OK)
        return false;
    if (source->cut && source->line_end - *cursor < CELL_MARGIN) {
        if (!slide(source, *cursor))
            return false;
        *cursor = source->line;
    }
    const char *stop = next_cell(cell, cursor, delimiter);
    if (joins_operands && delimiter == ' ')
        stop = join_operands(cell, cursor, stop);
    return stop != source->line_end || !source->cut ||
           source_fail(source, "'%s' is longer than the limit of %d characters",
                       excerpt(cell->begin, cell->end).text, DDI_MAX_LITERAL);
}

excerpt_t source_excerpt(const source_t *source)
{
    return excerpt(source->line, source->line_end);
}
