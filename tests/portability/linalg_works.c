/* The works for vectors, matrices and linear systems. */
#include "portability/workload.h"

#include "support/random.h"

#include <string.h>

enum {
    LARGEST_ORDER = 48, /* enough for a product to start threads */
    LARGEST_AREA = LARGEST_ORDER * LARGEST_ORDER
};

static size_t matrix_order(const operands_t *operands)
{
    size_t n = LARGEST_ORDER;
    while (n * n > operands->count)
        n--;
    return n;
}

static void digest_reductions(digest_t *digest, const ddi_t *x, const ddi_t *y, size_t n)
{
    digest_ddi_t(digest, ddi_sum(x, n));
    digest_ddi_t(digest, ddi_dot(x, y, n));
    digest_ddi_t(digest, ddi_dot_accurate(x, y, n));
    digest_ddi_t(digest, ddi_nrm2(x, n));
}

static void run_reductions(digest_t *digest, const operands_t *operands)
{
    const column_t *x = &operands->column[0], *y = &operands->column[1];
    digest_reductions(digest, x->tame, y->tame, operands->count);
    digest_reductions(digest, x->wide, y->wide, operands->count);
    for (size_t i = 0; i + WORK_BATCH <= operands->count; i += WORK_BATCH) {
        const size_t n = 1 + i / WORK_BATCH % WORK_BATCH;
        digest_reductions(digest, x->of_ddi_t + i, y->of_ddi_t + i, n);
    }
}

static void digest_products(digest_t *digest, const operands_t *operands, const ddi_t *a,
                            const ddi_t *b, size_t n, ddi_trans_t trans)
{
    const ddi_t *scale = operands->column[2].tame;
    ddi_t c[LARGEST_AREA];
    memcpy(c, operands->column[3].tame, n * n * sizeof *c);
    ddi_axpy(c, scale[2], b, n);
    const ddi_layout_t layout = DDI_ROW_MAJOR;
    if (digest_status(digest,
                      ddi_gemv(layout, trans, n, n, scale[0], a, n, b, 1, scale[1], c, 1)) &&
        digest_status(digest, ddi_gemm(layout, DDI_NO_TRANS, trans, n, n, n, scale[0], a, n, b, n,
                                       scale[1], c, n)))
        digest_intervals(digest, c, n * n);
}

/* Each kind of factor has a kernel of its own. */
static void run_products(digest_t *digest, const operands_t *operands)
{
    const column_t *a = &operands->column[0], *b = &operands->column[1];
    const size_t n = matrix_order(operands), small = n / 8 + 1;
    digest_products(digest, operands, a->tame, b->tame, n, DDI_NO_TRANS);
    digest_products(digest, operands, a->tame, b->wide, n / 2, DDI_TRANS);
    digest_products(digest, operands, a->wide, b->tame, n / 2, DDI_TRANS);
    digest_products(digest, operands, a->wide, b->wide, n / 2, DDI_NO_TRANS);
    for (size_t i = 0; i + small * small <= operands->count; i += 5 * WORK_BATCH)
        digest_products(digest, operands, a->of_ddi_t + i, b->of_ddi_t + i, small, DDI_TRANS);
}

static void run_nearest_products(digest_t *digest, const operands_t *operands)
{
    const size_t n = matrix_order(operands) / 2;
    const ddi_t *tame = operands->column[0].tame;
    ddi_dd_t words[3][LARGEST_AREA / 4];
    double highs[3][LARGEST_AREA / 4];
    for (size_t k = 0; k < 3; k++) {
        for (size_t i = 0; i < n * n; i++) {
            words[k][i] = tame[k * n * n + i].inf;
            highs[k][i] = tame[k * n * n + i].inf.hi;
        }
    }
    digest_ddi_dd_t(digest, ddi_compensated_dot(highs[0], highs[1], n * n));
    if (!digest_status(digest,
                       ddi_dd_gemm(DDI_COL_MAJOR, DDI_TRANS, DDI_NO_TRANS, n, n, n, tame[0].inf,
                                   words[0], n, words[1], n, tame[1].inf, words[2], n)) ||
        !digest_status(digest,
                       ddi_compensated_gemm(DDI_COL_MAJOR, DDI_NO_TRANS, DDI_TRANS, n, n, n, 0.3,
                                            highs[0], n, highs[1], n, 0.7, highs[2], n)))
        return;
    for (size_t i = 0; i < n * n; i++) {
        digest_ddi_dd_t(digest, words[2][i]);
        digest_double(digest, highs[2][i]);
    }
}

static void digest_solution(digest_t *digest, const ddi_t *a, const ddi_t *b, size_t n)
{
    ddi_t x[LARGEST_ORDER];
    if (digest_status(digest, ddi_solve(x, a, b, n, 2)))
        digest_intervals(digest, x, 2 * n);
}

static void run_solve(digest_t *digest, const operands_t *operands)
{
    enum {
        HILBERT_ORDER = 16 /* too ill-conditioned for an inverse in plain double */
    };
    const column_t *b = &operands->column[1];
    digest_solution(digest, operands->column[0].tame, b->wide, matrix_order(operands) / 2);

    ddi_t hilbert[HILBERT_ORDER * HILBERT_ORDER];
    for (int i = 0; i < HILBERT_ORDER * HILBERT_ORDER; i++)
        hilbert[i] = ddi_from_ratio(1, i / HILBERT_ORDER + i % HILBERT_ORDER + 1);
    digest_solution(digest, hilbert, b->tame, HILBERT_ORDER);
}

enum {
    SMALL_ORDER = 5,
    SMALL_AREA = SMALL_ORDER * SMALL_ORDER
};

static void digest_algebra(digest_t *digest, const ddi_t *a, const ddi_t *b)
{
    const size_t n = SMALL_ORDER;
    ddi_t out[SMALL_AREA];
    int64_t exponent;
    if (digest_status(digest, ddi_inverse(out, a, n, NULL)))
        digest_intervals(digest, out, n * n);
    if (digest_status(digest, ddi_det(out, &exponent, a, n, NULL))) {
        digest_ddi_t(digest, out[0]);
        digest_int(digest, exponent);
    }
    if (digest_status(digest, ddi_lstsq(out, a, b, n, n - 2, 1, NULL)))
        digest_intervals(digest, out, n - 2);
    if (digest_status(digest, ddi_lstsq(out, a, b, n - 2, n, 1, NULL)))
        digest_intervals(digest, out, n);
    if (digest_status(digest, ddi_eigvalsh(out, a, n, NULL)))
        digest_intervals(digest, out, n);
    digest_status(digest, ddi_prove_positive_definite(a, n, NULL));
}

/* A symmetric matrix with a heavy diagonal, of points and then of wide intervals. */
static void run_algebra(digest_t *digest, const operands_t *operands)
{
    const column_t *column = &operands->column[0];
    for (int wide = 0; wide < 2; wide++) {
        ddi_t a[SMALL_AREA];
        for (size_t e = 0; e < SMALL_AREA; e++) {
            const size_t i = e / SMALL_ORDER, j = e % SMALL_ORDER;
            const ddi_t entry = (wide ? column->wide : column->tame)[e];
            a[e] = i > j ? a[j * SMALL_ORDER + i] : ddi_add_double(entry, i == j ? 16 : 0);
        }
        digest_algebra(digest, a, operands->column[1].tame);
    }
}

const work_t linalg_works[] = {{"reductions", run_reductions},
                               {"products", run_products},
                               {"nearest_products", run_nearest_products},
                               {"solve", run_solve},
                               {"algebra", run_algebra},
                               {NULL, NULL}};
