#include "verified/polynomials.h"

#include <stdio.h>
#include <stdlib.h>

root_list_t draw_roots(rng_t *rng, size_t most)
{
    static const int denominators[] = {1, 3, 8, 10, 1000};
    root_list_t roots = {.count = rng_below(rng, most + 1),
                         .denominator = denominators[rng_below(rng, COUNT_OF(denominators))]};
    for (size_t k = 0; k < roots.count; k++) {
        roots.numerator[k] = k > 0 && rng_one_in(rng, 5)
                                 ? roots.numerator[k - 1] / 2 * 2
                                 : rng_between(rng, -4 * roots.denominator, 4 * roots.denominator);
    }
    return roots;
}

static void set_ratio(mpq_ptr out, int numerator, int denominator)
{
    mpq_set_si(out, numerator, (unsigned long)denominator);
    mpq_canonicalize(out);
}

static void enclose_coefficients(polynomial_t *p)
{
    for (size_t k = 0; k < p->ncoef; k++) {
        char *text = NULL;
        gmp_asprintf(&text, "%Qd", p->exact[k]);
        p->coef[k] = parsed(text);
        free(text);
        REQUIRE(holds_rational(p->coef[k], p->exact[k]), "coefficient %zu", k);
    }
}

static void init_to_one(polynomial_t *p, size_t ncoef)
{
    p->ncoef = ncoef;
    for (size_t k = 0; k < MAX_COEFS; k++)
        mpq_init(p->exact[k]);
    mpq_set_si(p->exact[0], 1, 1);
}

void polynomial_from_roots(polynomial_t *p, const root_list_t *roots)
{
    init_to_one(p, roots->count + 1);
    mpq_t minus_root;
    mpq_init(minus_root);
    for (size_t r = 0; r < roots->count; r++) {
        set_ratio(minus_root, -roots->numerator[r], roots->denominator);
        for (size_t k = r + 2; k-- > 0;) {
            mpq_mul(p->exact[k], p->exact[k], minus_root);
            if (k > 0)
                mpq_add(p->exact[k], p->exact[k], p->exact[k - 1]);
        }
    }
    mpq_clear(minus_root);
    enclose_coefficients(p);
}

/* From the top, c[k - 2] = -c[k] k (k - 1) / (n^2 - (k - 2)^2). */
void chebyshev(polynomial_t *p, size_t degree)
{
    init_to_one(p, degree + 1);
    mpq_mul_2exp(p->exact[degree], p->exact[0], degree - 1);
    mpq_set_si(p->exact[0], 0, 1);
    const int n = (int)degree;
    for (int k = n; k >= 2; k -= 2) {
        set_ratio(p->exact[k - 2], -k * (k - 1), n * n - (k - 2) * (k - 2));
        mpq_mul(p->exact[k - 2], p->exact[k - 2], p->exact[k]);
    }
    enclose_coefficients(p);
}

void polynomial_integrate(polynomial_t *p)
{
    for (size_t k = p->ncoef++; k > 0; k--) {
        set_ratio(p->exact[k], 1, (int)k);
        mpq_mul(p->exact[k], p->exact[k], p->exact[k - 1]);
    }
    mpq_set_si(p->exact[0], 0, 1);
    enclose_coefficients(p);
}

void polynomial_value(mpq_ptr out, const polynomial_t *p, int numerator, int denominator)
{
    mpq_t x;
    mpq_init(x);
    set_ratio(x, numerator, denominator);
    mpq_set_si(out, 0, 1);
    for (size_t k = p->ncoef; k-- > 0;) {
        mpq_mul(out, out, x);
        mpq_add(out, out, p->exact[k]);
    }
    mpq_clear(x);
}

void polynomial_clear(polynomial_t *p)
{
    for (size_t k = 0; k < MAX_COEFS; k++)
        mpq_clear(p->exact[k]);
}

ddi_expr_t *polynomial_formula(const polynomial_t *p)
{
    static char text[DDI_EXPR_MAX_LENGTH];
    char *end = text;
    for (size_t k = 0; k < p->ncoef; k++)
        end += gmp_sprintf(end, "+%Qd*x^%d", p->exact[k], (int)k);
    return compiled(text, 1);
}

bool holds_rational(ddi_t x, mpq_srcptr value)
{
    MPFR_DECL_INIT(inf, ORACLE_BITS);
    MPFR_DECL_INIT(sup, ORACLE_BITS);
    exact_from_dd(inf, x.inf);
    exact_from_dd(sup, x.sup);
    return is_valid_interval(x) && mpfr_cmp_q(inf, value) <= 0 && mpfr_cmp_q(sup, value) >= 0;
}

bool holds_ratio(ddi_t x, int numerator, int denominator)
{
    mpq_t value;
    mpq_init(value);
    set_ratio(value, numerator, denominator);
    const bool held = holds_rational(x, value);
    mpq_clear(value);
    return held;
}
