#include "verified/flows.h"

#include <math.h>
#include <stdio.h>

enum {
    TERMS = 40
};

typedef mpfr_t series_t[TERMS];

/* Of one equation: x, its angle's derivative times the time, the sine, the cosine, 2 + x^2 and the
 * reciprocal of that. */
typedef struct {
    series_t x, turn, sine, cosine, below, quotient;
} unknown_t;

void draw_ring(ring_t *ring, rng_t *rng, size_t n)
{
    const char *names[RING_MOST + 2] = {"x0", "x1", "x2", "x3", "x4"};
    names[n] = "t";
    names[n + 1] = "p";
    ring->n = n;
    for (size_t i = 0; i < n; i++) {
        int *factor = ring->factors[i];
        for (size_t j = 0; j < 4; j++)
            factor[j] = rng_between(rng, j == 2 ? -2 : -8, j == 2 ? 2 : 8);
        char text[128];
        snprintf(text, sizeof text, "(%d*%s + %d*%s + %d*%s*%s + p*sin(%s + t) + %d/(2 + %s^2))/8",
                 factor[0], names[i], factor[1], names[(i + 1) % n], factor[2], names[i],
                 names[(i + 2) % n], names[(i + 1) % n], factor[3], names[i]);
        REQUIRE(ddi_expr_compile(&ring->f[i], text, names, n + 2, NULL, NULL) == DDI_OK, "%s",
                text);
    }
}

void free_ring(ring_t *ring)
{
    for (size_t i = 0; i < ring->n; i++)
        ddi_expr_free(ring->f[i]);
}

/* The sum of a_j b_(k-j) from j = first on. */
static void cauchy(mpfr_ptr out, mpfr_t *a, mpfr_t *b, int first, int k)
{
    mpfr_set_zero(out, 1);
    for (int j = first; j <= k; j++)
        mpfr_fma(out, a[j], b[k - j], out, MPFR_RNDN);
}

static void find_parts(unknown_t *u, mpfr_t *neighbour, mpfr_srcptr time, int k)
{
    MPFR_DECL_INIT(sum, RING_BITS);
    cauchy(u->below[k], u->x, u->x, 0, k);
    if (k == 0) {
        mpfr_add(sum, neighbour[0], time, MPFR_RNDN);
        mpfr_sin_cos(u->sine[0], u->cosine[0], sum, MPFR_RNDN);
        mpfr_add_ui(u->below[0], u->below[0], 2, MPFR_RNDN);
        mpfr_ui_div(u->quotient[0], 1, u->below[0], MPFR_RNDN);
        return;
    }
    mpfr_add_si(sum, neighbour[k], k == 1, MPFR_RNDN);
    mpfr_mul_si(u->turn[k], sum, k, MPFR_RNDN);
    cauchy(sum, u->turn, u->cosine, 1, k);
    mpfr_div_si(u->sine[k], sum, k, MPFR_RNDN);
    cauchy(sum, u->turn, u->sine, 1, k);
    mpfr_div_si(u->cosine[k], sum, -k, MPFR_RNDN);
    cauchy(sum, u->below, u->quotient, 1, k);
    mpfr_neg(sum, sum, MPFR_RNDN);
    mpfr_div(u->quotient[k], sum, u->below[0], MPFR_RNDN);
}

static void add_multiple(mpfr_ptr sum, double factor, mpfr_srcptr x)
{
    MPFR_DECL_INIT(term, RING_BITS);
    mpfr_mul_d(term, x, factor, MPFR_RNDN);
    mpfr_add(sum, sum, term, MPFR_RNDN);
}

static void find_series(unknown_t *u, const ring_t *ring, double p, mpfr_srcptr time)
{
    const size_t n = ring->n;
    for (int k = 0; k + 1 < TERMS; k++) {
        for (size_t i = 0; i < n; i++) {
            const int *factor = ring->factors[i];
            mpfr_ptr rate = u[i].x[k + 1];
            find_parts(&u[i], u[(i + 1) % n].x, time, k);
            cauchy(rate, u[i].x, u[(i + 2) % n].x, 0, k);
            mpfr_mul_si(rate, rate, factor[2], MPFR_RNDN);
            add_multiple(rate, factor[0], u[i].x[k]);
            add_multiple(rate, factor[1], u[(i + 1) % n].x[k]);
            add_multiple(rate, p, u[i].sine[k]);
            add_multiple(rate, factor[3], u[i].quotient[k]);
            mpfr_div_si(rate, rate, 8L * (k + 1), MPFR_RNDN);
        }
    }
}

/* A power of two at which the last two terms are below 2^-150. */
static double step_for(const unknown_t *u, size_t n)
{
    double exponent = -1;
    for (size_t i = 0; i < n; i++) {
        for (int k = TERMS - 2; k < TERMS; k++) {
            if (!mpfr_zero_p(u[i].x[k]))
                exponent = fmin(exponent, floor((-150 - (double)mpfr_get_exp(u[i].x[k])) / k));
        }
    }
    return exp2(exponent);
}

static void for_each_number(unknown_t *u, size_t n, void (*act)(mpfr_ptr))
{
    for (size_t i = 0; i < n; i++) {
        mpfr_t *all[] = {u[i].x, u[i].turn, u[i].sine, u[i].cosine, u[i].below, u[i].quotient};
        for (size_t k = 0; k < COUNT_OF(all) * TERMS; k++)
            act(all[k / TERMS][k % TERMS]);
    }
}

static void init_number(mpfr_ptr x)
{
    mpfr_init2(x, RING_BITS);
}

void follow_ring(mpfr_t *x, const ring_t *ring, double p, double from, double to)
{
    static unknown_t u[RING_MOST];
    for_each_number(u, ring->n, init_number);
    MPFR_DECL_INIT(time, RING_BITS);
    MPFR_DECL_INIT(step, RING_BITS);
    mpfr_set_d(time, from, MPFR_RNDN);
    while (mpfr_cmp_d(time, to) != 0) {
        for (size_t i = 0; i < ring->n; i++)
            mpfr_set(u[i].x[0], x[i], MPFR_RNDN);
        find_series(u, ring, p, time);
        const double longest = step_for(u, ring->n);
        mpfr_d_sub(step, to, time, MPFR_RNDN);
        if (fabs(mpfr_get_d(step, MPFR_RNDN)) > longest)
            mpfr_set_d(step, copysign(longest, to - from), MPFR_RNDN);
        for (size_t i = 0; i < ring->n; i++) {
            mpfr_set_zero(x[i], 1);
            for (int k = TERMS; k-- > 0;)
                mpfr_fma(x[i], x[i], step, u[i].x[k], MPFR_RNDN);
        }
        mpfr_add(time, time, step, MPFR_RNDN);
    }
    for_each_number(u, ring->n, mpfr_clear);
}
