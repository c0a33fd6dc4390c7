/* Between arrays of doubles and arrays of intervals. */
#include <ddinterval/construct.h>
#include <ddinterval/linalg.h>

#include "backend/dispatch.h"
#include "base/flags.h"
#include "base/words.h"
#include "kernel/linalg/vector.h"

DISPATCH_TABLE(vector_kernels_t, vector);

void ddi_from_double_n(ddi_t *out, const double *x, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        out[i] = interval_point((ddi_dd_t){x[i], 0.0});
        if (UNLIKELY(!word_is_finite(x[i])))
            out[i] = ddip_undefined();
    }
}

void ddi_from_doubles_n(ddi_t *out, const double *inf, const double *sup, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = ddi_from_doubles(inf[i], sup[i]);
}

void ddi_inf_double_n(double *out, const ddi_t *x, size_t n)
{
    KERNELS(vector)->round_bounds(out, x, n, LOWER_BOUND);
}

void ddi_sup_double_n(double *out, const ddi_t *x, size_t n)
{
    KERNELS(vector)->round_bounds(out, x, n, UPPER_BOUND);
}
