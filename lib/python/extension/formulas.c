/* Compiling formulas, and evaluating them and polynomials on arrays. */
#include "calls.h"

/* The work between two looks for signals. */
enum {
    HORNER_STEPS = 1 << 26,
    TIGHT_POINTS = 256,
    FORMULA_OUTPUTS = 1 << 16
};

static const char capsule_name[] = "ddinterval.formula";

int as_formula(PyObject *capsule, const ddi_expr_t **formula)
{
    *formula = PyCapsule_GetPointer(capsule, capsule_name);
    return *formula != NULL;
}

static bool is_short_tuple(PyObject *tuple)
{
    if (PyTuple_Check(tuple) && PyTuple_GET_SIZE(tuple) <= DDI_EXPR_MAX_VARIABLES)
        return true;
    PyErr_Format(PyExc_ValueError, "a formula has at most %d variables", DDI_EXPR_MAX_VARIABLES);
    return false;
}

int as_formulas(PyObject *tuple, formulas_t *formulas)
{
    if (!is_short_tuple(tuple))
        return 0;
    formulas->count = (size_t)PyTuple_GET_SIZE(tuple);
    for (size_t i = 0; i < formulas->count; i++) {
        if (!as_formula(PyTuple_GET_ITEM(tuple, i), &formulas->at[i]))
            return 0;
    }
    return 1;
}

static void free_formula(PyObject *capsule)
{
    ddi_expr_free(PyCapsule_GetPointer(capsule, capsule_name));
}

static PyObject *compile(UNUSED PyObject *module, PyObject *args)
{
    const char *text, *names[DDI_EXPR_MAX_VARIABLES], *cause;
    PyObject *variables;
    if (!PyArg_ParseTuple(args, "sO", &text, &variables) || !is_short_tuple(variables))
        return NULL;
    size_t count = (size_t)PyTuple_GET_SIZE(variables), offset;
    for (size_t i = 0; i < count; i++) {
        if (!PyArg_Parse(PyTuple_GET_ITEM(variables, i), "s", &names[i]))
            return NULL;
    }
    ddi_expr_t *formula;
    const ddi_status_t status = ddi_expr_compile(&formula, text, names, count, &offset, &cause);
    if (status == DDI_ERR_NO_MEMORY)
        return PyErr_NoMemory();
    if (status == DDI_ERR_ARGUMENT)
        return PyErr_Format(PyExc_ValueError, "%s, among %R", cause, variables);
    if (status != DDI_OK && !text[offset])
        return PyErr_Format(PyExc_ValueError, "%s at the end of '%.200s'", cause, text);
    if (status != DDI_OK) {
        return PyErr_Format(PyExc_ValueError, "%s at '%.20s' in '%.200s', with the variables %R",
                            cause, text + offset, text, variables);
    }
    PyObject *capsule = PyCapsule_New(formula, capsule_name, free_formula);
    if (!capsule)
        ddi_expr_free(formula);
    return capsule;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static PyObject *polyval(UNUSED PyObject *module, PyObject *args)
{
    items_t out, x, coef;
    int tight;
    if (!PyArg_ParseTuple(args, "O&O&O&p", as_items, &out, as_items, &x, as_items, &coef, &tight))
        return NULL;
    const size_t block = tight ? TIGHT_POINTS : TIGHT_POINTS + HORNER_STEPS / (coef.count + 1);
    call_t call = {0};
    begin_call(&call);
    for (size_t done = 0; done < x.count && may_continue(&call); done += block) {
        (tight ? ddi_poly_eval_tight_n : ddi_poly_eval_n)(
            out.at + done, coef.at, coef.count, x.at + done, least(block, x.count - done));
    }
    return end_with_status(&call, DDI_OK);
}

/* A row of out, or of x, has one entry for each case. */
static ddi_status_t evaluate_rows(int kind, ddi_t *const *out, size_t rows,
                                  const ddi_expr_t *formula, const ddi_t *const *x, size_t n)
{
    switch (kind) {
    case 'g':
        return ddi_expr_eval_deriv_n(out[0], out + 1, NULL, formula, x, n);
    case 'h':
        return ddi_expr_hessian_n(out, NULL, formula, x, n);
    case 't':
        return ddi_expr_taylor_n(out, rows - 1, NULL, formula, x, 0, n);
    default:
        return ddi_expr_eval_n(out[0], formula, x, n);
    }
}

static void point_at_rows(ddi_t **rows, items_t items, size_t column)
{
    for (size_t i = 0; i < items.rows; i++)
        rows[i] = items.at + i * items.columns + column;
}

/* The kind is 'v' for the value, 'g' for that and the gradient, 'h' for the Hessian or 't' for the
 * Taylor series by the first variable. */
static PyObject *evaluate(UNUSED PyObject *module, PyObject *args)
{
    items_t out, x;
    const ddi_expr_t *formula;
    int kind;
    if (!PyArg_ParseTuple(args, "O&O&O&C", as_items, &out, as_formula, &formula, as_items, &x,
                          &kind))
        return NULL;
    ddi_t **rows = PyMem_Calloc(out.rows + x.rows + 1, sizeof(ddi_t *));
    if (!rows)
        return PyErr_NoMemory();
    const size_t block = 1 + FORMULA_OUTPUTS / (out.rows + 1);
    ddi_status_t status = DDI_OK;
    call_t call = {0};
    begin_call(&call);
    for (size_t done = 0; done < out.columns && status == DDI_OK && may_continue(&call);
         done += block) {
        point_at_rows(rows, out, done);
        point_at_rows(rows + out.rows, x, done);
        status = evaluate_rows(kind, rows, out.rows, formula, (const ddi_t *const *)rows + out.rows,
                               least(block, out.columns - done));
    }
    PyObject *result = end_with_status(&call, status);
    PyMem_Free(rows);
    return result;
}

/* The whole line unless the formula is proved defined on all of the box. */
static PyObject *defined_value(UNUSED PyObject *module, PyObject *args)
{
    const ddi_expr_t *formula;
    items_t box;
    if (!PyArg_ParseTuple(args, "O&O&", as_formula, &formula, as_items, &box))
        return NULL;
    ddi_t value;
    bool continuous;
    if (ddi_expr_eval_deriv(&value, NULL, &continuous, formula, box.at) != DDI_OK)
        return PyErr_NoMemory();
    return new_scalar(continuous ? value : ddi_entire());
}

PyMethodDef formula_functions[] = {
    {"compile", compile, METH_VARARGS, NULL},
    {"polyval", polyval, METH_VARARGS, NULL},
    {"evaluate", evaluate, METH_VARARGS, NULL},
    {"defined_value", defined_value, METH_VARARGS, NULL},
    {0},
};
