#include "report.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static int progress_width;

void progress_show(uint64_t done, uint64_t total, const char *unit)
{
    if (!isatty(STDERR_FILENO) || isatty(STDOUT_FILENO))
        return;
    if (total == 0)
        progress_width = fprintf(stderr, "\r%" PRIu64 " %s", done, unit);
    else
        progress_width = fprintf(stderr, "\r%" PRIu64 " of %" PRIu64 " %s", done, total, unit);
}

void progress_clear(void)
{
    if (progress_width > 0)
        (void)fprintf(stderr, "\r%*s\r", progress_width, "");
    progress_width = 0;
}

void report_at(const char *name, uint64_t line, const char *prefix, const char *format,
               va_list arguments)
{
    progress_clear();
    (void)fputs("ddinterval: ", stderr);
    if (name != NULL && line != 0)
        (void)fprintf(stderr, "%s:%" PRIu64 ": ", name, line);
    else if (name != NULL)
        (void)fprintf(stderr, "%s: ", name);
    (void)fputs(prefix, stderr);
    (void)vfprintf(stderr, format, arguments);
    (void)fputc('\n', stderr);
}

status_t report_error(status_t status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_at(NULL, 0, "", format, arguments);
    va_end(arguments);
    return status;
}

status_t report_no_memory(void)
{
    return report_error(STATUS_SYSTEM, "out of memory");
}

excerpt_t excerpt(const char *begin, const char *end)
{
    static const char ellipsis[] = "...";
    excerpt_t out = {{0}};
    size_t length = (size_t)(end - begin);
    if (length >= sizeof out.text) {
        length = sizeof out.text - sizeof ellipsis;
        while (length > 0 && ((unsigned char)begin[length] & 0xc0) == 0x80)
            length--; /* to the start of a UTF-8 character */
        memcpy(out.text + length, ellipsis, sizeof ellipsis);
    }
    for (size_t k = 0; k < length; k++) {
        out.text[k] = begin[k];
        if ((unsigned char)begin[k] < ' ' || begin[k] == '\x7f')
            out.text[k] = begin[k] == '\t' ? ' ' : '?';
    }
    return out;
}
