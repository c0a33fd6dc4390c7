#include "formula.h"

#include "input/literal.h"
#include "input/value.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Bytes shown on each side of a fault. */
enum {
    CONTEXT = 36
};

status_t split_bindings(bindings_t *bindings, char **operands, int count)
{
    if (count > DDI_EXPR_MAX_VARIABLES)
        return report_error(STATUS_BAD_INPUT, "there are more than %d variables",
                            DDI_EXPR_MAX_VARIABLES);
    int unnamed = 0;
    for (bindings->count = 0; bindings->count < (size_t)count; bindings->count++) {
        char *operand = operands[bindings->count];
        char *equals = operand[0] == '@' ? NULL : strchr(operand, '=');
        bindings->names[bindings->count] = equals != NULL ? operand : "x";
        bindings->values[bindings->count] = equals != NULL ? equals + 1 : operand;
        if (equals == NULL && unnamed++ > 0)
            return report_error(STATUS_BAD_INPUT,
                                "'%s' needs a name, as in y=VALUE; an interval is one word, as in "
                                "x=0:2 or 'x=[0, 2]'",
                                excerpt(operand, operand + strlen(operand)).text);
        if (equals == NULL)
            continue;
        while (equals > operand && equals[-1] == ' ')
            equals--;
        *equals = '\0';
    }
    return STATUS_OK;
}

static bool continues_character(char byte)
{
    return ((unsigned char)byte & 0xc0) == 0x80;
}

static size_t count_characters(const char *begin, const char *end)
{
    size_t count = 0;
    for (; begin < end; begin++)
        count += !continues_character(*begin);
    return count;
}

static void mark_column(const char *text, const char *fault)
{
    const char *begin = fault - text > CONTEXT ? fault - CONTEXT : text;
    while (begin < fault && continues_character(*begin))
        begin++;
    (void)fputs(begin > text ? "  ..." : "  ", stderr);
    const char *at = begin;
    for (; *at != '\0' && (at - fault < CONTEXT || continues_character(*at)); at++)
        (void)fputc((unsigned char)*at < ' ' || *at == 0x7f ? ' ' : *at, stderr);
    const size_t indent = (begin > text ? 5 : 2) + count_characters(begin, fault);
    (void)fprintf(stderr, "%s\n%*s^\n", *at != '\0' ? "..." : "", (int)indent, "");
}

/* A constant has no bindings. */
static status_t compile(ddi_expr_t **expr, const char *what, const char *text,
                        const bindings_t *bindings)
{
    size_t offset = 0;
    const char *message = NULL;
    const ddi_status_t status = ddi_expr_compile(expr, text, bindings ? bindings->names : NULL,
                                                 bindings ? bindings->count : 0, &offset, &message);
    if (status == DDI_OK)
        return STATUS_OK;
    if (status == DDI_ERR_NO_MEMORY)
        return report_no_memory();
    if (status == DDI_ERR_ARGUMENT)
        return report_error(STATUS_BAD_INPUT, "%s; each is given once, as NAME=VALUE", message);
    report_error(STATUS_BAD_INPUT, "%s, column %zu: %s", what,
                 count_characters(text, text + offset) + 1, message);
    mark_column(text, text + offset);
    if (bindings != NULL && strcmp(message, "unknown variable") == 0)
        report_error(STATUS_BAD_INPUT, "give each variable after the formula, as NAME=VALUE");
    return STATUS_BAD_INPUT;
}

status_t compile_formula(ddi_expr_t **expr, const char *text, const bindings_t *bindings)
{
    return compile(expr, "formula", text, bindings);
}

size_t count_formulas(const char *text)
{
    size_t count = 0;
    for (const char *end; (end = strchr(text, ';')) != NULL; text = end + 1)
        count++;
    return count + (text[strspn(text, " \t\r\n")] != '\0');
}

status_t compile_system(ddi_expr_t **formulas, const char *text, const bindings_t *bindings)
{
    const size_t count = count_formulas(text), n = bindings->count;
    if (count != n)
        return report_error(STATUS_BAD_INPUT,
                            "%zu formula%s for %zu variable%s: a system has as many of each, as in "
                            "'F1; F2' x=... y=...",
                            count, count == 1 ? "" : "s", n, n == 1 ? "" : "s");
    return compile_formulas(formulas, text, bindings);
}

status_t compile_formulas(ddi_expr_t **formulas, const char *text, const bindings_t *bindings)
{
    const size_t n = count_formulas(text);
    char *piece = malloc(strlen(text) + 1);
    status_t status = piece != NULL ? STATUS_OK : report_no_memory();
    for (size_t k = 0; piece != NULL && k < n && status == STATUS_OK; k++) {
        text += strspn(text, " \t\r\n");
        const size_t length = strcspn(text, ";");
        memcpy(piece, text, length);
        piece[length] = '\0';
        text += length + (text[length] == ';');
        char what[32];
        (void)snprintf(what, sizeof what, "formula %zu", k + 1);
        status = compile(&formulas[k], what, piece, bindings);
    }
    free(piece);
    return status;
}

status_t read_constant(ddi_t *out, const char *name, const char *text)
{
    const value_status_t status = parse_value(out, text);
    if (status == VALUE_OK || status == VALUE_NO_MEMORY)
        return status == VALUE_OK ? STATUS_OK : report_no_memory();
    char what[sizeof(excerpt_t) + sizeof "value of "];
    (void)snprintf(what, sizeof what, "value of %s", excerpt(name, name + strlen(name)).text);
    const excerpt_t shown = excerpt(text, text + strlen(text));
    if (status == VALUE_UNDEFINED)
        return report_error(STATUS_BAD_INPUT, "%s: '%s' cannot be proved defined", what,
                            shown.text);

    /* A literal gets the diagnosis of a cell, and a formula a mark under its fault. */
    const bool like_literal =
        status == VALUE_BOUNDS || *text == '[' || *text == '<' ||
        (text[strspn(text, "0123456789+-.,'?dD[] ")] == '\0' && strpbrk(text, ",'?dD") != NULL);
    if (like_literal)
        return set_literal(out, name, text);
    ddi_expr_t *expr = NULL;
    const status_t compiled = compile(&expr, what, text, NULL);
    ddi_expr_free(expr);
    return compiled != STATUS_OK ? compiled : report_no_memory();
}
