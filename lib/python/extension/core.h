/* What the files of ddinterval._core share. A function that returns an int gives -1 with an
 * exception set if it fails, as Python's own do. */
#ifndef DDI_PYTHON_CORE_H
#define DDI_PYTHON_CORE_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#define NPY_NO_DEPRECATED_API NPY_2_0_API_VERSION
#define NPY_TARGET_VERSION NPY_2_0_API_VERSION
#define PY_ARRAY_UNIQUE_SYMBOL ddinterval_array_api
#define PY_UFUNC_UNIQUE_SYMBOL ddinterval_ufunc_api
#ifndef IMPORTS_NUMPY
#define NO_IMPORT_ARRAY
#define NO_IMPORT_UFUNC
#endif
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include <ddinterval.h>

#define UNUSED __attribute__((unused))
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define ITEM_SIZE ((npy_intp)sizeof(ddi_t))

/* module.c */

extern PyObject *unproved_error;

/* Calls a function of ddinterval._scalar. The format must build a tuple. */
PyObject *call_helper(const char *name, const char *format, ...);

/* Sets an exception, with or without the GIL. */
int fail(PyObject *type, const char *message);

/* convert.c */

/* 1 if `value` is enclosed, and 0, with no exception, if it is no kind of real number. */
int try_enclose(ddi_t *out, PyObject *value);
int enclose(ddi_t *out, PyObject *value);

/* Fails for a float that Fraction.__pow__ has rounded on its way here. */
int refuse_rounded_fraction(PyObject *value);

/* From the least of `lower` to the greatest of `upper`, either of which may be infinite. */
int enclose_between(ddi_t *out, PyObject *lower, PyObject *upper);

/* These need no GIL. The first makes an interval of any bits, such as np.empty leaves. */
ddi_t well_formed(ddi_t x);
int enclose_double(ddi_t *out, double value);
int enclose_doubles(ddi_t *out, double lower, double upper);

/* operations.c, which needs no GIL */

int prepare_power(void);

/* out may be x or y. */
int power_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n);

/* 1 or 0 if that is the answer for every choice of members. `order` is Py_LT or its like. */
int decide_order(ddi_t x, ddi_t y, int order);
int decide_nonzero(ddi_t x);

/* scalar.c */

typedef struct {
    PyObject base;
    ddi_t value;
} scalar_t;

extern PyTypeObject scalar_type;
extern PyMethodDef scalar_functions[];

PyObject *new_scalar(ddi_t value);

/* dtype.c and casts.c */

extern PyArray_DTypeMeta interval_dtype;
extern PyArray_Descr *interval_descr;

int add_dtype(PyObject *module);
PyArrayMethod_Spec **cast_specs(void);

#endif
