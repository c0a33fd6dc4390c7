/* Ranges, roots and systems. Each returns a tuple that starts with the status and the work. */
#include "calls.h"

/* A formula, or else the coefficients of a polynomial. */
typedef struct {
    const ddi_expr_t *formula;
    items_t coef;
} function_t;

static int as_function(PyObject *object, function_t *function)
{
    *function = (function_t){0};
    return PyArray_Check(object) ? as_items(object, &function->coef)
                                 : as_formula(object, &function->formula);
}

static bool read_problem(function_t *f, items_t *box, call_t *call, PyObject *args)
{
    return PyArg_ParseTuple(args, "O&O&O&", as_function, f, as_items, box, as_call, call);
}

static PyObject *range(UNUSED PyObject *module, PyObject *args)
{
    function_t f;
    items_t box;
    call_t call;
    if (!read_problem(&f, &box, &call, args))
        return NULL;
    ddi_range_t *found = NULL;
    const ddi_search_options_t *options = begin_call(&call);
    const ddi_status_t status =
        f.formula ? ddi_expr_range(&found, f.formula, box.at, options)
                  : ddi_poly_range(&found, f.coef.at, f.coef.count, box.at[0], options);
    PyObject *result = NULL;
    if (end_call(&call, status)) {
        result = Py_BuildValue(
            "iKN(NN)(NN)NN", status, (unsigned long long)found->work, new_scalar(found->range),
            new_scalar(found->minimum), new_array(found->argmin, box.count),
            new_scalar(found->maximum), new_array(found->argmax, box.count),
            PyBool_FromLong(found->continuous), PyBool_FromLong(found->positive));
    }
    ddi_range_free(found);
    return result;
}

/* Takes over the item, which may be NULL, and clears the list if that fails. */
static void append(PyObject **list, PyObject *item)
{
    if (!item || PyList_Append(*list, item) < 0)
        Py_CLEAR(*list);
    Py_XDECREF(item);
}

/* The enclosures, and for each the cause as text, or None where it is proved. */
static PyObject *report_roots(ddi_status_t status, const ddi_solutions_t *found)
{
    PyObject *causes = PyList_New(0);
    for (size_t k = 0; causes && k < found->count; k++)
        append(&causes,
               Py_BuildValue("s", found->proved[k] ? NULL : ddi_cause_message(found->cause[k])));
    return Py_BuildValue("iKNN", status, (unsigned long long)found->work,
                         new_array(found->enclosure, found->count * found->nvars), causes);
}

static PyObject *roots(UNUSED PyObject *module, PyObject *args)
{
    function_t f;
    items_t box;
    call_t call;
    if (!read_problem(&f, &box, &call, args))
        return NULL;
    ddi_roots_t *found = NULL;
    const ddi_search_options_t *options = begin_call(&call);
    const ddi_status_t status =
        f.formula ? ddi_expr_roots(&found, f.formula, box.at[0], options)
                  : ddi_poly_roots(&found, f.coef.at, f.coef.count, box.at[0], options);
    PyObject *result = NULL;
    if (end_call(&call, status)) {
        result = report_roots(status, &(ddi_solutions_t){.count = found->count,
                                                         .nvars = 1,
                                                         .enclosure = found->enclosure,
                                                         .proved = found->proved,
                                                         .cause = found->cause,
                                                         .work = found->work});
    }
    ddi_roots_free(found);
    return result;
}

static PyObject *solutions(UNUSED PyObject *module, PyObject *args)
{
    formulas_t f;
    items_t box;
    call_t call;
    if (!PyArg_ParseTuple(args, "O&O&O&", as_formulas, &f, as_items, &box, as_call, &call))
        return NULL;
    ddi_solutions_t *found = NULL;
    const ddi_status_t status =
        ddi_expr_solutions(&found, f.at, box.at, f.count, begin_call(&call));
    PyObject *result = end_call(&call, status) ? report_roots(status, found) : NULL;
    ddi_solutions_free(found);
    return result;
}

/* Replaces the guess, and returns only the status. */
static PyObject *solution_near(UNUSED PyObject *module, PyObject *args)
{
    formulas_t f;
    items_t x;
    call_t call;
    if (!PyArg_ParseTuple(args, "O&O&O&", as_items, &x, as_formulas, &f, as_call, &call))
        return NULL;
    return end_with_status(&call,
                           ddi_expr_solution_near(x.at, f.at, x.at, f.count, begin_call(&call)));
}

/* Coefficients and enclosures are rows of a real and an imaginary part. */
static PyObject *complex_roots(UNUSED PyObject *module, PyObject *args)
{
    function_t f;
    call_t call;
    if (!PyArg_ParseTuple(args, "O&O&", as_function, &f, as_call, &call))
        return NULL;
    ddi_complex_roots_t *found = NULL;
    const ddi_search_options_t *options = begin_call(&call);
    const ddi_status_t status =
        f.formula ? ddi_expr_complex_roots(&found, f.formula, options)
                  : ddi_complex_poly_roots(&found, (const ddi_complex_t *)f.coef.at, f.coef.rows,
                                           options);
    PyObject *result = NULL;
    if (end_call(&call, status)) {
        PyObject *counts = PyList_New(0);
        for (size_t k = 0; counts && k < found->count; k++)
            append(&counts, PyLong_FromSize_t(found->multiplicity[k]));
        result =
            Py_BuildValue("iKNN", status, (unsigned long long)found->work,
                          new_array((const ddi_t *)found->enclosure, 2 * found->count), counts);
    } else if (f.formula && status == DDI_ERR_ARGUMENT) {
        fail(PyExc_ValueError,
             "the formula must multiply out to a polynomial of a definite degree, "
             "of 100 at most");
    }
    ddi_complex_roots_free(found);
    return result;
}

static PyObject *cause_at_end(UNUSED PyObject *module, UNUSED PyObject *args)
{
    return PyUnicode_FromString(ddi_cause_message(DDI_CAUSE_AT_END));
}

PyMethodDef search_functions[] = {
    {"range", range, METH_VARARGS, NULL},
    {"roots", roots, METH_VARARGS, NULL},
    {"solutions", solutions, METH_VARARGS, NULL},
    {"solution_near", solution_near, METH_VARARGS, NULL},
    {"complex_roots", complex_roots, METH_VARARGS, NULL},
    {"cause_at_end", cause_at_end, METH_NOARGS, NULL},
    {0},
};
