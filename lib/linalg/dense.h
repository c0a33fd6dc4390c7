/* What the verified algorithms share. Their own matrices are dense and column-major, and all their
 * arithmetic goes through the library's calls, so it runs in any state of the caller's. */
#ifndef DDI_LINALG_DENSE_H
#define DDI_LINALG_DENSE_H

#include "base/shape.h"
#include "kernel/linalg/product.h"
#include "linalg/steps.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/linalg.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include <stdlib.h>

enum {
    MOST_ROUNDS = 64,  /* of an iteration whose round is a step */
    SETTLED_BITS = 103 /* a correction this far below a guess cannot improve it */
};

static const ddi_t zero = {{0.0, 0.0}, {0.0, 0.0}};
static const ddi_t one = {{1.0, 0.0}, {1.0, 0.0}};
static const ddi_t minus_one = {{-1.0, 0.0}, {-1.0, 0.0}};

INLINE ddi_t symmetric(ddi_dd_t radius)
{
    return (ddi_t){bound_neg(radius), radius};
}

INLINE ddi_t magnitude(ddi_t x)
{
    return interval_point(ddi_mag(x));
}

/* For an x that is not empty. */
INLINE ddi_t middle(ddi_t x)
{
    return interval_point(ddi_mid(x));
}

/* The word_size of the larger high word. */
INLINE int64_t size_of(const ddi_t *x)
{
    const int64_t inf = word_size(x->inf.hi), sup = word_size(x->sup.hi);
    return inf > sup ? inf : sup;
}

/* The same of the smaller, or 0 if x holds zero. */
INLINE int64_t least_size_of(const ddi_t *x)
{
    const int64_t inf = word_size(x->inf.hi), sup = word_size(x->sup.hi);
    return interval_holds_zero(x) ? 0 : inf < sup ? inf : sup;
}

/* Whether the width of x is within about 2^-bits of a size as above. */
INLINE bool is_narrow(ddi_t x, int64_t size, int64_t bits)
{
    const int64_t width = word_size(ddi_wid(x).hi);
    return width == 0 || size - width >= bits << 52;
}

/* A valid point near an approximate kernel's result, if that is finite. */
INLINE bool read_point(ddi_t *out, ddi_dd_t x)
{
    *out = interval_point((ddi_dd_t){x.hi, bound_is_valid(x) ? x.lo : 0.0});
    return word_is_finite(x.hi);
}

INLINE void fill(ddi_t *out, ddi_t value, size_t count)
{
    for (size_t i = 0; i < count; i++)
        out[i] = value;
}

/* Hands out the next part of an allocation. */
INLINE ddi_t *take(ddi_t **memory, size_t count)
{
    *memory += count;
    return *memory - count;
}

/* NULL without memory, and for a size past it. */
PRIVATE ddi_t *ddip_new_matrix(size_t rows, size_t columns);

/* Whether a user's matrix of that size can be addressed, and is there unless it has no entries. */
PRIVATE bool ddip_is_present(const ddi_t *a, size_t rows, size_t columns);

/* The same, with no empty entry. */
PRIVATE bool ddip_is_operand(const ddi_t *a, size_t rows, size_t columns);

PRIVATE bool ddip_are_points(const ddi_t *x, size_t count);

/* The exponent field of the largest bound. */
PRIVATE int64_t ddip_largest_exponent(const ddi_t *x, size_t n);

/* A matrix as a factor of a product: `entries` is rows by columns, or its transpose is. */
typedef struct {
    const ddi_t *entries;
    size_t rows, columns;
    bool is_transposed;
} dense_t;

INLINE dense_t dense(const ddi_t *entries, size_t rows, size_t columns)
{
    return (dense_t){entries, rows, columns, false};
}

INLINE dense_t transposed(dense_t a)
{
    return (dense_t){a.entries, a.columns, a.rows, !a.is_transposed};
}

/* y = alpha A x + beta y. */
PRIVATE void ddip_apply_to(ddi_t *y, ddi_t alpha, dense_t a, const ddi_t *x, ddi_t beta);

INLINE void apply(ddi_t *y, dense_t a, const ddi_t *x)
{
    ddip_apply_to(y, one, a, x, zero);
}

/* C = alpha A B, in one step for each of their columns. */
PRIVATE ddi_status_t ddip_multiply(ddi_t *c, ddi_t alpha, dense_t a, dense_t b, steps_t *steps);

/* C = I - A B, likewise. */
PRIVATE ddi_status_t ddip_gap_to_identity(ddi_t *c, dense_t a, dense_t b, steps_t *steps);

/* Writes one column of a user's solution, whose entries are `step` apart. */
typedef void column_solver_t(const void *solver, ddi_t *x, size_t column, size_t step);

/* Takes one step for each column of x, which is row-major, while the status is DDI_OK. The columns
 * left over become the whole line, unless it is DDI_ERR_NO_MEMORY. */
PRIVATE ddi_status_t ddip_solve_columns(ddi_t *x, size_t rows, size_t columns,
                                        column_solver_t *solve, const void *solver,
                                        ddi_status_t status, steps_t *steps);

#endif
