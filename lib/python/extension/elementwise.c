/* The ufuncs from intervals to intervals, on the array kernels. */
#include "loops.h"

/* Elements with gaps between them go through buffers of this many, which stay in the cache. */
enum {
    BLOCK = 128
};

/* On n adjacent elements. out may be an input. */
typedef int kernel_t(ddi_t *out, const ddi_t *const *in, size_t n);

static const ddi_t *gather(ddi_t *buffer, const char *first, npy_intp stride, npy_intp n)
{
    if (stride == ITEM_SIZE)
        return (const ddi_t *)first;
    for (npy_intp i = 0; i < n; i++)
        buffer[i] = *(const ddi_t *)(first + i * stride);
    return buffer;
}

typedef struct {
    intptr_t begin, end;
} extent_t;

static extent_t extent_of(const char *first, npy_intp stride, npy_intp n)
{
    const intptr_t a = (intptr_t)first, b = a + (n - 1) * stride;
    return (extent_t){a < b ? a : b, (a < b ? b : a) + ITEM_SIZE};
}

/* Whether a result may be a later element's operand, as in a reduction or np.cumsum. */
static bool feeds_back(int inputs, char *const *data, npy_intp n, const npy_intp *strides)
{
    const extent_t out = extent_of(data[inputs], strides[inputs], n);
    for (int k = 0; k < inputs; k++) {
        const extent_t in = extent_of(data[k], strides[k], n);
        const bool in_place = data[k] == data[inputs] && strides[k] == strides[inputs];
        if (in_place ? strides[k] == 0 : in.begin < out.end && out.begin < in.end)
            return true;
    }
    return false;
}

static int run_one_by_one(kernel_t *kernel, int inputs, char *const *data, npy_intp n,
                          const npy_intp *strides)
{
    int status = 0;
    for (npy_intp i = 0; i < n && status == 0; i++) {
        const ddi_t *in[MOST_INPUTS];
        for (int k = 0; k < inputs; k++)
            in[k] = &ITEM(ddi_t, k, i);
        status = kernel(&ITEM(ddi_t, inputs, i), in, 1);
    }
    return status;
}

static int run_in_blocks(kernel_t *kernel, int inputs, char *const *data, npy_intp n,
                         const npy_intp *strides)
{
    _Alignas(64) ddi_t buffers[MOST_INPUTS + 1][BLOCK];
    const ddi_t *in[MOST_INPUTS];
    const bool scatters = strides[inputs] != ITEM_SIZE;
    for (npy_intp done = 0; done < n; done += BLOCK) {
        const npy_intp count = n - done < BLOCK ? n - done : BLOCK;
        for (int k = 0; k < inputs; k++) {
            if (done == 0 || strides[k] != 0)
                in[k] = gather(buffers[k], &ITEM(char, k, done), strides[k], count);
        }
        ddi_t *out = scatters ? buffers[inputs] : &ITEM(ddi_t, inputs, done);
        if (kernel(out, in, (size_t)count) < 0)
            return -1;
        for (npy_intp i = 0; scatters && i < count; i++)
            ITEM(ddi_t, inputs, done + i) = out[i];
    }
    return 0;
}

static int run(kernel_t *kernel, int inputs, char *const *data, npy_intp n, const npy_intp *strides)
{
    if (feeds_back(inputs, data, n, strides))
        return run_one_by_one(kernel, inputs, data, n, strides);
    const ddi_t *in[MOST_INPUTS];
    bool adjacent = strides[inputs] == ITEM_SIZE;
    for (int k = 0; k < inputs; k++) {
        in[k] = (const ddi_t *)data[k];
        adjacent = adjacent && strides[k] == ITEM_SIZE;
    }
    return adjacent ? kernel((ddi_t *)data[inputs], in, (size_t)n)
                    : run_in_blocks(kernel, inputs, data, n, strides);
}

/* Defines name_loop, whose kernel is a statement on out, in and n. */
#define DEFINE_UFUNC(name, inputs, ...)                                                            \
    static int name##_kernel(ddi_t *out, const ddi_t *const *in, size_t n)                         \
    {                                                                                              \
        int status = 0;                                                                            \
        __VA_ARGS__;                                                                               \
        return status;                                                                             \
    }                                                                                              \
                                                                                                   \
    DEFINE_LOOP(name##_loop)                                                                       \
    {                                                                                              \
        return run(name##_kernel, inputs, data, sizes[0], strides);                                \
    }

#define EACH(value)                                                                                \
    for (size_t i = 0; i < n; i++)                                                                 \
    out[i] = (value)

/* NumPy's name, and the library's. */
#define UNARY_KERNELS(X)                                                                           \
    X(negative, neg)                                                                               \
    X(absolute, abs)                                                                               \
    X(fabs, abs)                                                                                   \
    X(square, sqr)                                                                                 \
    X(reciprocal, recip)                                                                           \
    X(sqrt, sqrt)                                                                                  \
    X(cbrt, cbrt)                                                                                  \
    X(exp, exp)                                                                                    \
    X(exp2, exp2)                                                                                  \
    X(expm1, expm1)                                                                                \
    X(log, log)                                                                                    \
    X(log2, log2)                                                                                  \
    X(log10, log10)                                                                                \
    X(log1p, log1p)                                                                                \
    X(sin, sin)                                                                                    \
    X(cos, cos)                                                                                    \
    X(tan, tan)                                                                                    \
    X(arcsin, asin)                                                                                \
    X(arccos, acos)                                                                                \
    X(arctan, atan)                                                                                \
    X(sinh, sinh)                                                                                  \
    X(cosh, cosh)                                                                                  \
    X(tanh, tanh)                                                                                  \
    X(arcsinh, asinh)                                                                              \
    X(arccosh, acosh)                                                                              \
    X(arctanh, atanh)

/* These have no forms for arrays. */
#define PIECEWISE_FUNCTIONS(X)                                                                     \
    X(sign, sign)                                                                                  \
    X(floor, floor)                                                                                \
    X(ceil, ceil)                                                                                  \
    X(trunc, trunc)                                                                                \
    X(rint, round_ties_to_even)

#define DEFINE_UNARY(name, own) DEFINE_UFUNC(name, 1, ddi_##own##_n(out, in[0], n))
#define DEFINE_PIECEWISE(name, own) DEFINE_UFUNC(name, 1, EACH(ddi_##own(in[0][i])))
#define DEFINE_BINARY(own) DEFINE_UFUNC(own, 2, ddi_##own##_n(out, in[0], in[1], n))
#define DEFINE_CHOICE(own) DEFINE_UFUNC(own, 2, EACH(ddi_##own(in[0][i], in[1][i])))

UNARY_KERNELS(DEFINE_UNARY)
PIECEWISE_FUNCTIONS(DEFINE_PIECEWISE)
DEFINE_BINARY(add)
DEFINE_BINARY(sub)
DEFINE_BINARY(mul)
DEFINE_BINARY(div)
DEFINE_BINARY(hypot)
DEFINE_BINARY(atan2)
DEFINE_CHOICE(min)
DEFINE_CHOICE(max)
DEFINE_CHOICE(hull)
DEFINE_CHOICE(intersection)
DEFINE_UFUNC(power, 2, status = power_n(out, in[0], in[1], n))
DEFINE_UFUNC(same, 1, EACH(in[0][i]))
DEFINE_UFUNC(clip, 3, EACH(ddi_min(ddi_max(in[0][i], in[1][i]), in[2][i])))
DEFINE_UFUNC(radians, 1, EACH(ddi_mul(ddi_div_double(in[0][i], 180), ddi_const_pi())))
DEFINE_UFUNC(degrees, 1, EACH(ddi_mul_double(ddi_div(in[0][i], ddi_const_pi()), 180)))
DEFINE_UFUNC(mid, 1, EACH(ddi_is_empty(in[0][i]) ? in[0][i] : ddi_from_dd(ddi_mid(in[0][i]))))

DEFINE_LOOP(add_or_sum_loop)
{
    if (data[0] != data[2] || strides[0] != 0 || strides[2] != 0)
        return add_loop(context, data, sizes, strides, extra);
    ddi_t buffer[BLOCK], *total = (ddi_t *)data[2];
    const npy_intp n = sizes[0], block = strides[1] == ITEM_SIZE ? n : BLOCK;
    for (npy_intp done = 0; done < n; done += block) {
        const npy_intp count = n - done < block ? n - done : block;
        const ddi_t *terms = gather(buffer, &ITEM(char, 1, done), strides[1], count);
        *total = ddi_add(*total, ddi_sum(terms, (size_t)count));
    }
    return 0;
}

#define UNARY_ROW(name, own) {#name, "II", name##_loop, IN_ORDER},

int add_elementwise_loops(PyObject *module)
{
    static const loop_t of_numpy[] = {{"add", "III", add_or_sum_loop, FROM_ZERO},
                                      {"subtract", "III", sub_loop, IN_ORDER},
                                      {"multiply", "III", mul_loop, FROM_ONE},
                                      {"divide", "III", div_loop, IN_ORDER},
                                      {"power", "III", power_loop, IN_ORDER},
                                      {"float_power", "III", power_loop, IN_ORDER},
                                      {"hypot", "III", hypot_loop, FROM_ZERO},
                                      {"arctan2", "III", atan2_loop, IN_ORDER},
                                      {"minimum", "III", min_loop, ANY_ORDER},
                                      {"maximum", "III", max_loop, ANY_ORDER},
                                      {"fmin", "III", min_loop, ANY_ORDER},
                                      {"fmax", "III", max_loop, ANY_ORDER},
                                      {"clip", "IIII", clip_loop, IN_ORDER},
                                      {"positive", "II", same_loop, IN_ORDER},
                                      {"conjugate", "II", same_loop, IN_ORDER},
                                      {"radians", "II", radians_loop, IN_ORDER},
                                      {"deg2rad", "II", radians_loop, IN_ORDER},
                                      {"degrees", "II", degrees_loop, IN_ORDER},
                                      {"rad2deg", "II", degrees_loop, IN_ORDER},
                                      UNARY_KERNELS(UNARY_ROW) PIECEWISE_FUNCTIONS(UNARY_ROW)};
    static const loop_t own[] = {
        {"hull", "III", hull_loop, IN_ORDER},
        {"intersection", "III", intersection_loop, IN_ORDER},
        {"mid", "II", mid_loop, IN_ORDER},
    };
    if (extend_ufuncs(of_numpy, COUNT_OF(of_numpy)) < 0)
        return -1;
    return add_ufuncs(module, own, COUNT_OF(own));
}
