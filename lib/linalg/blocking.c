/* Each block packs its own panels and sums all its terms, so threads share nothing and never wait.
 */
#include "linalg/blocking.h"

#include "backend/threads.h"
#include "linalg/arguments.h"

#include <stdlib.h>

/* A thread's scratch memory is under 3 MB. */
enum {
    SMALLEST_SIDE = 16, /* a multiple of both sides of every tile */
    BLOCKS_A_THREAD = 2,
    CACHE_LINE = 64,
    STACK_SCRATCH = 1 << 14
};

typedef struct {
    const product_kernels_t *kernels;
    const product_t *product;
    size_t rows, columns;     /* of a block */
    size_t sums_size, b_size; /* in bytes, as are all sizes here */
    size_t worker_size;
    char *scratch;
} plan_t;

static size_t round_up(size_t count, size_t multiple)
{
    return parts_in(count, multiple) * multiple;
}

/* The side that divides `count` evenly into parts of at most `most`. */
static size_t even_side(size_t count, size_t most, size_t multiple)
{
    return round_up(parts_in(count, parts_in(count, most)), multiple);
}

static size_t block_count(const plan_t *plan)
{
    return parts_in(plan->product->m, plan->rows) * parts_in(plan->product->n, plan->columns);
}

static plan_t make_plan(const product_kernels_t *kernels, const product_t *product, size_t team)
{
    plan_t plan = {.kernels = kernels, .product = product};
    size_t most_rows = BLOCK_SIDE, most_columns = BLOCK_SIDE;
    for (;;) {
        plan.rows = even_side(product->m, most_rows, kernels->tile_rows);
        plan.columns = even_side(product->n, most_columns, kernels->tile_columns);
        if (team == 1 || block_count(&plan) >= BLOCKS_A_THREAD * team ||
            most_columns == SMALLEST_SIDE)
            break;
        *(most_rows >= most_columns && most_rows > SMALLEST_SIDE ? &most_rows : &most_columns) /= 2;
    }
    const size_t depth = least_of(product->k, TILE_DEPTH) + kernels->spare_terms;
    plan.sums_size = plan.rows * plan.columns * kernels->sum_size;
    plan.b_size = depth * plan.columns * kernels->b_size;
    plan.worker_size = plan.sums_size + plan.b_size +
                       round_up(depth * kernels->tile_rows * kernels->a_size, CACHE_LINE);
    return plan;
}

static void multiply_block(const void *task, size_t index, size_t worker)
{
    const plan_t *plan = task;
    const product_t *product = plan->product;
    const size_t across = parts_in(product->n, plan->columns);
    const size_t row = index / across * plan->rows, column = index % across * plan->columns;
    const block_t block = {row, column, least_of(product->m - row, plan->rows),
                           least_of(product->n - column, plan->columns)};
    char *sums = plan->scratch + worker * plan->worker_size, *b = sums + plan->sums_size;
    plan->kernels->multiply(product, &block, &(panels_t){sums, b + plan->b_size, b});
}

static ddi_status_t multiply_by_rows(const product_kernels_t *kernels, const product_t *product)
{
    const size_t team =
        is_worth_threads(product->m * product->n, product->k + 1) ? ddip_team_size() : 1;
    plan_t plan = make_plan(kernels, product, team);
    _Alignas(CACHE_LINE) char small[STACK_SCRATCH];
    const size_t size = team * plan.worker_size;
    plan.scratch = size <= sizeof small ? small : aligned_alloc(CACHE_LINE, size);
    if (!plan.scratch)
        return DDI_ERR_NO_MEMORY;
    ddip_run_pieces(multiply_block, &plan, block_count(&plan), team);
    if (plan.scratch != small)
        free(plan.scratch);
    return DDI_OK;
}

ddi_status_t ddip_multiply_in_blocks(const product_kernels_t *kernels, const product_t *product)
{
    if (product->m == 0)
        return DDI_OK;
    if (product->c.column_step <= product->c.row_step)
        return multiply_by_rows(kernels, product);
    const product_t transposed = ddip_transposed(product);
    return multiply_by_rows(kernels, &transposed);
}
