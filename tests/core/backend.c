/* backend.h: choosing a backend, and scopes. */
#include "support/suite.h"

#include <fenv.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *program;

static const char *fastest_backend(void)
{
    size_t index = 0;
    while (ddi_backend_check(ddi_backend_name(index)) != DDI_OK)
        index++;
    return ddi_backend_name(index);
}

START_TEST(names_are_listed_fastest_first)
{
    static const char *const names[] = {"avx512", "avx2", "neon", "portable", "soft"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        ck_assert_str_eq(ddi_backend_name(i), names[i]);
    ck_assert_ptr_null(ddi_backend_name(COUNT_OF(names)));
    ck_assert_ptr_null(ddi_backend_name(SIZE_MAX));
}
END_TEST

/* Otherwise a broken start-up check would turn every other test of a backend into a skip. */
START_TEST(every_backend_of_this_machine_is_offered)
{
    ck_assert_int_eq(ddi_backend_check("soft"), DDI_OK);
    volatile double tiny = 0x1p-60;
    fesetround(FE_UPWARD);
    volatile double sum = 1 + tiny;
    fesetround(FE_TONEAREST);
    bool rounds = sum > 1;
    ck_assert((ddi_backend_check("portable") == DDI_OK) == rounds);
#if defined(__x86_64__)
    bool avx2 = rounds && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    bool avx512 = avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
    ck_assert((ddi_backend_check("avx2") == DDI_OK) == avx2);
    ck_assert((ddi_backend_check("avx512") == DDI_OK) == avx512);
#elif defined(__aarch64__)
    ck_assert((ddi_backend_check("neon") == DDI_OK) == rounds);
#endif
}
END_TEST

START_TEST(a_refused_name_changes_nothing)
{
    static const char *const unknown[] = {NULL, "", "avx", "soft ", "sse2"};
    const char *before = ddi_backend();
    for (size_t i = 0; i < COUNT_OF(unknown); i++) {
        ck_assert_int_eq(ddi_backend_check(unknown[i]), DDI_ERR_ARGUMENT);
        ck_assert_int_eq(ddi_backend_select(unknown[i]), DDI_ERR_ARGUMENT);
    }
    const char *foreign = ddi_backend_check("neon") == DDI_OK ? "avx2" : "neon";
    ck_assert_int_eq(ddi_backend_select(foreign), DDI_ERR_UNSUPPORTED);
    ck_assert_str_eq(ddi_backend(), before);
}
END_TEST

START_TEST(the_check_holds_in_any_caller_state)
{
    rng_t rng = rng_for("the_check_holds_in_any_caller_state");
    for (size_t state = 0; state < 8 * CALLER_STATES; state++) {
        caller_t caller = draw_caller(&rng, state);
        caller_enter(caller);
        ddi_status_t status = ddi_backend_select(current_backend()->name);
        REQUIRE(caller_leave() && status == DDI_OK, "%s", caller_text(caller).text);
    }
}
END_TEST

/* The library reads DDI_BACKEND as it loads, so this starts the program anew. */
static void require_choice(const char *value, const char *backend, ddi_status_t status)
{
    ck_assert_int_eq(value ? setenv("DDI_BACKEND", value, 1) : unsetenv("DDI_BACKEND"), 0);
    ck_assert_int_eq(setenv("DDI_TEST_PROGRAM", program, 1), 0);
    FILE *child = popen("$DDI_TEST_EMULATOR \"$DDI_TEST_PROGRAM\" --choice", "r");
    ck_assert_ptr_nonnull(child);
    char found[64] = "", expected[64];
    ck_assert_ptr_nonnull(fgets(found, sizeof found, child));
    ck_assert_int_eq(pclose(child), 0);
    snprintf(expected, sizeof expected, "%s %d", backend, status);
    ck_assert_str_eq(found, expected);
}

START_TEST(the_environment_picks_the_backend)
{
    const char *fastest = fastest_backend();
    require_choice(NULL, fastest, DDI_OK);
    require_choice("", fastest, DDI_OK);
    require_choice("fastest", fastest, DDI_ERR_ARGUMENT);
    for (size_t i = 0; ddi_backend_name(i); i++) {
        ddi_status_t status = ddi_backend_check(ddi_backend_name(i));
        require_choice(ddi_backend_name(i), status == DDI_OK ? ddi_backend_name(i) : fastest,
                       status);
    }
}
END_TEST

static bool holds_a_mode(void)
{
    return current_backend()->rounds_as_soft && !current_backend()->slow;
}

START_TEST(scopes_nest)
{
    caller_enter((caller_t){.rounding = FE_DOWNWARD, .flush_results = true});
    uint64_t outside = control_state();
    ddi_scope_leave();
    uint64_t after_stray_leave = control_state();
    ddi_scope_enter();
    uint64_t inside = control_state();
    ddi_scope_enter();
    ddi_scope_leave();
    uint64_t after_inner = control_state();
    ddi_scope_leave();
    ddi_scope_leave();
    ck_assert(caller_leave());
    ck_assert_uint_eq(after_stray_leave, outside);
    ck_assert_uint_eq(after_inner, inside);
    ck_assert((inside != outside) == holds_a_mode());
}
END_TEST

/* An inexact chain that passes through the subnormals. */
static ddi_t some_work(void)
{
    ddi_t third = ddi_from_ratio(1, 3);
    ddi_t tiny = ddi_mul(ddi_ldexp(third, -500), ddi_ldexp(ddi_sqrt(third), -500));
    return ddi_add(ddi_ldexp(tiny, 1000), third);
}

START_TEST(the_caller_may_change_its_state_in_a_scope)
{
    rng_t rng = rng_for("the_caller_may_change_its_state_in_a_scope");
    ddi_t expected = some_work();
    uint64_t outside = control_state();
    for (size_t state = 0; state < 8 * CALLER_STATES; state++) {
        caller_t caller = draw_caller(&rng, state);
        caller.in_scope = caller.traps = false;
        ddi_scope_enter();
        caller_enter(caller);
        ddi_t result = some_work();
        bool kept = caller_leave();
        if (holds_a_mode())
            fesetround(caller.rounding);
        ddi_scope_leave();
        REQUIRE(kept && control_state() == outside && same_bits(result, expected), "%s: %s",
                caller_text(caller).text, hex(result).text);
    }
}
END_TEST

START_TEST(the_backend_may_change_in_a_scope)
{
    const backend_t *first = current_backend();
    for (size_t i = 0; ddi_backend_name(i); i++) {
        if (ddi_backend_select(ddi_backend_name(i)) != DDI_OK)
            continue;
        ddi_t expected = some_work();
        use_backend(first);
        caller_enter((caller_t){.rounding = FE_DOWNWARD, .flush_results = true, .in_scope = true});
        ddi_backend_select(ddi_backend_name(i));
        ddi_t result = some_work();
        REQUIRE(caller_leave() && same_bits(result, expected), "%s", ddi_backend_name(i));
    }
}
END_TEST

enum {
    THREAD_ROUNDS = 100
};

typedef struct {
    pthread_t thread;
    caller_t caller;
    bool kept_state;
    ddi_t results[THREAD_ROUNDS];
} worker_t;

static atomic_int working;

static void *work(void *argument)
{
    worker_t *worker = argument;
    caller_enter(worker->caller);
    for (size_t i = 0; i < THREAD_ROUNDS; i++)
        worker->results[i] = some_work();
    worker->kept_state = caller_leave();
    mpfr_free_cache();
    working--;
    return NULL;
}

START_TEST(threads_enclose_while_the_backend_changes)
{
    rng_t rng = rng_for("threads_enclose_while_the_backend_changes");
    static worker_t workers[CALLER_STATES];
    working = CALLER_STATES;
    for (size_t t = 0; t < CALLER_STATES; t++) {
        workers[t].caller = draw_caller(&rng, t);
        ck_assert_int_eq(pthread_create(&workers[t].thread, NULL, work, &workers[t]), 0);
    }
    for (size_t i = 0; working > 0; i++) {
        ddi_backend_select(ddi_backend_name(i % backend_count()));
        sched_yield();
    }

    expectation_t expected;
    expectation_init(&expected);
    mpfi_set_ui(expected.exact, 3);
    mpfi_sqrt(expected.exact, expected.exact);
    mpfi_add_ui(expected.exact, expected.exact, 3);
    mpfi_div_ui(expected.exact, expected.exact, 9);
    expected.grade = GRADE_EXTREME;
    for (size_t t = 0; t < CALLER_STATES; t++) {
        ck_assert_int_eq(pthread_join(workers[t].thread, NULL), 0);
        ck_assert(workers[t].kept_state);
        for (size_t i = 0; i < THREAD_ROUNDS; i++)
            REQUIRE(!judge(workers[t].results[i], &expected, 1).fault, "%s: %s",
                    caller_text(workers[t].caller).text, hex(workers[t].results[i]).text);
    }
    expectation_clear(&expected);
}
END_TEST

int main(int argc, char **argv)
{
    if (argc == 2 && strcmp(argv[1], "--choice") == 0)
        return printf("%s %d", ddi_backend(), ddi_backend_env_status()) < 0;
    program = argv[0];
    suite_begin("backend");
    suite_add(names_are_listed_fastest_first);
    suite_add(every_backend_of_this_machine_is_offered);
    suite_add(a_refused_name_changes_nothing);
    suite_add(the_environment_picks_the_backend);
    suite_add(threads_enclose_while_the_backend_changes);
    suite_add_per_backend(the_check_holds_in_any_caller_state);
    suite_add_per_backend(scopes_nest);
    suite_add_per_backend(the_caller_may_change_its_state_in_a_scope);
    suite_add_per_backend(the_backend_may_change_in_a_scope);
    return suite_run();
}
