/* How much the products and the solver allocate, and what a failed allocation leaves. */
#include "linalg/products.h"
#include "support/allocator.h"

#include <math.h>

#ifdef _OPENMP
#include <omp.h>
#endif

enum {
    SCRATCH_LIMIT = 3000000,
    ORDER = 40
};

/* The runtime ends the process if an allocation of its own fails. LLVM's starts anew after a fork,
 * so each test sets it up. */
static void work_alone(void)
{
#ifdef _OPENMP
    omp_set_num_threads(1);
    ck_assert_int_ge(omp_get_num_procs(), 1); /* makes it allocate now */
#endif
}

static ddi_t zero_entry(rng_t *rng, const void *context)
{
    (void)rng;
    (void)context;
    return exactly(0);
}

static size_t bytes_for(test_product_t product)
{
    fill_matrix(&product.a, NULL, zero_entry, NULL);
    fill_matrix(&product.b, NULL, zero_entry, NULL);
    allocations.bytes = 0;
    const ddi_status_t status = product_run(&product);
    const size_t bytes = allocations.bytes;
    ck_assert_int_eq(status, DDI_OK);
    product_destroy(&product);
    return bytes;
}

/* Each of these has a matrix larger than the limit, or fills a block and a panel. */
START_TEST(scratch_memory_is_bounded)
{
    work_alone();
    rng_t rng = rng_for("scratch_memory_is_bounded");
    ck_assert_uint_lt(bytes_for(gemm_create(&rng, INTERVALS, 730, 730, 1)), SCRATCH_LIMIT);
    ck_assert_uint_lt(bytes_for(gemm_create(&rng, INTERVALS, 2, 2, 270000)), SCRATCH_LIMIT);
    ck_assert_uint_lt(bytes_for(gemm_create(&rng, INTERVALS, 256, 256, 129)), SCRATCH_LIMIT);
    ck_assert_uint_eq(bytes_for(gemv_create(&rng, 300, 300)), 0);
}
END_TEST

START_TEST(a_failed_allocation_leaves_c_untouched)
{
    work_alone();
    static const entry_type_t types[] = {INTERVALS, DOUBLE_DOUBLES, DOUBLES};
    rng_t rng = rng_for("a_failed_allocation_leaves_c_untouched");
    for (size_t t = 0; t < COUNT_OF(types); t++) {
        test_product_t p = gemm_create(&rng, types[t], ORDER, ORDER, ORDER);
        allocations.failing_call = allocations.calls + 1;
        const ddi_status_t status = product_run(&p);
        ck_assert_int_eq(status, DDI_ERR_NO_MEMORY);
        for (size_t e = 0; e < p.m * p.n; e++)
            REQUIRE(isnan(entry_at(&p.c, e / p.n, e % p.n).inf.hi), "entry %zu was written", e);
        product_destroy(&p);
    }
}
END_TEST

START_TEST(a_solve_survives_each_failed_allocation)
{
    work_alone();
    static ddi_t a[ORDER * ORDER], b[ORDER], x[ORDER];
    for (size_t i = 0; i < ORDER; i++) {
        a[i * ORDER + i] = exactly(2);
        b[i] = exactly(6);
        x[i] = exactly(7);
    }
    allocations.calls = allocations.bytes = 0;
    ddi_t first[ORDER];
    const ddi_status_t status = ddi_solve(first, a, b, ORDER, 1);
    const allocations_t needed = allocations;
    ck_assert(status == DDI_OK && needed.calls > 0);
    ck_assert_uint_lt(needed.bytes, 10 * sizeof a);
    for (size_t call = 1; call <= needed.calls; call++) {
        allocations.failing_call = allocations.calls + call;
        REQUIRE(ddi_solve(x, a, b, ORDER, 1) == DDI_ERR_NO_MEMORY, "allocation %zu", call);
        for (size_t i = 0; i < ORDER; i++)
            REQUIRE_SET(x[i], exactly(7));
    }
}
END_TEST

int main(void)
{
    suite_begin("memory");
    if (allocator_is_watched()) {
        suite_add(scratch_memory_is_bounded);
        suite_add(a_failed_allocation_leaves_c_untouched);
        suite_add(a_solve_survives_each_failed_allocation);
    } else {
        suite_skip("memory", "the allocator cannot be replaced here");
    }
    return suite_run();
}
