#include "search/system/contract.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/backend.h>
#include <ddinterval/construct.h>
#include <ddinterval/linalg.h>
#include <ddinterval/reverse.h>

#include "interval/selection.h"

#include <stdlib.h>

bool ddip_contractor_init(contractor_t *contractor, size_t n)
{
    const size_t matrix = n * (n + 1);
    *contractor = (contractor_t){.n = n,
                                 .form = malloc((3 * matrix + n + 1) * sizeof(ddi_t)),
                                 .rows = malloc(2 * n * n * sizeof(double))};
    if (!contractor->form || !contractor->rows)
        return false;
    contractor->combined = contractor->form + matrix;
    contractor->weights = contractor->combined + matrix;
    contractor->offset = contractor->weights + n * n;
    contractor->remainder = contractor->offset + n + 1;
    return true;
}

void ddip_contractor_release(contractor_t *contractor)
{
    free(contractor->form);
    free(contractor->rows);
}

/* At a solution x, each combined row times (x - centre, 1) holds zero. Row i is solved for x[i]. */
static void sweep(const contractor_t *contractor, ddi_t *box, const ddi_t *centre)
{
    const size_t n = contractor->n;
    ddi_t *offset = contractor->offset;
    ddi_sub_accurate_n(offset, box, centre, n);
    offset[n] = ddi_from_double(1.0);
    for (size_t i = 0; i < n; i++) {
        const ddi_t *row = contractor->combined + i * (n + 1);
        const ddi_t before = offset[i];
        offset[i] = ddi_from_double(0.0);
        offset[i] = ddi_mul_rev(row[i], ddi_neg(ddi_dot(row, offset, n + 1)), before);
        if (interval_is_empty(&offset[i]))
            break;
    }
    ddi_add_n(offset, offset, centre, n);
    for (size_t i = 0; i < n; i++)
        box[i] = interval_intersection(box[i], offset[i]);
}

ddi_status_t ddip_contract(contractor_t *contractor, ddi_t *box, const ddi_t *centre)
{
    const size_t n = contractor->n;
    ddip_choose_weights(contractor, box);
    ddi_scope_enter();
    for (size_t i = 0; i < n; i++) {
        ddi_t *value = &contractor->form[i * (n + 1) + n];
        *value = ddi_add(*value, contractor->remainder[i]);
    }
    const ddi_status_t status =
        ddi_gemm(DDI_ROW_MAJOR, DDI_NO_TRANS, DDI_NO_TRANS, n, n + 1, n, ddi_from_double(1.0),
                 contractor->weights, n, contractor->form, n + 1, ddi_from_double(0.0),
                 contractor->combined, n + 1);
    if (status == DDI_OK)
        sweep(contractor, box, centre);
    ddi_scope_leave();
    return status;
}
