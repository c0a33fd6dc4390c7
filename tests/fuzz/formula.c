/* ddi_expr_compile on any text: its failures are clean, and what it accepts can be evaluated and
 * searched, with answers that agree with one another. */
#include "fuzz/fuzz.h"

enum {
    /* Longer formulas are only evaluated, which keeps the fuzzer on the parser. */
    LONGEST_SEARCHED = 48,
    WORK_LIMIT = 12
};

static void check_searches(const ddi_expr_t *expr, ddi_t x, ddi_t point, ddi_t at_point)
{
    const ddi_search_options_t options = {.size = sizeof options, .work_limit = WORK_LIMIT};
    ddi_range_t *range;
    ddi_expr_range(&range, expr, &x, &options);
    require(range != NULL && !ddi_disjoint(at_point, range->range));
    ddi_range_free(range);

    ddi_roots_t *roots;
    ddi_expr_roots(&roots, expr, x, &options);
    require(roots != NULL);
    bool enclosed = false;
    for (size_t k = 0; k < roots->count; k++)
        enclosed |= ddi_subset(point, roots->enclosure[k]);
    require(enclosed || !ddi_is_zero(at_point));
    ddi_roots_free(roots);
}

static void check_formula(const ddi_expr_t *expr, size_t size)
{
    const ddi_t x = ddi_from_doubles(size % 2 ? -1.5 : 0.25, 2), point = ddi_from_double(1);
    ddi_t value, slope, at_point;
    bool continuous, defined;
    require(ddi_expr_eval_deriv(&value, &slope, &continuous, expr, &x) == DDI_OK);
    require(ddi_expr_eval_deriv(&at_point, NULL, &defined, expr, &point) == DDI_OK);
    require(!ddi_is_empty(slope) && (continuous || ddi_is_entire(slope)));
    if (!defined)
        return;
    require(!ddi_disjoint(at_point, value));
    if (size <= LONGEST_SEARCHED)
        check_searches(expr, x, point, at_point);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = text_of(data, size);
    ddi_expr_t *expr;
    size_t offset = SIZE_MAX;
    const char *message = NULL;
    ddi_clear_flags();
    if (ddi_expr_compile(&expr, text, (const char *[]){"x"}, 1, &offset, &message) == DDI_OK)
        check_formula(expr, size);
    else
        require(expr == NULL && offset <= strlen(text) && message != NULL);
    require((ddi_flags() & DDI_FLAG_UNDEFINED_OPERATION) == 0);
    ddi_expr_free(expr);
    free(text);
    return 0;
}
