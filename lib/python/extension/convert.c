/* Enclosing Python's numbers and text. */
#include "core.h"

#include <ddinterval/mpfr.h>

static const char not_real[] = "NaN and the infinities are not real numbers";
static const char no_interval[] = "the bounds describe no interval: the lower must not exceed the "
                                  "upper, and neither may be NaN, empty or the wrong infinity";

ddi_t well_formed(ddi_t x)
{
    if (x.inf.hi == INFINITY && x.sup.hi == -INFINITY)
        return ddi_empty();
    x = ddi_from_bounds(x.inf, x.sup);
    return ddi_is_empty(x) ? ddi_entire() : x;
}

int enclose_double(ddi_t *out, double value)
{
    if (!isfinite(value))
        return fail(PyExc_ValueError, not_real);
    *out = ddi_from_double(value);
    return 0;
}

int enclose_doubles(ddi_t *out, double lower, double upper)
{
    *out = ddi_from_doubles(lower, upper);
    return ddi_is_empty(*out) ? fail(PyExc_ValueError, no_interval) : 0;
}

/* Python limits the length of decimal text, but not of hexadecimal. */
static int read_integer(mpz_ptr out, PyObject *integer)
{
    PyObject *text = PyNumber_ToBase(integer, 16);
    const char *digits = text ? PyUnicode_AsUTF8(text) : NULL;
    if (digits)
        mpz_set_str(out, digits, 0);
    Py_XDECREF(text);
    return digits ? 0 : -1;
}

/* A NULL denominator is 1. */
static int enclose_ratio(ddi_t *out, PyObject *numerator, PyObject *denominator)
{
    mpq_t ratio;
    mpq_init(ratio);
    int status = read_integer(mpq_numref(ratio), numerator);
    if (status == 0 && denominator)
        status = read_integer(mpq_denref(ratio), denominator);
    if (status == 0 && mpz_sgn(mpq_denref(ratio)) <= 0)
        status = fail(PyExc_ValueError, "a ratio's denominator must be positive");
    if (status == 0)
        *out = ddi_from_mpq(ratio);
    mpq_clear(ratio);
    return status;
}

static int enclose_integer(ddi_t *out, PyObject *integer)
{
    int overflow;
    const long long value = PyLong_AsLongLongAndOverflow(integer, &overflow);
    if (overflow)
        return enclose_ratio(out, integer, NULL);
    *out = ddi_from_int64(value);
    return 0;
}

static int enclose_text(ddi_t *out, PyObject *text)
{
    Py_ssize_t length;
    const char *bytes = PyUnicode_AsUTF8AndSize(text, &length);
    if (!bytes)
        return -1;
    const ddi_status_t status =
        strlen(bytes) == (size_t)length ? ddi_parse(out, bytes, NULL) : DDI_ERR_SYNTAX;
    if (status == DDI_OK)
        return 0;
    PyErr_Format(status == DDI_ERR_NO_MEMORY ? PyExc_MemoryError : PyExc_ValueError,
                 "cannot read %.80R as an interval: %s", text, ddi_status_message(status));
    return -1;
}

static int try_enclose_builtin(ddi_t *out, PyObject *value)
{
    int status = 0;
    if (Py_IS_TYPE(value, &scalar_type))
        *out = ((scalar_t *)value)->value;
    else if (PyLong_Check(value))
        status = enclose_integer(out, value);
    else if (PyFloat_Check(value))
        status = enclose_double(out, PyFloat_AS_DOUBLE(value));
    else if (PyUnicode_Check(value))
        status = enclose_text(out, value);
    else
        return 0;
    return status < 0 ? -1 : 1;
}

int try_enclose(ddi_t *out, PyObject *value)
{
    int found = try_enclose_builtin(out, value);
    if (found != 0 || PyArray_Check(value))
        return found;
    PyObject *plain = call_helper("as_builtin", "(O)", value);
    if (!plain)
        return -1;
    PyObject *numerator, *denominator;
    if (!PyTuple_Check(plain))
        found = try_enclose_builtin(out, plain);
    else if (PyArg_ParseTuple(plain, "OO", &numerator, &denominator))
        found = enclose_ratio(out, numerator, denominator) < 0 ? -1 : 1;
    else
        found = -1;
    Py_DECREF(plain);
    return found;
}

int enclose(ddi_t *out, PyObject *value)
{
    PyObject *item = Py_NewRef(value);
    if (PyArray_CheckExact(item))
        item = PyArray_Return((PyArrayObject *)item); /* the element, if it has no axes */
    if (!item)
        return -1;
    const int found = try_enclose(out, item);
    if (found == 0) {
        PyErr_Format(PyExc_TypeError,
                     "an interval is made from a real number or from text, not from %s",
                     Py_TYPE(item)->tp_name);
    }
    Py_DECREF(item);
    return found > 0 ? 0 : -1;
}

/* Older releases of Python take Fraction ** x for float(Fraction) ** x, without asking x. Only the
 * caller's module tells that float from the user's own. */
int refuse_rounded_fraction(PyObject *value)
{
    static PyObject *fractions;
    if (!PyFloat_CheckExact(value))
        return 0;
    if (!fractions && !(fractions = PyImport_ImportModule("fractions")))
        return -1;
    if (PyEval_GetGlobals() != PyModule_GetDict(fractions))
        return 0;
    return fail(PyExc_TypeError, "Fraction ** x rounds the base here: write Interval(base) ** x");
}

/* The infinity on the bound's own side gives the whole line, which has that bound. */
static int enclose_bound(ddi_t *out, PyObject *value, long side)
{
    PyObject *answer = call_helper("infinite_side", "(O)", value);
    if (!answer)
        return -1;
    const long infinite_side = PyLong_AsLong(answer);
    Py_DECREF(answer);
    if (infinite_side == 0)
        return enclose(out, value);
    *out = infinite_side == side ? ddi_entire() : ddi_empty();
    return 0;
}

int enclose_between(ddi_t *out, PyObject *lower, PyObject *upper)
{
    ddi_t from, to;
    if (enclose_bound(&from, lower, -1) < 0 || enclose_bound(&to, upper, 1) < 0)
        return -1;
    *out = ddi_from_bounds(from.inf, to.sup);
    return ddi_is_empty(*out) ? fail(PyExc_ValueError, no_interval) : 0;
}
