/* The decoded lines of a file, through a window of fixed size. */
#ifndef CLI_INPUT_SOURCE_H
#define CLI_INPUT_SOURCE_H

#include "../report.h"
#include "decode.h"

/* The fuzzer sets a small one, to reach its edges. */
#ifndef SOURCE_WINDOW
#define SOURCE_WINDOW (1 << 20)
#endif

typedef struct {
    const char *name;
    status_t status; /* of the first failure, which has been reported */
    uint64_t line_number;
    /* The current line, null-terminated. If it is cut, it goes on beyond the window. */
    char *line, *line_end;
    bool cut;
    /* The text that follows it in the window, null-terminated. */
    char *ahead;

    bool is_file; /* and not an option, whose value has neither line numbers nor a title */
    char *window, *window_end;
    decoder_t decoder;
} source_t;

/* A path of "-" is standard input. On failure *out is NULL. */
status_t source_open(source_t **out, const char *path);
/* Reads bytes from memory, such as an option's value. Its messages have no line numbers. */
status_t source_open_text(source_t **out, const char *name, const char *bytes, size_t size);
void source_close(source_t *source);

/* False at the end, and after a failure. */
bool source_next_line(source_t *source);
/* The same for readers that need whole lines: one that is cut is a failure. */
bool source_next_whole_line(source_t *source);
/* Drops a cut line's text before `from`, and reads on. The rest then starts at source->line. */
bool source_slide(source_t *source, const char *from);
/* Whether the text starts with prefix, in any letter case. Call it before the first line. */
bool source_starts_with(source_t *source, const char *prefix);

/* Reports bad input at the current line, unless a failure came first, and returns false. */
PRINTF_LIKE(2, 3) bool source_fail(source_t *source, const char *format, ...);
PRINTF_LIKE(2, 3) void source_note(const source_t *source, const char *format, ...);

#endif
