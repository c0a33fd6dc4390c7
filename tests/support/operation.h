/* One row describes an operation, and check_operation holds it against the whole contract. */
#ifndef DDI_TESTS_OPERATION_H
#define DDI_TESTS_OPERATION_H

#include "support/generate.h"
#include "support/judge.h"

enum {
    MAX_OPERANDS = 4,
    MAX_LIST = 40,
    MAX_BATCH = 72 /* array lengths run from 0 to this */
};

/* The arguments that all elements of an array call share. */
typedef struct {
    int64_t integer;
    size_t length;
    ddi_t list[MAX_LIST];
} shared_t;

/* The arguments of one case as exact sets. None of x is empty. */
typedef struct {
    mpfi_t x[MAX_OPERANDS];
    int64_t integer;
    size_t length;
    mpfi_t list[MAX_LIST];
} exact_case_t;

typedef struct {
    double low, high;
} span_t;

/* Fields left out are zero, which is a sensible default for each. */
typedef struct {
    const char *name;

    /* Set one scalar form, and its array form if there is one. An adapter around another signature
     * runs in the caller's state, so it must only copy values. */
    ddi_t (*unary)(ddi_t);
    ddi_t (*binary)(ddi_t, ddi_t);
    ddi_t (*ternary)(ddi_t, ddi_t, ddi_t);
    ddi_t (*quaternary)(ddi_t, ddi_t, ddi_t, ddi_t);
    ddi_t (*with_integer)(ddi_t, int64_t);
    ddi_t (*with_list)(const ddi_t *, size_t, ddi_t);
    void (*unary_n)(ddi_t *, const ddi_t *, size_t);
    void (*binary_n)(ddi_t *, const ddi_t *, const ddi_t *, size_t);
    void (*ternary_n)(ddi_t *, const ddi_t *, const ddi_t *, const ddi_t *, size_t);
    void (*quaternary_n)(ddi_t *, const ddi_t *, const ddi_t *, const ddi_t *, const ddi_t *,
                         size_t);
    void (*with_integer_n)(ddi_t *, const ddi_t *, int64_t, size_t);
    void (*with_list_n)(ddi_t *, const ddi_t *, size_t, const ddi_t *, size_t);

    /* Set one oracle. MPFI's own function serves where it follows IEEE 1788 on every nonempty set.
     * An empty operand gives the empty set without a call, unless sees_empty is set. */
    void (*oracle)(mpfi_ptr out, const exact_case_t *c);
    int (*mpfi_unary)(mpfi_ptr, mpfi_srcptr);
    int (*mpfi_binary)(mpfi_ptr, mpfi_srcptr, mpfi_srcptr);
    bool sees_empty;

    /* Width budgets on avx512, in units of 2^-106 times the scale. A worst of 0 asks for exact
     * results, and a median of 0 is not judged. */
    double worst, median;
    /* What widths are relative to, if not the result. */
    void (*scale)(mpfr_ptr out, const exact_case_t *c);
    /* Multiplies worst for one case, and divides the worst width that is reported. */
    double (*allowance)(const exact_case_t *c);
    /* Changes the operands' grade, where the operation promises more or less than most. */
    grade_t (*regrade)(grade_t grade, const exact_case_t *c);

    bool keeps_sign, exact_on_doubles, always_exact; /* as in expectation_t */
    span_t range;                                    /* no result leaves it */

    /* Operands come from draw_interval. For half the cases aim then changes them, to find this
     * operation's own trouble. */
    void (*aim)(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix);
    /* Needed by with_integer and with_list. typical is set in the batches for the median. */
    void (*draw_shared)(rng_t *rng, shared_t *shared, mix_t mix, bool typical);
    unsigned double_operands; /* bit i: operand i is a finite double, as a point */
    span_t typical;           /* where the operands for the median lie; (-1, 1) by default */
    size_t cases;             /* fewer than DEFAULT_CASES, for a costly oracle */
} operation_t;

size_t operand_count(const operation_t *op);
bool has_array_form(const operation_t *op);
ddi_t call_scalar(const operation_t *op, const ddi_t *x, const shared_t *shared);
void call_array(const operation_t *op, ddi_t *out, const ddi_t *const *x, const shared_t *shared,
                size_t n);

/* The operands of one array call. */
typedef struct {
    size_t length;
    bool typical;
    shared_t shared;
    ddi_t x[MAX_BATCH][MAX_OPERANDS];
} batch_t;

/* Successive indices go through every length and mix. */
void draw_batch(rng_t *rng, batch_t *batch, const operation_t *op, size_t index);

/* The finite double nearest the lower bound of x, as a point. */
ddi_t as_double_operand(ddi_t x);

/* Every backend, caller state and form must give a right result, and the same bits where the
 * contract says so. Aborts the test at the first fault; else prints a line for each backend. */
void check_operation(const operation_t *op);

#endif
