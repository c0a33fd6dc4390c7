#include "support/suite.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_ENTRIES = 4096,
    EXIT_SKIPPED = 77 /* Automake's */
};

typedef struct {
    TTest wrapper;
    const TTest *test;
    const backend_t *backend;
    const operation_t *operation;
} entry_t;

static const char *suite_name;
static Suite *suite;
static entry_t entries[MAX_ENTRIES];
static int entry_count, skipped, backend_tests;

void require_set(ddi_t actual, ddi_t expected, const char *expression, const char *file, int line)
{
    REQUIRE(same_set(actual, expected), "%s:%d: on %s, %s is %s, not %s", file, line, ddi_backend(),
            expression, hex(actual).text, hex(expected).text);
}

static void run_entry(int index)
{
    const entry_t *entry = &entries[index];
    if (entry->backend)
        use_backend(entry->backend);
    if (entry->operation)
        check_operation(entry->operation);
    else
        entry->test->fn(0);
    fflush(stdout);
}

/* Check has its own filter of this name, but the counts of skipped tests must follow it too. */
static bool is_selected(const char *name)
{
    const char *only = getenv("CK_RUN_CASE");
    return !only || strcmp(only, name) == 0;
}

static void add_entry(const char *name, entry_t entry)
{
    if (entry_count == MAX_ENTRIES) {
        fprintf(stderr, "%s: more than %d tests\n", suite_name, MAX_ENTRIES);
        exit(EXIT_FAILURE);
    }
    entry.wrapper =
        (TTest){entry.backend ? entry.backend->label : name, run_entry,
                entry.test ? entry.test->file : __FILE__, entry.test ? entry.test->line : __LINE__};
    entries[entry_count] = entry;
    TCase *tcase = tcase_create(name);
    tcase_set_timeout(tcase, 0);
    tcase_add_loop_test(tcase, &entries[entry_count].wrapper, entry_count, entry_count + 1);
    suite_add_tcase(suite, tcase);
    entry_count++;
}

void suite_begin(const char *name)
{
    setvbuf(stdout, NULL, _IOLBF, 0);
    suite_name = name;
    suite = suite_create(name);
}

void suite_add(const TTest *test)
{
    if (!is_model_run() && is_selected(test->name))
        add_entry(test->name, (entry_t){.test = test});
}

static void add_per_backend(const TTest *test, bool with_slow)
{
    if (!is_selected(test->name))
        return;
    backend_tests++;
    for (size_t i = 0; i < backend_count(); i++)
        if (!backend_at(i)->skipped && (with_slow || !backend_at(i)->slow))
            add_entry(test->name, (entry_t){.test = test, .backend = backend_at(i)});
}

void suite_add_per_backend(const TTest *test)
{
    add_per_backend(test, true);
}

void suite_add_per_fast_backend(const TTest *test)
{
    add_per_backend(test, false);
}

void suite_add_operations(const operation_t *rows, size_t count)
{
    bool any_backend = false;
    for (size_t i = 0; i < backend_count(); i++)
        any_backend |= !backend_at(i)->skipped;
    for (size_t i = 0; i < count; i++) {
        if (!is_selected(rows[i].name))
            continue;
        backend_tests++;
        if (any_backend)
            add_entry(rows[i].name, (entry_t){.operation = &rows[i]});
    }
}

void suite_skip(const char *name, const char *reason)
{
    if (is_model_run() || !is_selected(name))
        return;
    printf("%s: skipped %s: %s\n", suite_name, name, reason);
    skipped++;
}

static void skip_absent_backends(void)
{
    for (size_t i = 0; i < backend_count() && backend_tests > 0; i++) {
        const backend_t *backend = backend_at(i);
        if (backend->skipped) {
            printf("%s: skipped %s: %s\n", suite_name, backend->label, backend->skipped);
            skipped += backend_tests;
        }
    }
}

int suite_run(void)
{
    const char *run = is_model_run() ? " on the model" : "";
    printf("%s%s: seed %llu\n", suite_name, run, (unsigned long long)test_seed());
    skip_absent_backends();

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_SILENT);
    int failed = srunner_ntests_failed(runner);
    int passed = srunner_ntests_run(runner) - failed;
    if (failed)
        srunner_print(runner, CK_NORMAL);
    srunner_free(runner);
    printf("%s%s: %d passed, %d failed, %d skipped\n", suite_name, run, passed, failed, skipped);

    bool model_passed = backend_tests == 0 || run_on_model();
    if (failed || !model_passed)
        return EXIT_FAILURE;
    return passed || backend_tests ? EXIT_SUCCESS : EXIT_SKIPPED;
}
