/* Propagation and the Newton step, on every function and on random formulas: a point that MPFR
 * makes a solution must outlast them. */
#include "systems/systems.h"

#include <stdio.h>
#include <string.h>

/* Appends "formula - value at the point", with a value that is exact if it is a double. */
static bool write_equation(FILE *text, const formula_t *formula, const ddi_dd_t *point)
{
    MPFR_DECL_INIT(value, REFERENCE_BITS);
    if (reference_value(value, formula, point) != VALUE_FOUND)
        return false;
    const double nearest = mpfr_get_d(value, MPFR_RNDN);
    /* A whole formula's reference is rounded, so only one function's can be taken for exact. */
    const bool exact = formula->count == 0 && fabs(nearest) != 1 && nearest == rint(nearest) &&
                       mpfr_cmp_d(value, nearest) == 0;
    char bounds[256];
    mpfr_snprintf(bounds, sizeof bounds, "[%.40RDe, %.40RUe]", value, value);
    fprintf(text, "(%s) - %s%s", formula->text, bounds, exact ? "" : " - [-1e-60, 1e-60]");
    return true;
}

static ddi_t draw_side(rng_t *rng, double member)
{
    double reach[2];
    for (size_t end = 0; end < 2; end++) {
        const double ordinary = ldexp(rng_uniform(rng, 1, 2), rng_between(rng, -9, 4));
        reach[end] = rng_one_in(rng, 8) ? 0 : rng_one_in(rng, 12) ? INFINITY : ordinary;
    }
    return DOUBLES(member - reach[0], member + reach[1]);
}

static void check_kept(rng_t *rng, const formula_t *first, const formula_t *second)
{
    ddi_dd_t point[2];
    for (size_t v = 0; v < 2; v++)
        point[v] = (ddi_dd_t){
            rng_one_in(rng, 3) ? rng_between(rng, -6, 6) / 2.0 : rng_uniform(rng, -3, 3), 0};
    char text[2 * sizeof first->text + 1024];
    FILE *stream = fmemopen(text, sizeof text, "w");
    REQUIRE(stream, "no memory");
    bool defined = write_equation(stream, first, point);
    if (second)
        defined = defined && fputc(';', stream) && write_equation(stream, second, point);
    else
        fprintf(stream, "; 0");
    fclose(stream);
    if (!defined)
        return;

    system_t system = system_of(text, ENTIRE);
    mpfr_t exact[2];
    for (size_t v = 0; v < 2; v++) {
        system.box[v] = draw_side(rng, point[v].hi);
        mpfr_init_set_d(exact[v], point[v].hi, MPFR_RNDN);
    }
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.work_limit = 1 + rng_below(rng, 8);
    ddi_status_t status;
    ddi_solutions_t *found = search(&system, &status, &options);
    REQUIRE(lines_holding(found, exact) > 0, "%s on %s and %s lost (%a, %a)", text,
            hex(system.box[0]).text, hex(system.box[1]).text, point[0].hi, point[1].hi);
    ddi_solutions_free(found);
    release_system(&system);
    mpfr_clears(exact[0], exact[1], (mpfr_ptr)NULL);
}

START_TEST(each_function_keeps_solutions)
{
    rng_t rng = rng_for("each_function_keeps_solutions");
    for (size_t f = 0; f < reference_function_count; f++) {
        formula_t formula;
        formula_of_function(&formula, &reference_functions[f]);
        for (size_t i = 0; i < system_cases(20); i++)
            check_kept(&rng, &formula, NULL);
        ddi_expr_free(formula.expr);
    }
}
END_TEST

START_TEST(random_formulas_keep_solutions)
{
    rng_t rng = rng_for("random_formulas_keep_solutions");
    for (size_t i = 0; i < system_cases(600); i++) {
        formula_t first, second;
        draw_formula(&first, &rng, 2);
        draw_formula(&second, &rng, 2);
        check_kept(&rng, &first, &second);
        ddi_expr_free(first.expr);
        ddi_expr_free(second.expr);
    }
}
END_TEST

/* No other step narrows an unbounded box whose Jacobian is singular. */
START_TEST(each_function_narrows)
{
    for (size_t f = 0; f < reference_function_count; f++) {
        formula_t formula;
        formula_of_function(&formula, &reference_functions[f]);
        char text[sizeof formula.text + 512];
        FILE *stream = fmemopen(text, sizeof text, "w");
        REQUIRE(stream && (write_equation(stream, &formula, (ddi_dd_t[]){{0.75, 0}, {1.25, 0}}) ||
                           write_equation(stream, &formula, (ddi_dd_t[]){{1.75, 0}, {1.25, 0}})),
                "%s is undefined", formula.text);
        fputs("; 0; 0", stream);
        fclose(stream);
        system_t system = system_of(text, ENTIRE);
        system.box[0] = DOUBLES(-7, 7);
        system.box[1] = DOUBLES(1, 1.5);
        ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
        options.work_limit = 1;
        ddi_status_t status;
        ddi_solutions_t *found = search(&system, &status, &options);
        REQUIRE(found->count == 1 && !ddi_equal(found->enclosure[0], system.box[0]),
                "%s did not narrow x", text);
        ddi_solutions_free(found);
        release_system(&system);
        ddi_expr_free(formula.expr);
    }
}
END_TEST

void add_pruning_tests(void)
{
    suite_add_per_backend(each_function_keeps_solutions);
    suite_add_per_backend(random_formulas_keep_solutions);
    suite_add(each_function_narrows);
}
