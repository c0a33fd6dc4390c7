/* Wide systems, against their hulls. */
#include "linalg/systems.h"

#include <string.h>

static void require_width_at_most(ddi_t x, double inf, double sup)
{
    REQUIRE(ddi_subset(x, ddi_from_doubles(inf - 1e-9, sup + 1e-9)), "[%.12g, %.12g] is too wide",
            x.inf.hi, x.sup.hi);
}

/* Its hull is [-120, 90] and [-60, 240], in either order of the equations. */
START_TEST(the_system_of_barth_and_nuding)
{
    const ddi_t rows[2][3] = {{DOUBLES(2, 3), DOUBLES(0, 1), DOUBLES(0, 120)},
                              {DOUBLES(1, 2), DOUBLES(2, 3), DOUBLES(60, 240)}};
    static system_t s = {.n = 2, .nrhs = 1};
    rng_t rng = rng_for("the_system_of_barth_and_nuding");
    for (size_t first = 0; first < 2; first++) {
        for (size_t i = 0; i < 2; i++) {
            memcpy(s.a + 2 * i, rows[i ^ first], 2 * sizeof *s.a);
            s.b[i] = rows[i ^ first][2];
        }
        ck_assert_int_eq(solve(&rng, &s), DDI_OK);
        ck_assert(ddi_subset(DOUBLES(-120, 90), s.x[0]) && ddi_subset(DOUBLES(-60, 240), s.x[1]));
        require_width_at_most(s.x[0], -120, 90);
        require_width_at_most(s.x[1], -60, 240);
    }
}
END_TEST

/* Each bound of the result is reached at a corner, for a matrix centred on the identity and for an
 * M-matrix. Only the method of Hansen, Bliek and Rohn does the first, and only Gauss-Seidel the
 * other.
 */
START_TEST(special_wide_systems_give_their_hulls)
{
    static system_t s = {.n = 2, .nrhs = 1}, corner = {.n = 2, .nrhs = 1};
    rng_t rng = rng_for("special_wide_systems_give_their_hulls");
    for (size_t index = 0, cases = backend_cases(12); index < cases; index++) {
        for (size_t e = 0; e < 4; e++) {
            const double centre = e % 3 == 0 ? 1 : index % 2 ? -0.25 : 0;
            const double radius = rng_between(&rng, 1, 16) / 64.0;
            s.a[e] = ddi_from_doubles(centre - radius, centre + radius);
        }
        draw_uniform_points(&rng, s.b, 2);
        widen_randomly(&rng, s.b, 2, 0.5);
        REQUIRE(solve(&rng, &s) == DDI_OK, "case %zu is unproved", index);
        ddi_t hull[2] = {EMPTY, EMPTY};
        for (unsigned choice = 0; choice < 64; choice++) {
            for (size_t e = 0; e < 6; e++) {
                const ddi_t entry = e < 4 ? s.a[e] : s.b[e - 4];
                *(e < 4 ? &corner.a[e] : &corner.b[e - 4]) =
                    point_of(choice >> e & 1 ? entry.sup : entry.inf);
            }
            memcpy(corner.x, s.x, sizeof hull);
            require_proof_holds(&rng, &corner, 1, index);
            ddi_solve(corner.x, corner.a, corner.b, 2, 1);
            for (size_t i = 0; i < 2; i++)
                hull[i] = ddi_hull(hull[i], corner.x[i]);
        }
        for (size_t i = 0; i < 2; i++)
            require_width_at_most(s.x[i], hull[i].inf.hi, hull[i].sup.hi);
    }
}
END_TEST

void add_wide_tests(void)
{
    suite_add_per_backend(the_system_of_barth_and_nuding);
    suite_add_per_fast_backend(special_wide_systems_give_their_hulls);
}
