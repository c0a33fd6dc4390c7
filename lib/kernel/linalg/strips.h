/* The operands of the product in limbs. A line is a row of A or a column of B, and a strip is a few
 * adjacent lines, one to a lane. docs/proofs/linalg.md has the sizes that all this relies on. */
#ifndef DDI_KERNEL_LINALG_STRIPS_H
#define DDI_KERNEL_LINALG_STRIPS_H

#include "kernel/linalg/product.h"
#include "kernel/word/ival.h"

/* The backends that set the mode have one shape, so that their bits agree. */
enum {
    STRIP_ROWS = 8,
    STRIP_COLUMNS = LANES == 8 ? 16 : 8
};

/* The lines of a block's operand. */
typedef struct {
    const char *first;
    ptrdiff_t line_step, term_step;
    size_t count, terms;
    size_t strip;                /* STRIP_ROWS or STRIP_COLUMNS */
    double exponent[BLOCK_SIDE]; /* by lane: a line is below 2 to this power */
    bool suits[BLOCK_SIDE / 8];  /* whether each strip is fit for limbs */
} lines_t;

/* Even lanes come first, so that vec_even_lanes and vec_odd_lanes give adjacent intervals. */
INLINE size_t line_in_lane(size_t lane)
{
    return lane - lane % LANES + lane % LANES / 2 + lane % 2 * PAIRS;
}

#define LIMB_GRID 0x1p-22
#define LIMB_RATIO 0x1p-23

/* A scaled entry is LIMB_0 + LIMB_1 q + LIMB_2 q^2 + REST, give or take RADIUS, where q is
 * LIMB_RATIO. The limbs are multiples of LIMB_GRID, of at most about 1. B's panel must fit the
 * second cache, so it leaves out the parts that are cheap to form. */
typedef enum {
    LIMB_0,
    LIMB_1,
    LIMB_2,
    REST,
    HEAD, /* the entry less its rest, rounded */
    RADIUS,
    PARTS_OF_B,
    HEAD_SIZE = PARTS_OF_B,
    SUM_01, /* of those two limbs */
    SUM_02,
    SUM_12,
    PARTS_OF_A
} part_t;

/* A packed strip has each part in turn: `depth` terms of `strip` lanes, and then one more. For REST
 * and HEAD, that bounds the Euclidean norm of each lane. */
INLINE size_t part_size(size_t strip, size_t depth)
{
    return (depth + 1) * strip;
}

/* The next multiple of a grid, a power of two, at or above an x of at most 2^51 of them. */
INLINE vec round_up_to(vec x, double grid)
{
    const vec offset = vec_splat(grid * 0x1.8p52);
    return vec_sub_up(vec_add_up(x, offset), offset);
}

#define survey_lines BACKEND_SYMBOL(survey_lines)
#define pack_rows BACKEND_SYMBOL(pack_rows)
#define pack_columns BACKEND_SYMBOL(pack_columns)

/* Fills in the exponents, and which strips suit. False if none does. Each
 * strip is judged by its own entries alone. */
PRIVATE bool survey_lines(lines_t *lines);

/* Packs `depth` terms of the strip that starts at a line. Returns a bit for each of B's parts that
 * is not all zeros. */
PRIVATE unsigned pack_rows(double *out, const lines_t *rows, size_t line, size_t term,
                           size_t depth);
PRIVATE unsigned pack_columns(double *out, const lines_t *columns, size_t line, size_t term,
                              size_t depth);

#endif
