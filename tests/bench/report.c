#include "bench.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

void bench_print_heading(const char *title)
{
    printf("\n%s, on %s\n", title, ddi_backend());
    printf("%-34s %9s %9s %9s %7s %7s %7s %7s %7s  %s\n", "", "ns", "MPFI ns", "Arb ns", "x MPFI",
           "x Arb", "width", "MPFI", "Arb", "target");
}

static void print_figure(int columns, double figure)
{
    if (figure == 0)
        printf(" %*s", columns, "-");
    else if (figure >= 100 && figure < 1e6)
        printf(" %*.0f", columns, figure);
    else
        printf(" %*.3g", columns, figure);
}

static void print_verdict(const bench_row_t *row)
{
    static const char *const names[CONTENDERS] = {"the faster", "MPFI", "Arb"};
    const double *time = row->nanoseconds;
    double peer = time[row->judged_against];
    if (row->judged_against == OURS)
        peer = fmin(time[MPFI] ? time[MPFI] : INFINITY, time[ARB] ? time[ARB] : INFINITY);
    printf("  %gx %s: %s", row->target, names[row->judged_against],
           peer / time[OURS] >= row->target ? "met" : "MISSED");
}

void bench_print_row(const bench_row_t *row)
{
    printf("%-34s", row->work);
    for (int who = OURS; who < CONTENDERS; who++)
        print_figure(9, row->nanoseconds[who]);
    for (int who = MPFI; who < CONTENDERS; who++)
        print_figure(7, row->nanoseconds[who] / row->nanoseconds[OURS]);
    for (int who = OURS; who < CONTENDERS; who++)
        print_figure(7, row->width[who]);
    if (row->target > 0)
        print_verdict(row);
    putchar('\n');
    fflush(stdout);
}

double bench_target(double avx512, double avx2)
{
    if (strcmp(ddi_backend(), "avx512") == 0)
        return avx512;
    return strcmp(ddi_backend(), "avx2") == 0 ? avx2 : 0;
}
