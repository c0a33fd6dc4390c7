/* Bytes in any usual encoding, as UTF-8 with plain punctuation and \n line ends. */
#ifndef CLI_INPUT_DECODE_H
#define CLI_INPUT_DECODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

enum {
    /* The most bytes that one character adds to the text. */
    DECODE_STEP = 4,
    /* Stands for a no-break space between two digits, which groups them. */
    GROUPING_MARK = '_'
};

/* Starts as zeros, but for the stream. */
typedef struct {
    FILE *stream;
    unsigned char bytes[1 << 16];
    size_t next, filled;
    size_t unit; /* 1, 2 or 4 bytes; 0 until the start has been seen */
    bool big_endian;
    uint32_t previous;
    bool space_held; /* a no-break space after a digit waits for the next character */
    bool ended;
    int read_error;    /* an errno */
    const char *fault; /* why the bytes are not text */
} decoder_t;

/* Stores text until fewer than DECODE_STEP bytes of room are left or the decoder has ended, and
 * returns its length. Without a fault, the last line always gets its line end. */
size_t decode(decoder_t *decoder, char *text, size_t room);

#endif
