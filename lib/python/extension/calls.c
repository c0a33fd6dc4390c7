#include "calls.h"

#include <time.h>

/* Taking the GIL can mean a wait for another thread, so it is done only this often. */
enum {
    MILLISECONDS_BETWEEN_LOOKS = 50
};

static int64_t milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

bool may_continue(call_t *call)
{
    if (milliseconds() < call->next_look)
        return true;
    PyEval_RestoreThread(call->thread);
    const bool goes_on = !PyErr_Occurred() && PyErr_CheckSignals() == 0;
    call->thread = PyEval_SaveThread();
    if (goes_on)
        call->next_look = milliseconds() + MILLISECONDS_BETWEEN_LOOKS;
    return goes_on;
}

static bool on_progress(const ddi_progress_t *progress, void *context)
{
    call_t *call = context;
    if (!call->progress)
        return may_continue(call);
    PyEval_RestoreThread(call->thread);
    PyObject *answer = NULL;
    if (!PyErr_Occurred() && PyErr_CheckSignals() == 0) {
        answer = PyObject_CallFunction(call->progress, "KK", (unsigned long long)progress->work,
                                       (unsigned long long)progress->pending);
    }
    const bool goes_on = answer && (answer == Py_None || PyObject_IsTrue(answer) > 0);
    Py_XDECREF(answer);
    call->thread = PyEval_SaveThread();
    return goes_on;
}

int as_call(PyObject *settings, call_t *call)
{
    *call = (call_t){.options = DDI_SEARCH_OPTIONS_INIT};
    ddi_search_options_t *options = &call->options;
    unsigned long long work_limit;
    int goal;
    if (!PyArg_ParseTuple(settings, "ddKiO", &options->abs_tol, &options->rel_tol, &work_limit,
                          &goal, &call->progress))
        return 0;
    options->work_limit = work_limit;
    options->goal = (ddi_goal_t)goal;
    options->progress = on_progress;
    options->context = call;
    if (call->progress == Py_None)
        call->progress = NULL;
    return 1;
}

const ddi_search_options_t *begin_call(call_t *call)
{
    call->next_look = milliseconds() + MILLISECONDS_BETWEEN_LOOKS;
    call->thread = PyEval_SaveThread();
    return &call->options;
}

bool end_call(call_t *call, ddi_status_t status)
{
    PyEval_RestoreThread(call->thread);
    if (PyErr_Occurred())
        return false;
    if (status == DDI_OK || status == DDI_UNPROVED || status == DDI_WORK_LIMIT ||
        status == DDI_CANCELLED)
        return true;
    fail(status == DDI_ERR_NO_MEMORY ? PyExc_MemoryError : PyExc_ValueError,
         ddi_status_message(status));
    return false;
}

PyObject *end_with_status(call_t *call, ddi_status_t status)
{
    return end_call(call, status) ? PyLong_FromLong(status) : NULL;
}

int as_items(PyObject *object, items_t *items)
{
    PyArrayObject *array = (PyArrayObject *)object;
    if (!PyArray_Check(object) || NPY_DTYPE(PyArray_DESCR(array)) != &interval_dtype ||
        !PyArray_ISCARRAY_RO(array)) {
        fail(PyExc_TypeError, "expected a contiguous array of intervals");
        return 0;
    }
    *items = (items_t){PyArray_DATA(array), (size_t)PyArray_SIZE(array), 1, 1};
    for (int axis = 0; axis < PyArray_NDIM(array); axis++)
        *(axis == 0 ? &items->rows : &items->columns) *= (size_t)PyArray_DIM(array, axis);
    return 1;
}

PyObject *new_array(const ddi_t *values, size_t count)
{
    if (!values && count > 0)
        Py_RETURN_NONE;
    PyObject *array = PyArray_Empty(1, &(npy_intp){(npy_intp)count},
                                    (PyArray_Descr *)Py_NewRef(interval_descr), 0);
    if (array && count > 0)
        memcpy(PyArray_DATA((PyArrayObject *)array), values, count * sizeof *values);
    return array;
}
