/* The entry point of series.c: Taylor series in a variable s, by recurrences on a list of steps. */
#ifndef DDI_KERNEL_POLY_SERIES_H
#define DDI_KERNEL_POLY_SERIES_H

#include <ddinterval/types.h>

typedef enum {
    SERIES_CONSTANT,
    SERIES_LINE,     /* w' = unit */
    SERIES_INTEGRAL, /* w' = unit x, where x may be a later step */
    SERIES_ADD,
    SERIES_SUB,
    SERIES_NEG,
    SERIES_MUL,
    SERIES_SQR,
    SERIES_DIV,  /* for a y whose value excludes zero; other cases get meaningless results */
    SERIES_CHAIN /* w' = slope[0] x' + slope[1] y', where the slopes may be later steps */
} series_op_t;

enum {
    /* A row is an array of entries, one a coefficient. No backend's entry is larger than this. */
    SERIES_ENTRY_BYTES = 128,
    SERIES_NONE = INT32_MAX
};

typedef struct {
    series_op_t op;
    uint32_t operand[2]; /* x and y */
    uint32_t slope[2];   /* SERIES_NONE drops the term */
    uint32_t seed;       /* the direction in which this value moves, or SERIES_NONE */
    int degree;          /* later coefficients are zero, and have no entries */
    /* Where the rows start: of the series, of its tangent, and of s x' and s y' for a chain. */
    size_t row, tangent_row, scaled_row[2];
    bool has_tangent;
} series_step_t;

typedef struct {
    const series_step_t *steps;
    size_t nsteps;
    const uint32_t *outputs;
    size_t noutputs;
    void *rows; /* aligned to an entry */

    const ddi_t *values; /* coefficient 0 of step i in case j is at i stride + j */
    size_t stride, cases;
    int order;
    double unit, inverse_unit; /* powers of two within 2^+-900 */

    /* Coefficient k of output i in case j goes to (k noutputs + i) cases + j. One that meets an
     * overflow or an unbounded or empty value is the whole line. */
    ddi_t *coef;
    /* With one case, its derivatives in so many directions, which take the place of cases. */
    ddi_t *tangents;
    size_t directions;
} series_task_t;

typedef struct {
    void (*expand)(const series_task_t *task);
} series_kernels_t;

#endif
