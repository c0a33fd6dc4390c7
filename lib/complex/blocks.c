#include "complex/blocks.h"

#include <ddinterval/backend.h>

#include "backend/threads.h"

/* In the units of threads.h. */
enum {
    ELEMENT_COST = 48
};

typedef struct {
    complex_formula_t *formula;
    complex_call_t call;
} task_t;

static void run_blocks(const void *context, size_t begin, size_t end)
{
    const task_t *task = context;
    const complex_call_t *call = &task->call;
    ddi_scope_enter();
    for (size_t at = begin; at < end; at += COMPLEX_BLOCK) {
        const size_t n = end - at < COMPLEX_BLOCK ? end - at : COMPLEX_BLOCK;
        task->formula(&(complex_call_t){call->out + at, call->z + at, call->w ? call->w + at : NULL,
                                        call->exponent, n});
    }
    ddi_scope_leave();
}

void ddip_in_blocks(complex_formula_t *formula, complex_call_t call)
{
    parallel_for(run_blocks, &(task_t){formula, call}, call.n, ELEMENT_COST);
}

void ddip_split_boxes(ddi_t *re, ddi_t *im, const ddi_complex_t *z, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        re[i] = z[i].re;
        im[i] = z[i].im;
    }
}

void ddip_join_boxes(ddi_complex_t *out, const ddi_t *re, const ddi_t *im, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        out[i].re = re[i];
        out[i].im = im[i];
        if (UNLIKELY(either_is_empty(&re[i], &im[i])))
            out[i] = empty_box();
    }
}
