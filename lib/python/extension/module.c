/* ddinterval._core: the scalar, the dtype and its loops, and the calls that the package wraps. */
#define IMPORTS_NUMPY
#include "calls.h"
#include "loops.h"

PyObject *unproved_error;

PyObject *call_helper(const char *name, const char *format, ...)
{
    /* Imported on first use, since it imports this module. */
    static PyObject *helpers;
    if (!helpers && !(helpers = PyImport_ImportModule("ddinterval._scalar")))
        return NULL;
    va_list values;
    va_start(values, format);
    PyObject *args = Py_VaBuildValue(format, values);
    va_end(values);
    PyObject *function = args ? PyObject_GetAttrString(helpers, name) : NULL;
    PyObject *result = function ? PyObject_CallObject(function, args) : NULL;
    Py_XDECREF(function);
    Py_XDECREF(args);
    return result;
}

int fail(PyObject *type, const char *message)
{
    const PyGILState_STATE state = PyGILState_Ensure();
    PyErr_SetString(type, message);
    PyGILState_Release(state);
    return -1;
}

static PyObject *backend(UNUSED PyObject *module, UNUSED PyObject *args)
{
    return PyUnicode_FromString(ddi_backend());
}

static PyObject *thread_count(UNUSED PyObject *module, UNUSED PyObject *args)
{
    return PyLong_FromSize_t(ddi_thread_count());
}

static PyObject *set_thread_count(UNUSED PyObject *module, PyObject *args)
{
    Py_ssize_t count;
    if (!PyArg_ParseTuple(args, "n:set_thread_count", &count))
        return NULL;
    if (count < 0)
        return PyErr_Format(PyExc_ValueError, "the thread count %zd is negative", count);
    ddi_set_thread_count((size_t)count);
    Py_RETURN_NONE;
}

static PyMethodDef settings[] = {
    {"backend", backend, METH_NOARGS,
     "backend()\n--\n\nThe kernels in use, such as 'avx2'. DDI_BACKEND chooses others."},
    {"thread_count", thread_count, METH_NOARGS,
     "thread_count()\n--\n\nThe most threads that a large call would use now."},
    {"set_thread_count", set_thread_count, METH_VARARGS,
     "set_thread_count(count, /)\n--\n\n"
     "Set the most threads for a large call. 0 follows OMP_NUM_THREADS."},
    {0},
};

static int add_new(PyObject *module, const char *name, PyObject *value)
{
    const int status = PyModule_AddObjectRef(module, name, value);
    Py_XDECREF(value);
    return status;
}

static int warn_of_unusable_backend(void)
{
    if (ddi_backend_env_status() == DDI_OK)
        return 0;
    return PyErr_WarnFormat(PyExc_RuntimeWarning, 1,
                            "DDI_BACKEND names no backend that runs here, so %s is used",
                            ddi_backend());
}

static int fill_module(PyObject *module)
{
    PyMethodDef *const tables[] = {settings,
                                   scalar_functions,
                                   linalg_functions,
                                   formula_functions,
                                   search_functions,
                                   calculus_functions,
                                   NULL};
    for (size_t i = 0; tables[i]; i++) {
        if (PyModule_AddFunctions(module, tables[i]) < 0)
            return -1;
    }
    unproved_error = PyErr_NewExceptionWithDoc(
        "ddinterval.UnprovedError", "The answer could not be proved, or depends on the members.",
        PyExc_ArithmeticError, NULL);
    if (PyModule_AddObjectRef(module, "UnprovedError", unproved_error) < 0 ||
        PyModule_AddType(module, &scalar_type) < 0 || add_dtype(module) < 0 ||
        prepare_power() < 0 || add_elementwise_loops(module) < 0 || add_query_loops(module) < 0 ||
        add_product_loops() < 0 || add_new(module, "pi", new_scalar(ddi_const_pi())) < 0 ||
        add_new(module, "e", new_scalar(ddi_const_e())) < 0 ||
        add_new(module, "default_tolerance", PyFloat_FromDouble(DDI_DEFAULT_TOLERANCE)) < 0 ||
        PyModule_AddStringConstant(module, "version", ddi_version()) < 0 ||
        PyModule_AddIntConstant(module, "max_literal", DDI_MAX_LITERAL) < 0 ||
        PyModule_AddIntConstant(module, "max_order", DDI_EXPR_MAX_ORDER) < 0)
        return -1;
    return warn_of_unusable_backend();
}

PyMODINIT_FUNC PyInit__core(void);

PyMODINIT_FUNC PyInit__core(void)
{
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "ddinterval._core",
                                     .m_size = -1};
    if (PyArray_ImportNumPyAPI() < 0 || PyUFunc_ImportUFuncAPI() < 0)
        return NULL;
    PyObject *module = PyModule_Create(&definition);
    if (module && fill_module(module) < 0)
        Py_CLEAR(module);
    return module;
}
