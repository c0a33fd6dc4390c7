#define _POSIX_C_SOURCE 200809L

#include "source.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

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

status_t source_open(source_t **out, const char *path)
{
    *out = NULL;
    if (strcmp(path, "-") == 0)
        return open_stream(out, "standard input", stdin, true);
    FILE *stream = fopen(path, "rb");
    if (stream == NULL)
        return report_error(errno == ENOMEM ? STATUS_SYSTEM : STATUS_BAD_INPUT,
                            "%s: cannot open: %s", path, strerror(errno));
    return open_stream(out, path, stream, true);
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

bool source_slide(source_t *source, const char *from)
{
    if (!refill(source, from, source->line_number))
        return false;
    take_line(source, strchr(source->ahead, '\n'));
    return true;
}

bool source_next_line(source_t *source)
{
    while (source->status == STATUS_OK && source->cut)
        source_slide(source, source->line_end);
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

bool source_starts_with(source_t *source, const char *prefix)
{
    return source->status == STATUS_OK && refill(source, source->ahead, 1) &&
           strncasecmp(source->ahead, prefix, strlen(prefix)) == 0;
}
