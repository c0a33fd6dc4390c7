/* Random differential equations against an integration in MPFR, from corners and inner points. */
#include "support/shorthand.h"
#include "verified/flows.h"
#include "verified/reference.h"

typedef struct {
    ring_t ring;
    ddi_t initial[RING_MOST], p;
    double start, times[2]; /* one on the way, and the end */
    ddi_t x[2][RING_MOST], over_step[RING_MOST], derivative[RING_MOST * RING_MOST];
} trial_t;

static void integrate_ring(trial_t *trial, rng_t *rng, double rel_tol)
{
    const ddi_search_options_t options = {sizeof options, .rel_tol = rel_tol};
    const ddi_t start = ddi_from_double(trial->start), middle = ddi_from_double(trial->times[0]);
    const ddi_t end = ddi_from_double(trial->times[1]);
    ddi_ode_t *ode;
    ddi_status_t status;
    AS_CALLER(rng, status = ddi_ode_new(&ode, (const ddi_expr_t *const *)trial->ring.f,
                                        trial->ring.n, trial->initial, &trial->p, start, end,
                                        DDI_ODE_DERIVATIVE, &options));
    ddi_t step = EMPTY;
    while (status == DDI_OK && !ddi_subset(middle, step))
        AS_CALLER(rng, status = ddi_ode_step(&step, ode));
    AS_CALLER(rng, status |= ddi_ode_enclose(trial->over_step, NULL, ode, step));
    AS_CALLER(rng, status |= ddi_ode_enclose(trial->x[0], NULL, ode, middle));
    AS_CALLER(rng, status |= ddi_ode_enclose(trial->x[1], trial->derivative, ode, end));
    REQUIRE(status == DDI_OK && ddi_flags() == 0, "%s", ddi_ode_reached(ode)->message);
    ddi_ode_free(ode);
}

static bool holds_oracle(ddi_t x, mpfr_srcptr value)
{
    return holds_reference(ddi_inflate(x, 0, 0x1p-118), value);
}

/* Follows a corner or an inner point of the box, and a neighbour for a column of the derivative. */
static void check_member(const trial_t *trial, rng_t *rng, bool corner)
{
    const size_t n = trial->ring.n, column = rng_below(rng, n);
    const double p = rng_one_in(rng, 2) ? trial->p.inf.hi : trial->p.sup.hi;
    mpfr_t x[2][RING_MOST];
    for (size_t i = 0; i < n; i++) {
        const ddi_t box = trial->initial[i];
        mpfr_inits2(RING_BITS, x[0][i], x[1][i], (mpfr_ptr)NULL);
        exact_from_dd(x[0][i], !corner              ? draw_member(rng, box)
                               : rng_one_in(rng, 2) ? box.inf
                                                    : box.sup);
        mpfr_add_d(x[1][i], x[0][i], i == column ? 0x1p-125 : 0, MPFR_RNDN);
    }
    for (size_t k = 0; k < 2; k++) {
        for (size_t j = 0; j < 2; j++)
            follow_ring(x[j], &trial->ring, p, k ? trial->times[0] : trial->start, trial->times[k]);
        for (size_t i = 0; i < n; i++)
            REQUIRE(holds_oracle(trial->x[k][i], x[0][i]) &&
                        (k > 0 || holds_oracle(trial->over_step[i], x[0][i])),
                    "x%zu of %zu at %g is %s", i, n, trial->times[k], hex(trial->x[k][i]).text);
    }
    for (size_t i = 0; i < n; i++) {
        mpfr_sub(x[1][i], x[1][i], x[0][i], MPFR_RNDN);
        mpfr_mul_2si(x[1][i], x[1][i], 125, MPFR_RNDN);
        REQUIRE(holds_oracle(trial->derivative[i * n + column], x[1][i]),
                "x%zu of %zu by x%zu is %s", i, n, column,
                hex(trial->derivative[i * n + column]).text);
        mpfr_clears(x[0][i], x[1][i], (mpfr_ptr)NULL);
    }
}

START_TEST(random_systems)
{
    static const double widths[] = {0x1p-5, 0, 0, 0x1p-30, 0x1p-10, 0x1p-70};
    rng_t rng = rng_for("random_systems");
    const bool slow = on_slow_backend();
    for (size_t i = 0; i < (slow ? 1 : test_cases(4)); i++) {
        const double width = widths[i % COUNT_OF(widths)], rel_tol = i % 6 == 2 ? 1e-8 : 0;
        const double length = rng_sign(&rng) * (slow ? 0x1p-6 : 0.375);
        trial_t trial = {.start = rng_uniform(&rng, -2, 2)};
        draw_ring(&trial.ring, &rng, slow ? 2 : 1 + (i + 2) % RING_MOST);
        for (size_t j = 0; j < trial.ring.n; j++) {
            const ddi_t corner = draw_uniform_point(&rng, -1, 1);
            trial.initial[j] = ddi_hull(corner, ddi_add_double(corner, width));
        }
        trial.p = DOUBLES(3, 3 + (i % 4 ? 0 : width));
        trial.times[0] = trial.start + rng_uniform(&rng, 0.1, 0.9) * length;
        trial.times[1] = trial.start + length;
        integrate_ring(&trial, &rng, rel_tol);
        for (size_t k = 0; k < (width > 0 && !slow ? 3 : 1); k++)
            check_member(&trial, &rng, k != 1);
        for (size_t j = 0; j < trial.ring.n; j++)
            ck_assert(ddi_wid(trial.x[1][j]).hi <= 4 * width + 100 * rel_tol + 2e-30);
        free_ring(&trial.ring);
    }
}
END_TEST

int main(void)
{
    suite_begin("ode_random");
    suite_add_per_backend(random_systems);
    return suite_run();
}
