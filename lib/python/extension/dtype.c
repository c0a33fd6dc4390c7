/* The NumPy dtype whose items are ddi_t. It has one instance. */
#include "core.h"

enum {
    UNKNOWN_TYPE_NUMBER = 1 << 14
};

PyArray_Descr *interval_descr;

static PyObject *the_instance(UNUSED PyTypeObject *type, PyObject *args, PyObject *keywords)
{
    static char *names[] = {NULL};
    if (!PyArg_ParseTupleAndKeywords(args, keywords, ":IntervalDType", names))
        return NULL;
    return Py_NewRef(interval_descr);
}

static PyObject *to_repr(UNUSED PyObject *self)
{
    return PyUnicode_FromString("Interval");
}

static PyObject *reduce(PyObject *self, UNUSED PyObject *args)
{
    return Py_BuildValue("O()", Py_TYPE(self));
}

static PyMethodDef methods[] = {{"__reduce__", reduce, METH_NOARGS, NULL}, {0}};

PyArray_DTypeMeta interval_dtype = {
    .super.ht_type =
        {
            .ob_base = {PyObject_HEAD_INIT(NULL) 0},
            .tp_name = "ddinterval.IntervalDType",
            .tp_doc = "The class of np.dtype(Interval).",
            .tp_basicsize = sizeof(PyArray_Descr),
            .tp_new = the_instance,
            .tp_repr = to_repr,
            .tp_str = to_repr,
            .tp_methods = methods,
        },
};

static PyArray_Descr *default_descr(UNUSED void *dtype_or_descr)
{
    return (PyArray_Descr *)Py_NewRef(interval_descr);
}

static PyArray_DTypeMeta *common_dtype(PyArray_DTypeMeta *own, PyArray_DTypeMeta *other)
{
    const int number = other->type_num;
    const bool is_real = other == &PyArray_PyLongDType || other == &PyArray_PyFloatDType ||
                         PyTypeNum_ISBOOL(number) || PyTypeNum_ISINTEGER(number) ||
                         PyTypeNum_ISFLOAT(number);
    return (PyArray_DTypeMeta *)Py_NewRef(is_real ? (PyObject *)own : Py_NotImplemented);
}

/* An item may be unaligned. */
static ddi_t item_at(const void *place)
{
    ddi_t x;
    memcpy(&x, place, sizeof x);
    return x;
}

static int set_item(UNUSED PyArray_Descr *descr, PyObject *value, char *place)
{
    ddi_t x;
    if (refuse_rounded_fraction(value) < 0 || enclose(&x, value) < 0)
        return -1;
    memcpy(place, &x, sizeof x);
    return 0;
}

static PyObject *get_item(UNUSED PyArray_Descr *descr, char *place)
{
    return new_scalar(well_formed(item_at(place)));
}

static npy_bool differs_from_zero(void *place, UNUSED void *array)
{
    return !ddi_is_zero(item_at(place));
}

static void copy_and_swap_n(void *to, npy_intp to_stride, void *from, npy_intp from_stride,
                            npy_intp n, int swap, UNUSED void *array)
{
    for (npy_intp i = 0; i < n; i++) {
        char *place = (char *)to + i * to_stride;
        uint64_t words[sizeof(ddi_t) / sizeof(uint64_t)];
        memcpy(words, from ? (char *)from + i * from_stride : place, sizeof words);
        for (size_t k = 0; swap && k < COUNT_OF(words); k++)
            words[k] = __builtin_bswap64(words[k]);
        memcpy(place, words, sizeof words);
    }
}

static void copy_and_swap(void *to, void *from, int swap, void *array)
{
    copy_and_swap_n(to, 0, from, 0, 1, swap, array);
}

/* np.arange has added the step to the start, perhaps in floats. So only a count from zero, as
 * np.linspace asks for, is known to be unrounded. */
static int continue_range(void *items, npy_intp n, UNUSED void *array)
{
    ddi_t *x = items;
    if (!ddi_is_zero(x[0]))
        return fail(PyExc_TypeError, "np.arange of intervals must start at 0; add the start after");
    for (npy_intp i = 2; i < n; i++)
        x[i] = ddi_mul(x[1], ddi_from_int64(i));
    return 0;
}

static int make_instance(void)
{
    PyObject *no_args = PyTuple_New(0);
    if (!no_args)
        return -1;
    interval_descr =
        (PyArray_Descr *)PyArrayDescr_Type.tp_new((PyTypeObject *)&interval_dtype, no_args, NULL);
    Py_DECREF(no_args);
    if (!interval_descr)
        return -1;
    interval_descr->elsize = sizeof(ddi_t);
    interval_descr->alignment = _Alignof(ddi_t);
    interval_descr->flags |= NPY_USE_GETITEM | NPY_USE_SETITEM;
    interval_dtype.singleton = interval_descr;

    /* np.einsum would take the default, -1, for an index into its tables, and give wrong results.
     * It refuses a number that no dtype has. */
    interval_descr->type_num = UNKNOWN_TYPE_NUMBER;

    /* NumPy calls some of these without a check, and the numbers of their slots differ between its
     * releases. */
    PyArray_ArrFuncs *functions = PyDataType_GetArrFuncs(interval_descr);
    functions->nonzero = differs_from_zero;
    functions->copyswap = copy_and_swap;
    functions->copyswapn = copy_and_swap_n;
    functions->fill = continue_range;
    return 0;
}

int add_dtype(PyObject *module)
{
    PyTypeObject *type = (PyTypeObject *)&interval_dtype;
    Py_SET_TYPE(type, &PyArrayDTypeMeta_Type);
    type->tp_base = &PyArrayDescr_Type;
    PyType_Slot slots[] = {
        {NPY_DT_default_descr, default_descr},
        {NPY_DT_ensure_canonical, default_descr},
        {NPY_DT_common_dtype, common_dtype},
        {NPY_DT_setitem, set_item},
        {NPY_DT_getitem, get_item},
        {0},
    };
    PyArrayDTypeMeta_Spec spec = {
        .typeobj = &scalar_type, .flags = NPY_DT_NUMERIC, .casts = cast_specs(), .slots = slots};
    if (PyType_Ready(type) < 0 || PyArrayInitDTypeMeta_FromSpec(&interval_dtype, &spec) < 0 ||
        make_instance() < 0 || PyModule_AddType(module, type) < 0)
        return -1;

    /* This attribute is what makes dtype=Interval work. */
    const int status =
        PyDict_SetItemString(scalar_type.tp_dict, "dtype", (PyObject *)interval_descr);
    PyType_Modified(&scalar_type);
    return status;
}
