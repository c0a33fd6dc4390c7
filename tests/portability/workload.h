/* Seeded calls across the whole interface, reduced to digests of their bits. Equal digests carry
 * the suite's verdict over to builds, machines and callers where the oracle is too slow to run. */
#ifndef DDI_TESTS_WORKLOAD_H
#define DDI_TESTS_WORKLOAD_H

#include <ddinterval.h>

enum {
    WORK_OPERANDS = 4,
    WORK_BATCH = 37 /* no multiple of a vector's width, so each array call has a tail */
};

/* One operand's values. The arrays named after their types are aimed at trouble. */
typedef struct {
    ddi_t *of_ddi_t;
    ddi_dec_t *of_ddi_dec_t;
    ddi_dd_t *of_ddi_dd_t;
    double *of_double;
    int64_t *of_int64_t;
    int *of_int;
    ddi_t *tame; /* points in (-1, 1) */
    ddi_t *wide; /* the hulls of two such points */
} column_t;

typedef struct {
    size_t count; /* of each array: at least WORK_BATCH */
    column_t column[WORK_OPERANDS];
} operands_t;

typedef struct {
    uint64_t hash;
    bool out_of_memory; /* a call said so, and the hash means nothing */
} digest_t;

/* A work only calls the library and copies values, so it runs in any floating-point state. */
typedef struct {
    const char *name;
    void (*run)(digest_t *digest, const operands_t *operands);
} work_t;

/* Each table ends with a null name. declared_works.sh writes the first from the public headers. */
extern const work_t declared_works[];
extern const work_t composite_works[];
extern const work_t linalg_works[];
extern const work_t complex_works[];

operands_t operands_create(size_t count);
void operands_destroy(operands_t *operands);

/* NULL past the last. */
const work_t *work_at(size_t index);
digest_t run_work(const work_t *work, const operands_t *operands);

void digest_int(digest_t *digest, int64_t x);
void digest_double(digest_t *digest, double x);
void digest_ddi_dd_t(digest_t *digest, ddi_dd_t x);
void digest_ddi_t(digest_t *digest, ddi_t x);
void digest_ddi_dec_t(digest_t *digest, ddi_dec_t x);
void digest_intervals(digest_t *digest, const ddi_t *x, size_t n);
void digest_text(digest_t *digest, const char *text);

/* Whether the call gave a result. */
bool digest_status(digest_t *digest, ddi_status_t status);

#endif
