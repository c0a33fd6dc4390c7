#include "linalg/nonsingular.h"

#include "linalg/inverse.h"

enum {
    COARSE_CONDITION = 1 << 22, /* at most, of n times R's largest entry, as A's is near 1 */
    COARSE_BITS = 20            /* that each round must gain */
};

nonsingular_t ddip_take_nonsingular(ddi_t **memory, size_t n)
{
    ddi_t *matrices = take(memory, 2 * n * n);
    return (nonsingular_t){n, matrices, matrices + n * n, ddip_take_contraction(memory, n)};
}

static ddi_status_t prove_from_inverse(const nonsingular_t *proof, steps_t *steps)
{
    const size_t n = proof->n;
    return ddip_prove_contraction(&proof->contraction, dense(proof->inverse, n, n),
                                  dense(proof->a, n, n), steps);
}

ddi_status_t ddip_prove_nonsingular(const nonsingular_t *proof, steps_t *steps)
{
    const size_t n = proof->n;
    const ddi_status_t status = ddip_approximate_inverse(proof->inverse, proof->a, n, steps);
    return status == DDI_OK ? prove_from_inverse(proof, steps) : status;
}

static bool is_moderate(const ddi_t *inverse, size_t n)
{
    const int64_t most = word_size(ddi_from_uint64(COARSE_CONDITION / n).inf.hi);
    for (size_t i = 0; i < n * n; i++) {
        if (size_of(&inverse[i]) > most)
            return false;
    }
    return true;
}

ddi_status_t ddip_prove_nonsingular_coarsely(const nonsingular_t *proof, steps_t *steps)
{
    const size_t n = proof->n;
    ddi_status_t status = ddip_coarse_inverse(proof->inverse, proof->a, n, steps);
    if (status == DDI_OK)
        status = is_moderate(proof->inverse, n) ? prove_from_inverse(proof, steps) : DDI_UNPROVED;
    return status == DDI_OK && !ddip_contracts_by(&proof->contraction, COARSE_BITS) ? DDI_UNPROVED
                                                                                    : status;
}

/* The error E of R obeys E = C R + C E, and |e| <= t v gives |C e| <= t |C| v in each column. */
ddi_status_t ddip_enclose_inverse(ddi_t *out, const nonsingular_t *proof, steps_t *steps)
{
    const size_t n = proof->n;
    const contraction_t *c = &proof->contraction;
    const ddi_status_t status =
        ddip_multiply(out, one, dense(c->matrix, n, n), dense(proof->inverse, n, n), steps);
    for (size_t j = 0; status == DDI_OK && j < n; j++) {
        ddi_t *column = out + j * n;
        ddi_axpy(column, ddip_bound_fixed_point(c, column), c->image, n);
        ddi_add_accurate_n(column, proof->inverse + j * n, column, n);
    }
    return status;
}
