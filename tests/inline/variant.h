/* variant.c is a user's code, compiled once for each set of flags. compare.c judges them all. */
#ifndef DDI_TESTS_INLINE_VARIANT_H
#define DDI_TESTS_INLINE_VARIANT_H

#include <ddinterval/types.h>

/* Each operation and its arguments, of intervals x, y and z and a double d. */
/* clang-format off */
#define EACH_INLINE_OPERATION(X)                                                                   \
    X(neg, x) X(add, x, y) X(sub, x, y) X(mul, x, y) X(sqr, x) X(mul_add, x, y, z) X(div, x, y)    \
    X(sqrt, x) X(from_double, d) X(add_double, x, d) X(sub_double, x, d) X(mul_double, x, d)       \
    X(div_double, x, d) X(double_sub, d, x) X(double_div, d, x)
/* clang-format on */

#define OPERATION_ID(name, ...) OPERATION_##name,
enum {
    EACH_INLINE_OPERATION(OPERATION_ID) OPERATION_COUNT
};

/* The four rounding modes, and then upward with flush-to-zero and with denormals-are-zero. */
enum {
    STATE_COUNT = 6
};

typedef struct {
    ddi_t x, y, z;
    double d;
} operands_t;

typedef struct {
    const char *name, *backend;
    bool needs_avx2, needs_avx512;

    /* Stores the result of every operation. */
    void (*apply)(ddi_t *out, const operands_t *operands);

    /* x y + x in each state in turn, within one scope and one function. A compiler would like to
     * compute it, or to test the state, only once. */
    void (*repeat)(ddi_t *out, ddi_t x, ddi_t y);

    /* The calls that its inline code has made to the library's arithmetic. */
    const size_t *calls;
} variant_t;

#endif
