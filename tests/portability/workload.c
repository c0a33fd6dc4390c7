#include "portability/workload.h"

#include "support/generate.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SIGN UINT64_C(0x8000000000000000)
#define EXPONENT UINT64_C(0x7ff0000000000000)

static void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count, size);
    if (!memory) {
        perror("cannot allocate the operands");
        exit(EXIT_FAILURE);
    }
    return memory;
}

/* Some of its intervals lie near those of `first`, if there is one, so that they cancel. */
static column_t draw_column(rng_t *rng, size_t count, const column_t *first)
{
    const column_t column = {allocate(count, sizeof(ddi_t)),    allocate(count, sizeof(ddi_dec_t)),
                             allocate(count, sizeof(ddi_dd_t)), allocate(count, sizeof(double)),
                             allocate(count, sizeof(int64_t)),  allocate(count, sizeof(int)),
                             allocate(count, sizeof(ddi_t)),    allocate(count, sizeof(ddi_t))};
    for (size_t i = 0; i < count; i++) {
        const mix_t mix = (mix_t)(MIX_COUNT - 1 - i / WORK_BATCH % MIX_COUNT);
        column.of_ddi_t[i] = first && rng_one_in(rng, 4)
                                 ? draw_interval_near(rng, first->of_ddi_t[i], mix)
                                 : draw_interval(rng, mix);
        column.of_ddi_dec_t[i] = ddi_dec_new(column.of_ddi_t[i]);
        column.of_ddi_dd_t[i] = draw_dd(rng, mix);
        column.of_double[i] = draw_dd(rng, mix).hi;
        column.of_int64_t[i] = rng_between(rng, -20, 20);
        column.of_int[i] = rng_between(rng, -2200, 2200);
        column.tame[i] = draw_uniform_point(rng, -1, 1);
        column.wide[i] = ddi_hull(column.tame[i], draw_uniform_point(rng, -1, 1));
    }
    return column;
}

operands_t operands_create(size_t count)
{
    rng_t rng = rng_for("workload");
    operands_t operands = {.count = count < WORK_BATCH ? WORK_BATCH : count};
    for (size_t k = 0; k < WORK_OPERANDS; k++)
        operands.column[k] = draw_column(&rng, operands.count, k ? operands.column : NULL);
    return operands;
}

void operands_destroy(operands_t *operands)
{
    for (size_t k = 0; k < WORK_OPERANDS; k++) {
        const column_t *column = &operands->column[k];
        free(column->of_ddi_t);
        free(column->of_ddi_dec_t);
        free(column->of_ddi_dd_t);
        free(column->of_double);
        free(column->of_int64_t);
        free(column->of_int);
        free(column->tame);
        free(column->wide);
    }
}

const work_t *work_at(size_t index)
{
    const work_t *const tables[] = {declared_works, composite_works, complex_works, linalg_works};
    for (size_t t = 0; t < COUNT_OF(tables); t++)
        for (const work_t *work = tables[t]; work->name; work++)
            if (index-- == 0)
                return work;
    return NULL;
}

digest_t run_work(const work_t *work, const operands_t *operands)
{
    digest_t digest = {0};
    ddi_clear_flags();
    work->run(&digest, operands);
    digest_int(&digest, ddi_flags());
    return digest;
}

void digest_int(digest_t *digest, int64_t x)
{
    rng_t mixer = {digest->hash ^ (uint64_t)x};
    digest->hash = rng_bits(&mixer);
}

/* Processors differ in the NaN that they make. */
void digest_double(digest_t *digest, double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    digest_int(digest, (bits & ~SIGN) > EXPONENT ? -1 : (int64_t)bits);
}

void digest_ddi_dd_t(digest_t *digest, ddi_dd_t x)
{
    digest_double(digest, x.hi);
    digest_double(digest, x.lo);
}

void digest_ddi_t(digest_t *digest, ddi_t x)
{
    digest_ddi_dd_t(digest, x.inf);
    digest_ddi_dd_t(digest, x.sup);
}

void digest_ddi_dec_t(digest_t *digest, ddi_dec_t x)
{
    digest_ddi_t(digest, x.interval);
    digest_int(digest, x.decoration);
}

void digest_intervals(digest_t *digest, const ddi_t *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        digest_ddi_t(digest, x[i]);
}

void digest_text(digest_t *digest, const char *text)
{
    for (; *text; text++)
        digest_int(digest, (unsigned char)*text);
}

bool digest_status(digest_t *digest, ddi_status_t status)
{
    digest->out_of_memory |= status == DDI_ERR_NO_MEMORY;
    digest_int(digest, status);
    return status == DDI_OK || status == DDI_WORK_LIMIT;
}
