/* Some variables are pinned to exact values. If as many equations then vanish for all values of the
 * others, the remaining equations are a smaller system, whose solution solves the whole. */
#include "search/system/face.h"

#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>

#include "base/shape.h"
#include "interval/arrays.h"
#include "search/system/boxes.h"
#include "search/system/equations.h"

typedef struct {
    const prover_t *whole;
    ddi_t pin[MOST_UNKNOWNS]; /* empty for a free variable */
    /* For a pinned variable, the equation that must vanish, and that it then stands in for. */
    size_t equation[MOST_UNKNOWNS];
} face_t;

static void apply_pins(ddi_t *out, const face_t *face, const ddi_t *x, size_t n)
{
    for (size_t v = 0; v < n; v++)
        out[v] = interval_is_empty(&face->pin[v]) ? x[v] : face->pin[v];
}

/* The smaller system, filled out to n equations by x[v] = 0 for each pinned variable. */
static ddi_status_t on_face(ddi_t *value, ddi_t *jacobian, const ddi_t *x, size_t n, void *context)
{
    const face_t *face = context;
    ddi_t pinned[MOST_UNKNOWNS];
    apply_pins(pinned, face, x, n);
    const ddi_status_t status =
        face->whole->system(value, jacobian, pinned, n, face->whole->context);
    for (size_t v = 0; v < n && status == DDI_OK; v++) {
        if (interval_is_empty(&face->pin[v]))
            continue;
        const size_t row = face->equation[v];
        if (!ddi_is_zero(value[row]))
            return DDI_UNPROVED;
        value[row] = x[v];
        for (size_t k = 0; jacobian && k < n; k++)
            jacobian[row * n + k] = jacobian[k * n + v] = ddi_from_double(0.0);
        if (jacobian)
            jacobian[row * n + v] = ddi_from_double(1.0);
    }
    return status;
}

static ddi_t pin_for(ddi_t x, ddi_t domain, bool pins_doubles)
{
    if (!bound_at_most(&domain.inf, &x.inf))
        return interval_point(domain.inf);
    if (!bound_at_most(&x.sup, &domain.sup))
        return interval_point(domain.sup);
    const ddi_t round = ddi_from_double(interval_holds_zero(&x) ? 0.0 : ddi_mid_double(x));
    return pins_doubles ? ddi_intersection(round, x) : ddi_empty();
}

static bool match_equations(face_t *face, const ddi_t *value, size_t n)
{
    size_t row = 0;
    for (size_t v = 0; v < n; v++) {
        if (interval_is_empty(&face->pin[v]))
            continue;
        while (row < n && !ddi_is_zero(value[row]))
            row++;
        if (row == n)
            return false;
        face->equation[v] = row++;
    }
    return true;
}

static ddi_status_t try_face(prover_t *prover, ddi_t *box, const ddi_t *domain, bool pins_doubles)
{
    const size_t n = prover->n;
    face_t face = {.whole = prover};
    ddi_t found[MOST_UNKNOWNS] = {{{0.0, 0.0}, {0.0, 0.0}}}, both[MOST_UNKNOWNS];
    for (size_t v = 0; v < n; v++) {
        face.pin[v] = pin_for(box[v], domain[v], pins_doubles);
        if (interval_is_empty(&face.pin[v]))
            found[v] = ddi_inflate(box[v], 1.0, 0x1p-1000);
    }
    apply_pins(both, &face, found, n);
    ddi_status_t status = ddip_prover_evaluate(prover, both, false);
    if (status != DDI_OK || !match_equations(&face, prover->value, n))
        return DDI_UNPROVED;

    prover_t smaller = *prover;
    smaller.system = on_face;
    smaller.context = &face;
    status = ddip_prove_solution(&smaller, found);
    if (status != DDI_OK)
        return status;
    apply_pins(found, &face, found, n);

    /* The two solutions are one if a box that holds both has at most one. */
    memcpy(both, box, n * sizeof *box);
    ddip_box_absorb(both, found, n);
    status = ddip_prove_solution(prover, both);
    if (status != DDI_OK)
        return status;
    intervals_intersect(box, found, n);
    return ddip_box_is_within(box, domain, n) ? DDI_OK : DDI_UNPROVED;
}

ddi_status_t ddip_place_in_domain(prover_t *prover, ddi_t *box, const ddi_t *domain)
{
    if (ddip_box_is_within(box, domain, prover->n))
        return DDI_OK;
    const ddi_status_t status = try_face(prover, box, domain, true);
    return status == DDI_UNPROVED ? try_face(prover, box, domain, false) : status;
}
