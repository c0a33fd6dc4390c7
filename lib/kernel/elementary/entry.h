/* The entry points of the elementary functions' kernels. */
#ifndef DDI_KERNEL_ELEMENTARY_ENTRY_H
#define DDI_KERNEL_ELEMENTARY_ENTRY_H

#include <ddinterval/types.h>

/* clang-format off */
#define EACH_UNARY_FUNCTION(X)                                                                     \
    X(exp) X(exp2) X(exp10) X(expm1) X(log) X(log2) X(log10) X(log1p) X(cbrt)                      \
    X(sin) X(cos) X(tan) X(sec) X(csc) X(cot) X(sinpi) X(cospi) X(asin) X(acos) X(atan)            \
    X(sinh) X(cosh) X(tanh) X(sech) X(csch) X(coth) X(asinh) X(acosh) X(atanh)
#define EACH_BINARY_FUNCTION(X) X(pow) X(hypot) X(atan2)
#define EACH_INDEXED_FUNCTION(X) X(rootn) X(pown)
/* clang-format on */

#define FUNCTION_ID(name) FUNCTION_##name,

typedef enum {
    EACH_UNARY_FUNCTION(FUNCTION_ID)
} unary_id_t;

typedef enum {
    EACH_BINARY_FUNCTION(FUNCTION_ID)
} binary_id_t;

/* The functions of an interval and an integer. */
typedef enum {
    EACH_INDEXED_FUNCTION(FUNCTION_ID)
} indexed_id_t;

typedef struct {
    ddi_t (*unary)(unary_id_t id, const ddi_t *x);
    void (*unary_n)(unary_id_t id, ddi_t *out, const ddi_t *x, size_t n);
    void (*binary_n)(binary_id_t id, ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n);
    void (*indexed_n)(indexed_id_t id, ddi_t *out, const ddi_t *x, int64_t index, size_t n);
    void (*sincos_n)(ddi_t *sine, ddi_t *cosine, const ddi_t *x, size_t n);
} elementary_kernels_t;

#endif
