/* Matrix products: enclosure and width, every shape and layout, and the rules of CBLAS. */
#include "linalg/products.h"

#include <float.h>
#include <math.h>
#include <string.h>

static const entry_type_t entry_types[] = {INTERVALS, DOUBLE_DOUBLES, DOUBLES};

typedef struct {
    mix_t mix;
    size_t terms;
    bool one_signed; /* a matrix of such entries has a kernel of its own */
} entries_t;

static ddi_t draw_entry(rng_t *rng, const void *context)
{
    const entries_t *entries = context;
    ddi_t x;
    do
        x = draw_term(rng, entries->mix, entries->terms);
    while (entries->one_signed && x.inf.hi < 0 && x.sup.hi > 0);
    return x;
}

static void draw_matrix(rng_t *rng, const test_matrix_t *matrix, mix_t mix, size_t terms)
{
    const entries_t entries = {rng_one_in(rng, 4) ? MIX_POINTS : mix, terms, rng_one_in(rng, 3)};
    fill_matrix(matrix, rng, draw_entry, &entries);
}

/* Draws the entries, and judges all those of C, or about `most_judged` of them. */
static void check_product(rng_t *rng, tally_t *tally, test_product_t *p, size_t index,
                          size_t most_judged)
{
    const mix_t mix = (mix_t)(index % MIX_COUNT);
    draw_matrix(rng, &p->a, mix, 2 * p->k);
    draw_matrix(rng, &p->b, mix, 2 * p->k);
    if (rng_one_in(rng, 3))
        p->alpha = draw_interval(rng, mix);
    if (rng_one_in(rng, 3))
        p->beta = draw_interval(rng, mix);
    if (!same_set(p->beta, exactly(0)))
        draw_matrix(rng, &p->c, mix, 4);
    judge_product(rng, tally, p, index, most_judged);
    product_destroy(p);
}

/* A few terms, where one wrong rounding shows, or enough to cross the depth of a panel. */
static size_t draw_depth(rng_t *rng, size_t index)
{
    if (index % 64 == 63)
        return 120 + rng_below(rng, 150);
    return rng_below(rng, index % 8 == 7 ? 24 : 4);
}

START_TEST(gemm)
{
    static tally_t tally;
    tally = (tally_t){0};
    rng_t rng = rng_for("gemm");
    for (size_t index = 0, cases = backend_cases(800); index < cases; index++) {
        const size_t m = rng_below(&rng, 11), n = rng_below(&rng, 19);
        const size_t k = draw_depth(&rng, index);
        test_product_t product = gemm_create(&rng, INTERVALS, m, n, k);
        check_product(&rng, &tally, &product, index, 8 + 200 / (k + 1));
    }
    tally_report(&tally, "gemm", current_backend());
}
END_TEST

START_TEST(gemv)
{
    static tally_t tally;
    tally = (tally_t){0};
    rng_t rng = rng_for("gemv");
    for (size_t index = 0, cases = backend_cases(1000); index < cases; index++) {
        const size_t m = index % 50 == 0 ? 250 + rng_below(&rng, 20) : rng_below(&rng, 11);
        test_product_t product = gemv_create(&rng, m, draw_depth(&rng, index));
        check_product(&rng, &tally, &product, index, 40);
    }
    tally_report(&tally, "gemv", current_backend());
}
END_TEST

/* Of an entry's two products, the one that overflows is the larger, whichever comes first. */
START_TEST(a_straddling_entry_keeps_an_overflow)
{
    rng_t rng = rng_for("a_straddling_entry_keeps_an_overflow");
    for (size_t round = 0; round < 16; round++) {
        test_product_t p = gemm_create(&rng, INTERVALS, 2, 2, 1);
        const ddi_t straddling = ddi_from_doubles(-1, round % 2 ? 0x1p600 : INFINITY);
        for (size_t i = 0; i < 2; i++) {
            set_entry(&p.a, i, 0, i == 0 ? straddling : negated(straddling));
            set_entry(&p.b, 0, i, ddi_from_doubles(i == 0 ? 1 : -0x1p-600, 0x1p600));
        }
        ck_assert_int_eq(product_run(&p), DDI_OK);
        REQUIRE_SET(entry_at(&p.c, 0, 0), ddi_from_doubles(-0x1p600, INFINITY));
        REQUIRE_SET(entry_at(&p.c, 1, 0), ddi_from_doubles(-INFINITY, 0x1p600));
        ck_assert(entry_at(&p.c, 0, 1).sup.hi == INFINITY);
        product_destroy(&p);
    }
}
END_TEST

/* Whole numbers, whose products every type computes exactly. */
static ddi_t draw_whole(rng_t *rng, const void *context)
{
    (void)context;
    return exactly(rng_between(rng, -999, 999));
}

static void check_whole_product(rng_t *rng, test_product_t p)
{
    fill_matrix(&p.a, rng, draw_whole, NULL);
    fill_matrix(&p.b, rng, draw_whole, NULL);
    rng_t replay = *rng;
    fill_matrix(&p.c, rng, draw_whole, NULL);
    p.alpha = exactly(-2);
    p.beta = exactly(3);
    REQUIRE(product_run(&p) == DDI_OK, "%zu by %zu by %zu failed", p.m, p.n, p.k);
    for (size_t i = 0; i < p.m; i++) {
        for (size_t j = 0; j < p.n; j++) {
            double entry = 3 * draw_whole(&replay, NULL).inf.hi;
            for (size_t k = 0; k < p.k; k++)
                entry -= 2 * entry_at(&p.a, i, k).inf.hi * entry_at(&p.b, k, j).inf.hi;
            REQUIRE(same_set(entry_at(&p.c, i, j), exactly(entry)),
                    "entry %zu, %zu of %zu by %zu by %zu, with %d words", i, j, p.m, p.n, p.k,
                    p.c.type);
        }
    }
    product_destroy(&p);
}

/* Blocks are 256 by 256, and panels 64 deep. */
START_TEST(sizes_across_the_block_edges)
{
    static const size_t shapes[][3] = {
        {255, 3, 2},  {256, 5, 3}, {257, 2, 5},  {3, 127, 2},   {5, 128, 3},   {2, 129, 7},
        {3, 5, 127},  {5, 3, 128}, {7, 17, 129}, {2, 2, 385},   {259, 261, 1}, {515, 9, 2},
        {1, 300, 33}, {300, 1, 9}, {1, 1, 2100}, {33, 35, 131}, {3, 255, 2},   {5, 256, 3},
        {2, 257, 7},  {3, 5, 63},  {5, 3, 64},   {7, 17, 65}};
    rng_t rng = rng_for("sizes_across_the_block_edges");
    for (size_t s = 0; s < COUNT_OF(shapes); s++) {
        const size_t m = shapes[s][0], n = shapes[s][1], k = shapes[s][2];
        for (size_t t = 0; t < COUNT_OF(entry_types); t++)
            check_whole_product(&rng, gemm_create(&rng, entry_types[t], m, n, k));
        check_whole_product(&rng, gemv_create(&rng, m * n % 1000, k));
    }
}
END_TEST

/* The panels' kernel depends on the entries around; the bits must not. */
START_TEST(an_entry_does_not_depend_on_its_neighbours)
{
    enum {
        M = 9,
        N = 19,
        K = 133
    };
    static ddi_t a[M * K], b[K * N], whole[M * N], part[2 * 2];
    rng_t rng = rng_for("an_entry_does_not_depend_on_its_neighbours");
    for (size_t i = 0; i < COUNT_OF(a); i++) {
        const entries_t row = {i / K % 4 < 2 ? MIX_POINTS : MIX_ANY, 4 * K, i / K % 8 == 2};
        a[i] = draw_entry(&rng, &row);
    }
    for (size_t i = 0; i < COUNT_OF(b); i++)
        b[i] = draw_term(&rng, MIX_ANY, 4 * K);
    const ddi_t one = exactly(1), zero = exactly(0);
    ddi_gemm(DDI_ROW_MAJOR, DDI_NO_TRANS, DDI_NO_TRANS, M, N, K, one, a, K, b, N, zero, whole, N);
    for (size_t i = 0; i + 1 < M; i++) {
        for (size_t j = 0; j + 1 < N; j += 3) {
            ddi_gemm(DDI_ROW_MAJOR, DDI_NO_TRANS, DDI_NO_TRANS, 2, 2, K, one, a + i * K, K, b + j,
                     N, zero, part, 2);
            REQUIRE(is_valid_interval(part[0]) && same_bits(part[0], whole[i * N + j]),
                    "entry %zu, %zu", i, j);
        }
    }
}
END_TEST

static test_product_t any_product(rng_t *rng, size_t round, size_t m, size_t n, size_t k)
{
    const size_t which = round % (COUNT_OF(entry_types) + 1);
    return which == COUNT_OF(entry_types) ? gemv_create(rng, m, k)
                                          : gemm_create(rng, entry_types[which], m, n, k);
}

/* The matrices start as NaN, which a read would spread. */
START_TEST(zero_factors_read_nothing)
{
    rng_t rng = rng_for("zero_factors_read_nothing");
    for (size_t round = 0; round < 32; round++) {
        const bool no_terms = round % 8 < 4;
        test_product_t p = any_product(&rng, round, 5, 3, no_terms ? 0 : 4);
        p.alpha = exactly(no_terms ? 7 : -0.0);
        p.a.array = p.b.array = NULL;
        ck_assert_int_eq(product_run(&p), DDI_OK);
        REQUIRE_SET(entry_at(&p.c, 4, p.n - 1), exactly(0));
        set_entry(&p.c, 4, 0, exactly(3));
        p.beta = exactly(2);
        ck_assert_int_eq(product_run(&p), DDI_OK);
        REQUIRE_SET(entry_at(&p.c, 4, 0), exactly(6));
        product_destroy(&p);

        p = any_product(&rng, round, 0, 3, 2);
        p.a.array = p.b.array = p.c.array = NULL;
        ck_assert_int_eq(product_run(&p), DDI_OK);
        product_destroy(&p);
    }
}
END_TEST

enum {
    FAULTS = 11
};

static void spoil(test_product_t *p, size_t fault)
{
    test_matrix_t *operands[] = {&p->a, &p->b, &p->c};
    if (fault < 3) {
        operands[fault]->array = NULL;
    } else if (fault < 6) {
        operands[fault - 3]->leading_dimension = 2;
        operands[fault - 3]->row_step = 0;
    } else if (fault < 9) {
        operands[fault - 6]->leading_dimension = SIZE_MAX / 16;
        operands[fault - 6]->row_step = PTRDIFF_MIN;
    } else if (fault == 9) {
        p->layout = (ddi_layout_t)DDI_NO_TRANS;
    } else {
        p->a.trans = (ddi_trans_t)0;
    }
}

START_TEST(bad_arguments_leave_the_output_untouched)
{
    rng_t rng = rng_for("bad_arguments_leave_the_output_untouched");
    for (size_t round = 0; round < 8 * FAULTS; round++) {
        test_product_t p = any_product(&rng, round, 3, 4, 5), spoiled = p;
        fill_matrix(&p.a, &rng, draw_whole, NULL);
        fill_matrix(&p.b, &rng, draw_whole, NULL);
        spoil(&spoiled, round % FAULTS);
        REQUIRE(product_run(&spoiled) == DDI_ERR_ARGUMENT, "round %zu was accepted", round);
        for (size_t e = 0; e < p.m * p.n; e++)
            REQUIRE(isnan(entry_at(&p.c, e / p.n, e % p.n).inf.hi), "round %zu wrote", round);
        product_destroy(&p);
    }
}
END_TEST

int main(void)
{
    suite_begin("matrices");
    suite_add_per_backend(gemm);
    suite_add_per_backend(gemv);
    suite_add_per_backend(a_straddling_entry_keeps_an_overflow);
    suite_add_per_fast_backend(sizes_across_the_block_edges);
    suite_add_per_fast_backend(an_entry_does_not_depend_on_its_neighbours);
    suite_add_per_backend(zero_factors_read_nothing);
    suite_add(bad_arguments_leave_the_output_untouched);
    return suite_run();
}
