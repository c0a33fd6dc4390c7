/* The works for complex boxes, complex roots and integrals. */
#include "portability/workload.h"

#include "support/random.h"

enum {
    BOXES = 9
};

static void digest_boxes(digest_t *digest, const ddi_complex_t *z, size_t n)
{
    digest_intervals(digest, (const ddi_t *)z, 2 * n);
}

/* Tame, wide and troublesome ones in turn. */
static void draw_boxes(ddi_complex_t *z, const column_t *re, const column_t *im)
{
    for (size_t i = 0; i < BOXES; i += 3) {
        z[i] = (ddi_complex_t){re->tame[i], im->tame[i]};
        z[i + 1] = (ddi_complex_t){re->wide[i], im->wide[i]};
        z[i + 2] = (ddi_complex_t){re->of_ddi_t[i], im->of_ddi_t[i]};
    }
}

static void run_functions(digest_t *digest, const operands_t *operands)
{
    static void (*const unary[])(ddi_complex_t *, const ddi_complex_t *, size_t) = {
        ddi_complex_conj_n, ddi_complex_sqr_n,  ddi_complex_recip_n, ddi_complex_exp_n,
        ddi_complex_sin_n,  ddi_complex_cosh_n, ddi_complex_tan_n,   ddi_complex_csch_n};
    static void (*const binary[])(ddi_complex_t *, const ddi_complex_t *, const ddi_complex_t *,
                                  size_t) = {ddi_complex_sub_n, ddi_complex_mul_n,
                                             ddi_complex_div_n};
    static void (*const with_cut[])(ddi_complex_t *, const ddi_complex_t *, bool *, size_t) = {
        ddi_complex_sqrt_n, ddi_complex_log_n, ddi_complex_atan_n};
    ddi_complex_t z[BOXES], w[BOXES], out[BOXES];
    draw_boxes(z, &operands->column[0], &operands->column[1]);
    draw_boxes(w, &operands->column[2], &operands->column[3]);
    for (size_t k = 0; k < COUNT_OF(unary); k++) {
        unary[k](out, z, BOXES);
        digest_boxes(digest, out, BOXES);
    }
    for (size_t k = 0; k < COUNT_OF(binary); k++) {
        binary[k](out, z, w, BOXES);
        digest_boxes(digest, out, BOXES);
    }
    for (size_t k = 0; k < COUNT_OF(with_cut); k++) {
        with_cut[k](out, z, NULL, BOXES);
        digest_boxes(digest, out, BOXES);
    }
    ddi_complex_pow_n(out, z, w, NULL, BOXES);
    digest_boxes(digest, out, BOXES);
    ddi_complex_pown_n(out, z, -19, BOXES);
    digest_boxes(digest, out, BOXES);
    ddi_complex_poly_eval_n(out, w, 2, z, BOXES);
    digest_boxes(digest, out, BOXES);

    char text[2 * DDI_FORMAT_SIZE + 2];
    ddi_complex_format(text, sizeof text, z[0], 20);
    if (digest_status(digest, ddi_complex_parse(out, text, NULL)))
        digest_boxes(digest, out, 1);
}

static void run_roots(digest_t *digest, const operands_t *operands)
{
    ddi_complex_roots_t *roots;
    digest_status(digest, ddi_complex_poly_roots(
                              &roots, (const ddi_complex_t *)operands->column[0].tame, 4, NULL));
    if (roots)
        digest_boxes(digest, roots->enclosure, roots->count);
    ddi_complex_roots_free(roots);
}

static void digest_integral(digest_t *digest, const char *formula, ddi_t from)
{
    ddi_expr_t *expr;
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.abs_tol = 1e-3;
    digest_status(digest, ddi_expr_compile(&expr, formula, (const char *[]){"x"}, 1, NULL, NULL));
    ddi_t integral;
    if (expr && digest_status(digest, ddi_integrate(&integral, NULL, expr, from, ddi_from_double(0),
                                                    &options)))
        digest_ddi_t(digest, integral);
    ddi_expr_free(expr);
}

static void run_integral(digest_t *digest, const operands_t *operands)
{
    (void)operands;
    digest_integral(digest, "sqrt(x) + 1 / (x + 1)", ddi_const_pi());
}

/* The singular point is in the inexact end. */
static void run_singular_integral(digest_t *digest, const operands_t *operands)
{
    (void)operands;
    digest_integral(digest, "(x - pi) / (x - pi)", ddi_const_pi());
}

const work_t complex_works[] = {{"complex", run_functions},
                                {"complex roots", run_roots},
                                {"integral", run_integral},
                                {"singular integral", run_singular_integral},
                                {NULL, NULL}};
