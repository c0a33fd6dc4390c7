/* Complex functions are formulas in the real array kernels, applied to a block at a time. */
#ifndef DDI_COMPLEX_BLOCKS_H
#define DDI_COMPLEX_BLOCKS_H

#include "complex/box.h"

enum {
    COMPLEX_BLOCK = 32
};

/* One real quantity for each box of a block. */
typedef ddi_t column_t[COMPLEX_BLOCK];

/* w and exponent are for the functions that have them. out may be z or w. */
typedef struct {
    ddi_complex_t *out;
    const ddi_complex_t *z, *w;
    int64_t exponent;
    size_t n;
} complex_call_t;

typedef void complex_formula_t(const complex_call_t *block);

/* Cuts a call into blocks, and shares a large one among threads. */
PRIVATE void ddip_in_blocks(complex_formula_t *formula, complex_call_t call);

PRIVATE void ddip_split_boxes(ddi_t *re, ddi_t *im, const ddi_complex_t *z, size_t n);

/* An empty part empties the other. */
PRIVATE void ddip_join_boxes(ddi_complex_t *out, const ddi_t *re, const ddi_t *im, size_t n);

/* The scalar form, from the array form. */
#define DEFINE_SCALAR_FORM(name)                                                                   \
    ddi_complex_t ddi_complex_##name(ddi_complex_t z)                                              \
    {                                                                                              \
        ddi_complex_##name##_n(&z, &z, 1);                                                         \
        return z;                                                                                  \
    }

/* Both forms, from the formula name##_block. */
#define DEFINE_BOTH_FORMS(name)                                                                    \
    void ddi_complex_##name##_n(ddi_complex_t *out, const ddi_complex_t *z, size_t n)              \
    {                                                                                              \
        ddip_in_blocks(name##_block, (complex_call_t){.out = out, .z = z, .n = n});                \
    }                                                                                              \
    DEFINE_SCALAR_FORM(name)

#endif
