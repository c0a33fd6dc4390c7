/* A compiled formula: a graph of numbered nodes in evaluation order. A node's operands have lower
 * numbers than it has, and every node leads to an output.
 *
 * Each node stands for one real number at each point, however many nodes use it. So two constants
 * are one node only if they are known to be the same real: equal enclosures are not enough. */
#ifndef DDI_EXPR_PROGRAM_H
#define DDI_EXPR_PROGRAM_H

#include <ddinterval/expr.h>

#include "expr/function.h"

typedef uint32_t node_id_t;

typedef enum {
    NODE_CONSTANT,
    NODE_VARIABLE,
    NODE_CALL
} node_kind_t;

/* The text that a constant was written as. With a length of 0, it equals no other. */
typedef struct {
    const char *text;
    size_t length;
} spelling_t;

typedef struct {
    node_kind_t kind;
    /* Where a forward pass may keep the value: below nslots, and no operand's. It is left alone
     * until the node's last use, and for good if the node is an output. */
    uint32_t slot;
    uint64_t depends; /* bit v is set if variable v is among the operands, however far down */
    union {
        struct {
            ddi_t constant;
            spelling_t spelling;
        };
        size_t variable;
        struct {
            const function_t *function;
            int64_t integer;
            node_id_t x, y; /* y is x unless the function is binary */
        };
    };
} node_t;

enum {
    /* The first constants have the slots below this to themselves, to be filled only once. */
    KEPT_CONSTANTS = 16
};

struct ddi_expr {
    node_t *nodes;
    size_t count, nvars;
    size_t nslots, nkept; /* the slots, and how many of them are kept for constants */
    char *text;           /* what the spellings point into, or NULL */
    size_t noutputs;      /* 1 in all that users hold, and then the output is the last node */
    node_id_t outputs[];
};

static inline bool node_is(const node_t *node, function_id_t id)
{
    return node->kind == NODE_CALL && function_is(node->function, id);
}

static inline bool node_depends_on(const node_t *node, size_t v)
{
    return node->depends >> v & 1;
}

/* A program under construction. Start from {.nvars = n}, and end with ddip_finish_program or
 * ddip_abandon_program. Once memory has run out, `failed` is set and the numbers returned mean
 * nothing. Adding a node that is already there returns its number. */
typedef struct {
    size_t nvars;
    node_t *nodes;
    size_t count, capacity;
    node_id_t *table; /* open addressing, of 2 capacity entries: a node's number plus 1, or 0 */
    bool failed;
} builder_t;

node_id_t ddip_add_variable(builder_t *builder, size_t variable);
node_id_t ddip_add_constant(builder_t *builder, ddi_t value, spelling_t spelling);

/* y counts only for a binary function. A constant integer exponent makes a power an integer one, a
 * node times itself is its square, and constant operands are folded to a constant so spelled. */
node_id_t ddip_add_call(builder_t *builder, const function_t *function, node_id_t x, node_id_t y,
                        int64_t integer, spelling_t spelling);

/* Adds all of source, and sets ids[i] to the new number of its node i. Its variable v becomes
 * variables[v], or stays v if that is NULL. The source must outlive the builder. */
void ddip_add_program(builder_t *builder, node_id_t *ids, const ddi_expr_t *source,
                      const size_t *variables);

/* One step of that, for a node whose operands have their new numbers. */
node_id_t ddip_add_node(builder_t *builder, const node_t *node, const node_id_t *ids,
                        const size_t *variables);

/* Adds a formula that is known to be well formed, in which names[i] stands for nodes[i]. */
node_id_t ddip_add_formula(builder_t *builder, const char *text, const char *const *names,
                           const node_id_t *nodes, size_t count);

/* Keeps what leads to the outputs, and takes over `text`, which may be NULL. Returns NULL if memory
 * ran out at any time. The builder is released either way. */
ddi_expr_t *ddip_finish_program(builder_t *builder, const node_id_t *outputs, size_t noutputs,
                                char *text);
void ddip_abandon_program(builder_t *builder);

/* One program whose output i is formula i, to be released by ddi_expr_free. It stores NULL and
 * returns DDI_ERR_NO_MEMORY, or DDI_ERR_ARGUMENT for no formula, a null one, or a differing nvars.
 */
ddi_status_t ddip_merge_programs(ddi_expr_t **merged, const ddi_expr_t *const *formulas, size_t n);

/* The function alone, of a variable for each operand. NULL without memory. */
ddi_expr_t *ddip_program_of_function(const function_t *function, int64_t integer);

/* Whether the node is one constant integer, of a size below 2^53. */
bool ddip_node_as_integer(int64_t *integer, const node_t *node);

#endif
