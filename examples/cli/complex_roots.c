/* ddinterval roots --complex */
#include "complex_roots.h"

#include <stdio.h>

static status_t explain_refusal(const problem_t *problem)
{
    if (problem->formula != NULL)
        return report_error(STATUS_BAD_INPUT,
                            "--complex needs a polynomial of degree 100 at most, whose leading "
                            "coefficient is surely not zero; give a longer one by -c or --poly");
    bool all_zero = true;
    for (size_t k = 0; k < problem->coef.count; k++) {
        if (!ddi_is_common_interval(problem->coef.values[k]))
            return report_error(STATUS_BAD_INPUT,
                                "the coefficient of degree %zu is empty, unbounded or too large",
                                k / 2);
        all_zero &= ddi_is_zero(problem->coef.values[k]);
    }
    return report_error(STATUS_BAD_INPUT, "%s",
                        all_zero ? "every number is a root of the zero polynomial"
                                 : "the leading coefficient may be zero, so the degree is unknown");
}

static void print_root(const output_t *output, ddi_complex_t z, size_t multiplicity)
{
    const char separator = output->csv ? ',' : ' ';
    output_interval(output, z.re);
    (void)putchar(separator);
    output_interval(output, z.im);
    (void)printf("%c%s", separator, multiplicity == 1 ? "proved" : "unresolved");
    if (output->csv)
        (void)printf(",%zu", multiplicity);
    else if (multiplicity > 1)
        (void)printf(" (%zu roots)", multiplicity);
    (void)putchar('\n');
}

status_t find_complex_roots(problem_t *problem)
{
    if (problem->bindings.count != 1 || !ddi_is_entire(problem->spans[0].outer) ||
        (problem->formula != NULL && problem->expr == NULL))
        return report_error(STATUS_BAD_INPUT, "--complex searches the whole plane for the roots "
                                              "of one polynomial in x, and takes no interval");
    ddi_complex_roots_t *roots = NULL;
    const ddi_status_t status =
        problem->expr != NULL
            ? ddi_expr_complex_roots(&roots, problem->expr, &problem->options)
            : ddi_complex_poly_roots(&roots, (const ddi_complex_t *)problem->coef.values,
                                     problem->coef.count / 2, &problem->options);
    if (status == DDI_ERR_ARGUMENT)
        return explain_refusal(problem);

    bool all_proved = true;
    if (roots != NULL)
        output_header(&problem->output, "re_lower,re_upper,im_lower,im_upper,status,roots");
    for (size_t k = 0; roots != NULL && k < roots->count; k++) {
        print_root(&problem->output, roots->enclosure[k], roots->multiplicity[k]);
        all_proved &= roots->multiplicity[k] == 1;
    }
    if (roots != NULL && roots->count == 0)
        report_error(STATUS_OK, "note: a constant has no root");
    ddi_complex_roots_free(roots);

    /* A bounded interval is no advice to give here. */
    problem->formula = NULL;
    return report_search(problem, status,
                         all_proved ? "the roots are proved, but not to the tolerance"
                                    : "unresolved: a box holds exactly its count of roots, which "
                                      "are equal or too close to tell apart");
}
