/* The ellipse has its foci at the piece's ends, and its semi-axes add up to 4 half lengths h. If
 * |f| <= M inside it, the rule of n nodes errs by at most (64 / 15) (16 / 15) h M 4^(-2 n).
 * docs/proofs/integrals.md has the argument. */
#include "calculus/gauss.h"

#include <ddinterval/backend.h>
#include <ddinterval/linalg.h>

#include "complex/box.h"
#include "interval/arrays.h"

#define MAJOR_SEMI_AXIS 2.125
#define MINOR_SEMI_AXIS 1.875

enum {
    /* 2^3 covers the constant, and the sqrt(2) from the larger part of f to its size. */
    ERROR_FACTOR_EXPONENT = 3,
    BITS_A_PAIR = 8
};

void ddip_measure_pieces(extent_t *extent, ddi_complex_t *box, const ddi_t *piece, size_t n)
{
    ddi_t lower[MOST_BOXES], upper[MOST_BOXES], factor[MOST_BOXES], half[MOST_BOXES];
    for (size_t i = 0; i < n; i++) {
        lower[i] = interval_point(piece[i].inf);
        upper[i] = interval_point(piece[i].sup);
    }
    ddi_t *middle = lower, *part = upper;
    ddi_scope_enter();
    intervals_fill(factor, ddi_from_double(0.5), n);
    ddi_mul_n(lower, lower, factor, n);
    ddi_mul_n(upper, upper, factor, n);
    ddi_sub_accurate_n(half, upper, lower, n);
    ddi_add_accurate_n(middle, upper, lower, n);

    intervals_fill(factor, ddi_from_doubles(-MAJOR_SEMI_AXIS, MAJOR_SEMI_AXIS), n);
    ddi_mul_add_n(part, factor, half, middle, n);
    intervals_fill(factor, ddi_from_doubles(-MINOR_SEMI_AXIS, MINOR_SEMI_AXIS), n);
    ddi_mul_n(factor, factor, half, n);
    ddi_scope_leave();
    for (size_t i = 0; i < n; i++) {
        extent[i] = (extent_t){middle[i], half[i]};
        box[i] = (ddi_complex_t){part[i], factor[i]};
    }
}

bool ddip_plan_quadrature(quadrature_t *plan, const extent_t *extent, const ddi_complex_t *image,
                          int goal)
{
    const int size = size_exponent(&extent->half) + box_exponent(image) + ERROR_FACTOR_EXPONENT;
    for (size_t r = 0; r < GAUSS_RULES && box_is_common(image); r++) {
        const gauss_rule_t *rule = &ddip_gauss_rules[r];
        const int error = size - BITS_A_PAIR * (int)rule->pairs;
        if (error <= goal) {
            *plan = (quadrature_t){*extent, rule, error};
            return true;
        }
    }
    return false;
}

static void place_nodes(ddi_t *x, const quadrature_t *plan)
{
    const size_t pairs = plan->rule->pairs;
    ddi_t middle[MOST_NODES / 2];
    intervals_fill(middle, plan->extent.middle, pairs);
    intervals_fill(x, plan->extent.half, pairs);
    ddi_mul_n(x, x, plan->rule->node, pairs);
    ddi_sub_n(x + pairs, middle, x, pairs);
    ddi_add_n(x, middle, x, pairs);
}

/* It overwrites the values. */
static ddi_t weigh_values(ddi_t *value, const quadrature_t *plan)
{
    const size_t pairs = plan->rule->pairs;
    ddi_add_n(value, value, value + pairs, pairs);
    const ddi_t error = ddi_ldexp(ddi_from_doubles(-1.0, 1.0), plan->error);
    return ddi_mul_add(ddi_dot(plan->rule->weight, value, pairs), plan->extent.half, error);
}

void ddip_run_quadratures(ddi_t *integral, const integrand_t *f, const quadrature_t *plan, size_t n)
{
    ddi_t x[MOST_REALS], value[MOST_REALS];
    for (size_t first = 0, last = 0; first < n; first = last) {
        size_t used = 0;
        ddi_scope_enter();
        for (; last < n && used + 2 * plan[last].rule->pairs <= MOST_REALS; last++) {
            place_nodes(x + used, &plan[last]);
            used += 2 * plan[last].rule->pairs;
        }
        ddi_scope_leave();

        f->on_reals(f->function, value, NULL, x, used);

        used = 0;
        ddi_scope_enter();
        for (size_t i = first; i < last; i++) {
            integral[i] = weigh_values(value + used, &plan[i]);
            used += 2 * plan[i].rule->pairs;
        }
        ddi_scope_leave();
    }
}
