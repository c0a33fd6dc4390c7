/* Formulas, and the NAME=VALUE operands that go with them. */
#ifndef CLI_FORMULA_H
#define CLI_FORMULA_H

#include "report.h"

typedef struct {
    const char *names[DDI_EXPR_MAX_VARIABLES];
    char *values[DDI_EXPR_MAX_VARIABLES];
    size_t count;
} bindings_t;

/* Splits the operands in place. One without a name binds x. */
status_t split_bindings(bindings_t *bindings, char **operands, int count);

/* A failure is reported with a mark under its column. */
status_t compile_formula(ddi_expr_t **expr, const char *text, const bindings_t *bindings);

/* One formula for each variable, with semicolons between them and perhaps after the last. The array
 * starts as NULLs, and the caller frees its formulas whatever the status. */
status_t compile_system(ddi_expr_t **formulas, const char *text, const bindings_t *bindings);

/* The same for any number of formulas, which the array must have room for. */
size_t count_formulas(const char *text);
status_t compile_formulas(ddi_expr_t **formulas, const char *text, const bindings_t *bindings);

/* Any value that parse_value reads, with a report of its fault. name is for messages. */
status_t read_constant(ddi_t *out, const char *name, const char *text);

#endif
