#include "linalg/contraction.h"

contraction_t ddip_take_contraction(ddi_t **memory, size_t n)
{
    ddi_t *matrix = take(memory, n * n), *vectors = take(memory, CONTRACTION_VECTORS * n);
    return (contraction_t){n, matrix, vectors, vectors + n, vectors + 2 * n, vectors + 3 * n};
}

/* v = 1 + |C| v converges to such weights wherever there are any. */
static bool find_weights(const contraction_t *c)
{
    const size_t n = c->n;
    fill(c->box, symmetric(one.sup), n);
    for (int round = 0; round < MOST_ROUNDS; round++) {
        apply(c->image, dense(c->matrix, n, n), c->box);
        bool contracts = true;
        for (size_t i = 0; i < n; i++) {
            if (!interval_is_common(&c->image[i]) || !interval_is_common(&c->box[i]))
                return false;
            c->image[i] = magnitude(c->image[i]);
            c->margin[i] = ddi_sub(interval_point(c->box[i].sup), c->image[i]);
            contracts &= ddi_is_positive(c->margin[i]);
        }
        if (contracts)
            return true;
        for (size_t i = 0; i < n; i++)
            c->box[i] = symmetric(ddi_add(one, c->image[i]).sup);
    }
    return false;
}

ddi_status_t ddip_prove_contraction(const contraction_t *c, dense_t a, dense_t b, steps_t *steps)
{
    const ddi_status_t status = ddip_gap_to_identity(c->matrix, a, b, steps);
    return status == DDI_OK && !find_weights(c) ? DDI_UNPROVED : status;
}

bool ddip_contracts_by(const contraction_t *c, int64_t bits)
{
    for (size_t i = 0; i < c->n; i++) {
        if (size_of(&c->box[i]) - size_of(&c->image[i]) < bits << 52)
            return false;
    }
    return true;
}

/* If |e| <= t v is tight in row i, then t v[i] <= |z[i]| + t (|C| v)[i]. */
ddi_t ddip_bound_fixed_point(const contraction_t *c, const ddi_t *z)
{
    ddi_div_n(c->spare, z, c->margin, c->n);
    ddi_t multiple = zero;
    for (size_t i = 0; i < c->n; i++)
        multiple = ddi_hull(multiple, c->spare[i]);
    return symmetric(ddi_mag(multiple));
}

/* Whether the width fell by a good part of itself, and still counts beside the guess's last bit. */
static bool gained(ddi_t before, ddi_t after, ddi_t guess)
{
    const int64_t binade = INT64_C(1) << 52;
    const int64_t width = word_size(ddi_wid(after).hi);
    return word_size(ddi_wid(before).hi) - width > binade / 256 &&
           word_size(guess.sup.lo) - width < 58 * binade;
}

void ddip_enclose_fixed_point(ddi_t *e, const contraction_t *c, const ddi_t *z, const ddi_t *guess)
{
    const size_t n = c->n;
    const ddi_t multiple = ddip_bound_fixed_point(c, z);
    for (size_t i = 0; i < n; i++)
        e[i] = ddi_mul(c->box[i], multiple);
    bool gaining = true;
    for (int round = 0; gaining && round < MOST_ROUNDS; round++) {
        apply(c->spare, dense(c->matrix, n, n), e);
        gaining = false;
        for (size_t i = 0; i < n; i++) {
            const ddi_t before = e[i];
            e[i] = ddi_intersection(before, ddi_add(z[i], c->spare[i]));
            gaining = gaining || gained(before, e[i], guess[i]);
        }
    }
}
