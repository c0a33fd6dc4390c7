/* Decorated literals: a bare one, then an underscore and the decoration's name. */
#include <ddinterval/decorated.h>
#include <ddinterval/numeric.h>

#include "text/numeral.h"
#include "text/parse.h"

#include <string.h>

static const char *scan_nai(const char *text)
{
    if (*text != '[')
        return text;
    const char *word = ddip_skip_space(text + 1);
    const char *after = ddip_scan_word(word, "nai");
    const char *bracket = ddip_skip_space(after);
    return after != word && *bracket == ']' ? bracket + 1 : text;
}

static bool continues_word(char c)
{
    return c == '_' || digit_value(c) < 10 || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

/* No literal is decorated ill, so that stands for a word that is not a decoration. */
static ddi_decoration_t scan_decoration(const char *text, const char **end)
{
    static const ddi_decoration_t written[] = {DDI_TRV, DDI_DEF, DDI_DAC, DDI_COM};
    for (size_t i = 0; i < sizeof written / sizeof *written; i++) {
        *end = ddip_scan_word(text, ddi_decoration_name(written[i]));
        if (*end != text && !continues_word(**end))
            return written[i];
    }
    return DDI_ILL;
}

static ddi_status_t read_decorated(void *result, const char *text, const char **end, bool alone)
{
    ddi_dec_t *out = result;
    *end = scan_nai(text);
    if (*end != text) {
        *out = ddi_dec_nai();
        if (*end - text > DDI_MAX_LITERAL)
            return DDI_ERR_LIMIT;
        return **end == '_' ? DDI_ERR_SYNTAX : DDI_OK;
    }

    ddi_t x;
    bool bounded = false;
    const ddi_status_t status = ddip_parse_interval(&x, &bounded, text, end, alone);
    if (status != DDI_OK)
        return status;
    *out = ddi_dec_new(x);
    if (**end != '_')
        return DDI_OK;

    const ddi_decoration_t decoration = scan_decoration(*end + 1, end);
    if (decoration == DDI_ILL)
        return DDI_ERR_SYNTAX;
    /* The set as written is judged: [1e400]_com is valid, and overflows to dac. */
    if ((ddi_is_empty(x) && decoration != DDI_TRV) || (!bounded && decoration == DDI_COM))
        return DDI_ERR_BOUNDS;
    *out = ddi_dec_set(x, decoration);
    return DDI_OK;
}

ddi_status_t ddi_dec_parse(ddi_dec_t *out, const char *text, const char **end)
{
    const ddi_status_t status = ddip_parse_with(read_decorated, out, text, end);
    if (status != DDI_OK && out != NULL)
        *out = ddi_dec_nai();
    return status;
}

/* Adds to a text of that length, of which buf holds what fits. */
static int append(char *buf, size_t size, int length, const char *text)
{
    const size_t start = (size_t)length, count = strlen(text);
    if (start < size) {
        const size_t stored = count < size - start ? count : size - start - 1;
        memcpy(buf + start, text, stored);
        buf[start + stored] = '\0';
    }
    return length + (int)count;
}

/* buf holds the bare text, of that length. */
static int add_decoration(char *buf, size_t size, int length, ddi_decoration_t decoration)
{
    if (length < 0)
        return length;
    const char *name = ddi_decoration_name(decoration);
    if (decoration == DDI_ILL || name == NULL)
        return append(buf, size, 0, "[nai]");
    return append(buf, size, append(buf, size, length, "_"), name);
}

int ddi_dec_format(char *buf, size_t size, ddi_dec_t x, int digits)
{
    return add_decoration(buf, size, ddi_format(buf, size, x.interval, digits), x.decoration);
}

int ddi_dec_format_hex(char *buf, size_t size, ddi_dec_t x)
{
    return add_decoration(buf, size, ddi_format_hex(buf, size, x.interval), x.decoration);
}
