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

/* A scaled entry is LIMB_0 + LIMB_1 + LIMB_2 + LIMB_3, give or take RADIUS. The first three are
 * multiples of 2^-23, 2^-46 and 2^-69. FROM_i is the sum from LIMB_i on, which only A has. */
typedef enum {
    LIMB_0,
    LIMB_1,
    LIMB_2,
    LIMB_3,
    RADIUS,
    MAGNITUDE,
    PARTS_OF_B,
    FROM_0 = PARTS_OF_B,
    FROM_1,
    FROM_2,
    PARTS_OF_A
} part_t;

/* A packed strip has each part in turn: `depth` terms of `strip` lanes, and then an upper bound on
 * the Euclidean norm of each lane. */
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

/* Packs `depth` terms of the strip that starts at a line. Returns a bit for each part that is not
 * all zeros. */
PRIVATE unsigned pack_rows(double *out, const lines_t *rows, size_t line, size_t term,
                           size_t depth);
PRIVATE unsigned pack_columns(double *out, const lines_t *columns, size_t line, size_t term,
                              size_t depth);

#endif
