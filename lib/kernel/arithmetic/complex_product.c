/* Products and quotients of complex boxes. In each part of a product every operand occurs once, so
 * the part's range is exact but for rounding. */
#include "kernel/arithmetic/complex_product.h"

#include "kernel/word/arithmetic.h"

/* PAIRS boxes. */
typedef struct {
    ival re, im;
} boxes;

/* The lanes of a and then of b, by number. */
#ifdef __clang__
#define PICK(a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define PICK(a, b, ...) __builtin_shuffle(a, b, (bits){__VA_ARGS__})
#endif

#if LANES == 8
#define EVEN_PAIRS 0, 1, 8, 9, 4, 5, 12, 13
#define ODD_PAIRS 2, 3, 10, 11, 6, 7, 14, 15
#elif LANES == 4
#define EVEN_PAIRS 0, 1, 4, 5
#define ODD_PAIRS 2, 3, 6, 7
#else
#define EVEN_PAIRS 0, 1
#define ODD_PAIRS 2, 3
#endif

/* Sorts the parts of two vectors of boxes as they lie in memory. It is its own inverse. */
INLINE boxes transposed(ival a, ival b)
{
    return (boxes){{PICK(a.hi, b.hi, EVEN_PAIRS), PICK(a.lo, b.lo, EVEN_PAIRS)},
                   {PICK(a.hi, b.hi, ODD_PAIRS), PICK(a.lo, b.lo, ODD_PAIRS)}};
}

/* A whole vector of boxes, or one in every pair. */
INLINE boxes load_boxes(const ddi_t *from, bool whole)
{
    if (LIKELY(whole))
        return transposed(ival_load(from), ival_load(from + PAIRS));
    return (boxes){ival_splat(from), ival_splat(from + 1)};
}

INLINE void store_boxes(ddi_t *to, ival re, ival im, bool whole)
{
    if (LIKELY(whole)) {
        const boxes stored = transposed(re, im);
        ival_store(to, stored.re);
        ival_store(to + PAIRS, stored.im);
    } else {
        ival_store_first(to, re);
        ival_store_first(to + 1, im);
    }
}

/* With `dividing`, z conj(w) / |w|^2. */
static void multiply(ddi_t *out, const ddi_t *z, const ddi_t *w, size_t n, bool dividing)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t i = 0; i < n;) {
        const bool whole = n - i >= PAIRS;
        const boxes a = load_boxes(z + 2 * i, whole), b = load_boxes(w + 2 * i, whole);
        const ival b_im = dividing ? ival_neg(b.im) : b.im;
        ival re = ival_mul_add_mul(a.re, b.re, ival_neg(a.im), b_im);
        ival im = ival_mul_add_mul(a.im, b.re, a.re, b_im);
        if (dividing) {
            const ival norm = ival_add(ival_sqr(b.re), ival_sqr(b.im));
            re = ival_div(re, norm);
            im = ival_div(im, norm);
        }
        store_boxes(out + 2 * i, re, im, whole);
        i += whole ? PAIRS : 1;
    }
    fp_leave(&env);
}

static void sqr(ddi_t *out, const ddi_t *z, size_t n)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t i = 0; i < n;) {
        const bool whole = n - i >= PAIRS;
        const boxes a = load_boxes(z + 2 * i, whole);
        const ival product = ival_mul(a.re, a.im);
        store_boxes(out + 2 * i, ival_sub(ival_sqr(a.re), ival_sqr(a.im)),
                    ival_add(product, product), whole);
        i += whole ? PAIRS : 1;
    }
    fp_leave(&env);
}

const complex_product_kernels_t BACKEND_SYMBOL(complex_product) = {multiply, sqr};
