/* Integrals and differential equations. */
#include "calls.h"

/* The status, the integral and the doubt. */
static PyObject *integrate(UNUSED PyObject *module, PyObject *args)
{
    const ddi_expr_t *formula;
    items_t ends;
    call_t call;
    if (!PyArg_ParseTuple(args, "O&O&O&", as_formula, &formula, as_items, &ends, as_call, &call))
        return NULL;
    ddi_t value, doubt;
    const ddi_status_t status =
        ddi_integrate(&value, &doubt, formula, ends.at[0], ends.at[1], begin_call(&call));
    if (!end_call(&call, status))
        return NULL;
    return Py_BuildValue("iNN", status, new_scalar(value), new_scalar(doubt));
}

/* Fills a row of x, and of the derivative unless that has none, for each time that it reaches.
 * `values` has the initial values and then the parameters. It returns the status, the steps, the
 * time reached and the obstacle. */
static PyObject *ode(UNUSED PyObject *module, PyObject *args)
{
    items_t x, derivative, values, times;
    formulas_t f;
    call_t call;
    if (!PyArg_ParseTuple(args, "O&O&O&O&O&O&", as_items, &x, as_items, &derivative, as_formulas,
                          &f, as_items, &values, as_items, &times, as_call, &call))
        return NULL;
    const bool derives = derivative.rows > 0;
    ddi_ode_t *flow = NULL;
    ddi_status_t status =
        ddi_ode_new(&flow, f.at, f.count, values.at, values.at + f.count, times.at[0],
                    times.at[times.count - 1], derives ? DDI_ODE_DERIVATIVE : 0, begin_call(&call));
    for (size_t k = 0; k < times.count && status == DDI_OK && may_continue(&call); k++) {
        status = ddi_ode_enclose(x.at + k * x.columns,
                                 derives ? derivative.at + k * derivative.columns : NULL, flow,
                                 times.at[k]);
    }
    PyObject *result = NULL;
    if (end_call(&call, status)) {
        const ddi_ode_reached_t *reached = ddi_ode_reached(flow);
        const bool is_blocked = status != DDI_OK && reached->cause != DDI_ODE_NO_OBSTACLE;
        result = Py_BuildValue("iKNs", status, (unsigned long long)reached->steps,
                               new_scalar(reached->time), is_blocked ? reached->message : NULL);
    } else if (flow && status == DDI_ERR_ARGUMENT) {
        fail(PyExc_ValueError, "the times must be in order, from the first to the last");
    }
    ddi_ode_free(flow);
    return result;
}

PyMethodDef calculus_functions[] = {
    {"integrate", integrate, METH_VARARGS, NULL},
    {"ode", ode, METH_VARARGS, NULL},
    {0},
};
