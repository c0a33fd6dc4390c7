/* The hard kinds of ranges and roots, and the gain from a second thread. */
#define _POSIX_C_SOURCE 200809L

#include "bench.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define TARGET_MILLISECONDS 1000.0
#define LEAST_SPEEDUP 1.6

/* The formula is `start` and then `term` for each k below `terms`. In those, # is k, @ is k + 1
 * and $ is entry k of each list in turn. */
typedef struct {
    const char *name, *start, *term;
    int terms;
    size_t nvars;
    double low, high;
    bool roots;
    const double *lists[2];
} problem_t;

typedef struct {
    const problem_t *problem;
    ddi_expr_t *expr;
    ddi_t box[10];
    uint64_t work;
    ddi_status_t status;
} search_t;

static void write_formula(FILE *text, const problem_t *p)
{
    fputs(p->start, text);
    for (int k = 0; k < p->terms; k++) {
        size_t used = 0;
        for (const char *c = p->term; *c != '\0'; c++) {
            if (*c == '#' || *c == '@')
                fprintf(text, "%d", k + (*c == '@'));
            else if (*c == '$')
                fprintf(text, "%g", p->lists[used++ > 0][k]);
            else
                fputc(*c, text);
        }
    }
}

static void search(void *context)
{
    search_t *s = context;
    const ddi_search_options_t options = {sizeof options, .goal = DDI_GOAL_MINIMUM};
    ddi_range_t *range = NULL;
    ddi_roots_t *roots = NULL;
    s->status = s->problem->roots ? ddi_expr_roots(&roots, s->expr, s->box[0], NULL)
                                  : ddi_expr_range(&range, s->expr, s->box, &options);
    s->work = range ? range->work : roots ? roots->work : 0;
    ddi_range_free(range);
    ddi_roots_free(roots);
}

static double measure(const problem_t *p, size_t threads)
{
    static const char *const names[] = {"x0", "x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9"};
    char text[8192];
    FILE *stream = fmemopen(text, sizeof text, "w");
    if (!stream)
        exit(EXIT_FAILURE);
    write_formula(stream, p);
    fclose(stream);
    search_t s = {.problem = p};
    if (ddi_expr_compile(&s.expr, text, names, p->nvars, NULL, NULL) != DDI_OK)
        exit(EXIT_FAILURE);
    for (size_t v = 0; v < p->nvars; v++)
        s.box[v] = ddi_from_doubles(p->low, p->high);
    ddi_set_thread_count(threads);
    const double milliseconds =
        fmin(bench_mean_time(search, &s, 1), bench_mean_time(search, &s, 1)) / 1e6;
    printf("%-34s %9.3g %9llu %9zu  done within a second: %s\n", p->name, milliseconds,
           (unsigned long long)s.work, threads,
           s.status == DDI_OK && milliseconds < TARGET_MILLISECONDS ? "met" : "MISSED");
    ddi_expr_free(s.expr);
    return milliseconds;
}

void bench_searches(void)
{
    static const double rates[] = {0.1957, 0.1947, 0.1735, 0.16,   0.0844, 0.0627,
                                   0.0456, 0.0342, 0.0323, 0.0235, 0.0246};
    static const double doses[] = {0.25, 0.5, 1, 2, 4, 6, 8, 10, 12, 14, 16};
    double flows[100];
    for (size_t k = 0; k < 100; k++)
        flows[k] = k % 10 == 0 ? -10 : 1.5;
    const problem_t problems[] = {
        {"Kowalik's least squares, 4", "0", "+ ($ - x0*($^-2 + x1/$)/($^-2 + x2/$ + x3))^2", 11, 4,
         0, 0.42, .lists = {rates, doses}},
        {"Trid, 10", "(x0-1)^2", "+ (x@-1)^2 - x#*x@", 9, 10, -100, 100, .roots = false},
        {"Rosenbrock, 10", "0", "+ 100*(x@ - x#^2)^2 + (1-x#)^2", 9, 10, -5, 10, .roots = false},
        {"Schwefel, 10", "0", "- x#*sin(sqrt(abs(x#)))", 10, 10, -500, 500, .roots = false},
        {"-sin(x)/x", "-sin(x0)/x0", "", 0, 1, -1, 1, .roots = false},
        {"x/(1 + x^2), everywhere", "x0/(1 + x0^2)", "", 0, 1, -INFINITY, INFINITY, .roots = false},
        {"roots of tan(x) - 2", "tan(x0) - 2", "", 0, 1, 0, 10, .roots = true},
        {"roots of 100 cash flows", "0", "+ $/(1 + x0)^#", 100, 1, -2, 2, true, {flows}}};
    const size_t threads = ddi_thread_count();
    printf("\nHard minima and roots, on %s\n%-34s %9s %9s %9s\n", ddi_backend(), "", "ms", "boxes",
           "threads");
    for (size_t i = 1; i < sizeof problems / sizeof *problems; i++)
        measure(&problems[i], 1);
    const double alone = measure(&problems[0], 1);
    if (threads > 1) {
        const double speedup = alone / measure(&problems[0], 2);
        printf("Two threads are %.2f times as fast; at least %g: %s\n", speedup, LEAST_SPEEDUP,
               speedup >= LEAST_SPEEDUP ? "met" : "MISSED");
    }
    ddi_set_thread_count(threads);
}
