/* Formulas and callbacks as integrands. */
#include <ddinterval/backend.h>
#include <ddinterval/integrate.h>

#include "calculus/singular_end.h"
#include "complex/box.h"
#include "expr/eval.h"
#include "expr/extension.h"

#include <stdlib.h>

static void callback_on_reals(void *function, ddi_t *out, bool *defined, const ddi_t *x, size_t n)
{
    const ddi_integrand_t *f = function;
    bool unwanted[MOST_REALS];
    memset(unwanted, true, sizeof unwanted);
    f->on_reals(out, defined ? defined : unwanted, x, n, f->context);
}

static void callback_on_boxes(void *function, ddi_complex_t *out, bool *holomorphic,
                              const ddi_complex_t *z, const ddi_t *segment, size_t n)
{
    (void)segment;
    const ddi_integrand_t *f = function;
    f->on_boxes(out, holomorphic, z, n, f->context);
}

ddi_status_t ddi_integrate_callback(ddi_t *result, ddi_t *doubt, const ddi_integrand_t *f, ddi_t a,
                                    ddi_t b, const ddi_search_options_t *options)
{
    if (!f || !f->on_reals || !f->on_boxes)
        return DDI_ERR_ARGUMENT;
    ddi_integrand_t callbacks = *f;
    const integrand_t integrand = {callback_on_reals, callback_on_boxes, NULL, &callbacks};
    return ddip_integrate(result, doubt, &integrand, a, b, options);
}

typedef struct {
    const ddi_expr_t *expr;
    evaluator_t *evaluator;
    segments_t *segments;
    extension_t *extension;
} formula_t;

static void formula_on_reals(void *function, ddi_t *out, bool *defined, const ddi_t *x, size_t n)
{
    const formula_t *formula = function;
    if (defined)
        ddip_evaluate_segments(formula->segments, out, defined, x, n);
    else
        ddip_evaluate(formula->evaluator, &(evaluation_t){.values = &out, .vars = &x}, n);
}

static void formula_on_boxes(void *function, ddi_complex_t *out, bool *holomorphic,
                             const ddi_complex_t *z, const ddi_t *segment, size_t n)
{
    const formula_t *formula = function;
    ddip_extend(formula->extension, out, holomorphic, z, segment, n);
}

static end_report_t at_exact_end(const formula_t *formula, ddi_t piece)
{
    /* This only chooses an end, so the boxes need not hold their segments. On its point alone, an
     * end shows past a jump nearby. On the whole piece, the 0 of x^x shows too. */
    const ddi_t lower = interval_point(piece.inf), upper = interval_point(piece.sup);
    const ddi_t segments[] = {lower, upper, piece, piece};
    const ddi_complex_t ends[] = {real_box(lower), real_box(upper), real_box(lower),
                                  real_box(upper)};
    ddi_complex_t values[4];
    bool regular[] = {true, true, true, true};
    ddip_extend(formula->extension, values, regular, ends, segments, 4);
    const bool *telling = regular[0] != regular[1] ? regular : regular + 2;
    if (telling[0] == telling[1])
        return (end_report_t){.verdict = END_NOT_TRIED};
    return ddip_expand_at_end(formula->expr, piece, telling[0]);
}

static end_report_t formula_at_end(void *function, ddi_t piece, bool defined)
{
    const formula_t *formula = function;
    ddi_scope_enter();
    end_report_t report = at_exact_end(formula, piece);
    if (!defined && (report.verdict == END_NOT_TRIED || report.verdict == END_UNKNOWN)) {
        const end_report_t inside = ddip_expand_at_linear_zero(formula->expr, piece);
        if (inside.verdict != END_NOT_TRIED)
            report = inside;
    }
    ddi_scope_leave();
    return report;
}

ddi_status_t ddi_integrate(ddi_t *result, ddi_t *doubt, const ddi_expr_t *expr, ddi_t a, ddi_t b,
                           const ddi_search_options_t *options)
{
    if (!expr || expr->nvars != 1)
        return DDI_ERR_ARGUMENT;
    formula_t formula = {expr, ddip_new_evaluator(expr, false, MOST_BOXES * 2),
                         ddip_new_segments(expr), NULL};
    if (formula.segments)
        formula.extension = ddip_new_extension(formula.segments);
    const integrand_t integrand = {formula_on_reals, formula_on_boxes, formula_at_end, &formula};
    ddi_status_t status = DDI_ERR_NO_MEMORY;
    if (formula.evaluator && formula.extension)
        status = ddip_integrate(result, doubt, &integrand, a, b, options);
    free(formula.evaluator);
    free(formula.segments);
    free(formula.extension);
    return status;
}
