/* The whole interface gives the same bits whatever the calling thread's state and locale. */
#include "portability/workload.h"
#include "support/suite.h"

#include <locale.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum {
    USUAL_OPERANDS = 3 * WORK_BATCH,
    MAX_WORKS = 1024
};

static operands_t operands;
static uint64_t expected[MAX_WORKS];
static size_t work_count;

static void record_expected(void)
{
    operands = operands_create(current_backend()->slow ? 1 : test_cases(USUAL_OPERANDS));
    for (work_count = 0; work_at(work_count); work_count++) {
        REQUIRE(work_count < MAX_WORKS, "there are more than %d works", MAX_WORKS);
        expected[work_count] = run_work(work_at(work_count), &operands).hash;
    }
}

typedef struct {
    pthread_t id;
    size_t index;
    pthread_barrier_t *start;
    const char *fault; /* NULL if there is none */
    const work_t *work;
    caller_t caller;
} thread_t;

/* Threads start at different works, so that unlike calls overlap too. */
static void *run_every_work(void *argument)
{
    thread_t *thread = argument;
    rng_t rng = rng_for("callers");
    rng.state += thread->index;
    pthread_barrier_wait(thread->start);
    for (size_t i = 0; i < work_count && !thread->fault; i++) {
        const size_t k = (i + thread->index / 2 * work_count / CALLER_STATES) % work_count;
        thread->work = work_at(k);
        thread->caller = draw_caller(&rng, thread->index);
        caller_enter(thread->caller);
        const digest_t digest = run_work(thread->work, &operands);
        if (!caller_leave())
            thread->fault = "changed the caller's state";
        else if (digest.hash != expected[k])
            thread->fault = "gave other bits";
    }
    mpfr_free_cache();
    return NULL;
}

START_TEST(threads_in_different_states_at_once)
{
    thread_t threads[CALLER_STATES];
    pthread_barrier_t start;
    record_expected();
    ck_assert_int_eq(pthread_barrier_init(&start, NULL, CALLER_STATES), 0);
    for (size_t i = 0; i < CALLER_STATES; i++) {
        threads[i] = (thread_t){.index = i, .start = &start};
        ck_assert_int_eq(pthread_create(&threads[i].id, NULL, run_every_work, &threads[i]), 0);
    }
    for (size_t i = 0; i < CALLER_STATES; i++)
        ck_assert_int_eq(pthread_join(threads[i].id, NULL), 0);
    for (size_t i = 0; i < CALLER_STATES; i++)
        REQUIRE(!threads[i].fault, "%s %s under %s", threads[i].work->name, threads[i].fault,
                caller_text(threads[i].caller).text);
    pthread_barrier_destroy(&start);
    operands_destroy(&operands);
}
END_TEST

static bool use_comma_locale(void)
{
    return setlocale(LC_NUMERIC, "de_DE") && setlocale(LC_CTYPE, "de_DE") &&
           strcmp(localeconv()->decimal_point, ",") == 0;
}

START_TEST(a_locale_with_a_decimal_comma)
{
    operands = operands_create(USUAL_OPERANDS);
    for (size_t i = 0; work_at(i); i++) {
        setlocale(LC_ALL, "C");
        const uint64_t plain = run_work(work_at(i), &operands).hash;
        REQUIRE(use_comma_locale(), "the locale is gone");
        REQUIRE(run_work(work_at(i), &operands).hash == plain, "%s gave other bits",
                work_at(i)->name);
    }
    operands_destroy(&operands);
}
END_TEST

int main(void)
{
    suite_begin("callers");
    suite_add_per_backend(threads_in_different_states_at_once);

    setenv("LOCPATH", "tests/text/locales", 1);
    if (use_comma_locale() && setlocale(LC_ALL, "C"))
        suite_add(a_locale_with_a_decimal_comma);
    else
        suite_skip("a_locale_with_a_decimal_comma", "no de_DE locale (Debian: locales)");
    return suite_run();
}
