/* All the roots: scales the polynomial, and gathers the discs about its roots into disjoint boxes.
 */
#include <ddinterval/complex_poly.h>
#include <ddinterval/numeric.h>

#include "poly/aberth.h"
#include "search/tolerance.h"

#include <stdlib.h>

typedef struct {
    ddi_complex_t outer; /* meets no other cluster's */
    ddi_complex_t inner; /* holds the same roots */
    size_t multiplicity;
} cluster_t;

/* Room for a cluster for each root. */
typedef struct {
    cluster_t *cluster;
    size_t count;
} clusters_t;

static bool boxes_meet(const ddi_complex_t *z, const ddi_complex_t *w)
{
    return bound_at_most(&z->re.inf, &w->re.sup) && bound_at_most(&w->re.inf, &z->re.sup) &&
           bound_at_most(&z->im.inf, &w->im.sup) && bound_at_most(&w->im.inf, &z->im.sup);
}

/* Each union may reach boxes that were already passed, so the search starts again. */
static void add_cluster(clusters_t *list, cluster_t added)
{
    for (size_t i = 0; i < list->count;) {
        const cluster_t *other = &list->cluster[i++];
        if (!boxes_meet(&added.outer, &other->outer))
            continue;
        added.inner = added.outer = box_hull(added.outer, other->outer);
        added.multiplicity += other->multiplicity;
        list->cluster[i - 1] = list->cluster[--list->count];
        i = 0;
    }
    list->cluster[list->count++] = added;
}

/* Sets the coefficients to those of a multiple of p(2^shift z), whose first and last are about
 * equal in size, and returns the shift. */
static int set_scaled_coefficients(all_roots_t *problem, const ddi_complex_t *coef)
{
    const size_t degree = problem->degree;
    const int64_t shift = (box_exponent(coef) - box_exponent(coef + degree)) / (int64_t)degree;
    int64_t largest = INT64_MIN;
    for (size_t k = 0; k <= degree; k++) {
        const int64_t exponent = box_exponent(&coef[k]) + shift * (int64_t)k;
        if (exponent > largest && !box_is_zero(&coef[k]))
            largest = exponent;
    }
    for (size_t k = 0; k <= degree; k++) {
        const int64_t exponent = shift * (int64_t)k - largest + COEFFICIENT_EXPONENT;
        const ddi_complex_t scaled = box_ldexp(coef[k], (int)exponent);
        const ddi_complex_t slope = ddi_complex_mul(scaled, real_box(ddi_from_uint64(k)));
        problem->coef[INSIDE][k] = problem->coef[OUTSIDE][degree - k] = scaled;
        problem->slope[INSIDE][k] = problem->slope[OUTSIDE][degree - k] = slope;
    }
    return (int)shift;
}

static ddi_status_t add_nonzero_roots(clusters_t *list, const ddi_complex_t *coef, size_t degree,
                                      search_control_t *control)
{
    const size_t n = degree + 1;
    ddi_complex_t *boxes = calloc(n, 7 * sizeof *boxes);
    if (!boxes)
        return DDI_ERR_NO_MEMORY;
    all_roots_t problem = {
        degree, {boxes, boxes + n}, {boxes + 2 * n, boxes + 3 * n}, boxes + 4 * n};
    ddi_complex_t *outer = boxes + 5 * n, *inner = boxes + 6 * n;
    const int shift = set_scaled_coefficients(&problem, coef);

    ddi_status_t status = DDI_ERR_NO_MEMORY;
    if (ddip_guess_roots(&problem))
        status = ddip_refine_roots(&problem, control);
    if (status != DDI_ERR_NO_MEMORY && !ddip_enclose_roots(outer, inner, &problem))
        status = DDI_ERR_NO_MEMORY;
    for (size_t i = 0; i < degree && status != DDI_ERR_NO_MEMORY; i++) {
        /* Each is rounded on its own, and only the outer boxes are kept apart. */
        const ddi_complex_t box = box_ldexp(outer[i], shift);
        add_cluster(list, (cluster_t){box, box_intersection(box, box_ldexp(inner[i], shift)), 1});
    }
    free(boxes);
    return status;
}

/* For real coefficients. If a lone root's conjugate can be in no other box, it is the same root. */
static void prove_real_roots(const clusters_t *list)
{
    for (size_t i = 0; i < list->count; i++) {
        cluster_t *own = &list->cluster[i];
        if (own->multiplicity != 1 || !interval_holds_zero(&own->inner.im))
            continue;
        const ddi_complex_t mirrored = ddi_complex_conj(own->inner);
        bool alone = true;
        for (size_t j = 0; j < list->count && alone; j++)
            alone = j == i || !boxes_meet(&mirrored, &list->cluster[j].inner);
        if (alone)
            own->inner = real_box(own->inner.re);
    }
}

static int by_real_part(const void *first, const void *second)
{
    const cluster_t *a = first, *b = second;
    const int order = bound_compare(a->inner.re.inf, b->inner.re.inf);
    return order != 0 ? order : bound_compare(a->inner.im.inf, b->inner.im.inf);
}

static int by_imaginary_part(const void *first, const void *second)
{
    const cluster_t *a = first, *b = second;
    const int order = bound_compare(a->inner.im.inf, b->inner.im.inf);
    return order != 0 ? order : by_real_part(first, second);
}

/* Real parts that overlap count as equal, so that rounding does not order a conjugate pair. */
static void sort_clusters(const clusters_t *list)
{
    cluster_t *cluster = list->cluster;
    qsort(cluster, list->count, sizeof *cluster, by_real_part);
    for (size_t first = 0, last; first < list->count; first = last) {
        const ddi_dd_t *end = &cluster[first].inner.re.sup;
        for (last = first + 1;
             last < list->count && bound_at_most(&cluster[last].inner.re.inf, end);)
            end = bound_min(end, &cluster[last++].inner.re.sup);
        qsort(cluster + first, last - first, sizeof *cluster, by_imaginary_part);
    }
}

static bool is_settled(const cluster_t *cluster, const search_control_t *control)
{
    const ddi_complex_t *z = &cluster->inner;
    if (cluster->multiplicity != 1 || !ddip_has_tolerance(control))
        return cluster->multiplicity == 1;
    const ddi_t size = ddi_complex_abs(*z);
    const double relative = ddi_inf_double(ddi_mul_double(size, control->options.rel_tol));
    const double absolute = control->options.abs_tol;
    const double width = word_rank(relative) > word_rank(absolute) ? relative : absolute;
    return ddip_is_within(z->re, width, 0.0) && ddip_is_within(z->im, width, 0.0);
}

/* One allocation holds the result and its arrays. */
static ddi_complex_roots_t *new_result(const clusters_t *list, uint64_t work)
{
    const size_t count = list->count;
    ddi_complex_roots_t *result =
        malloc(sizeof *result + count * (sizeof(ddi_complex_t) + sizeof(size_t)));
    if (!result)
        return NULL;
    ddi_complex_t *enclosure = (ddi_complex_t *)(result + 1);
    size_t *multiplicity = (size_t *)(enclosure + count);
    for (size_t i = 0; i < count; i++) {
        enclosure[i] = list->cluster[i].inner;
        multiplicity[i] = list->cluster[i].multiplicity;
    }
    *result = (ddi_complex_roots_t){count, enclosure, multiplicity, work};
    return result;
}

ddi_status_t ddi_complex_poly_roots(ddi_complex_roots_t **result, const ddi_complex_t *coef,
                                    size_t ncoef, const ddi_search_options_t *options)
{
    if (result)
        *result = NULL;
    if (!result || !coef)
        return DDI_ERR_ARGUMENT;
    search_control_t control;
    ddi_status_t status = ddip_control_init(&control, options);
    if (status != DDI_OK)
        return status;
    bool real = true;
    for (size_t k = 0; k < ncoef; k++) {
        if (!box_is_common(&coef[k]))
            return DDI_ERR_ARGUMENT;
        real &= interval_is_zero(&coef[k].im);
    }
    while (ncoef > 0 && box_is_zero(&coef[ncoef - 1]))
        ncoef--;
    if (ncoef == 0 || box_holds_zero(&coef[ncoef - 1]))
        return DDI_ERR_ARGUMENT;

    clusters_t list = {calloc(ncoef, sizeof(cluster_t)), 0};
    if (!list.cluster)
        return DDI_ERR_NO_MEMORY;
    size_t zeros = 0;
    while (box_is_zero(&coef[zeros]))
        zeros++;
    const ddi_complex_t origin = real_box(ddi_from_double(0.0));
    if (zeros > 0)
        add_cluster(&list, (cluster_t){origin, origin, zeros});
    if (zeros < ncoef - 1)
        status = add_nonzero_roots(&list, coef + zeros, ncoef - 1 - zeros, &control);

    if (status != DDI_ERR_NO_MEMORY) {
        if (real)
            prove_real_roots(&list);
        sort_clusters(&list);
        *result = new_result(&list, control.work);
    }
    for (size_t i = 0; i < list.count && status == DDI_OK; i++) {
        if (!is_settled(&list.cluster[i], &control))
            status = DDI_UNPROVED;
    }
    free(list.cluster);
    return *result ? status : DDI_ERR_NO_MEMORY;
}

void ddi_complex_roots_free(ddi_complex_roots_t *result)
{
    free(result);
}
