#include <ddinterval/linalg.h>

#include "backend/dispatch.h"
#include "backend/threads.h"
#include "kernel/linalg/vector.h"

DISPATCH_TABLE(vector_kernels_t, vector);

enum {
    TERM_COST = 1, /* in the units of threads.h */
    SHORTEST_PIECE = 1 << 13,
    MOST_PIECES = 256
};

typedef struct {
    reduction_t *reduce;
    const ddi_t *x, *y;
    size_t n, length;
    ddi_t *partial;
} reduction_task_t;

static void reduce_piece(const void *context, size_t piece, size_t worker)
{
    (void)worker;
    const reduction_task_t *task = context;
    const size_t at = piece * task->length;
    task->partial[piece] =
        task->reduce(task->x + at, task->y + at, least_of(task->n - at, task->length));
}

/* The pieces depend on n alone, so the bits do not depend on the threads. */
static NOINLINE ddi_t reduce_in_pieces(reduction_t *reduce, reduction_t *combine, const ddi_t *x,
                                       const ddi_t *y, size_t n)
{
    ddi_t partial[MOST_PIECES];
    const size_t length = parts_in(parts_in(n, SHORTEST_PIECE), MOST_PIECES) * SHORTEST_PIECE;
    const size_t pieces = parts_in(n, length);
    const reduction_task_t task = {reduce, x, y, n, length, partial};
    ddip_run_pieces(reduce_piece, &task, pieces, ddip_team_size());
    return combine(partial, partial, pieces);
}

INLINE ddi_t run_reduction(reduction_t *reduce, reduction_t *combine, const ddi_t *x,
                           const ddi_t *y, size_t n)
{
    return is_worth_threads(n, TERM_COST) ? reduce_in_pieces(reduce, combine, x, y, n)
                                          : reduce(x, y, n);
}

ddi_t ddi_sum(const ddi_t *x, size_t n)
{
    return run_reduction(KERNELS(vector)->sum, KERNELS(vector)->sum, x, x, n);
}

ddi_t ddi_dot(const ddi_t *x, const ddi_t *y, size_t n)
{
    return run_reduction(KERNELS(vector)->dot, KERNELS(vector)->sum, x, y, n);
}

ddi_t ddi_nrm2(const ddi_t *x, size_t n)
{
    return run_reduction(KERNELS(vector)->norm, KERNELS(vector)->norm, x, x, n);
}

typedef struct {
    ddi_t *y;
    const ddi_t *alpha, *x;
} axpy_task_t;

static void axpy_range(const void *context, size_t begin, size_t end)
{
    const axpy_task_t *task = context;
    KERNELS(vector)->axpy(task->y + begin, task->alpha, task->x + begin, end - begin);
}

void ddi_axpy(ddi_t *y, ddi_t alpha, const ddi_t *x, size_t n)
{
    if (n > 0)
        parallel_for(axpy_range, &(axpy_task_t){y, &alpha, x}, n, TERM_COST);
}
