/* Casts. Every real dtype is enclosed, and none leads back, since it would round. Without one to
 * bool, np.sinc fails too, which would take a float for pi. */
#include "loops.h"

#include <ddinterval/mpfr.h>

static int from_long_double(ddi_t *out, long double value)
{
    if (!isfinite(value))
        return enclose_double(out, NAN);
    MPFR_DECL_INIT(exact, DDI_EXACT_PRECISION);
    mpfr_set_ld(exact, value, MPFR_RNDN);
    *out = ddi_from_mpfr(exact);
    return 0;
}

/* Binary16 has a sign, 5 bits of exponent and 10 of fraction. */
static int from_half(ddi_t *out, npy_half bits)
{
    const int exponent = bits >> 10 & 31, fraction = bits & 1023;
    const double size = exponent == 31 ? NAN
                        : exponent     ? ldexp(1024 + fraction, exponent - 25)
                                       : ldexp(fraction, -24);
    return enclose_double(out, bits >> 15 ? -size : size);
}

static int from_signed(ddi_t *out, int64_t value)
{
    *out = ddi_from_int64(value);
    return 0;
}

static int from_unsigned(ddi_t *out, uint64_t value)
{
    *out = ddi_from_uint64(value);
    return 0;
}

static int from_bool(ddi_t *out, npy_bool value)
{
    return from_signed(out, value != 0);
}

static int from_object(ddi_t *out, PyObject *value)
{
    return enclose(out, value ? value : Py_None);
}

#define REAL_TYPES(X)                                                                              \
    X(Bool, npy_bool, from_bool)                                                                   \
    X(Byte, npy_byte, from_signed)                                                                 \
    X(Short, npy_short, from_signed)                                                               \
    X(Int, npy_int, from_signed)                                                                   \
    X(Long, npy_long, from_signed)                                                                 \
    X(LongLong, npy_longlong, from_signed)                                                         \
    X(UByte, npy_ubyte, from_unsigned)                                                             \
    X(UShort, npy_ushort, from_unsigned)                                                           \
    X(UInt, npy_uint, from_unsigned)                                                               \
    X(ULong, npy_ulong, from_unsigned)                                                             \
    X(ULongLong, npy_ulonglong, from_unsigned)                                                     \
    X(Half, npy_half, from_half)                                                                   \
    X(Float, npy_float, enclose_double)                                                            \
    X(Double, npy_double, enclose_double)                                                          \
    X(LongDouble, npy_longdouble, from_long_double)

#define DEFINE_CAST(name, type, convert)                                                           \
    DEFINE_LOOP(cast_##name)                                                                       \
    {                                                                                              \
        for (npy_intp i = 0; i < sizes[0]; i++) {                                                  \
            if (convert(&ITEM(ddi_t, 1, i), ITEM(type, 0, i)) < 0)                                 \
                return -1;                                                                         \
        }                                                                                          \
        return 0;                                                                                  \
    }

REAL_TYPES(DEFINE_CAST)
DEFINE_CAST(Object, PyObject *, from_object)

DEFINE_LOOP(cast_text)
{
    for (npy_intp i = 0; i < sizes[0]; i++) {
        const Py_UCS4 *letters = &ITEM(Py_UCS4, 0, i);
        npy_intp length = context->descriptors[0]->elsize / (npy_intp)sizeof *letters;
        while (length > 0 && letters[length - 1] == 0)
            length--;
        PyObject *text = PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, letters, length);
        const int status = text ? enclose(&ITEM(ddi_t, 1, i), text) : -1;
        Py_XDECREF(text);
        if (status < 0)
            return -1;
    }
    return 0;
}

DEFINE_LOOP(copy)
{
    if (strides[0] == ITEM_SIZE && strides[1] == ITEM_SIZE) {
        memmove(data[1], data[0], (size_t)(sizes[0] * ITEM_SIZE));
        return 0;
    }
    for (npy_intp i = 0; i < sizes[0]; i++)
        memmove(&ITEM(char, 1, i), &ITEM(char, 0, i), sizeof(ddi_t));
    return 0;
}

/* The offset tells NumPy that a view serves, so that it makes no copies of operands. */
static NPY_CASTING resolve_copy(UNUSED void *method, UNUSED void *dtypes, UNUSED void *given,
                                PyArray_Descr **resolved, npy_intp *view_offset)
{
    resolved[0] = (PyArray_Descr *)Py_NewRef(interval_descr);
    resolved[1] = (PyArray_Descr *)Py_NewRef(interval_descr);
    *view_offset = 0;
    return NPY_NO_CASTING;
}

typedef struct {
    PyArray_DTypeMeta *dtypes[2]; /* NULL is the interval dtype */
    NPY_CASTING safety;
    NPY_ARRAYMETHOD_FLAGS flags;
    PyType_Slot slots[4];
    PyArrayMethod_Spec spec;
} cast_t;

#define CAST(from, safety, flags, loop)                                                            \
    {                                                                                              \
        {from, NULL}, safety, flags, .slots = { {NPY_METH_strided_loop, loop} }                    \
    }
#define SAFE_CAST(name, type, convert)                                                             \
    CAST(&PyArray_##name##DType, NPY_SAFE_CASTING, 0, cast_##name),

PyArrayMethod_Spec **cast_specs(void)
{
    /* Objects and text are of the "same kind", so that a Fraction or "0.1" can be an operand. */
    const cast_t listed[] = {
        {{NULL, NULL},
         NPY_NO_CASTING,
         NPY_METH_SUPPORTS_UNALIGNED,
         .slots = {{NPY_METH_strided_loop, copy},
                   {NPY_METH_unaligned_strided_loop, copy},
                   {NPY_METH_resolve_descriptors, resolve_copy}}},
        CAST(&PyArray_ObjectDType, NPY_SAME_KIND_CASTING, NPY_METH_REQUIRES_PYAPI, cast_Object),
        CAST(&PyArray_UnicodeDType, NPY_SAME_KIND_CASTING, NPY_METH_REQUIRES_PYAPI, cast_text),
        REAL_TYPES(SAFE_CAST)};
    static cast_t casts[COUNT_OF(listed)];
    static PyArrayMethod_Spec *specs[COUNT_OF(listed) + 1];
    for (size_t i = 0; i < COUNT_OF(listed); i++) {
        cast_t *cast = &casts[i];
        *cast = listed[i];
        cast->spec = (PyArrayMethod_Spec){
            .name = "interval_cast",
            .nin = 1,
            .nout = 1,
            .casting = cast->safety,
            .flags = cast->flags | NPY_METH_NO_FLOATINGPOINT_ERRORS,
            .dtypes = cast->dtypes,
            .slots = cast->slots,
        };
        specs[i] = &cast->spec;
    }
    return specs;
}
