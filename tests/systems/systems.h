/* The parts of systems_test, and what they share. */
#ifndef DDI_TESTS_SYSTEMS_H
#define DDI_TESTS_SYSTEMS_H

#include "support/shorthand.h"
#include "verified/reference.h"

enum {
    MOST_VARIABLES = DDI_EXPR_MAX_VARIABLES
};

typedef struct {
    size_t n;
    const ddi_expr_t *equations[MOST_VARIABLES];
    ddi_t box[MOST_VARIABLES];
} system_t;

/* Formulas with semicolons between them, in x, y, z and w, or past four in x0, x1... Every side of
 * the box is the same. */
system_t system_of(const char *text, ddi_t side);
void release_system(system_t *system);

/* The caller frees the result, whose form this checks against the header. */
ddi_solutions_t *search(const system_t *system, ddi_status_t *status,
                        const ddi_search_options_t *options);

size_t proved_count(const ddi_solutions_t *found);

/* The lines that hold the point, whose coordinates are exact or have ample precision. */
size_t lines_holding(const ddi_solutions_t *found, mpfr_t *point);

/* Within 28 digits, or 1e-28 where that is more. */
bool is_narrow(const ddi_t *box, size_t n);

/* Far fewer where the arithmetic is emulated. */
size_t system_cases(size_t usual);

void add_awkward_tests(void);
void add_near_tests(void);
void add_planted_tests(void);
void add_pruning_tests(void);

#endif
