/* piecewise.h. */
#include "standard/standard.h"

static void aim_at_steps(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    (void)shared;
    x[0] = draw_at_landmark(rng, mix);
}

#define DEFINE_ORACLE(name, step)                                                                  \
    static void name(mpfi_ptr out, const exact_case_t *c)                                          \
    {                                                                                              \
        (step)(&out->left, &c->x[0]->left);                                                        \
        (step)(&out->right, &c->x[0]->right);                                                      \
    }

DEFINE_ORACLE(sign_oracle, exact_sign)
DEFINE_ORACLE(ceil_oracle, mpfr_ceil)
DEFINE_ORACLE(floor_oracle, mpfr_floor)
DEFINE_ORACLE(trunc_oracle, mpfr_trunc)
DEFINE_ORACLE(even_oracle, mpfr_roundeven)
DEFINE_ORACLE(away_oracle, mpfr_round)

static void min_oracle(mpfi_ptr out, const exact_case_t *c)
{
    mpfr_min(&out->left, &c->x[0]->left, &c->x[1]->left, MPFR_RNDD);
    mpfr_min(&out->right, &c->x[0]->right, &c->x[1]->right, MPFR_RNDU);
}

static void max_oracle(mpfi_ptr out, const exact_case_t *c)
{
    mpfr_max(&out->left, &c->x[0]->left, &c->x[1]->left, MPFR_RNDD);
    mpfr_max(&out->right, &c->x[0]->right, &c->x[1]->right, MPFR_RNDU);
}

#define STEP(function, exact)                                                                      \
#function, .unary = ddi_##function, .oracle = (exact), .aim = aim_at_steps, .always_exact = true

static const operation_t rows[] = {
    {STEP(sign, sign_oracle)},
    {STEP(ceil, ceil_oracle)},
    {STEP(floor, floor_oracle)},
    {STEP(trunc, trunc_oracle)},
    {STEP(round_ties_to_even, even_oracle)},
    {STEP(round_ties_to_away, away_oracle)},
    {"min", .binary = ddi_min, .oracle = min_oracle, .aim = aim_related, .always_exact = true},
    {"max", .binary = ddi_max, .oracle = max_oracle, .aim = aim_related, .always_exact = true},
};

void add_piecewise_tests(void)
{
    suite_add_operations(rows, COUNT_OF(rows));
}
