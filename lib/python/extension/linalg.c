/* Linear algebra. A function that fills an array takes it first, and returns the status. */
#include "calls.h"

static PyObject *lstsq(UNUSED PyObject *module, PyObject *args)
{
    items_t x, a, b;
    call_t call;
    if (!PyArg_ParseTuple(args, "O&O&O&O&", as_items, &x, as_items, &a, as_items, &b, as_call,
                          &call))
        return NULL;
    const ddi_search_options_t *options = begin_call(&call);
    return end_with_status(
        &call, a.rows == a.columns
                   ? ddi_solve_with_options(x.at, a.at, b.at, a.rows, b.columns, options)
                   : ddi_lstsq(x.at, a.at, b.at, a.rows, a.columns, b.columns, options));
}

typedef ddi_status_t of_square_t(ddi_t *out, const ddi_t *a, size_t n,
                                 const ddi_search_options_t *options);

static PyObject *apply_to_square(of_square_t *function, PyObject *args)
{
    items_t out, a;
    call_t call;
    if (!PyArg_ParseTuple(args, "O&O&O&", as_items, &out, as_items, &a, as_call, &call))
        return NULL;
    return end_with_status(&call, function(out.at, a.at, a.rows, begin_call(&call)));
}

static PyObject *inverse(UNUSED PyObject *module, PyObject *args)
{
    return apply_to_square(ddi_inverse, args);
}

static PyObject *eigvalsh(UNUSED PyObject *module, PyObject *args)
{
    return apply_to_square(ddi_eigvalsh, args);
}

static PyObject *prove_positive_definite(UNUSED PyObject *module, PyObject *args)
{
    items_t a;
    call_t call;
    if (!PyArg_ParseTuple(args, "O&O&", as_items, &a, as_call, &call))
        return NULL;
    return end_with_status(&call, ddi_prove_positive_definite(a.at, a.rows, begin_call(&call)));
}

/* The status, the determinant, and the same as a significand and a power of 2. */
static PyObject *det(UNUSED PyObject *module, PyObject *args)
{
    items_t a;
    call_t call;
    if (!PyArg_ParseTuple(args, "O&O&", as_items, &a, as_call, &call))
        return NULL;
    ddi_t significand;
    int64_t exponent;
    const ddi_status_t status = ddi_det(&significand, &exponent, a.at, a.rows, begin_call(&call));
    if (!end_call(&call, status))
        return NULL;
    /* A row adds at most a few thousand to the exponent, so it fits. */
    return Py_BuildValue("iNNL", status, new_scalar(ddi_ldexp(significand, (int)exponent)),
                         new_scalar(significand), (long long)exponent);
}

static PyObject *dot_accurate(UNUSED PyObject *module, PyObject *args)
{
    items_t x, y;
    if (!PyArg_ParseTuple(args, "O&O&", as_items, &x, as_items, &y))
        return NULL;
    PyThreadState *thread = PyEval_SaveThread();
    const ddi_t product = ddi_dot_accurate(x.at, y.at, x.count);
    PyEval_RestoreThread(thread);
    return new_scalar(product);
}

PyMethodDef linalg_functions[] = {
    {"dot_accurate", dot_accurate, METH_VARARGS, NULL},
    {"lstsq", lstsq, METH_VARARGS, NULL},
    {"inverse", inverse, METH_VARARGS, NULL},
    {"eigvalsh", eigvalsh, METH_VARARGS, NULL},
    {"prove_positive_definite", prove_positive_definite, METH_VARARGS, NULL},
    {"det", det, METH_VARARGS, NULL},
    {0},
};
