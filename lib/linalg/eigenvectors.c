#include "linalg/eigenvectors.h"

#include "backend/dispatch.h"
#include "kernel/linalg/eigenvectors.h"

DISPATCH_TABLE(eigenvectors_kernels_t, eigenvectors);

static void load(const spectrum_t *s, const ddi_t *a)
{
    for (size_t i = 0; i < s->n; i++) {
        double *row = s->matrix + 2 * i * s->width;
        for (size_t j = 0; j < s->n; j++) {
            row[j] = a[i * s->n + j].inf.hi;
            row[s->width + j] = a[i * s->n + j].inf.lo;
        }
        s->vectors[2 * i * s->width + i] = 1.0;
    }
}

static ddi_status_t take_steps(const spectrum_t *s, spectrum_step_t *step, steps_t *steps)
{
    ddi_status_t status = DDI_OK;
    for (size_t i = 0; i < s->n && (status = begin_steps(steps, 1)) == DDI_OK; i++)
        step(s, i);
    return status;
}

static bool read_vectors(ddi_t *vectors, const spectrum_t *s)
{
    for (size_t i = 0; i < s->n; i++) {
        const double *row = s->vectors + 2 * i * s->width;
        for (size_t j = 0; j < s->n; j++) {
            if (!read_point(&vectors[i * s->n + j], (ddi_dd_t){row[j], row[s->width + j]}))
                return false;
        }
    }
    return true;
}

ddi_status_t ddip_approximate_eigenvectors(ddi_t *vectors, const ddi_t *a, size_t n, steps_t *steps)
{
    const eigenvectors_kernels_t *kernels = KERNELS(eigenvectors);
    const size_t width = padded_width(n), size = (2 * n + 1) * 2 * width * sizeof(double);
    double *rows = aligned_alloc(ROW_MULTIPLE * sizeof(double), size);
    ddi_dd_t *band = malloc(2 * n * sizeof *band);
    ddi_status_t status = DDI_ERR_NO_MEMORY;
    if (rows && band) {
        const spectrum_t s = {n,    width,   rows, rows + 2 * n * width, rows + 4 * n * width,
                              band, band + n};
        memset(rows, 0, size);
        load(&s, a);
        status = take_steps(&s, kernels->reflect, steps);
        if (status == DDI_OK)
            status = take_steps(&s, kernels->deflate, steps);
        if (status == DDI_OK && !read_vectors(vectors, &s))
            status = DDI_UNPROVED;
    }
    free(rows);
    free(band);
    return status;
}
