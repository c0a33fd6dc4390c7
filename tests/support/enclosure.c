/* check_operation. The oracle runs once for a case, and each distinct result is judged once: all
 * other calls must repeat its bits. */
#include "support/suite.h"

#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MEDIAN_SAMPLE = 100 /* the fewest cases on which a median is judged */
};

#define WHOLE_BATCH SIZE_MAX

typedef struct {
    const operation_t *op;
    rng_t rng; /* for states and layouts, so that the operands do not depend on the backends */
    size_t states;
    batch_t batch;
    exact_case_t exact;
    expectation_t expected[MAX_BATCH];
    double allowance[MAX_BATCH];
    fenced_t arrays[MAX_OPERANDS + 1];
    tally_t tallies[MAX_BACKENDS];

    /* The call under way, for messages. */
    caller_t caller;
    const char *form;
    volatile size_t element;
} trial_t;

typedef struct {
    const backend_t *backend;
    ddi_t results[MAX_BATCH];
    double widths[MAX_BATCH];
} outcome_t;

static const trial_t *running;

static void print_case(const trial_t *trial, size_t i)
{
    for (size_t k = 0; k < operand_count(trial->op); k++)
        printf("    x[%zu]     %s\n", k, hex(trial->batch.x[i][k]).text);
    mpfi_srcptr exact = trial->expected[i].exact;
    mpfr_printf("    exact    [%.40RDa, %.40RUa]\n", &exact->left, &exact->right);
}

static void fail_case(const trial_t *trial, size_t i, const char *fault, const ddi_t *result,
                      const ddi_t *other)
{
    const shared_t *shared = &trial->batch.shared;
    printf("FAULT in %s on %s: %s\n    call     %s, in a batch of %zu; %s\n", trial->op->name,
           current_backend()->label, fault, trial->form, trial->batch.length,
           caller_text(trial->caller).text);
    if (trial->op->with_integer)
        printf("    integer  %lld\n", (long long)shared->integer);
    for (size_t k = 0; k < shared->length; k++)
        printf("    list[%zu]  %s\n", k, hex(shared->list[k]).text);
    if (i != WHOLE_BATCH)
        print_case(trial, i);
    if (result)
        printf("    result   %s\n", hex(*result).text);
    if (other)
        printf("    against  %s\n", hex(*other).text);
    fflush(stdout);
    ck_abort_msg("%s on %s: %s", trial->op->name, current_backend()->label, fault);
}

/* The signal comes from the library call itself, and the test ends here. */
static void on_trap(int signal_number)
{
    (void)signal_number;
    caller_leave();
    fail_case(running, running->element, "a floating-point exception trapped", NULL, NULL);
}

static void expect_case(trial_t *trial, size_t i)
{
    const operation_t *op = trial->op;
    const shared_t *shared = &trial->batch.shared;
    exact_case_t *c = &trial->exact;
    expectation_t *expected = &trial->expected[i];
    bool any_empty = false;
    for (size_t k = 0; k < operand_count(op); k++) {
        ddi_t x = trial->batch.x[i][k];
        REQUIRE(is_valid_interval(x), "%s drew the invalid operand %s", op->name, hex(x).text);
        set_from_interval(c->x[k], x);
        any_empty |= set_is_empty(c->x[k]);
    }
    trial->allowance[i] = 1;
    if (any_empty && !op->sees_empty) {
        set_make_empty(expected->exact);
        return;
    }
    if (op->mpfi_unary)
        op->mpfi_unary(expected->exact, c->x[0]);
    else if (op->mpfi_binary)
        op->mpfi_binary(expected->exact, c->x[0], c->x[1]);
    else
        op->oracle(expected->exact, c);

    grade_t own = grade_of(trial->batch.x[i], operand_count(op));
    grade_t listed = grade_of(shared->list, shared->length);
    expected->grade = own > listed ? own : listed;
    if (op->regrade)
        expected->grade = op->regrade(expected->grade, c);
    if (op->scale)
        op->scale(expected->scale, c);
    if (op->allowance)
        trial->allowance[i] = op->allowance(c);
    expected->budget = op->worst * trial->allowance[i];
}

static void expect_batch(trial_t *trial)
{
    const shared_t *shared = &trial->batch.shared;
    trial->exact.integer = shared->integer;
    trial->exact.length = shared->length;
    for (size_t k = 0; k < shared->length; k++)
        set_from_interval(trial->exact.list[k], shared->list[k]);
    for (size_t i = 0; i < trial->batch.length; i++)
        expect_case(trial, i);
}

static void begin_calls(trial_t *trial, const char *form, size_t state)
{
    trial->form = form;
    trial->element = WHOLE_BATCH;
    trial->caller = draw_caller(&trial->rng, state);
    ddi_clear_flags();
    caller_enter(trial->caller);
}

static void end_calls(const trial_t *trial)
{
    if (!caller_leave())
        fail_case(trial, WHOLE_BATCH, "the caller's state changed", NULL, NULL);
    if (ddi_flags())
        fail_case(trial, WHOLE_BATCH, "valid operands raised a flag", NULL, NULL);
}

static void run_scalars(trial_t *trial, ddi_t *results, size_t state)
{
    begin_calls(trial, "scalar", state);
    for (size_t i = 0; i < trial->batch.length; i++) {
        trial->element = i;
        results[i] = call_scalar(trial->op, trial->batch.x[i], &trial->batch.shared);
    }
    end_calls(trial);
}

static void run_array(trial_t *trial, ddi_t *results, size_t state)
{
    size_t n = trial->batch.length, count = operand_count(trial->op);
    ddi_t *arrays[MAX_OPERANDS + 1] = {NULL};
    for (size_t k = 0; k <= count; k++) {
        size_t shift = rng_one_in(&trial->rng, 2) ? 0 : rng_below(&trial->rng, 8);
        arrays[k] = fenced_place(&trial->arrays[k], n * sizeof(ddi_t), shift);
        for (size_t i = 0; i < n && k < count; i++)
            arrays[k][i] = trial->batch.x[i][k];
    }
    size_t out = rng_one_in(&trial->rng, 2) ? count : rng_below(&trial->rng, count + 1);

    begin_calls(trial, out == count ? "array" : "array in place", state);
    call_array(trial->op, arrays[out], (const ddi_t *const *)arrays, &trial->batch.shared, n);
    end_calls(trial);

    if (!fenced_marks_intact(&trial->arrays[out]))
        fail_case(trial, WHOLE_BATCH, "it wrote outside the output", NULL, NULL);
    for (size_t i = 0; i < n; i++) {
        results[i] = arrays[out][i];
        for (size_t k = 0; k < count; k++)
            if (k != out && !same_bits(arrays[k][i], trial->batch.x[i][k]))
                fail_case(trial, i, "it changed an input", &arrays[k][i], NULL);
    }
}

static bool leaves_range(ddi_t x, span_t range)
{
    return range.low < range.high && (compare_dd(x.inf, (ddi_dd_t){range.low, 0}) < 0 ||
                                      compare_dd(x.sup, (ddi_dd_t){range.high, 0}) > 0);
}

static double judge_case(const trial_t *trial, size_t i, ddi_t result)
{
    verdict_t verdict = judge(result, &trial->expected[i], current_backend()->slack);
    if (!verdict.fault && leaves_range(result, trial->op->range))
        verdict.fault = "the result leaves the function's range";
    if (verdict.fault) {
        char fault[128];
        snprintf(fault, sizeof fault, isnan(verdict.width) ? "%s" : "%s (width %.4g)",
                 verdict.fault, verdict.width);
        fail_case(trial, i, fault, &result, NULL);
    }
    return verdict.width;
}

static void require_same(const trial_t *trial, const ddi_t *results, const outcome_t *reference,
                         const char *what)
{
    for (size_t i = 0; i < trial->batch.length; i++) {
        if (same_bits(results[i], reference->results[i]))
            continue;
        judge_case(trial, i, results[i]); /* a miss is the more telling fault */
        char fault[128];
        snprintf(fault, sizeof fault, "the bits differ from %s on %s", what,
                 reference->backend->label);
        fail_case(trial, i, fault, &results[i], &reference->results[i]);
    }
}

/* outcome is filled in by the first backend of those that must agree. */
static void run_backend(trial_t *trial, outcome_t *outcome, tally_t *tally)
{
    const backend_t *backend = current_backend();
    size_t states = backend->slow ? 1 : trial->states;
    size_t first_state = rng_below(&trial->rng, CALLER_STATES);
    ddi_t results[MAX_BATCH];
    for (size_t state = first_state; state < first_state + states; state++) {
        run_scalars(trial, results, state);
        if (!outcome->backend) {
            outcome->backend = backend;
            for (size_t i = 0; i < trial->batch.length; i++) {
                outcome->results[i] = results[i];
                outcome->widths[i] = judge_case(trial, i, results[i]);
            }
        }
        require_same(trial, results, outcome, "the first scalar call");
        if (has_array_form(trial->op)) {
            run_array(trial, results, state + CALLER_STATES / 2);
            require_same(trial, results, outcome, "the scalar form");
        }
    }
    for (size_t i = 0; i < trial->batch.length; i++) {
        tally_case(tally, outcome->widths[i] / trial->allowance[i]);
        if (trial->batch.typical)
            tally_typical(tally, outcome->widths[i]);
    }
}

static void run_batch(trial_t *trial)
{
    outcome_t as_soft, own;
    as_soft.backend = NULL;
    for (size_t b = 0; b < backend_count(); b++) {
        const backend_t *backend = backend_at(b);
        if (backend->skipped)
            continue;
        use_backend(backend);
        own.backend = NULL;
        run_backend(trial, backend->rounds_as_soft ? &as_soft : &own, &trial->tallies[b]);
    }
}

static void report(const trial_t *trial)
{
    const operation_t *op = trial->op;
    for (size_t b = 0; b < backend_count(); b++) {
        const backend_t *backend = backend_at(b);
        const tally_t *tally = &trial->tallies[b];
        if (backend->skipped)
            continue;
        tally_report(tally, op->name, backend);
        double budget = op->median * backend->slack;
        REQUIRE(budget == 0 || tally->typical < MEDIAN_SAMPLE || tally_median(tally) <= budget,
                "%s on %s: the median width %.2f is over its budget of %g", op->name,
                backend->label, tally_median(tally), budget);
    }
}

static trial_t *trial_create(const operation_t *op)
{
    trial_t *trial = calloc(1, sizeof *trial);
    if (!trial)
        abort();
    trial->op = op;
    trial->rng = rng_for("callers");
    trial->states = getenv("DDI_TEST_ONE_STATE") ? 1 : CALLER_STATES;
    for (size_t k = 0; k < MAX_OPERANDS; k++)
        set_init(trial->exact.x[k]);
    for (size_t k = 0; k < MAX_LIST; k++)
        set_init(trial->exact.list[k]);
    for (size_t k = 0; k < COUNT_OF(trial->arrays); k++)
        trial->arrays[k] = fenced_create(MAX_BATCH * sizeof(ddi_t));
    for (size_t i = 0; i < MAX_BATCH; i++) {
        expectation_init(&trial->expected[i]);
        trial->expected[i].keeps_sign = op->keeps_sign;
        trial->expected[i].exact_on_doubles = op->exact_on_doubles;
        trial->expected[i].always_exact = op->always_exact;
    }
    return trial;
}

static void trial_destroy(trial_t *trial)
{
    for (size_t k = 0; k < MAX_OPERANDS; k++)
        mpfi_clear(trial->exact.x[k]);
    for (size_t k = 0; k < MAX_LIST; k++)
        mpfi_clear(trial->exact.list[k]);
    for (size_t k = 0; k < COUNT_OF(trial->arrays); k++)
        fenced_destroy(&trial->arrays[k]);
    for (size_t i = 0; i < MAX_BATCH; i++)
        expectation_clear(&trial->expected[i]);
    free(trial);
}

void check_operation(const operation_t *op)
{
    trial_t *trial = trial_create(op);
    running = trial;
    struct sigaction trap = {.sa_handler = on_trap, .sa_flags = SA_NODEFER}, previous;
    sigaction(SIGFPE, &trap, &previous);

    rng_t rng = rng_for(op->name);
    size_t cases = test_cases(op->cases ? op->cases : DEFAULT_CASES);
    for (size_t index = 0, done = 0; done < cases; index++) {
        draw_batch(&rng, &trial->batch, op, index);
        expect_batch(trial);
        run_batch(trial);
        done += trial->batch.length;
    }

    sigaction(SIGFPE, &previous, NULL);
    report(trial);
    trial_destroy(trial);
}
