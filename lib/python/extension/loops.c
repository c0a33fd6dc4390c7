/* Registering loops, and the rule that an interval operand makes intervals of the others. */
#include "loops.h"

static int choose_types(PyObject *ufunc, PyArray_DTypeMeta *const signature[],
                        PyArray_DTypeMeta *chosen[], PyArray_DTypeMeta *input,
                        PyArray_DTypeMeta *output)
{
    const int inputs = ((PyUFuncObject *)ufunc)->nin;
    for (int i = 0; i <= inputs; i++)
        chosen[i] = NPY_DT_NewRef(signature[i] ? signature[i] : i < inputs ? input : output);
    return 0;
}

static int promote_arithmetic(PyObject *ufunc, UNUSED PyArray_DTypeMeta *const given[],
                              PyArray_DTypeMeta *const signature[], PyArray_DTypeMeta *chosen[])
{
    return choose_types(ufunc, signature, chosen, &interval_dtype, &interval_dtype);
}

static int promote_order(PyObject *ufunc, UNUSED PyArray_DTypeMeta *const given[],
                         PyArray_DTypeMeta *const signature[], PyArray_DTypeMeta *chosen[])
{
    return choose_types(ufunc, signature, chosen, &interval_dtype, &PyArray_BoolDType);
}

/* A number is not equal to its enclosure, nor is NaN an error here. The scalar's == knows that. */
static int promote_equality(PyObject *ufunc, UNUSED PyArray_DTypeMeta *const given[],
                            PyArray_DTypeMeta *const signature[], PyArray_DTypeMeta *chosen[])
{
    return choose_types(ufunc, signature, chosen, &PyArray_ObjectDType, &PyArray_BoolDType);
}

/* One for each mix of intervals and other operands. NumPy finds no ambiguity if every mix comes
 * before those that have only some of its intervals. */
static int add_promoters(PyObject *ufunc, const loop_t *loop, int inputs)
{
    const bool is_equality = !strcmp(loop->name, "equal") || !strcmp(loop->name, "not_equal");
    PyArrayMethod_PromoterFunction *promote = is_equality                  ? promote_equality
                                              : loop->types[inputs] == '?' ? promote_order
                                                                           : promote_arithmetic;
    PyObject *promoter = PyCapsule_New(promote, "numpy._ufunc_promoter", NULL);
    int status = promoter ? 0 : -1;
    for (int mix = (1 << inputs) - 2; mix > 0 && status == 0; mix--) {
        PyObject *pattern = PyTuple_New(inputs + 1);
        for (int i = 0; pattern && i <= inputs; i++) {
            PyObject *type = mix >> i & 1 ? (PyObject *)&interval_dtype : Py_None;
            PyTuple_SET_ITEM(pattern, i, Py_NewRef(type));
        }
        status = pattern ? PyUFunc_AddPromoter(ufunc, pattern, promoter) : -1;
        Py_XDECREF(pattern);
    }
    Py_XDECREF(promoter);
    return status;
}

static int start_from_zero(UNUSED PyArrayMethod_Context *context, UNUSED npy_bool empty, void *out)
{
    *(ddi_t *)out = ddi_from_double(0);
    return 1;
}

static int start_from_one(UNUSED PyArrayMethod_Context *context, UNUSED npy_bool empty, void *out)
{
    *(ddi_t *)out = ddi_from_double(1);
    return 1;
}

static int count_inputs(const loop_t *loop)
{
    return (int)strlen(loop->types) - 1;
}

static int add_loop(PyObject *ufunc, const loop_t *loop)
{
    const int inputs = count_inputs(loop);
    PyArray_DTypeMeta *dtypes[MOST_INPUTS + 1];
    for (int i = 0; i <= inputs; i++) {
        dtypes[i] = loop->types[i] == 'I'   ? &interval_dtype
                    : loop->types[i] == 'd' ? &PyArray_DoubleDType
                                            : &PyArray_BoolDType;
    }
    PyType_Slot slots[3] = {{NPY_METH_strided_loop, loop->loop}};
    if (loop->reduction == FROM_ZERO || loop->reduction == FROM_ONE) {
        slots[1] = (PyType_Slot){NPY_METH_get_reduction_initial,
                                 loop->reduction == FROM_ZERO ? start_from_zero : start_from_one};
    }
    PyArrayMethod_Spec spec = {
        .name = loop->name,
        .nin = inputs,
        .nout = 1,
        .casting = NPY_NO_CASTING,
        /* The kernels overflow and underflow on purpose, and their bounds allow for it. */
        .flags = NPY_METH_NO_FLOATINGPOINT_ERRORS |
                 (loop->reduction == IN_ORDER ? 0 : NPY_METH_IS_REORDERABLE),
        .dtypes = dtypes,
        .slots = slots,
    };
    return PyUFunc_AddLoopFromSpec(ufunc, &spec);
}

int extend_ufuncs(const loop_t *loops, size_t count)
{
    /* The ufunc behind np.clip has no public name. */
    PyObject *umath = PyImport_ImportModule("numpy._core._multiarray_umath");
    int status = umath ? 0 : -1;
    for (const loop_t *loop = loops; loop < loops + count && status == 0; loop++) {
        PyObject *ufunc = PyDict_GetItemString(PyModule_GetDict(umath), loop->name);
        if (ufunc && (status = add_loop(ufunc, loop)) == 0)
            status = add_promoters(ufunc, loop, count_inputs(loop));
    }
    Py_XDECREF(umath);
    return status;
}

int add_ufuncs(PyObject *module, const loop_t *loops, size_t count)
{
    int status = 0;
    for (const loop_t *loop = loops; loop < loops + count && status == 0; loop++) {
        PyObject *ufunc = PyUFunc_FromFuncAndData(NULL, NULL, NULL, 0, count_inputs(loop), 1,
                                                  PyUFunc_None, loop->name, NULL, 0);
        status = ufunc ? add_loop(ufunc, loop) : -1;
        if (status == 0)
            status = PyModule_AddObjectRef(module, loop->name, ufunc);
        Py_XDECREF(ufunc);
    }
    return status;
}
