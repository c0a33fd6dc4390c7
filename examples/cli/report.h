/* Exit statuses, and messages on standard error. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include <ddinterval.h>

#include <stdarg.h>

#ifdef __GNUC__
#define PRINTF_LIKE(format_index, first_index)                                                     \
    __attribute__((format(printf, format_index, first_index)))
#else
#define PRINTF_LIKE(format_index, first_index)
#endif

typedef enum {
    STATUS_OK = 0, /* success, or proved */
    STATUS_UNPROVED = 1,
    STATUS_BAD_INPUT = 2, /* or bad usage */
    STATUS_SYSTEM = 3     /* a read, a write or an allocation failed */
} status_t;

/* Prints "ddinterval: MESSAGE" and returns status. */
PRINTF_LIKE(2, 3) status_t report_error(status_t status, const char *format, ...);
status_t report_no_memory(void);

/* Prints "ddinterval: NAME:LINE: PREFIX MESSAGE", without a NULL name or a line of 0. */
PRINTF_LIKE(4, 0)
void report_at(const char *name, uint64_t line, const char *prefix, const char *format,
               va_list arguments);

/* A user's text for a message: shortened, and with control characters replaced. */
typedef struct {
    char text[64];
} excerpt_t;

excerpt_t excerpt(const char *begin, const char *end);

/* Shows a count on one line, if standard error is a terminal and the results go elsewhere. The
 * total is 0 where it is unknown. Any message clears the line. */
void progress_show(uint64_t done, uint64_t total, const char *unit);
void progress_clear(void);

#endif
