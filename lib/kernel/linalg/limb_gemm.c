/* The product of points and narrow intervals, in limbs. docs/proofs/linalg.md has the proof.
 *
 * This file walks a block's tiles, and patch.h does their arithmetic. Strips that do not suit limbs
 * go to gemm.c. */
#include "kernel/linalg/patch.h"
#include "kernel/linalg/strided.h"

PRIVATE extern const product_kernels_t BACKEND_SYMBOL(gemm);

INLINE void accumulate_tile(const patch_t *tile)
{
    for (size_t j = 0; j < STRIP_COLUMNS; j += (size_t)PATCH_VECTORS * LANES) {
        for (size_t i = 0; i < STRIP_ROWS; i += PATCH_ROWS) {
            patch_t patch = *tile;
            patch.sums += i * STRIP_COLUMNS + j;
            patch.a += i;
            patch.b += j;
            accumulate_patch(&patch);
        }
    }
}

/* The next strip that suits, by its first line, or a line past the last. */
INLINE size_t next_suited(const lines_t *lines, size_t line)
{
    while (line < lines->count && !lines->suits[line / lines->strip])
        line += lines->strip;
    return line;
}

#define EACH_SUITED(line, lines)                                                                   \
    for (size_t line = next_suited(lines, 0); (line) < (lines)->count;                             \
         (line) = next_suited(lines, (line) + (lines)->strip))

/* The tiles that suit lie one after another in the sums. */
static NOINLINE void accumulate_block(const lines_t *rows, const lines_t *columns,
                                      const panels_t *panels, size_t term)
{
    const size_t depth = least_of(rows->terms - term, TILE_DEPTH);
    const size_t b_size = PARTS_OF_B * part_size(STRIP_COLUMNS, depth);
    double *b = panels->b;
    unsigned used[BLOCK_SIDE / STRIP_COLUMNS];
    size_t strips = 0;
    EACH_SUITED(j, columns)
    {
        used[strips] = pack_columns(b + strips * b_size, columns, j, term, depth);
        strips++;
    }
    patch_t tile = {.sums = panels->sums, .a = panels->a, .depth = depth};
    EACH_SUITED(i, rows)
    {
        tile.used_in_a = pack_rows(panels->a, rows, i, term, depth);
        for (size_t s = 0; s < strips; s++, tile.sums += (size_t)WORDS * TILE_SIZE) {
            if (term == 0)
                memset(tile.sums, 0, sizeof(double[WORDS][TILE_SIZE]));
            tile.b = b + s * b_size;
            tile.used_in_b = used[s];
            accumulate_tile(&tile);
        }
    }
}

/* At least (exact + rest) scale. */
INLINE dd unscaled_bound(dd exact, vec rest, vec scale)
{
    return dd_ordered_two_sum(vec_mul_up(exact.hi, scale),
                              vec_mul_up(vec_add_up(exact.lo, rest), scale));
}

/* Writes a vector of a tile's sums to `count` entries of C. */
static NOINLINE void finish_entries(const product_t *product, size_t row, size_t column,
                                    size_t count, const double *sums, vec exponent)
{
    vec word[WORDS];
    for (size_t w = 0; w < WORDS; w++)
        word[w] = vec_load(sums + w * TILE_SIZE);
    /* The words' common grid makes this exact, so it serves both bounds. */
    const dd exact = dd_fast_two_sum(word[HIGH], word[MIDDLE]);
    const vec scale = vec_pow2(exponent);
    const dd sup = unscaled_bound(exact, word[ABOVE], scale);
    const dd minus_inf = unscaled_bound(dd_neg(exact), word[BELOW], scale);
    store_product(
        product, row, column, ALONG_ROW, least_of(count, PAIRS),
        (ival){vec_even_lanes(minus_inf.hi, sup.hi), vec_even_lanes(minus_inf.lo, sup.lo)});
    if (count > PAIRS)
        store_product(
            product, row, column + PAIRS, ALONG_ROW, least_of(count - PAIRS, PAIRS),
            (ival){vec_odd_lanes(minus_inf.hi, sup.hi), vec_odd_lanes(minus_inf.lo, sup.lo)});
}

static NOINLINE void finish_block(const product_t *product, const block_t *of_c,
                                  const lines_t *rows, const lines_t *columns, const double *sums)
{
    EACH_SUITED(i, rows)
    {
        EACH_SUITED(j, columns)
        {
            for (size_t at = 0; at < TILE_SIZE; at += LANES) {
                const size_t lane = i + at / STRIP_COLUMNS, row = line_in_lane(lane);
                const size_t column = j + at % STRIP_COLUMNS;
                if (row < rows->count && column < columns->count)
                    finish_entries(product, of_c->row + row, of_c->column + column,
                                   columns->count - column, sums + at,
                                   vec_add_up(vec_splat(rows->exponent[lane]),
                                              vec_load(columns->exponent + column)));
            }
            sums += (size_t)WORDS * TILE_SIZE;
        }
    }
}

/* The end of the run of strips from a line on that all suit, or all do not. */
static size_t end_of_run(const lines_t *lines, size_t line)
{
    const bool suits = lines->suits[line / lines->strip];
    while (line < lines->count && lines->suits[line / lines->strip] == suits)
        line += lines->strip;
    return least_of(line, lines->count);
}

static NOINLINE void multiply_unsuited(const product_t *product, const block_t *of_c,
                                       const lines_t *rows, const lines_t *columns,
                                       const panels_t *panels)
{
    for (size_t i = 0, bottom; i < rows->count; i = bottom) {
        bottom = end_of_run(rows, i);
        const bool rows_suit = rows->suits[i / STRIP_ROWS];
        for (size_t j = 0, right; j < columns->count; j = right) {
            right = rows_suit ? end_of_run(columns, j) : columns->count;
            const block_t part = {of_c->row + i, of_c->column + j, bottom - i, right - j};
            if (!rows_suit || !columns->suits[j / STRIP_COLUMNS])
                BACKEND_SYMBOL(gemm).multiply(product, &part, panels);
        }
    }
}

static void describe_lines(lines_t *lines, const char *first, ptrdiff_t line_step,
                           ptrdiff_t term_step, size_t count)
{
    lines->first = first;
    lines->line_step = line_step;
    lines->term_step = term_step;
    lines->count = count;
}

static void multiply(const product_t *product, const block_t *of_c, const panels_t *panels)
{
    fp_env_t env;
    fp_enter(&env);
    const matrix_t *a = &product->a, *b = &product->b;
    lines_t rows, columns;
    describe_lines(&rows, matrix_at(a, of_c->row, 0), a->row_step, a->column_step, of_c->rows);
    describe_lines(&columns, matrix_at(b, 0, of_c->column), b->column_step, b->row_step,
                   of_c->columns);
    rows.terms = columns.terms = product->k;
    rows.strip = STRIP_ROWS;
    columns.strip = STRIP_COLUMNS;
    if (survey_lines(&rows) && survey_lines(&columns)) {
        for (size_t term = 0; term < product->k; term += TILE_DEPTH)
            accumulate_block(&rows, &columns, panels, term);
        finish_block(product, of_c, &rows, &columns, panels->sums);
        multiply_unsuited(product, of_c, &rows, &columns, panels);
    } else {
        BACKEND_SYMBOL(gemm).multiply(product, of_c, panels);
    }
    fp_leave(&env);
}

/* Each size is at least that of gemm.c, which uses the same panels. */
const product_kernels_t BACKEND_SYMBOL(limb_gemm) = {.tile_rows = STRIP_ROWS,
                                                     .tile_columns = STRIP_COLUMNS,
                                                     .sum_size = WORDS * sizeof(double),
                                                     .a_size = PARTS_OF_A * sizeof(double),
                                                     .b_size = PARTS_OF_B * sizeof(double),
                                                     .spare_terms = 1,
                                                     .multiply = multiply};
