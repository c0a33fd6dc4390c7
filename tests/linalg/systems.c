#include "linalg/systems.h"

ddi_status_t solve(rng_t *rng, system_t *s)
{
    ddi_status_t status;
    AS_CALLER(rng, status = ddi_solve(s->x, s->a, s->b, s->n, s->nrhs));
    for (size_t i = 0; i < s->n * s->nrhs; i++) {
        REQUIRE(status == DDI_OK ? is_valid_interval(s->x[i])
                                 : status == DDI_UNPROVED && ddi_is_entire(s->x[i]),
                "%s, with %s", ddi_status_message(status), hex(s->x[i]).text);
    }
    return status;
}

void require_proof_holds(rng_t *rng, const system_t *s, int corners, size_t index)
{
    mpq_t det;
    mpq_init(det);
    for (int corner = 0, first_sign = 0; corner < corners; corner++) {
        const exact_t a = exact_corner(rng, s->a, s->n, s->n);
        const exact_t x = exact_corner(rng, s->b, s->n, s->nrhs);
        exact_solve(det, a, x);
        first_sign = corner == 0 ? mpq_sgn(det) : first_sign;
        REQUIRE(mpq_sgn(det) * first_sign > 0, "case %zu: A holds a singular matrix", index);
        require_holds(s->x, x, index);
        exact_free(a);
        exact_free(x);
    }
    mpq_clear(det);
}
