/* Calls that may take long. They run without the GIL, and stop at Ctrl-C.
 *
 * The package's Python modules check the operands, name the faults, and allocate the outputs. */
#ifndef DDI_PYTHON_CALLS_H
#define DDI_PYTHON_CALLS_H

#include "core.h"

typedef struct {
    ddi_search_options_t options;
    PyObject *progress; /* NULL for none */
    PyThreadState *thread;
    int64_t next_look; /* for signals, in milliseconds */
} call_t;

/* A contiguous array of intervals. Its columns are all its axes but the first. */
typedef struct {
    ddi_t *at;
    size_t count, rows, columns;
} items_t;

typedef struct {
    const ddi_expr_t *at[DDI_EXPR_MAX_VARIABLES];
    size_t count;
} formulas_t;

/* Converters for "O&". A call is (abs_tol, rel_tol, work_limit, goal, progress), and formulas are a
 * tuple of what `compile` returns. */
int as_call(PyObject *settings, call_t *call);
int as_items(PyObject *object, items_t *items);
int as_formula(PyObject *capsule, const ddi_expr_t **formula);
int as_formulas(PyObject *tuple, formulas_t *formulas);

/* Releases the GIL, and gives the options to pass. */
const ddi_search_options_t *begin_call(call_t *call);

/* For work that the library does not ask about: false after a signal has raised an exception. */
bool may_continue(call_t *call);

/* Takes the GIL back. False, with an exception set, unless the status comes with a valid result. */
bool end_call(call_t *call, ddi_status_t status);

/* The same, as the status or NULL. */
PyObject *end_with_status(call_t *call, ddi_status_t status);

/* A copy of the values, or None for NULL values where there should be some. */
PyObject *new_array(const ddi_t *values, size_t count);

extern PyMethodDef linalg_functions[], formula_functions[], search_functions[],
    calculus_functions[];

#endif
