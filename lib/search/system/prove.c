/* docs/proofs/systems.md has the argument. */
#include "search/system/prove.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/linalg.h>
#include <ddinterval/numeric.h>

#include "base/shape.h"
#include "interval/arrays.h"
#include "search/batch.h"
#include "search/system/boxes.h"
#include "search/tolerance.h"

enum {
    MOST_INFLATIONS = 8,
    MOST_REFINEMENTS = 12,
    VECTORS = 4
};

/* Differences of word_size, which counts 2^52 to a binade. */
#define WORTHWHILE_GAIN (INT64_C(3) << 52)

/* A side is not refined for its own sake below this share of its size. One that holds zero could
 * shrink until it underflows, and stops at a negligible width. */
#define LAST_PLACES 0x1p-100
#define NEGLIGIBLE 0x1p-200

bool ddip_prover_init(prover_t *prover, size_t n, ddi_system_fn *system, void *context)
{
    *prover = (prover_t){.n = n, .system = system, .context = context};
    if (n > SIZE_MAX / 2 || n + VECTORS > SIZE_MAX / sizeof(ddi_t) / n)
        return false;
    prover->jacobian = malloc((n + VECTORS) * n * sizeof(ddi_t));
    if (!prover->jacobian)
        return false;
    prover->value = prover->jacobian + n * n;
    prover->centre = prover->value + n;
    prover->image = prover->centre + n;
    prover->trial = prover->image + n;
    return true;
}

void ddip_prover_release(prover_t *prover)
{
    free(prover->jacobian);
}

ddi_status_t ddip_prover_evaluate(prover_t *prover, const ddi_t *x, bool with_jacobian)
{
    const size_t n = prover->n;
    intervals_fill(prover->value, ddi_from_double(0.0), n);
    if (with_jacobian)
        intervals_fill(prover->jacobian, ddi_from_double(0.0), n * n);
    const ddi_status_t status = prover->system(
        prover->value, with_jacobian ? prover->jacobian : NULL, x, n, prover->context);
    if (status != DDI_OK)
        return status;
    const bool usable = with_jacobian ? ddip_box_is_common(prover->jacobian, n * n) &&
                                            !ddip_box_is_empty(prover->value, n)
                                      : ddip_box_is_common(prover->value, n);
    return usable ? DDI_OK : DDI_UNPROVED;
}

ddi_status_t ddip_prover_begin_step(prover_t *prover)
{
    if (!prover->control)
        return DDI_OK;
    const ddi_status_t status = ddip_may_continue(prover->control, 1);
    prover->control->work++;
    return status;
}

ddi_status_t ddip_newton_image(prover_t *prover, const ddi_t *x)
{
    for (size_t v = 0; v < prover->n; v++)
        prover->centre[v] =
            interval_point(interval_is_common(&x[v]) ? ddi_mid(x[v]) : ddip_centre(x[v]));
    ddi_status_t status = ddip_prover_begin_step(prover);
    if (status == DDI_OK)
        status = ddip_prover_evaluate(prover, x, true);
    if (status == DDI_OK)
        status = ddip_prover_evaluate(prover, prover->centre, false);
    if (status == DDI_OK)
        status = ddi_solve(prover->image, prover->jacobian, prover->value, prover->n, 1);
    if (status != DDI_OK)
        return status;
    ddi_sub_accurate_n(prover->image, prover->centre, prover->image, prover->n);
    return ddip_box_is_common(prover->image, prover->n) ? DDI_OK : DDI_UNPROVED;
}

static ddi_t inflated(ddi_t x)
{
    const ddi_t last_places = ddi_mul(x, ddi_from_doubles(-0x1p-98, 0x1p-98));
    return ddi_inflate(ddi_add(x, last_places), 0.5, 0x1p-1000);
}

static bool image_is_interior(const prover_t *prover)
{
    for (size_t v = 0; v < prover->n; v++) {
        if (!ddi_interior(prover->image[v], prover->trial[v]))
            return false;
    }
    return true;
}

static bool is_refined(ddi_t side)
{
    return ddip_is_within(side, interval_holds_zero(&side) ? NEGLIGIBLE : 0.0, LAST_PLACES);
}

/* Moves `trial` into its image, and says whether another step seems worth its cost. */
static bool take_image(prover_t *prover)
{
    bool gained = false;
    for (size_t v = 0; v < prover->n; v++) {
        const int64_t before = word_size(ddi_wid(prover->trial[v]).hi);
        prover->trial[v] = ddi_intersection(prover->trial[v], prover->image[v]);
        const int64_t after = word_size(ddi_wid(prover->trial[v]).hi);
        gained |= before - after > WORTHWHILE_GAIN && !is_refined(prover->trial[v]);
    }
    return gained;
}

ddi_status_t ddip_prove_solution(prover_t *prover, ddi_t *box)
{
    const size_t n = prover->n;
    for (size_t v = 0; v < n; v++)
        prover->trial[v] = inflated(box[v]);
    ddi_status_t status = ddip_newton_image(prover, prover->trial);
    for (int attempt = 1; status == DDI_OK && !image_is_interior(prover); attempt++) {
        if (attempt == MOST_INFLATIONS)
            return DDI_UNPROVED;
        for (size_t v = 0; v < n; v++)
            prover->trial[v] = inflated(ddi_hull(prover->trial[v], prover->image[v]));
        status = ddip_newton_image(prover, prover->trial);
    }
    if (status != DDI_OK)
        return status;
    for (int step = 0; status == DDI_OK && take_image(prover) && step < MOST_REFINEMENTS; step++)
        status = ddip_newton_image(prover, prover->trial);
    if (status != DDI_OK && status != DDI_UNPROVED)
        return status;
    /* Only a callback whose enclosures are false can lose the solution. */
    if (ddip_box_is_empty(prover->trial, n))
        return DDI_UNPROVED;
    memcpy(box, prover->trial, n * sizeof *box);
    return DDI_OK;
}
