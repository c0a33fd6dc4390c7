/* Inverses, determinants, least squares and eigenvalues, against exact rationals. */
#include "linalg/algebra.h"

void draw_kind(rng_t *rng, ddi_t *x, size_t count, kind_t kind)
{
    draw_uniform_points(rng, x, count);
    if (kind == NARROW || kind == WIDE)
        widen_randomly(
            rng, x, count,
            ldexp(1, -(kind == WIDE ? rng_between(rng, 0, 8) : rng_between(rng, 40, 106))));
    for (size_t i = 0; kind == SMALL_WHOLE && i < count; i++)
        x[i] = exactly(rng_between(rng, -2, 2));
    if (kind == ANY_ENTRIES)
        draw_any_entries(rng, x, count);
}

int corners_of(kind_t kind)
{
    return kind == WIDE ? 6 : kind == POINTS || kind == SMALL_WHOLE ? 1 : 2;
}

int main(void)
{
    suite_begin("algebra");
    add_inverse_tests();
    add_lstsq_tests();
    add_eigenvalue_tests();
    add_call_tests();
    return suite_run();
}
