/* Printing and reading a midpoint with a radius, in nanoseconds a number. */
#include "bench.h"

enum {
    DIGITS = 30
};

typedef struct {
    ddi_t x;
    arb_ptr arb_x;
    char text[DDI_FORMAT_SIZE];
} printed_t;

static void print(void *context)
{
    printed_t *p = context;
    ddi_format_mid_rad(p->text, sizeof p->text, p->x, DIGITS);
}

static void print_with_arb(void *context)
{
    const printed_t *p = context;
    flint_free(arb_get_str(p->arb_x, DIGITS, 0));
}

static void parse(void *context)
{
    const printed_t *p = context;
    ddi_t x;
    ddi_parse(&x, p->text, NULL);
}

static void parse_with_arb(void *context)
{
    printed_t *p = context;
    arb_set_str(p->arb_x, p->text, PEER_PRECISION);
}

void bench_text(void)
{
    printed_t p = {.x = bench_widen(bench_point(1, 2), 1e-31)};
    p.arb_x = bench_arb_new(&p.x, 1);
    bench_print_heading("Text, ns a number");
    bench_row_t row = {.work = "format_mid_rad, 30 digits"};
    bench_race(row.nanoseconds, (bench_work_t *const[]){print, NULL, print_with_arb}, CONTENDERS,
               &p);
    bench_print_row(&row);
    row = (bench_row_t){.work = "parse of that text"};
    bench_race(row.nanoseconds, (bench_work_t *const[]){parse, NULL, parse_with_arb}, CONTENDERS,
               &p);
    bench_print_row(&row);
    bench_arb_free(p.arb_x, 1);
}
