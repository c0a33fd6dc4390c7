#include "linalg/accurate.h"

#include "backend/dispatch.h"
#include "backend/threads.h"
#include "kernel/linalg/accurate.h"

DISPATCH_TABLE(accurate_kernels_t, accurate);

enum {
    TERM_COST = 6 /* in the units of threads.h */
};

void ddip_residual(ddi_t *out, const ddi_t *b, dense_t a, const ddi_t *x)
{
    const ptrdiff_t near = sizeof(ddi_t);
    const matrix_t view = {(char *)a.entries, a.is_transposed ? near * (ptrdiff_t)a.columns : near,
                           a.is_transposed ? near : near * (ptrdiff_t)a.rows};
    const residual_task_t task = {out, b, x, view, a.columns};
    parallel_for(KERNELS(accurate)->residual, &task, a.rows, TERM_COST * a.columns);
}

/* ddi_dot settles empty and unbounded terms, overflow, and the sign of what underflows. */
ddi_t ddi_dot_accurate(const ddi_t *x, const ddi_t *y, size_t n)
{
    const ddi_t sum = KERNELS(accurate)->dot(x, y, n);
    const int64_t inf = word_size(sum.inf.hi), sup = word_size(sum.sup.hi);
    const int64_t tiny = word_size(0x1p-960);
    if (interval_is_common(&sum) && (inf == 0 || inf >= tiny) && (sup == 0 || sup >= tiny))
        return sum;
    return ddi_intersection(sum, ddi_dot(x, y, n));
}
