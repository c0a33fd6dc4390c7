/* The operations that a formula can use, each over arrays and with its slopes. */
#ifndef DDI_EXPR_FUNCTION_H
#define DDI_EXPR_FUNCTION_H

#include "decorated/domain.h"

typedef struct rule_graph rule_graph_t;

/* One operation on n cases. y is NULL unless there are two operands. */
typedef struct {
    ddi_t *result;
    const ddi_t *x, *y;
    int64_t integer; /* the exponent of pown, or the degree of rootn */
    size_t n;
    ddi_t *by_x, *by_y, *scratch; /* only for slopes */
    rule_graph_t *graph;          /* NULL, or what takes the place of the arrays (rule.h) */
} call_t;

typedef struct {
    const char *name;
    /* Exactly one of these four is set. */
    void (*unary)(ddi_t *out, const ddi_t *x, size_t n);
    void (*binary)(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n);
    void (*with_integer)(ddi_t *out, const ddi_t *x, int64_t integer, size_t n);
    ddi_t (*scalar_unary)(ddi_t x);
    /* Encloses the partial derivatives, given the result. NULL for a linear operation. */
    void (*slopes)(const call_t *call);
    domain_t domain;
} function_t;

/* Those that operators stand for, or that the compiler treats specially. */
typedef enum {
    FUNCTION_ADD,
    FUNCTION_SUB,
    FUNCTION_MUL,
    FUNCTION_DIV,
    FUNCTION_NEG,
    FUNCTION_SQR,
    FUNCTION_POW,
    FUNCTION_POWN,
    FUNCTION_ROOTN
} function_id_t;

PRIVATE extern const function_t ddip_functions[];

static inline bool function_is(const function_t *function, function_id_t id)
{
    return function == &ddip_functions[id];
}

/* NULL if there is none of that name. */
const function_t *ddip_find_function(const char *name, size_t length);

/* Whether its name is in a list, where a space follows each. */
bool ddip_is_among(const function_t *function, const char *names);

/* Sets call->result, which may be an operand. */
void ddip_apply(const function_t *function, const call_t *call);

/* What holds of the function on the operands of case i, once applied. */
ddi_decoration_t ddip_decoration_of(const function_t *function, const call_t *call, size_t i);

/* Whether case i is bounded, defined, and clear of jumps. With the same true of the nodes of its
 * derivatives (derivative.h), the function is analytic around the operands. */
bool ddip_is_smooth(const function_t *function, const call_t *call, size_t i);

#endif
