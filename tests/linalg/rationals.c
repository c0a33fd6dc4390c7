#include "linalg/rationals.h"

#include <math.h>
#include <stdlib.h>

mpq_ptr exact_at(exact_t a, size_t row, size_t column)
{
    return a.entries[row * a.columns + column];
}

static exact_t exact_zeros(size_t rows, size_t columns)
{
    const exact_t a = {rows, columns, malloc((rows * columns + 1) * sizeof(mpq_t))};
    REQUIRE(a.entries, "out of memory");
    for (size_t e = 0; e < rows * columns; e++)
        mpq_init(a.entries[e]);
    return a;
}

void exact_free(exact_t a)
{
    for (size_t e = 0; e < a.rows * a.columns; e++)
        mpq_clear(a.entries[e]);
    free(a.entries);
}

/* sum += sign x y */
static void add_product(mpq_ptr sum, int sign, mpq_srcptr x, mpq_srcptr y)
{
    mpq_t term;
    mpq_init(term);
    mpq_mul(term, x, y);
    (sign > 0 ? mpq_add : mpq_sub)(sum, sum, term);
    mpq_clear(term);
}

static void add_words(mpq_ptr sum, double hi, double lo)
{
    mpq_t word;
    mpq_init(word);
    mpq_set_d(word, hi);
    mpq_add(sum, sum, word);
    mpq_set_d(word, lo);
    mpq_add(sum, sum, word);
    mpq_clear(word);
}

exact_t exact_corner(rng_t *rng, const ddi_t *a, size_t rows, size_t columns)
{
    const exact_t corner = exact_zeros(rows, columns);
    for (size_t e = 0; e < rows * columns; e++) {
        const bool lower = isinf(a[e].sup.hi) || (isfinite(a[e].inf.hi) && rng_one_in(rng, 2));
        const ddi_dd_t bound = lower ? a[e].inf : a[e].sup;
        add_words(corner.entries[e], isinf(bound.hi) ? 0 : bound.hi, bound.lo);
    }
    return corner;
}

exact_t exact_transpose(exact_t a)
{
    const exact_t other = exact_zeros(a.columns, a.rows);
    for (size_t e = 0; e < a.rows * a.columns; e++)
        mpq_set(exact_at(other, e % a.columns, e / a.columns), a.entries[e]);
    return other;
}

exact_t exact_product(exact_t a, exact_t b)
{
    const exact_t c = exact_zeros(a.rows, b.columns);
    for (size_t e = 0; e < c.rows * c.columns; e++) {
        for (size_t k = 0; k < a.columns; k++)
            add_product(c.entries[e], 1, exact_at(a, e / c.columns, k),
                        exact_at(b, k, e % c.columns));
    }
    return c;
}

static void add_row(exact_t a, size_t to, size_t from)
{
    for (size_t j = 0; j < a.columns; j++)
        mpq_add(exact_at(a, to, j), exact_at(a, to, j), exact_at(a, from, j));
}

/* Takes the step of a's pivot k on the columns of b from `first` on. */
static void take_step(exact_t a, size_t k, exact_t b, size_t first)
{
    for (size_t j = first; j < b.columns; j++) {
        mpq_div(exact_at(b, k, j), exact_at(b, k, j), exact_at(a, k, k));
        for (size_t i = 0; i < a.rows; i++) {
            if (i != k)
                add_product(exact_at(b, i, j), -1, exact_at(a, i, k), exact_at(b, k, j));
        }
    }
}

void exact_solve(mpq_ptr det, exact_t a, exact_t b)
{
    mpq_set_ui(det, 1, 1);
    for (size_t k = 0; k < a.rows; k++) {
        for (size_t i = k + 1; i < a.rows && mpq_sgn(exact_at(a, k, k)) == 0; i++) {
            add_row(a, k, i);
            add_row(b, k, i);
        }
        mpq_mul(det, det, exact_at(a, k, k));
        if (mpq_sgn(det) == 0)
            return;
        take_step(a, k, a, k + 1);
        take_step(a, k, b, 0);
    }
}

/* By Sylvester's law, the pivots of a symmetric elimination have the signs of the eigenvalues. */
void count_eigenvalues(size_t *below, size_t *above, exact_t a, ddi_dd_t x)
{
    const size_t n = a.rows;
    const exact_t shifted = exact_transpose(a);
    for (size_t k = 0; k < n; k++)
        add_words(exact_at(shifted, k, k), -x.hi, -x.lo);
    *below = *above = 0;
    for (size_t k = 0; k < n; k++) {
        mpq_srcptr pivot = exact_at(shifted, k, k);
        for (size_t j = k + 1; j < n; j++) {
            while (mpq_sgn(pivot) == 0 && mpq_sgn(exact_at(shifted, k, j)) != 0) {
                add_row(shifted, k, j);
                for (size_t i = 0; i < n; i++)
                    mpq_add(exact_at(shifted, i, k), exact_at(shifted, i, k),
                            exact_at(shifted, i, j));
            }
        }
        *below += mpq_sgn(pivot) < 0;
        *above += mpq_sgn(pivot) > 0;
        if (mpq_sgn(pivot) != 0)
            take_step(shifted, k, shifted, k + 1);
    }
    exact_free(shifted);
}

bool holds(ddi_t x, mpq_srcptr exact)
{
    MPFR_DECL_INIT(inf, ORACLE_BITS);
    MPFR_DECL_INIT(sup, ORACLE_BITS);
    exact_from_dd(inf, x.inf);
    exact_from_dd(sup, x.sup);
    return is_valid_interval(x) && mpfr_cmp_q(inf, exact) <= 0 && mpfr_cmp_q(sup, exact) >= 0;
}

void require_holds(const ddi_t *x, exact_t exact, size_t index)
{
    for (size_t e = 0; e < exact.rows * exact.columns; e++)
        REQUIRE(holds(x[e], exact.entries[e]), "case %zu: ENCLOSURE MISSED: %s", index,
                hex(x[e]).text);
}

void draw_uniform_points(rng_t *rng, ddi_t *x, size_t count)
{
    for (size_t i = 0; i < count; i++)
        x[i] = draw_uniform_point(rng, -1, 1);
}

void widen_randomly(rng_t *rng, ddi_t *x, size_t count, double radius)
{
    for (size_t i = 0; i < count; i++)
        x[i] = ddi_inflate(x[i], 0, rng_uniform(rng, 0, radius));
}

void draw_any_entries(rng_t *rng, ddi_t *x, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const ddi_t entry =
            rng_one_in(rng, 2) ? point_of(draw_dd(rng, MIX_ANY)) : draw_term(rng, MIX_ANY, count);
        if (!ddi_is_empty(entry))
            x[i] = entry;
    }
}

/* Up to order 24 the entries fit two words. */
void fill_hilbert(ddi_t *a, size_t rows, size_t columns)
{
    mpz_t multiple;
    mpz_init_set_ui(multiple, 1);
    for (unsigned long k = 1; k < rows + columns; k++)
        mpz_lcm_ui(multiple, multiple, k);
    MPFR_DECL_INIT(entry, ORACLE_BITS);
    for (size_t e = 0; e < rows * columns; e++) {
        mpfr_set_z(entry, multiple, MPFR_RNDN);
        mpfr_div_ui(entry, entry, e / columns + e % columns + 1, MPFR_RNDN);
        a[e] = point_of(nearest_dd(entry));
    }
    mpz_clear(multiple);
}

void require_narrow(const ddi_t *x, size_t count, double relative_width)
{
    for (size_t i = 0; i < count; i++)
        REQUIRE(ddi_rel_wid(x[i]).hi <= relative_width, "%s has a relative width of %g",
                hex(x[i]).text, ddi_rel_wid(x[i]).hi);
}
