/* How each function of a formula continues to complex boxes. */
#ifndef DDI_EXPR_CONTINUATION_H
#define DDI_EXPR_CONTINUATION_H

#include <ddinterval/complex.h>

#include "expr/function.h"

/* One case. x, y and value are the real ranges of the operands and the result on the segment. */
typedef struct {
    ddi_complex_t z, w;
    ddi_t x, y, value;
    ddi_t difference; /* of x and y, for min and max alone */
    int64_t integer;
    bool *holomorphic;
} continued_t;

typedef struct {
    const char *name;
    /* At most one of these five is set. With none, the function is never holomorphic. */
    void (*unary)(ddi_complex_t *out, const ddi_complex_t *z, size_t n);
    void (*binary)(ddi_complex_t *out, const ddi_complex_t *z, const ddi_complex_t *w, size_t n);
    void (*with_integer)(ddi_complex_t *out, const ddi_complex_t *z, int64_t integer, size_t n);
    void (*with_cut)(ddi_complex_t *out, const ddi_complex_t *z, bool *holomorphic, size_t n);
    ddi_complex_t (*one_case)(const continued_t *c);
    bool needs_reals; /* without it, a case's real ranges are not set */
} continuation_t;

const continuation_t *ddip_continuation_of(const function_t *function);

#endif
