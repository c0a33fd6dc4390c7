/* The main function of a test program: suite_begin, suite_add..., return suite_run(). It brings in
 * the rest of the support too. */
#ifndef DDI_TESTS_SUITE_H
#define DDI_TESTS_SUITE_H

#include "support/backends.h"
#include "support/caller.h"
#include "support/fenced.h"
#include "support/generate.h"
#include "support/judge.h"
#include "support/operation.h"
#include "support/tally.h"

#include <ddinterval.h>

#include <check.h>

/* Each ck_assert writes to a file even when it holds. In a loop use this, which does not. */
#define REQUIRE(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition))                                                                          \
            ck_abort_msg(__VA_ARGS__);                                                             \
    } while (0)

#define REQUIRE_SET(actual, expected) require_set(actual, expected, #actual, __FILE__, __LINE__)
void require_set(ddi_t actual, ddi_t expected, const char *expression, const char *file, int line);

void suite_begin(const char *name);

/* Runs once, on the library's own choice of backend. */
void suite_add(const TTest *test);

/* Runs once on each backend, which is then selected and is current_backend(). */
void suite_add_per_backend(const TTest *test);

/* The same without soft. */
void suite_add_per_fast_backend(const TTest *test);

/* One test for each row, across all backends. The rows must outlive suite_run. */
void suite_add_operations(const operation_t *rows, size_t count);

/* Counts a test that cannot run here. */
void suite_skip(const char *name, const char *reason);

/* Runs the tests, prints the counts, repeats those that use backends on the model of AVX-512, and
 * returns the exit status. */
int suite_run(void);

#endif
