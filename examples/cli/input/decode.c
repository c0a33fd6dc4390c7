/* iconv would need to be told the encoding, and stops at the first byte that is not in it. Here a
 * byte that is not UTF-8 counts as Windows-1252: other code pages differ only in words. */
#include "decode.h"

#include <errno.h>
#include <string.h>

enum {
    END = 0x110000,
    IGNORED = END + 1,
    NO_BREAK_SPACE = 0xa0,
    REPLACEMENT = 0xfffd,
    DOS_END_OF_FILE = 0x1a
};

/* Makes the longest character available, and returns the bytes at hand. */
static size_t available(decoder_t *decoder)
{
    size_t left = decoder->filled - decoder->next;
    if (left >= 4 || feof(decoder->stream) || decoder->read_error != 0)
        return left;
    memmove(decoder->bytes, decoder->bytes + decoder->next, left);
    decoder->next = 0;
    decoder->filled =
        left + fread(decoder->bytes + left, 1, sizeof decoder->bytes - left, decoder->stream);
    if (ferror(decoder->stream))
        decoder->read_error = errno != 0 ? errno : EIO;
    return decoder->filled;
}

static bool starts_with(const decoder_t *decoder, const char *signature, size_t length)
{
    return decoder->filled >= length && memcmp(decoder->bytes, signature, length) == 0;
}

/* Without a byte-order mark, UTF-16 shows by the zero byte of its first ASCII character. */
static void detect_encoding(decoder_t *decoder)
{
    size_t length = available(decoder);
    const unsigned char *bytes = decoder->bytes;
    decoder->unit = 1;
    if (starts_with(decoder, "PK\3\4", 4) || starts_with(decoder, "\xd0\xcf\x11\xe0", 4)) {
        decoder->fault = "this is a spreadsheet or an archive; save it as CSV or plain text";
    } else if (starts_with(decoder, "\x1f\x8b", 2)) {
        decoder->fault = "this is a compressed file; pipe it through zcat";
    } else if (starts_with(decoder, "\xff\xfe\0\0", 4) || starts_with(decoder, "\0\0\xfe\xff", 4)) {
        decoder->unit = 4;
        decoder->big_endian = bytes[0] == 0;
    } else if (starts_with(decoder, "\xff\xfe", 2) || starts_with(decoder, "\xfe\xff", 2)) {
        decoder->unit = 2;
        decoder->big_endian = bytes[0] == 0xfe;
    } else if (length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        decoder->unit = 2;
        decoder->big_endian = bytes[0] == 0;
    }
}

static uint32_t from_windows_1252(unsigned char byte)
{
    switch (byte) {
    case 0x91:
    case 0x92:
        return '\'';
    case 0x93:
    case 0x94:
        return '"';
    case 0x96:
        return '-';
    default:
        return byte < 0xa0 ? REPLACEMENT : byte;
    }
}

static uint32_t take_narrow(decoder_t *decoder, size_t left)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = decoder->bytes + decoder->next++;
    if (bytes[0] < 0x80)
        return bytes[0];

    size_t length = 2U + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
    bool valid = bytes[0] >= 0xc0 && bytes[0] < 0xf8 && length <= left;
    uint32_t code = bytes[0] & (0x7fU >> length);
    for (size_t k = 1; valid && k < length; k++) {
        valid = (bytes[k] & 0xc0) == 0x80;
        code = code << 6 | (bytes[k] & 0x3fU);
    }
    if (!valid || code < least[length])
        return from_windows_1252(bytes[0]);
    decoder->next += length - 1;
    return code;
}

static uint32_t take_wide(decoder_t *decoder)
{
    const unsigned char *bytes = decoder->bytes + decoder->next;
    uint32_t code = 0;
    for (size_t k = 0; k < decoder->unit; k++)
        code = code << 8 | bytes[decoder->big_endian ? k : decoder->unit - 1 - k];
    decoder->next += decoder->unit;
    return code;
}

static uint32_t take(decoder_t *decoder)
{
    size_t left = available(decoder);
    if (left == 0)
        return END;
    if (left < decoder->unit) {
        decoder->fault = "the file ends in the middle of a character; is it cut short?";
        return END;
    }
    uint32_t code = decoder->unit == 1 ? take_narrow(decoder, left) : take_wide(decoder);
    if (code == 0) {
        decoder->fault = "this is not a text file: it holds a null character";
        return END;
    }
    if (code == DOS_END_OF_FILE && left == decoder->unit)
        return END;
    /* No number uses a character past 16 bits, so surrogates need no pairing. */
    return code > 0xffff || (code >= 0xd800 && code <= 0xdfff) ? REPLACEMENT : code;
}

static uint32_t simplify(uint32_t code)
{
    static const struct {
        uint32_t first, last, plain;
    } ranges[] = {
        {'\v', '\f', ' '},
        {0x85, 0x85, '\n'},
        {0x80, 0x9f, REPLACEMENT},
        {0x2007, 0x2009, NO_BREAK_SPACE}, /* figure and thin spaces group digits too */
        {0x2000, 0x200a, ' '},
        {0x200b, 0x200f, IGNORED}, /* zero-width and direction marks */
        {0x2010, 0x2013, '-'},
        {0x2018, 0x2019, '\''},
        {0x201c, 0x201e, '"'},
        {0x2028, 0x2029, '\n'},
        {0x202a, 0x202e, IGNORED},
        {0x202f, 0x202f, NO_BREAK_SPACE},
        {0x2060, 0x2060, IGNORED},
        {0x2212, 0x2212, '-'},
        {0x3000, 0x3000, ' '},
        {0xfe63, 0xfe63, '-'},
        {0xfeff, 0xfeff, IGNORED}, /* byte-order marks, also where files were joined */
    };
    if (code >= ' ' && code < 0x80)
        return code;
    if (code >= 0xff01 && code <= 0xff5e)
        return code - 0xff01 + '!'; /* full-width ASCII */
    for (size_t k = 0; k < sizeof ranges / sizeof ranges[0] && code != '\n'; k++)
        if (code >= ranges[k].first && code <= ranges[k].last)
            return ranges[k].plain;
    return code;
}

static char *put_utf8(char *text, uint32_t code)
{
    if (code >= 0x800) {
        *text++ = (char)(0xe0 | code >> 12);
        *text++ = (char)(0x80 | (code >> 6 & 0x3f));
    } else if (code >= 0x80) {
        *text++ = (char)(0xc0 | code >> 6);
    }
    *text++ = (char)(code < 0x80 ? code : 0x80 | (code & 0x3f));
    return text;
}

static bool is_digit(uint32_t code)
{
    return code >= '0' && code <= '9';
}

static char *put_character(decoder_t *decoder, char *text, uint32_t code)
{
    if (decoder->space_held)
        *text++ = is_digit(code) ? GROUPING_MARK : ' ';
    decoder->space_held = code == NO_BREAK_SPACE && is_digit(decoder->previous);
    if (code == '\r')
        *text++ = '\n';
    else if (!decoder->space_held && (code != '\n' || decoder->previous != '\r'))
        text = put_utf8(text, code == NO_BREAK_SPACE ? ' ' : code);
    decoder->previous = code;
    return text;
}

/* Printable ASCII, which is nearly all of most files, needs none of the steps above. */
static size_t copy_plain_run(decoder_t *decoder, char *text, size_t room)
{
    if (decoder->unit != 1 || decoder->space_held || decoder->fault != NULL)
        return 0;
    const unsigned char *bytes = decoder->bytes + decoder->next;
    size_t left = decoder->filled - decoder->next;
    size_t length = 0;
    for (; length < left && length < room && bytes[length] >= ' ' && bytes[length] < 0x80; length++)
        text[length] = (char)bytes[length];
    if (length != 0)
        decoder->previous = bytes[length - 1];
    decoder->next += length;
    return length;
}

size_t decode(decoder_t *decoder, char *text, size_t room)
{
    if (decoder->unit == 0)
        detect_encoding(decoder);
    char *at = text;
    while (!decoder->ended && room - (size_t)(at - text) >= DECODE_STEP) {
        at += copy_plain_run(decoder, at, room - (size_t)(at - text) - DECODE_STEP);
        uint32_t code = decoder->fault == NULL ? simplify(take(decoder)) : END;
        decoder->ended = code == END;
        if (!decoder->ended && code != IGNORED)
            at = put_character(decoder, at, code);
        else if (decoder->ended && decoder->fault == NULL && decoder->previous != '\n')
            at = put_character(decoder, at, '\n');
    }
    return (size_t)(at - text);
}
