/* What range and roots share: a formula or a polynomial, where to search it, and how hard. */
#ifndef CLI_PROBLEM_H
#define CLI_PROBLEM_H

#include "formula.h"
#include "input/coefficients.h"
#include "output.h"
#include "span.h"

typedef struct {
    const char *formula; /* NULL for a polynomial */
    ddi_expr_t *expr;    /* NULL for that, and for a system */
    value_list_t coef;
    bindings_t bindings;
    span_t spans[DDI_EXPR_MAX_VARIABLES];
    ddi_search_options_t options; /* their callback shows progress, and stops at an interrupt */
    output_t output;
} problem_t;

typedef struct {
    const char *usage;
    option_group_t own_options; /* may be all zero */
    /* Its second argument is own_options.target. */
    status_t (*solve)(problem_t *problem, void *own);
    bool takes_systems;         /* formulas with semicolons between them */
    const bool *complex_values; /* NULL, or an option that makes coef hold complex boxes */
} search_command_t;

option_setter_t set_tolerance; /* double, above 0 */

/* --tol, --rel-tol and --work-limit, for a ddi_search_options_t. */
extern const option_t search_options[];

/* Its context is a uint64_t that starts as 0. */
ddi_progress_fn show_boxes;

status_t run_search_command(const search_command_t *command, int argc, char **argv);

/* The exit status after a search. Any but success is explained, DDI_UNPROVED by the given text
 * unless that is NULL. */
status_t report_search(const problem_t *problem, ddi_status_t status, const char *unproved);

#endif
