/* Complex boxes to and from text, a part at a time. */
#include <ddinterval/text.h>

#include "complex/box.h"
#include "text/parse.h"

static bool is_sign(char c)
{
    return c == '+' || c == '-';
}

/* The i of "inf" or "if" is not the unit. */
static bool is_unit(const char *text)
{
    if (text[0] != 'i' && text[0] != 'j')
        return false;
    const int next = text[1] | 0x20;
    return next < 'a' || next > 'z';
}

/* Reads a literal or a bare unit, with one sign at most, and moves *at past it. */
static ddi_status_t read_term(ddi_t *value, bool *imaginary, const char **at, bool spaced)
{
    const char *text = *at;
    const bool negative = *text == '-';
    if (is_sign(*text))
        text = spaced ? ddip_skip_space(text + 1) : text + 1;
    if (is_sign(*text))
        return DDI_ERR_SYNTAX;

    bool bounded = false;
    *value = ddi_from_double(1.0);
    if (!is_unit(text)) {
        /* The sign is the literal's own where it touches one, as 1.5?u is not symmetric. */
        const bool attached = text == *at + 1 && *text != '[';
        const ddi_status_t status =
            ddip_parse_literal(value, &bounded, attached ? *at : text, &text);
        if (status != DDI_OK)
            return status;
        if (negative && !attached)
            *value = ddi_neg(*value);
    } else if (negative) {
        *value = ddi_neg(*value);
    }
    *imaginary = is_unit(text);
    *at = text + *imaginary;
    return DDI_OK;
}

static ddi_status_t read_box(void *out, const char *text, const char **end, bool alone)
{
    (void)alone;
    ddi_complex_t *z = out;
    const bool enclosed = *text == '(';
    const char *at = enclosed ? ddip_skip_space(text + 1) : text;
    bool imaginary = false;
    z->im = ddi_from_double(0.0);
    ddi_status_t status = read_term(&z->re, &imaginary, &at, false);
    if (status != DDI_OK)
        return status;

    if (imaginary) {
        *z = (ddi_complex_t){z->im, z->re};
    } else if (is_sign(*ddip_skip_space(at))) {
        at = ddip_skip_space(at);
        status = read_term(&z->im, &imaginary, &at, true);
        if (status != DDI_OK || !imaginary)
            return status != DDI_OK ? status : DDI_ERR_SYNTAX;
    }
    if (enclosed) {
        at = ddip_skip_space(at);
        if (*at++ != ')')
            return DDI_ERR_SYNTAX;
    }
    *end = at;
    return DDI_OK;
}

ddi_status_t ddi_complex_parse(ddi_complex_t *out, const char *text, const char **end)
{
    const ddi_status_t status = ddip_parse_with(read_box, out, text, end);
    if (status != DDI_OK && out != NULL)
        *out = empty_box();
    return status;
}

/* Text that is cut to fit, as by snprintf. */
typedef struct {
    char *buf;
    size_t size, length;
} writer_t;

static void write_text(writer_t *writer, const char *text)
{
    for (; *text != '\0'; text++, writer->length++) {
        if (writer->length + 1 < writer->size) {
            writer->buf[writer->length] = *text;
            writer->buf[writer->length + 1] = '\0';
        }
    }
}

/* NULL digits ask for the exact form. */
static int format(char *buf, size_t size, ddi_complex_t z, const int *digits)
{
    writer_t writer = {buf, size, 0};
    for (int part = 0; part < 2; part++) {
        const size_t room = writer.length < size ? size - writer.length : 0;
        char *at = room > 0 ? buf + writer.length : NULL;
        const ddi_t x = part == 0 ? z.re : z.im;
        const int length = digits ? ddi_format(at, room, x, *digits) : ddi_format_hex(at, room, x);
        if (length < 0)
            return length;
        writer.length += (size_t)length;
        write_text(&writer, part == 0 ? " + " : "i");
    }
    return (int)writer.length;
}

int ddi_complex_format(char *buf, size_t size, ddi_complex_t z, int digits)
{
    return format(buf, size, z, &digits);
}

int ddi_complex_format_hex(char *buf, size_t size, ddi_complex_t z)
{
    return format(buf, size, z, NULL);
}
