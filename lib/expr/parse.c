/* Recursive descent on
 *
 *     sum     = product {("+" | "-") product}
 *     product = signed {("*" | "/") signed}
 *     signed  = ("+" | "-") signed | atom [("^" | "**") signed]
 *     atom    = number | "[" bounds "]" | name | name "(" sum ["," sum] ")" | "(" sum ")"
 *
 * Each parse function returns false after a failure. */
#include <ddinterval/elementary.h>

#include "expr/program.h"
#include "text/parse.h"

#include <stdlib.h>

#define UNICODE_MINUS "\xe2\x88\x92"

typedef struct {
    const char *text, *at;
    char *copy; /* of the text, for the program to keep, or NULL to spell nothing */
    const char *const *names;
    size_t nnames;
    const node_id_t *bound; /* what the names stand for, or NULL for the variables */
    builder_t builder;
    node_id_t last; /* the value of what was parsed last */
    size_t nesting;
    ddi_status_t status;
    const char *message; /* about the text at `at` */
} parser_t;

static const struct {
    const char *name;
    ddi_t (*value)(void);
} constants[] = {
    {"pi", ddi_const_pi},
    {"e", ddi_const_e},
    {"euler", ddi_const_euler},
    {"catalan", ddi_const_catalan},
};

static bool fail(parser_t *parser, ddi_status_t status, const char *message)
{
    parser->status = status;
    parser->message = message;
    return false;
}

static bool fail_at(parser_t *parser, const char *at, const char *message)
{
    parser->at = at;
    return fail(parser, DDI_ERR_SYNTAX, message);
}

static bool check_memory(parser_t *parser, bool allocated)
{
    return allocated || fail(parser, DDI_ERR_NO_MEMORY, ddi_status_message(DDI_ERR_NO_MEMORY));
}

static bool produce(parser_t *parser, node_id_t node)
{
    parser->last = node;
    return check_memory(parser, !parser->builder.failed);
}

static spelling_t spelled_from(const parser_t *parser, const char *begin)
{
    if (!parser->copy)
        return (spelling_t){NULL, 0};
    return (spelling_t){parser->copy + (begin - parser->text), (size_t)(parser->at - begin)};
}

/* The second operand, if there is one, is what was parsed last. */
static bool emit_call(parser_t *parser, const char *begin, const function_t *function, node_id_t x,
                      int64_t integer)
{
    return produce(parser, ddip_add_call(&parser->builder, function, x, parser->last, integer,
                                         spelled_from(parser, begin)));
}

static bool emit_operator(parser_t *parser, const char *begin, function_id_t id, node_id_t x)
{
    return emit_call(parser, begin, &ddip_functions[id], x, 0);
}

static bool emit_constant(parser_t *parser, const char *begin, ddi_t x)
{
    return produce(parser, ddip_add_constant(&parser->builder, x, spelled_from(parser, begin)));
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool starts_name(char c)
{
    return c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

static size_t name_length(const char *text)
{
    size_t length = 0;
    while (starts_name(text[length]) || (length > 0 && is_digit(text[length])))
        length++;
    return length;
}

static bool is_named(const char *known, const char *name, size_t length)
{
    return strncmp(known, name, length) == 0 && known[length] == '\0';
}

/* Skips white space, and then the token if it is there. */
static bool accept(parser_t *parser, const char *token)
{
    parser->at = ddip_skip_space(parser->at);
    const size_t length = strlen(token);
    if (strncmp(parser->at, token, length) != 0)
        return false;
    parser->at += length;
    return true;
}

static bool accept_minus(parser_t *parser)
{
    return accept(parser, "-") || accept(parser, UNICODE_MINUS);
}

/* A sum has ended, and what follows it is not what had to. */
static bool fail_after_sum(parser_t *parser, const char *otherwise)
{
    const char *at = parser->at;
    if (*at == ',' && is_digit(at[-1]) && is_digit(at[1]))
        return fail_at(parser, at, "unexpected ','; a decimal point is written '.'");
    if (starts_name(*at) || is_digit(*at) || *at == '(' || *at == '[')
        return fail_at(parser, at, "expected an operator; a product is written with '*'");
    if ((unsigned char)*at > 0x7f)
        return fail_at(parser, at, "unexpected character; the operators are + - * / ^");
    if (*at == '=')
        return fail_at(parser, at, "unexpected '='; write the equation a = b as a - (b)");
    return fail_at(parser, at,
                   *at == '\0' || *at == ',' || *at == ')' ? otherwise : "expected an operator");
}

static bool parse_sum(parser_t *parser);

static bool parse_arguments(parser_t *parser, const char *name, const function_t *function)
{
    const bool takes_two = function->binary || function->with_integer;
    const char *too_many = takes_two
                               ? "this function takes two arguments; a decimal point is written '.'"
                               : "this function takes one argument; a decimal point is written '.'";
    if (!parse_sum(parser))
        return false;
    const node_id_t first = parser->last;
    int64_t integer = 0;
    if (takes_two) {
        if (!accept(parser, ","))
            return fail_after_sum(parser, "this function takes two arguments");
        const char *second = ddip_skip_space(parser->at);
        if (!parse_sum(parser))
            return false;
        if (function->with_integer &&
            !ddip_node_as_integer(&integer, &parser->builder.nodes[parser->last]))
            return fail_at(parser, second, "expected a constant integer, of a size below 2^53");
        if (function_is(function, FUNCTION_ROOTN) && integer == 0)
            return fail_at(parser, second, "a root cannot have the degree 0");
    }
    if (accept(parser, ","))
        return fail_at(parser, parser->at - 1, too_many);
    if (!accept(parser, ")"))
        return fail_after_sum(parser, "expected ')'");
    return emit_call(parser, name, function, first, integer);
}

static bool parse_name(parser_t *parser)
{
    const char *name = parser->at;
    const size_t length = name_length(name);
    const function_t *function = ddip_find_function(name, length);
    parser->at += length;
    if (function && accept(parser, "("))
        return parse_arguments(parser, name, function);

    for (size_t v = 0; v < parser->nnames; v++) {
        if (is_named(parser->names[v], name, length))
            return produce(parser, parser->bound ? parser->bound[v]
                                                 : ddip_add_variable(&parser->builder, v));
    }
    for (size_t i = 0; i < sizeof constants / sizeof *constants; i++) {
        if (is_named(constants[i].name, name, length))
            return emit_constant(parser, name, constants[i].value());
    }
    if (function)
        return fail_at(parser, parser->at, "expected '(' after the function's name");
    return fail_at(parser, name, accept(parser, "(") ? "unknown function" : "unknown variable");
}

static bool parse_literal(parser_t *parser)
{
    ddi_t value;
    bool bounded;
    const char *begin = parser->at, *end;
    const bool bracketed = *parser->at == '[';
    const ddi_status_t status = bracketed ? ddip_parse_literal(&value, &bounded, parser->at, &end)
                                          : ddip_parse_float(&value, parser->at, &end);
    if (status == DDI_ERR_SYNTAX)
        return fail(parser, status,
                    bracketed ? "expected an interval of two numbers, such as [1, 2]; group with ()"
                              : "expected a number, a name or '('");
    if (status != DDI_OK)
        return fail(parser, status, ddi_status_message(status));
    parser->at = end;
    return emit_constant(parser, begin, value);
}

static bool parse_atom(parser_t *parser)
{
    if (accept(parser, "("))
        return parse_sum(parser) && (accept(parser, ")") || fail_after_sum(parser, "expected ')'"));
    return starts_name(*parser->at) ? parse_name(parser) : parse_literal(parser);
}

/* Every recursion passes through here, so this bounds the depth of the C stack. */
static bool parse_signed(parser_t *parser)
{
    if (parser->nesting > DDI_EXPR_MAX_NESTING)
        return fail(parser, DDI_ERR_LIMIT, "the formula is nested more than 200 deep");
    parser->nesting++;
    const char *begin = parser->at;
    bool parsed;
    if (accept_minus(parser)) {
        parsed = parse_signed(parser) && emit_operator(parser, begin, FUNCTION_NEG, parser->last);
    } else if (accept(parser, "+")) {
        parsed = parse_signed(parser);
    } else {
        parsed = parse_atom(parser);
        const node_id_t base = parser->last;
        if (parsed && (accept(parser, "^") || accept(parser, "**")))
            parsed = parse_signed(parser) && emit_operator(parser, begin, FUNCTION_POW, base);
    }
    parser->nesting--;
    return parsed;
}

static bool parse_product(parser_t *parser)
{
    const char *begin = parser->at;
    bool parsed = parse_signed(parser);
    while (parsed) {
        const node_id_t left = parser->last;
        const bool multiplies = accept(parser, "*");
        if (!multiplies && !accept(parser, "/"))
            break;
        parsed = parse_signed(parser) &&
                 emit_operator(parser, begin, multiplies ? FUNCTION_MUL : FUNCTION_DIV, left);
    }
    return parsed;
}

static bool parse_sum(parser_t *parser)
{
    const char *begin = parser->at;
    bool parsed = parse_product(parser);
    while (parsed) {
        const node_id_t left = parser->last;
        const bool adds = accept(parser, "+");
        if (!adds && !accept_minus(parser))
            break;
        parsed = parse_product(parser) &&
                 emit_operator(parser, begin, adds ? FUNCTION_ADD : FUNCTION_SUB, left);
    }
    return parsed;
}

node_id_t ddip_add_formula(builder_t *builder, const char *text, const char *const *names,
                           const node_id_t *nodes, size_t count)
{
    parser_t parser = {
        .at = text, .names = names, .nnames = count, .bound = nodes, .builder = *builder};
    parser.builder.failed = builder->failed || !parse_sum(&parser);
    *builder = parser.builder;
    return parser.last;
}

static bool check_names(parser_t *parser, size_t nvars)
{
    if (nvars > DDI_EXPR_MAX_VARIABLES)
        return fail(parser, DDI_ERR_LIMIT, "there are more than 64 variables");
    for (size_t v = 0; v < nvars; v++) {
        const char *name = parser->names ? parser->names[v] : NULL;
        if (!name || *name == '\0' || name[name_length(name)] != '\0')
            return fail(parser, DDI_ERR_ARGUMENT,
                        "a variable's name must be letters, digits and '_', with no digit first");
        for (size_t earlier = 0; earlier < v; earlier++) {
            if (strcmp(parser->names[earlier], name) == 0)
                return fail(parser, DDI_ERR_ARGUMENT, "two variables have the same name");
        }
    }
    return true;
}

static bool parse_formula(parser_t *parser, ddi_expr_t **expr)
{
    size_t length = 0;
    for (; parser->at[length] != '\0'; length++) {
        if (length == DDI_EXPR_MAX_LENGTH) {
            parser->at += length;
            return fail(parser, DDI_ERR_LIMIT, "the formula is longer than 100000 bytes");
        }
    }
    parser->copy = malloc(length + 1);
    if (!check_memory(parser, parser->copy != NULL))
        return false;
    memcpy(parser->copy, parser->text, length + 1);
    if (!parse_sum(parser))
        return false;
    if (*parser->at != '\0')
        return fail_after_sum(parser,
                              *parser->at == ')' ? "this ')' has no '('" : "unexpected ','");
    *expr = ddip_finish_program(&parser->builder, &parser->last, 1, parser->copy);
    parser->copy = NULL;
    return check_memory(parser, *expr != NULL);
}

ddi_status_t ddi_expr_compile(ddi_expr_t **expr, const char *text, const char *const *names,
                              size_t nvars, size_t *error_offset, const char **error_message)
{
    parser_t parser = {
        .text = text, .at = text, .names = names, .nnames = nvars, .builder = {.nvars = nvars}};
    if (!expr || !text) {
        fail(&parser, DDI_ERR_ARGUMENT, "a null pointer was given");
    } else if (check_names(&parser, nvars) && parse_formula(&parser, expr)) {
        return DDI_OK;
    }
    ddip_abandon_program(&parser.builder);
    free(parser.copy);
    if (expr)
        *expr = NULL;
    if (error_offset)
        *error_offset = text ? (size_t)(parser.at - text) : 0;
    if (error_message)
        *error_message = parser.message;
    return parser.status;
}
