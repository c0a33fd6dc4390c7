/* Every call that shares its work: the bits depend on neither the number of threads nor their
 * floating-point states, which are left as found. */
#include "linalg/sums.h"

#ifdef _OPENMP
#include <dirent.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Each is just past the size that starts threads. */
enum {
    LENGTH = 66001,
    ORDER = 67,
    SYSTEM_ORDER = 99,
    ROWS = 263,
    COEFFICIENTS = 17,
    TEAM = 3
};

enum {
    STARTED_THREADS = 42 /* an exit status */
};

static ddi_t x[ROWS * ROWS], y[ROWS * ROWS], one, zero;
static double doubles[ROWS * ROWS];

/* Some are so small that flushing to zero would show. */
static void draw_operands(void)
{
    rng_t rng = rng_for("threads");
    one = exactly(1);
    for (size_t i = 0; i < COUNT_OF(x); i++) {
        x[i] = draw_uniform_point(&rng, -1, 1);
        y[i] = draw_uniform_point(&rng, -1, 1);
        if (i % 7 == 0)
            y[i] = ddi_ldexp(y[i], -1000);
        if (i % 101 == 0)
            y[i] = ddi_from_doubles(-0.25, 0.5);
        doubles[i] = x[i].inf.hi;
    }
}

static void run_mul(ddi_t *out)
{
    ddi_mul_n(out, x, y, LENGTH);
}

static void run_poly(ddi_t *out)
{
    ddi_poly_eval_n(out, x, COEFFICIENTS, y, LENGTH / 8);
}

static void run_reductions(ddi_t *out)
{
    out[0] = ddi_sum(y, LENGTH);
    out[1] = ddi_dot(x, y, LENGTH);
    out[2] = ddi_nrm2(y, LENGTH);
}

static void run_axpy(ddi_t *out)
{
    ddi_axpy(out, x[0], y, LENGTH);
}

static void run_gemv(ddi_t *out)
{
    ddi_gemv(DDI_ROW_MAJOR, DDI_NO_TRANS, ROWS, ROWS, one, y, ROWS, x, 1, zero, out, 1);
    ddi_gemv(DDI_ROW_MAJOR, DDI_TRANS, ROWS, ROWS, one, y, ROWS, x, 1, zero, out + ROWS, 1);
}

static void run_gemm(ddi_t *out)
{
    ddi_gemm(DDI_ROW_MAJOR, DDI_NO_TRANS, DDI_TRANS, ORDER, ORDER, 20, x[0], y, ORDER, x, ORDER,
             zero, out, ORDER);
}

static void run_nearest_gemms(ddi_t *out)
{
    ddi_dd_gemm(DDI_COL_MAJOR, DDI_NO_TRANS, DDI_NO_TRANS, ORDER, ORDER, 20, one.inf, &x->inf,
                ORDER, &y->inf, ORDER, zero.inf, &out->inf, ORDER);
    ddi_compensated_gemm(DDI_ROW_MAJOR, DDI_TRANS, DDI_NO_TRANS, ORDER, ORDER, 20, 1, doubles,
                         ORDER, doubles, ORDER, 0, &out[ORDER * ORDER].inf.hi, ORDER);
}

static void run_solve(ddi_t *out)
{
    if (ddi_solve(out, x, y, SYSTEM_ORDER, 1) != DDI_OK)
        out[0] = zero;
}

static const struct {
    const char *name;
    void (*run)(ddi_t *out);
} calls[] = {{"mul_n", run_mul},
             {"poly_eval_n", run_poly},
             {"reductions", run_reductions},
             {"axpy", run_axpy},
             {"gemv", run_gemv},
             {"gemm", run_gemm},
             {"solve", run_solve},
             {"dd_gemm", run_nearest_gemms}};

/* The pool's threads keep their states from one parallel region to the next. */
static void set_workers(rng_t *rng)
{
    caller_t states[TEAM];
    for (size_t i = 0; i < TEAM; i++) {
        states[i] = draw_caller(rng, CALLER_STATES - i);
        states[i].in_scope = false;
    }
#pragma omp parallel num_threads(TEAM)
    caller_enter(states[omp_get_thread_num()]);
}

static bool workers_are_as_set(void)
{
    bool unchanged = true;
#pragma omp parallel num_threads(TEAM) reduction(&& : unchanged)
    unchanged = caller_leave();
    return unchanged;
}

START_TEST(bits_depend_on_neither_count_nor_state)
{
    static ddi_t alone[LENGTH], shared[LENGTH];
    rng_t rng = rng_for("bits_depend_on_neither_count_nor_state");
    draw_operands();
    omp_set_dynamic(0);
    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        memset(alone, 0, sizeof alone);
        omp_set_num_threads(1);
        calls[i].run(alone);
        REQUIRE(alone[0].sup.hi != 0, "%s gave no result", calls[i].name);
        for (int team = 2; team <= TEAM; team++) {
            memset(shared, 0, sizeof shared);
            omp_set_num_threads(team);
            if (team == TEAM)
                set_workers(&rng);
            calls[i].run(shared);
            REQUIRE(team < TEAM || workers_are_as_set(), "%s changed a state", calls[i].name);
            for (size_t k = 0; k < LENGTH; k++)
                REQUIRE(same_bits(alone[k], shared[k]), "%s on %d threads: element %zu",
                        calls[i].name, team, k);
        }
    }
}
END_TEST

/* 0 where the system does not tell. */
static size_t thread_count(void)
{
    DIR *tasks = opendir("/proc/self/task");
    size_t count = 0;
    for (const struct dirent *task; tasks && (task = readdir(tasks));)
        count += task->d_name[0] != '.';
    if (tasks)
        closedir(tasks);
    return count;
}

static void run_small_calls(ddi_t *out)
{
    ddi_poly_eval_n(out, x, COEFFICIENTS, y, 256);
    ddi_mul_n(out, x, y, 1024);
    ddi_axpy(out, ddi_dot(x, y, 1024), x, 1024);
    ddi_gemm(DDI_ROW_MAJOR, DDI_NO_TRANS, DDI_NO_TRANS, 16, 16, 16, one, x, 16, y, 16, zero, out,
             16);
    ddi_solve(out, x, y, 16, 1);
}

/* Workers outlive a call, so each gets a process of its own. */
static bool starts_threads(void (*call)(ddi_t *))
{
    static ddi_t out[LENGTH];
    const pid_t child = fork();
    if (child == 0) {
        omp_set_dynamic(0);
        omp_set_num_threads(TEAM);
        call(out);
        _exit(thread_count() > 1 ? STARTED_THREADS : 0);
    }
    int status;
    ck_assert(child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status));
    ck_assert(WEXITSTATUS(status) == 0 || WEXITSTATUS(status) == STARTED_THREADS);
    return WEXITSTATUS(status) == STARTED_THREADS;
}

START_TEST(only_large_calls_start_threads)
{
    draw_operands();
    ck_assert(!starts_threads(run_small_calls));
    for (size_t i = 0; i < COUNT_OF(calls); i++)
        REQUIRE(starts_threads(calls[i].run), "%s started none", calls[i].name);
}
END_TEST
#endif

int main(void)
{
    suite_begin("threads");
#ifdef _OPENMP
    /* LLVM's OpenMP would copy the master's state over the workers' at every parallel region. */
    setenv("KMP_INHERIT_FP_CONTROL", "false", 1);
    /* It also leaks across a fork, so only the tests themselves call it. */
    if (!getenv("OMP_THREAD_LIMIT") && thread_count() == 1)
        suite_add(only_large_calls_start_threads);
    else
        suite_skip("only_large_calls_start_threads", "threads are limited, or cannot be counted");
    suite_add_per_fast_backend(bits_depend_on_neither_count_nor_state);
#else
    suite_skip("threads", "this build has no OpenMP");
#endif
    return suite_run();
}
