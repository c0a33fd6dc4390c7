/* A set of states that a flow can turn and shear without wrapping it in ever larger boxes: Lohner's
 * doubleton. docs/proofs/ode.md has the argument. Matrices are row-major.
 *
 * All of this does plain arithmetic on doubles, and so runs inside ddip_plain_enter. */
#ifndef DDI_CALCULUS_ODE_SET_H
#define DDI_CALCULUS_ODE_SET_H

#include <ddinterval/expr.h>

#include "interval/split.h"

#include <math.h>

/* With m values in the extended state, the solution from the first centre plus s is at
 * centre + shape s + basis r, for an r in the first column of `rest`. If `rest` has n more columns,
 * the derivative of the flow is in the first n by n of `shape`, plus `basis` times those. */
typedef struct {
    ddi_t *centre; /* m points */
    ddi_t *shape;  /* m by m points; the parameters' rows are those of the identity */
    ddi_t *basis;  /* n by n: a nearly orthogonal matrix, with its rows scaled */
    ddi_t *rest;   /* n by columns */
    ddi_t *box;    /* m intervals, which hold every solution too */
} set_t;

/* A map g of the extended state, on the hull of a set's box and centre. */
typedef struct {
    /* g(y) is in centre + shift + jacobian (y - centre). For the derivative of the flow, jacobian
     * holds that of g too. */
    split_t shift[DDI_EXPR_MAX_VARIABLES]; /* n */
    ddi_t *jacobian;                       /* n by m */
    ddi_t *bound;                          /* n intervals that hold g of the box */
} map_t;

/* What the sets of one integration share. */
typedef struct {
    size_t n, m, columns;
    ddi_t *spread;                    /* m: every s */
    ddi_t *moved_shape, *moved_basis; /* the latest map's jacobian times a set's */
    ddi_t *scratch[3];                /* m (m + 1) each */
    double *work;                     /* 2 n^2 */
    double *coupling; /* n by n: the sum of the sizes of the maps' jacobians so far */
    int scales[DDI_EXPR_MAX_VARIABLES]; /* the exponent of each variable's natural unit */
    bool out_of_memory;                 /* set by a failed product; results then mean nothing */
} frame_t;

/* Within a factor of 1 + 2^-52 of the largest absolute value. */
static inline double size_of(const ddi_t *x)
{
    const double below = fabs(x->inf.hi), above = fabs(x->sup.hi);
    return below > above ? below : above;
}

static inline double largest_size(const ddi_t *x, size_t count, size_t stride)
{
    double largest = 0;
    for (size_t i = 0; i < count; i++)
        largest = size_of(&x[i * stride]) > largest ? size_of(&x[i * stride]) : largest;
    return largest;
}

/* An estimate, for choices that no bound rests on. */
static inline double width_of(const ddi_t *x)
{
    return fabs((x->sup.hi - x->inf.hi) + (x->sup.lo - x->inf.lo));
}

static inline double widest(const ddi_t *x, size_t count)
{
    double width = 0;
    for (size_t i = 0; i < count; i++)
        width = fmax(width, width_of(&x[i]));
    return width;
}

/* A matrix, or some columns of one. */
typedef struct {
    const ddi_t *entries;
    size_t stride;
    bool transposed;
} view_t;

/* Sets or adds to the dense `out`, which is n by `columns`. */
void ddip_frame_product(frame_t *frame, ddi_t *out, bool add, view_t a, view_t b, size_t inner,
                        size_t columns);

/* For zeroed arrays. It sets the frame's spread too. */
void ddip_start_set(frame_t *frame, set_t *set, const ddi_t *initial);

/* Encloses the image of a set and, unless it is NULL, the derivative of the flow there. */
void ddip_enclose_image(frame_t *frame, ddi_t *x, ddi_t *derivative, const set_t *set,
                        const map_t *map);

/* `image` is another set of the same frame. */
void ddip_map_set(frame_t *frame, set_t *image, const set_t *set, const map_t *map);

/* The largest width in row i of a jacobian, in the natural units. */
double ddip_row_width(const frame_t *frame, const ddi_t *jacobian, size_t i);

/* Updates the scales, so that angles mean the same whatever units the user chose. */
void ddip_balance(frame_t *frame, const ddi_t *jacobian);

/* Sets the n by n `basis` to nearly orthonormal columns, of which the first few span the longest
 * edges of the parallelepiped `edges` times the first column of `rest`. */
void ddip_choose_basis(const frame_t *frame, ddi_t *basis, const ddi_t *edges, const ddi_t *rest);

#endif
