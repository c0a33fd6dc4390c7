/* One compiled formula gives values, derivatives and a proved global minimum. */
#include <ddinterval.h>

#include <stdio.h>
#include <stdlib.h>

static void show(const char *label, ddi_t x)
{
    char text[DDI_FORMAT_SIZE];
    ddi_format(text, sizeof text, x, 22);
    printf("%-18s %s\n", label, text);
}

static ddi_status_t show_point(const ddi_expr_t *f)
{
    const ddi_t point[] = {ddi_from_ratio(1, 10), ddi_from_ratio(-7, 10)};
    ddi_t value, gradient[2];
    const ddi_status_t status = ddi_expr_eval_deriv(&value, gradient, NULL, f, point);
    if (status == DDI_OK) {
        show("f(0.1, -0.7)", value);
        show("df/dx there", gradient[0]);
        show("df/dy there", gradient[1]);
    }
    return status;
}

static ddi_status_t show_minimum(const ddi_expr_t *f)
{
    const ddi_t box[] = {ddi_from_doubles(-3, 3), ddi_from_doubles(-2, 2)};
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.goal = DDI_GOAL_MINIMUM;
    options.abs_tol = 1e-20;
    ddi_range_t *found;
    const ddi_status_t status = ddi_expr_range(&found, f, box, &options);
    if (found)
        show("minimum on the box", found->minimum);
    ddi_range_free(found);
    return status;
}

int main(void)
{
    const char *camel = "(4 - 2.1*x^2 + x^4/3)*x^2 + x*y + (4*y^2 - 4)*y^2";
    const char *const names[] = {"x", "y"};
    ddi_expr_t *f;
    size_t offset;
    const char *cause;
    if (ddi_expr_compile(&f, camel, names, 2, &offset, &cause) != DDI_OK) {
        fprintf(stderr, "column %zu: %s\n", offset + 1, cause);
        return EXIT_FAILURE;
    }
    ddi_status_t status = show_point(f);
    if (status == DDI_OK)
        status = show_minimum(f);
    if (status != DDI_OK)
        fprintf(stderr, "%s\n", ddi_status_message(status));
    ddi_expr_free(f);
    return status == DDI_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
