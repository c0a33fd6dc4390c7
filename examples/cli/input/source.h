/* The decoded lines of a file, through a window of fixed size. */
#ifndef CLI_INPUT_SOURCE_H
#define CLI_INPUT_SOURCE_H

#include "../report.h"
#include "cells.h"
#include "decode.h"

/* The fuzzer sets a small one, to reach its edges. */
#ifndef SOURCE_WINDOW
#define SOURCE_WINDOW (1 << 20)
#endif

typedef struct {
    const char *name;
    const char *variable; /* the NAME of a path FILE:NAME, or NULL */
    status_t status;      /* of the first failure, which has been reported */
    uint64_t line_number;
    /* The current line, null-terminated. If it is cut, it goes on beyond the window. */
    char *line, *line_end;
    bool cut;
    /* The text that follows it in the window, null-terminated. */
    char *ahead;

    bool takes_complex; /* then the value last read has this imaginary part */
    ddi_t imaginary;

    bool is_file; /* and not an option, whose value has neither line numbers nor a title */
    char *window, *window_end;
    decoder_t decoder;
} source_t;

/* A path of "-" is standard input, and FILE:NAME is FILE if no file has the whole name. On failure
 * *out is NULL. */
status_t source_open(source_t **out, const char *path);
/* Reads bytes from memory, such as an option's value. Its messages have no line numbers. */
status_t source_open_text(source_t **out, const char *name, const char *bytes, size_t size);
void source_close(source_t *source);

/* False at the end, and after a failure. */
bool source_next_line(source_t *source);
/* The same for readers that need whole lines: one that is cut is a failure. */
bool source_next_whole_line(source_t *source);
/* Makes one line of those that a quoted cell spans, with a blank for each line end. */
void source_join_quoted_lines(source_t *source);
/* As next_cell, and then join_operands if asked, in a current line of any length. False after its
 * last cell, and after a failure. */
bool source_next_cell(source_t *source, cell_t *cell, const char **cursor, char delimiter,
                      bool joins_operands);
/* The start of the text, as far as the window holds it. Call it before the first line. */
const char *source_preview(source_t *source);

/* The current line, for a message. */
excerpt_t source_excerpt(const source_t *source);

/* Reports bad input at the current line, unless a failure came first, and returns false. */
PRINTF_LIKE(2, 3) bool source_fail(source_t *source, const char *format, ...);
PRINTF_LIKE(2, 3) void source_note(const source_t *source, const char *format, ...);

#endif
