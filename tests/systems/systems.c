/* system.h */
#include "systems/systems.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

system_t system_of(const char *text, ddi_t side)
{
    system_t system = {.n = 1};
    for (const char *c = text; *c != '\0'; c++)
        system.n += *c == ';';
    char spelled[MOST_VARIABLES][24];
    const char *names[MOST_VARIABLES] = {"x", "y", "z", "w"};
    for (size_t v = 0; system.n > 4 && v < system.n; v++) {
        snprintf(spelled[v], sizeof spelled[v], "x%zu", v);
        names[v] = spelled[v];
    }
    char *copy = strdup(text), *rest = copy;
    REQUIRE(copy, "no memory");
    for (size_t v = 0; v < system.n; v++) {
        ddi_expr_t *expr;
        const char *piece = strsep(&rest, ";");
        REQUIRE(ddi_expr_compile(&expr, piece, names, system.n, NULL, NULL) == DDI_OK,
                "cannot compile %s", piece);
        system.equations[v] = expr;
        system.box[v] = side;
    }
    free(copy);
    return system;
}

void release_system(system_t *system)
{
    for (size_t v = 0; v < system->n; v++)
        ddi_expr_free((ddi_expr_t *)system->equations[v]);
}

static bool lines_meet(const ddi_solutions_t *found, size_t a, size_t b)
{
    for (size_t v = 0; v < found->nvars; v++) {
        if (ddi_disjoint(found->enclosure[a * found->nvars + v],
                         found->enclosure[b * found->nvars + v]))
            return false;
    }
    return true;
}

ddi_solutions_t *search(const system_t *system, ddi_status_t *status,
                        const ddi_search_options_t *options)
{
    ddi_solutions_t *found;
    *status = ddi_expr_solutions(&found, system->equations, system->box, system->n, options);
    REQUIRE(found && found->nvars == system->n, "no result: %s", ddi_status_message(*status));
    const size_t proved = proved_count(found);
    REQUIRE(*status != DDI_OK || proved == found->count, "success with an unresolved line");
    for (size_t k = 0; k < found->count; k++) {
        REQUIRE(found->proved[k] == (k < proved) &&
                    found->proved[k] == (found->cause[k] == DDI_CAUSE_NONE),
                "line %zu is out of order, or has the wrong cause", k);
        for (size_t v = 0; v < system->n; v++) {
            const ddi_t x = found->enclosure[k * system->n + v];
            REQUIRE(is_valid_interval(x) && !ddi_is_empty(x) && ddi_subset(x, system->box[v]),
                    "%s is no part of the box", hex(x).text);
        }
        for (size_t other = 0; other < k && k < proved; other++)
            REQUIRE(!lines_meet(found, other, k), "proved lines %zu and %zu meet", other, k);
    }
    return found;
}

size_t proved_count(const ddi_solutions_t *found)
{
    size_t count = 0;
    for (size_t k = 0; k < found->count; k++)
        count += found->proved[k];
    return count;
}

size_t lines_holding(const ddi_solutions_t *found, mpfr_t *point)
{
    size_t count = 0;
    for (size_t k = 0; k < found->count; k++) {
        bool holds = true;
        for (size_t v = 0; holds && v < found->nvars; v++)
            holds = holds_reference(found->enclosure[k * found->nvars + v], point[v]);
        count += holds;
    }
    return count;
}

bool is_narrow(const ddi_t *box, size_t n)
{
    for (size_t v = 0; v < n; v++) {
        if (!(ddi_wid(box[v]).hi <= 1e-28 * fmax(1, ddi_mag(box[v]).hi)))
            return false;
    }
    return true;
}

size_t system_cases(size_t usual)
{
    return test_cases(current_backend()->slow || is_model_run() ? usual / 40 + 1 : usual);
}

int main(void)
{
    suite_begin("systems");
    add_pruning_tests();
    add_planted_tests();
    add_awkward_tests();
    add_near_tests();
    return suite_run();
}
