/* ddinterval.Interval. What needs fractions, or lays out text, is left to ddinterval._scalar. */
#include "core.h"

static ddi_t value_of(PyObject *scalar)
{
    return ((scalar_t *)scalar)->value;
}

PyObject *new_scalar(ddi_t value)
{
    scalar_t *scalar = PyObject_New(scalar_t, &scalar_type);
    if (scalar)
        scalar->value = value;
    return (PyObject *)scalar;
}

static PyObject *construct(UNUSED PyTypeObject *type, PyObject *args, PyObject *keywords)
{
    static char *names[] = {"", "upper", NULL};
    PyObject *value, *upper = Py_None;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "O|O:Interval", names, &value, &upper))
        return NULL;
    ddi_t x;
    const int status = upper == Py_None ? enclose(&x, value) : enclose_between(&x, value, upper);
    return status < 0 ? NULL : new_scalar(x);
}

/* As try_enclose, for both operands. */
static int read_operands(ddi_t *x, ddi_t *y, PyObject *left, PyObject *right)
{
    const int found = try_enclose(x, left);
    return found > 0 ? try_enclose(y, right) : found;
}

static PyObject *decline(int found)
{
    return found < 0 ? NULL : Py_NewRef(Py_NotImplemented);
}

#define DEFINE_OPERATOR(name)                                                                      \
    static PyObject *scalar_##name(PyObject *left, PyObject *right)                                \
    {                                                                                              \
        ddi_t x, y;                                                                                \
        const int found = read_operands(&x, &y, left, right);                                      \
        return found > 0 ? new_scalar(ddi_##name(x, y)) : decline(found);                          \
    }

DEFINE_OPERATOR(add)
DEFINE_OPERATOR(sub)
DEFINE_OPERATOR(mul)
DEFINE_OPERATOR(div)

static PyObject *scalar_power(PyObject *left, PyObject *right, PyObject *modulus)
{
    if (refuse_rounded_fraction(left) < 0)
        return NULL;
    ddi_t x, y;
    const int found = modulus == Py_None ? read_operands(&x, &y, left, right) : 0;
    if (found <= 0)
        return decline(found);
    return power_n(&x, &x, &y, 1) < 0 ? NULL : new_scalar(x);
}

static PyObject *scalar_neg(PyObject *self)
{
    return new_scalar(ddi_neg(value_of(self)));
}

static PyObject *scalar_abs(PyObject *self)
{
    return new_scalar(ddi_abs(value_of(self)));
}

static PyObject *itself(PyObject *self)
{
    return Py_NewRef(self);
}

static int is_nonzero(PyObject *self)
{
    return decide_nonzero(value_of(self));
}

static PyObject *refuse_float(UNUSED PyObject *self)
{
    PyErr_SetString(PyExc_TypeError, "an Interval does not round to a float: use NumPy's functions "
                                     "on it, or take ddinterval.bounds(x), x.inf or x.sup");
    return NULL;
}

/* A number equals only the point that is exactly that number, and text equals nothing. */
static PyObject *compare_sets(ddi_t x, PyObject *other, bool wanted)
{
    ddi_t y;
    const int found = PyUnicode_Check(other) ? 0 : try_enclose(&y, other);
    if (found < 0 && PyErr_ExceptionMatches(PyExc_ValueError)) {
        PyErr_Clear(); /* NaN or an infinity */
        return PyBool_FromLong(!wanted);
    }
    if (found <= 0)
        return decline(found);
    const bool is_exact = Py_IS_TYPE(other, &scalar_type) || ddi_is_singleton(y);
    return PyBool_FromLong((is_exact && ddi_equal(x, y)) == wanted);
}

static PyObject *compare(PyObject *self, PyObject *other, int order)
{
    const ddi_t x = value_of(self);
    if (order == Py_EQ || order == Py_NE)
        return compare_sets(x, other, order == Py_EQ);
    if (PyFloat_Check(other) && isinf(PyFloat_AS_DOUBLE(other)) && !ddi_is_empty(x))
        Py_RETURN_RICHCOMPARE(0, PyFloat_AS_DOUBLE(other), order);
    ddi_t y;
    const int found = try_enclose(&y, other);
    if (found <= 0)
        return decline(found);
    const int answer = decide_order(x, y, order);
    return answer < 0 ? NULL : PyBool_FromLong(answer);
}

static int contains(PyObject *self, PyObject *member)
{
    if (Py_IS_TYPE(member, &scalar_type))
        return ddi_subset(value_of(member), value_of(self));
    if (PyFloat_Check(member))
        return ddi_is_member_double(PyFloat_AS_DOUBLE(member), value_of(self));
    PyObject *answer = call_helper("has_member", "(OO)", self, member);
    const int truth = answer ? PyObject_IsTrue(answer) : -1;
    Py_XDECREF(answer);
    return truth;
}

static Py_hash_t hash(PyObject *self)
{
    PyObject *key = call_helper("hash_key", "(O)", self);
    const Py_hash_t result = key ? PyObject_Hash(key) : -1;
    Py_XDECREF(key);
    return result;
}

static PyObject *exact_inf(PyObject *self, UNUSED void *closure)
{
    const ddi_dd_t bound = value_of(self).inf;
    return call_helper("sum_of_words", "(dd)", bound.hi, bound.lo);
}

static PyObject *exact_sup(PyObject *self, UNUSED void *closure)
{
    const ddi_dd_t bound = value_of(self).sup;
    return call_helper("sum_of_words", "(dd)", bound.hi, bound.lo);
}

static PyObject *to_repr(PyObject *self)
{
    return call_helper("to_repr", "(O)", self);
}

static PyObject *to_str(PyObject *self)
{
    return call_helper("to_str", "(O)", self);
}

static PyObject *to_format(PyObject *self, PyObject *specification)
{
    return call_helper("to_format", "(OO)", self, specification);
}

static PyObject *to_hex(PyObject *self, UNUSED PyObject *args)
{
    char text[DDI_FORMAT_SIZE];
    ddi_format_hex(text, sizeof text, value_of(self));
    return PyUnicode_FromString(text);
}

static PyObject *reduce(PyObject *self, PyObject *args)
{
    return Py_BuildValue("O(N)", &scalar_type, to_hex(self, args));
}

/* NumPy knows the scalar without this, but its annotations do not. */
static PyObject *to_array(PyObject *self, PyObject *args, PyObject *keywords)
{
    static char *names[] = {"dtype", "copy", NULL};
    PyArray_Descr *descr = NULL;
    PyObject *copy;
    if (!PyArg_ParseTupleAndKeywords(args, keywords, "|O&O:__array__", names,
                                     PyArray_DescrConverter2, &descr, &copy))
        return NULL;
    return PyArray_FromAny(self, descr, 0, 0, 0, NULL);
}

PyTypeObject scalar_type = {
    .ob_base = {PyObject_HEAD_INIT(NULL) 0},
    .tp_name = "ddinterval.Interval",
    .tp_doc = "Interval(value, /, upper=None)\n--\n\n"
              "A closed set of reals between two double-double bounds.\n\n"
              "Text, an int, a Fraction or a Decimal is enclosed, and a float is its exact value:\n"
              "Interval('0.1') holds one tenth, and Interval(0.1) does not. With two arguments\n"
              "it runs from one to the other, and they may be infinite.\n\n"
              "`v in x` is exact. == compares sets. < and its like give the answer that holds\n"
              "for all members, and raise UnprovedError if there is none.",
    .tp_basicsize = sizeof(scalar_t),
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_new = construct,
    .tp_repr = to_repr,
    .tp_str = to_str,
    .tp_hash = hash,
    .tp_richcompare = compare,
    .tp_as_sequence = &(PySequenceMethods){.sq_contains = contains},
    .tp_as_number =
        &(PyNumberMethods){
            .nb_add = scalar_add,
            .nb_subtract = scalar_sub,
            .nb_multiply = scalar_mul,
            .nb_true_divide = scalar_div,
            .nb_power = scalar_power,
            .nb_negative = scalar_neg,
            .nb_positive = itself,
            .nb_absolute = scalar_abs,
            .nb_bool = is_nonzero,
            .nb_float = refuse_float,
        },
    .tp_getset =
        (PyGetSetDef[]){
            {"inf", exact_inf, NULL, "The lower bound: a Fraction, or an infinite float.", NULL},
            {"sup", exact_sup, NULL, "The upper bound: a Fraction, or an infinite float.", NULL},
            {0},
        },
    .tp_methods =
        (PyMethodDef[]){
            {"hex", to_hex, METH_NOARGS,
             "hex($self, /)\n--\n\nThe exact text form, which Interval reads back bit for bit."},
            {"__format__", to_format, METH_O,
             "__format__($self, specification, /)\n--\n\n"
             "'.6' gives a midpoint of at most 6 digits and a radius, and '.6g' two bounds."},
            {"__array__", (PyCFunction)(void (*)(void))to_array, METH_VARARGS | METH_KEYWORDS,
             "__array__($self, /, dtype=None, copy=None)\n--\n\nAn array with no axes."},
            {"__reduce__", reduce, METH_NOARGS, NULL},
            {0},
        },
};

static PyObject *decimal_text(UNUSED PyObject *module, PyObject *args)
{
    PyObject *scalar;
    int digits, as_mid_rad;
    if (!PyArg_ParseTuple(args, "O!ip", &scalar_type, &scalar, &digits, &as_mid_rad))
        return NULL;
    const size_t size = DDI_FORMAT_SIZE + 2 * (size_t)(digits > 0 ? digits : 0);
    char *buffer = PyMem_Malloc(size);
    if (!buffer)
        return PyErr_NoMemory();
    (as_mid_rad ? ddi_format_mid_rad : ddi_format)(buffer, size, value_of(scalar), digits);
    PyObject *text = PyUnicode_FromString(buffer);
    PyMem_Free(buffer);
    return text;
}

PyMethodDef scalar_functions[] = {
    {"decimal_text", decimal_text, METH_VARARGS, NULL},
    {0},
};
