/* The backends that this run of a test program covers. */
#ifndef DDI_TESTS_BACKENDS_H
#define DDI_TESTS_BACKENDS_H

#include <stdbool.h>
#include <stddef.h>

enum {
    MAX_BACKENDS = 8
};

typedef struct {
    const char *name;    /* for ddi_backend_select */
    const char *label;   /* for reports: the name, or "avx512-model" */
    const char *skipped; /* why it does not run, or NULL */
    double slack;        /* multiplies the width budgets: 1 on avx512, else 2 */
    bool rounds_as_soft; /* it must agree with soft bit for bit */
    bool slow;           /* soft: give it fewer cases */
} backend_t;

/* Skipped ones included. */
size_t backend_count(void);
const backend_t *backend_at(size_t index);

void use_backend(const backend_t *backend);

/* The one last given to use_backend. */
const backend_t *current_backend(void);

/* Whether this is the second run of the program, on the library with the model of AVX-512. */
bool is_model_run(void);

/* Starts that run and waits for it, if there is to be one. False if it failed. */
bool run_on_model(void);

#endif
