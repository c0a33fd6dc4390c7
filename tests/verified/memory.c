/* Each allocation fails in turn. A call then says so and has no result, or else has the whole of
 * it: the C library's sort can do without. */
#include "support/allocator.h"
#include "verified/reference.h"

/* Enough roots, and enough terms, for each list to grow more than once. */
#define WAVY "sinpi(x) * (x + 1000)"
#define TEN_TERMS "+x+x+x+x+x+x+x+x+x+x"

typedef ddi_status_t attempt_t(const ddi_expr_t *expr);

static ddi_status_t compile_and_evaluate(const ddi_expr_t *unused)
{
    (void)unused;
    ddi_expr_t *expr;
    ddi_status_t status = ddi_expr_compile(&expr, TEN_TERMS TEN_TERMS TEN_TERMS TEN_TERMS,
                                           (const char *[]){"x"}, 1, NULL, NULL);
    REQUIRE((status == DDI_OK) == (expr != NULL), "status %d", status);
    ddi_t value = ddi_from_double(1);
    if (expr)
        status = ddi_expr_eval(&value, expr, &value);
    REQUIRE(ddi_equal(value, ddi_from_double(status == DDI_OK ? 40 : 1)), "status %d", status);
    ddi_expr_free(expr);
    return status;
}

static ddi_status_t find_roots(const ddi_expr_t *expr)
{
    ddi_roots_t *roots;
    const ddi_status_t status = ddi_expr_roots(&roots, expr, ddi_from_doubles(0, 140), NULL);
    REQUIRE(status == DDI_OK ? roots->count == 141 : !roots, "status %d", status);
    ddi_roots_free(roots);
    return status;
}

static ddi_status_t find_range(const ddi_expr_t *expr)
{
    const ddi_t x = ddi_from_doubles(-1, 3);
    ddi_range_t *found;
    const ddi_status_t status = ddi_expr_range(&found, expr, &x, NULL);
    REQUIRE(status == DDI_OK ? ddi_subset(ddi_from_doubles(-2, 18), found->range) : !found,
            "status %d", status);
    ddi_range_free(found);
    return status;
}

/* Each formula given to it has the minimum -1. */
static ddi_status_t find_minimum(const ddi_expr_t *expr)
{
    const ddi_t box[] = {ddi_from_doubles(-1, 2), ddi_from_doubles(-1, 3)};
    const ddi_search_options_t options = {sizeof options, .abs_tol = 1e-9,
                                          .goal = DDI_GOAL_MINIMUM};
    ddi_range_t *found;
    const ddi_status_t status = ddi_expr_range(&found, expr, box, &options);
    REQUIRE(status == DDI_OK ? ddi_is_member_double(-1, found->minimum) : !found, "status %d",
            status);
    ddi_range_free(found);
    return status;
}

static void fail_each_allocation(attempt_t *attempt, const char *text, size_t nvars)
{
    ddi_expr_t *expr = compiled(text, nvars);
    size_t refusals = 0;
    for (size_t failing = 1;; failing++) {
        allocations.calls = 0;
        allocations.failing_call = failing;
        const ddi_status_t status = attempt(expr);
        allocations.failing_call = 0;
        const bool one_failed = allocations.calls >= failing;
        REQUIRE(status == DDI_OK || (one_failed && status == DDI_ERR_NO_MEMORY),
                "allocation %zu gave the status %d", failing, status);
        refusals += status == DDI_ERR_NO_MEMORY;
        if (!one_failed)
            break;
    }
    ck_assert_uint_ge(refusals, 3);
    ddi_expr_free(expr);
}

START_TEST(failed_allocations)
{
    fail_each_allocation(compile_and_evaluate, "x", 1);
    fail_each_allocation(find_roots, WAVY, 1);
    fail_each_allocation(find_range, "x^3 - 3*x", 1);
}
END_TEST

/* Separate terms with a singular point, a function of a product, one that must be searched whole,
 * and then a local search and curvature. */
START_TEST(failed_allocations_in_costly_steps)
{
    fail_each_allocation(find_minimum, "(x^2 + x)/x + y", 2);
    fail_each_allocation(find_minimum, "cbrt((x + 1)*y/3 + 2) - 2", 2);
    fail_each_allocation(find_minimum, "(x + y - 1.5)^2 - 1", 2);
    fail_each_allocation(find_minimum, "x^2 - 1.9*x*y + y^2 + (x - y)^4 - 1", 2);
}
END_TEST

int main(void)
{
    suite_begin("memory");
    /* soft computes through GMP, which aborts without memory. */
    if (allocator_is_watched()) {
        suite_add_per_fast_backend(failed_allocations);
        suite_add(failed_allocations_in_costly_steps);
    } else {
        suite_skip("failed_allocations", "the allocator cannot be replaced here");
    }
    return suite_run();
}
