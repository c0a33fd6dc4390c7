/* Adds nodes to a program, each distinct one once. */
#include <ddinterval/numeric.h>

#include "expr/power.h"
#include "expr/program.h"
#include "interval/arrays.h"

#include <stdlib.h>

enum {
    /* Longer spellings are not compared, so that folding a long sum takes linear time. */
    LONGEST_SPELLING = 96
};

static uint64_t mixed(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * UINT64_C(0x9e3779b97f4a7c15);
    return hash ^ hash >> 32;
}

static bool commutes(const node_t *node)
{
    return node_is(node, FUNCTION_ADD) || node_is(node, FUNCTION_MUL);
}

static uint64_t hash_of(const node_t *node)
{
    if (node->kind == NODE_VARIABLE)
        return mixed(1, node->variable);
    if (node->kind == NODE_CALL) {
        const uint64_t hash = mixed((uint64_t)(node->function - ddip_functions), 2);
        return mixed(mixed(hash, (uint64_t)node->integer), mixed(3, node->x) + mixed(3, node->y));
    }
    uint64_t hash = mixed(mixed(4, (uint64_t)word_bits(node->constant.inf.hi)),
                          (uint64_t)word_rank(node->constant.inf.lo));
    for (size_t i = 0; i < node->spelling.length; i++)
        hash = node->spelling.text[i] == ' ' ? hash : mixed(hash, (uint8_t)node->spelling.text[i]);
    return hash;
}

static bool same_but_for_spaces(spelling_t a, spelling_t b)
{
    for (size_t i = 0, j = 0;; i++, j++) {
        while (i < a.length && a.text[i] == ' ')
            i++;
        while (j < b.length && b.text[j] == ' ')
            j++;
        if (i == a.length || j == b.length)
            return i == a.length && j == b.length;
        if (a.text[i] != b.text[j])
            return false;
    }
}

static bool is_shareable(const node_t *node)
{
    return node->kind != NODE_CONSTANT || node->spelling.length > 0 ||
           ddi_is_singleton(node->constant);
}

/* For shareable nodes. */
static bool same_real(const node_t *a, const node_t *b)
{
    if (a->kind != b->kind)
        return false;
    if (a->kind == NODE_VARIABLE)
        return a->variable == b->variable;
    if (a->kind == NODE_CONSTANT)
        return ddi_equal(a->constant, b->constant) && same_but_for_spaces(a->spelling, b->spelling);
    return a->function == b->function && a->integer == b->integer &&
           ((a->x == b->x && a->y == b->y) || (commutes(a) && a->x == b->y && a->y == b->x));
}

/* The table's entry for the node, or the free one where it belongs. */
static node_id_t *entry_for(const builder_t *builder, const node_t *node)
{
    const size_t mask = 2 * builder->capacity - 1;
    size_t at = (size_t)hash_of(node) & mask;
    while (builder->table[at] && !same_real(&builder->nodes[builder->table[at] - 1], node))
        at = (at + 1) & mask;
    return &builder->table[at];
}

static bool grow(builder_t *builder)
{
    if (builder->capacity > UINT32_MAX / 4)
        return false;
    node_t *grown = array_grow(builder->nodes, &builder->capacity, sizeof *grown);
    if (!grown)
        return false;
    builder->nodes = grown;
    free(builder->table);
    builder->table = calloc(2 * builder->capacity, sizeof *builder->table);
    for (node_id_t i = 0; builder->table && i < builder->count; i++) {
        if (is_shareable(&grown[i]))
            *entry_for(builder, &grown[i]) = i + 1;
    }
    return builder->table != NULL;
}

static node_id_t add(builder_t *builder, node_t node)
{
    builder->failed = builder->failed || (builder->count == builder->capacity && !grow(builder));
    if (builder->failed)
        return 0;
    if (is_shareable(&node)) {
        node_id_t *entry = entry_for(builder, &node);
        if (*entry)
            return *entry - 1;
        *entry = (node_id_t)builder->count + 1;
    }
    builder->nodes[builder->count] = node;
    return (node_id_t)builder->count++;
}

node_id_t ddip_add_variable(builder_t *builder, size_t variable)
{
    return add(builder,
               (node_t){NODE_VARIABLE, .depends = UINT64_C(1) << variable, .variable = variable});
}

/* A point needs no spelling, and each written [a, b] is a real of its own. */
node_id_t ddip_add_constant(builder_t *builder, ddi_t value, spelling_t spelling)
{
    if (spelling.length == 0 || spelling.length > LONGEST_SPELLING || ddi_is_singleton(value) ||
        memchr(spelling.text, '[', spelling.length))
        spelling = (spelling_t){NULL, 0};
    return add(builder, (node_t){NODE_CONSTANT, .constant = value, .spelling = spelling});
}

bool ddip_node_as_integer(int64_t *integer, const node_t *node)
{
    return node->kind == NODE_CONSTANT && ddip_as_integer(integer, node->constant);
}

/* A call that may be undefined is not folded, so that each evaluation sees that. */
static bool fold(ddi_t *result, const function_t *function, const node_t *x, const node_t *y,
                 int64_t integer)
{
    if (x->kind != NODE_CONSTANT || y->kind != NODE_CONSTANT)
        return false;
    const call_t call = {.result = result,
                         .x = &x->constant,
                         .y = function->binary ? &y->constant : NULL,
                         .integer = integer,
                         .n = 1};
    ddip_apply(function, &call);
    return ddip_decoration_of(function, &call, 0) >= DDI_DAC;
}

node_id_t ddip_add_call(builder_t *builder, const function_t *function, node_id_t x, node_id_t y,
                        int64_t integer, spelling_t spelling)
{
    if (builder->failed)
        return 0;
    const node_t *nodes = builder->nodes;
    if (function_is(function, FUNCTION_POW) && ddip_node_as_integer(&integer, &nodes[y]))
        function = &ddip_functions[FUNCTION_POWN];
    if ((function_is(function, FUNCTION_POWN) && integer == 2) ||
        (function_is(function, FUNCTION_MUL) && x == y))
        function = &ddip_functions[FUNCTION_SQR];
    y = function->binary ? y : x;
    integer = function->with_integer ? integer : 0;
    ddi_t folded;
    if (fold(&folded, function, &nodes[x], &nodes[y], integer))
        return ddip_add_constant(builder, folded, spelling);
    return add(builder, (node_t){NODE_CALL, .depends = nodes[x].depends | nodes[y].depends,
                                 .function = function, .integer = integer, .x = x, .y = y});
}

node_id_t ddip_add_node(builder_t *builder, const node_t *node, const node_id_t *ids,
                        const size_t *variables)
{
    if (node->kind == NODE_CONSTANT)
        return ddip_add_constant(builder, node->constant, node->spelling);
    if (node->kind == NODE_VARIABLE)
        return ddip_add_variable(builder, variables ? variables[node->variable] : node->variable);
    return ddip_add_call(builder, node->function, ids[node->x], ids[node->y], node->integer,
                         (spelling_t){NULL, 0});
}

void ddip_add_program(builder_t *builder, node_id_t *ids, const ddi_expr_t *source,
                      const size_t *variables)
{
    for (size_t i = 0; i < source->count; i++)
        ids[i] = ddip_add_node(builder, &source->nodes[i], ids, variables);
}

ddi_expr_t *ddip_program_of_function(const function_t *function, int64_t integer)
{
    builder_t builder = {.nvars = function->binary ? 2 : 1};
    const node_id_t x = ddip_add_variable(&builder, 0);
    const node_id_t y = ddip_add_variable(&builder, builder.nvars - 1);
    const node_id_t call = ddip_add_call(&builder, function, x, y, integer, (spelling_t){NULL, 0});
    return ddip_finish_program(&builder, &call, 1, NULL);
}

void ddip_abandon_program(builder_t *builder)
{
    free(builder->nodes);
    free(builder->table);
    *builder = (builder_t){.failed = true};
}
