/* Matrix products that are large enough for limbs. */
#include "linalg/products.h"

#include <stdlib.h>

enum {
    LEAST_SIDE = 32,
    LEAST_TERMS = 16
};

typedef enum {
    UNIFORM,
    NARROW,
    FULL_LIMBS, /* each at its largest, and of one sign */
    SHORT,      /* with nothing below the limbs */
    WITH_TINY,  /* whose words underflow when they are scaled */
    SPREAD,     /* about as far as limbs allow, or further */
    WITH_ANY,
    STYLES
} style_t;

static ddi_t draw_entry(rng_t *rng, const void *context)
{
    const ddi_t x = draw_uniform_point(rng, -1, 1);
    const double jitter = rng_between(rng, 1, 99);
    switch (*(const style_t *)context) {
    case NARROW:
        return ddi_inflate(rng_one_in(rng, 9) ? exactly(0) : x, 0,
                           ldexp(jitter, -rng_between(rng, 80, 112)));
    case FULL_LIMBS:
        return ddi_add_double(exactly(1 - jitter * 0x1p-22 + 0x1p-23 - jitter * 0x1p-45 + 0x1p-46),
                              0x1p-69 - jitter * 0x1p-68 - fabs(x.inf.hi) * 0x1p-72);
    case SHORT:
        return point_of((ddi_dd_t){rng_sign(rng) * rng_uniform(rng, 0.5, 1), jitter * 0x1p-68});
    case WITH_TINY:
        return rng_one_in(rng, 8) ? ddi_ldexp(x, -rng_between(rng, 10, 1100))
                                  : point_of((ddi_dd_t){x.inf.hi, rng_sign(rng) * 0x1p-1074});
    case SPREAD:
        return rng_one_in(rng, 12) ? x : ddi_ldexp(x, -rng_between(rng, 3, 5));
    case WITH_ANY:
        return rng_one_in(rng, 400) ? draw_interval(rng, MIX_ANY) : x;
    default:
        return x;
    }
}

/* The second half of the terms takes back the first, in reverse. The result's own rounding then
 * hides no error. */
static void make_terms_cancel(const test_product_t *p)
{
    for (size_t k = 0; k < p->k / 2; k++) {
        for (size_t i = 0; i < p->m; i++)
            set_entry(&p->a, i, p->k - 1 - k, entry_at(&p->a, i, k));
        for (size_t j = 0; j < p->n; j++)
            set_entry(&p->b, p->k - 1 - k, j, negated(entry_at(&p->b, k, j)));
    }
}

/* Scales the rows of A and the columns of B, or else the terms' two factors against each other. */
static void scale_lines(rng_t *rng, const test_product_t *p, bool by_terms)
{
    const int centre = rng_between(rng, -490, 490), other = rng_one_in(rng, 2) ? centre : -centre;
    const int slope = rng_between(rng, 1, 3);
    for (size_t k = 0; k < p->k; k++) {
        const int term = slope * (int)k / 4;
        for (size_t i = 0; i < p->m; i++)
            set_entry(&p->a, i, k,
                      ddi_ldexp(entry_at(&p->a, i, k), by_terms ? term : centre + slope * (int)i));
        for (size_t j = 0; j < p->n; j++)
            set_entry(&p->b, k, j,
                      ddi_ldexp(entry_at(&p->b, k, j), by_terms ? -term : other - (int)j));
    }
}

START_TEST(gemm_in_limbs)
{
    static tally_t tally;
    tally = (tally_t){0};
    rng_t rng = rng_for("gemm_in_limbs");
    const bool slow = current_backend()->slow;
    for (size_t index = 0, cases = backend_cases(28); index < cases; index++) {
        const size_t k = LEAST_TERMS + 2 * rng_below(&rng, slow ? 2 : index % 3 ? 12 : 70);
        test_product_t p = gemm_create(&rng, INTERVALS, LEAST_SIDE + rng_below(&rng, 10),
                                       LEAST_SIDE + rng_below(&rng, 18), k);
        const style_t style = (style_t)(index % STYLES);
        const style_t other = rng_one_in(&rng, 3) ? (style_t)rng_below(&rng, STYLES) : style;
        fill_matrix(&p.a, &rng, draw_entry, &style);
        fill_matrix(&p.b, &rng, draw_entry, &other);
        if (index % 4 != 3)
            make_terms_cancel(&p);
        if (rng_one_in(&rng, 3))
            scale_lines(&rng, &p, rng_one_in(&rng, 3));
        if (index % 8 == 7) {
            fill_matrix(&p.c, &rng, draw_entry, &style);
            p.alpha = draw_interval(&rng, MIX_ORDINARY);
            p.beta = draw_interval(&rng, MIX_ORDINARY);
        }
        judge_product(&rng, &tally, &p, index, 600 / k);
        product_destroy(&p);
    }
    tally_report(&tally, "gemm_in_limbs", current_backend());
}
END_TEST

/* Each line has one large entry, which meets a zero. The rest are as small and as few as limbs
 * allow, or smaller, and overlap in few terms. */
START_TEST(the_worst_spread_keeps_the_budget)
{
    static tally_t tally;
    rng_t rng = rng_for("the_worst_spread_keeps_the_budget");
    for (size_t index = 0; index < 12; index++) {
        const size_t k = index % 2 ? 64 : LEAST_TERMS;
        const int exponent = -6 - 2 * (int)(index / 2) - (int)(index % 2);
        test_product_t p = gemm_create(&rng, INTERVALS, LEAST_SIDE, LEAST_SIDE, k);
        for (size_t e = 0; e < 2 * LEAST_SIDE * k; e++) {
            const size_t term = e / 2 % k, line = e / 2 / k;
            const ddi_t x = term == 0 ? draw_uniform_point(&rng, 0.9, 1)
                                      : ddi_ldexp(draw_uniform_point(&rng, 1, 1.1),
                                                  8 * term < 5 * k ? exponent : -60);
            if (e % 2)
                set_entry(&p.a, line, term, x);
            else
                set_entry(&p.b, k - 1 - term, line, x);
        }
        judge_product(&rng, &tally, &p, index, 4);
        product_destroy(&p);
    }
}
END_TEST

/* Each aims at one error term, with everything else exact. The large parts cancel in pairs. */
static void aim_term(ddi_dd_t *x, ddi_dd_t *y, size_t aim, size_t term)
{
    const double sign = term % 2 ? -1 : 1;
    if (aim == 0) { /* the sum of y's limbs is rounded up */
        *x = (ddi_dd_t){0.75, term == 0 ? -0x1p-100 : 0};
        *y = (ddi_dd_t){sign * 0.75, sign * 0x1p-60};
    } else if (aim == 1) { /* each late term rounds its sum up by a whole unit */
        *x = (ddi_dd_t){sign * 0.75, term < 32 ? 0x1p-71 : 0x1p-200};
        *y = (ddi_dd_t){0.5, 0};
    } else if (aim == 2) { /* a whole panel has only products of two rests */
        *x = (ddi_dd_t){term < 64 ? 0x1p-80 : 0.5, 0};
        *y = (ddi_dd_t){term < 64 ? 0x1p-80 : sign * 0.5, 0};
    } else { /* scaling makes the low word underflow */
        *x = (ddi_dd_t){sign * 16, 0x1p-1074};
        *y = (ddi_dd_t){1, 0};
    }
}

START_TEST(each_error_term_is_needed)
{
    static tally_t tally;
    rng_t rng = rng_for("each_error_term_is_needed");
    for (size_t aim = 0; aim < 4; aim++) {
        test_product_t p =
            gemm_create(&rng, INTERVALS, LEAST_SIDE, LEAST_SIDE, aim == 2 ? 192 : 64);
        for (int swapped = 0; swapped < 2; swapped++) {
            for (size_t e = 0; e < p.m * p.k; e++) {
                const size_t line = e / p.k, term = e % p.k;
                ddi_dd_t x, y;
                aim_term(&x, &y, aim, term);
                const ddi_t factors[] = {point_of(x),
                                         line % 2 ? point_of(y) : negated(point_of(y))};
                set_entry(&p.a, line, term, factors[swapped]);
                set_entry(&p.b, term, line, factors[!swapped]);
            }
            judge_product(&rng, &tally, &p, aim, 10);
        }
        product_destroy(&p);
    }
}
END_TEST

static int by_size(const void *x, const void *y)
{
    return (*(const double *)x > *(const double *)y) - (*(const double *)x < *(const double *)y);
}

/* Narrow entries add the exact range's width, which is that of the radii to first order. */
START_TEST(random_products_keep_their_last_bits)
{
    rng_t rng = rng_for("random_products_keep_their_last_bits");
    test_product_t p = gemm_create(&rng, INTERVALS, LEAST_SIDE, LEAST_SIDE, 512);
    fill_matrix(&p.a, &rng, draw_entry, &(style_t){UNIFORM});
    fill_matrix(&p.b, &rng, draw_entry, &(style_t){UNIFORM});
    ck_assert_int_eq(product_run(&p), DDI_OK);
    double widths[LEAST_SIDE * LEAST_SIDE];
    for (size_t e = 0; e < COUNT_OF(widths); e++)
        widths[e] = ddi_rel_wid(entry_at(&p.c, e / p.n, e % p.n)).hi;
    qsort(widths, COUNT_OF(widths), sizeof *widths, by_size);
    ck_assert_double_le(widths[COUNT_OF(widths) / 2], 3 * 0x1p-106);

    double range = 0;
    for (size_t k = 0; k < p.k; k++) {
        const ddi_t x = ddi_inflate(entry_at(&p.a, 0, k), 0, 0x1p-106);
        set_entry(&p.a, 0, k, x);
        range += ddi_wid(x).hi * fabs(entry_at(&p.b, k, 0).inf.hi);
    }
    ck_assert_int_eq(product_run(&p), DDI_OK);
    ck_assert_double_le(ddi_wid(entry_at(&p.c, 0, 0)).hi, 1.1 * range);
    product_destroy(&p);
}
END_TEST

static ddi_t draw_long_whole(rng_t *rng, const void *context)
{
    (void)context;
    return exactly(rng_sign(rng) * (double)(rng_bits(rng) >> 15));
}

/* Whole numbers of 49 bits, whose sums of products fit two words; and the identity times points. */
START_TEST(exact_products_stay_exact)
{
    rng_t rng = rng_for("exact_products_stay_exact");
    for (int round = 0; round < 2; round++) {
        test_product_t p = gemm_create(&rng, INTERVALS, LEAST_SIDE, LEAST_SIDE, LEAST_SIDE);
        fill_matrix(&p.a, &rng, draw_long_whole, NULL);
        fill_matrix(&p.b, &rng, round ? draw_entry : draw_long_whole, &(style_t){SHORT});
        for (size_t e = 0; round && e < p.m * p.k; e++)
            set_entry(&p.a, e / p.k, e % p.k, exactly(e / p.k == e % p.k));
        ck_assert_int_eq(product_run(&p), DDI_OK);
        for (size_t e = 0; e < p.m * p.n; e++) {
            const ddi_t entry = entry_at(&p.c, e / p.n, e % p.n);
            REQUIRE(ddi_is_singleton(entry), "round %d: entry %zu is %s", round, e,
                    hex(entry).text);
        }
        product_destroy(&p);
    }
}
END_TEST

/* More threads take smaller blocks. Some strips here suit limbs, and some do not. */
START_TEST(the_bits_do_not_depend_on_the_blocks)
{
    enum {
        M = 67,
        N = 83
    };
    static ddi_t alone[M * N];
    rng_t rng = rng_for("the_bits_do_not_depend_on_the_blocks");
    test_product_t p = gemm_create(&rng, INTERVALS, M, N, 70);
    fill_matrix(&p.a, &rng, draw_entry, &(style_t){NARROW});
    fill_matrix(&p.b, &rng, draw_entry, &(style_t){UNIFORM});
    set_entry(&p.a, 20, 3, DOUBLES(-1, 2));
    set_entry(&p.b, 69, 40, DOUBLES(1, 2));
    for (size_t threads = 1; threads <= 7; threads += 3) {
        ddi_set_thread_count(threads);
        ck_assert_int_eq(product_run(&p), DDI_OK);
        for (size_t e = 0; e < COUNT_OF(alone); e++) {
            const ddi_t entry = entry_at(&p.c, e / N, e % N);
            alone[e] = threads == 1 ? entry : alone[e];
            REQUIRE(is_valid_interval(entry) && same_bits(entry, alone[e]), "entry %zu", e);
        }
    }
    ddi_set_thread_count(0);
    product_destroy(&p);
}
END_TEST

int main(void)
{
    suite_begin("limbs");
    suite_add_per_backend(gemm_in_limbs);
    suite_add_per_fast_backend(the_worst_spread_keeps_the_budget);
    suite_add_per_fast_backend(each_error_term_is_needed);
    suite_add_per_fast_backend(random_products_keep_their_last_bits);
    suite_add_per_fast_backend(exact_products_stay_exact);
    suite_add_per_fast_backend(the_bits_do_not_depend_on_the_blocks);
    return suite_run();
}
