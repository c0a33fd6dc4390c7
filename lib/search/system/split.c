#include "search/system/split.h"

#include <ddinterval/numeric.h>

#include "search/system/sides.h"

/* The working precision, and where it ends at zero, as a share of 1 or of a smaller domain. */
#define LEAST_SHARE 0x1p-100
#define LEAST_WIDTH 0x1p-250

/* Off the middle, where a symmetric box often has a solution. */
#define CUT_SHARE 0.4703

/* A side is vast from this ratio of its sizes, those below 1 counting as 1. */
#define VAST 0x1p12

/* Splitting one side again and again often pays, as propagation then narrows the rest. But an
 * equation in one variable would get its way for ever, so a side this far ahead scores less. */
#define FAR_AHEAD 0x1p-12
#define HANDICAP 0.125

#define REMOTE 0x1p24

/* A side beyond this is left whole: all of its arithmetic overflows. */
#define FARTHEST 0x1p1000

void ddip_set_resolution(resolution_t *resolution, const ddi_t *domain, size_t n,
                         const ddi_search_options_t *options)
{
    resolution->n = n;
    resolution->least_share = larger(options->rel_tol, LEAST_SHARE);
    for (size_t v = 0; v < n; v++) {
        const double size = outer_size(&domain[v]);
        const double least = larger(LEAST_WIDTH * (size < 1.0 ? size : 1.0), 0x1p-1060);
        resolution->least_width[v] = larger(options->abs_tol, least);
    }
}

static bool is_worth_splitting(const resolution_t *resolution, const ddi_t *box, size_t v)
{
    const double width = rough_width(&box[v]), size = inner_size(&box[v]);
    return width > resolution->least_width[v] && width > resolution->least_share * size &&
           (size < FARTHEST || isfinite(width));
}

bool ddip_has_shrunk(const resolution_t *resolution, const ddi_t *before, const ddi_t *after,
                     double share)
{
    for (size_t v = 0; v < resolution->n; v++) {
        if (rough_width(&after[v]) < share * rough_width(&before[v]) &&
            is_worth_splitting(resolution, before, v))
            return true;
    }
    return false;
}

static double vastness(const ddi_t *x)
{
    return outer_size(x) / larger(1.0, inner_size(x));
}

/* Each equation shares one point among the variables, by how much each can change it. If it has
 * unbounded slopes, the widest of their sides gets the point. */
static void score_by_equation(double *score, const ddi_t *box, const double *width,
                              ddi_t *const *slopes, size_t lane, size_t n)
{
    double change[MOST_UNKNOWNS], total = 0.0;
    size_t widest = n;
    for (size_t v = 0; v < n; v++) {
        change[v] = width[v] > 0.0 ? outer_size(&slopes[v][lane]) * width[v] : 0.0;
        total += change[v];
        if (!isfinite(change[v]) &&
            (widest == n || relative_width(&box[v]) > relative_width(&box[widest])))
            widest = v;
    }
    if (widest < n)
        score[widest] += 1.0;
    for (size_t v = 0; v < n && isfinite(total) && total > 0.0; v++)
        score[v] += change[v] / total;
}

size_t ddip_side_to_split(const resolution_t *resolution, const ddi_t *box, ddi_t *const *jacobian,
                          size_t lane)
{
    const size_t n = resolution->n;
    double width[MOST_UNKNOWNS], score[MOST_UNKNOWNS];
    size_t best = n;
    for (size_t v = 0; v < n; v++) {
        width[v] = is_worth_splitting(resolution, box, v) ? rough_width(&box[v]) : 0.0;
        score[v] = 0.0;
        /* Of the vast sides, the one that reaches nearest to ordinary sizes. */
        if (width[v] > 0.0 && vastness(&box[v]) > VAST &&
            (best == n || inner_size(&box[v]) < inner_size(&box[best])))
            best = v;
    }
    if (best < n)
        return best;
    for (size_t i = 0; i < n; i++)
        score_by_equation(score, box, width, jacobian + i * n, lane, n);
    const double widest = widest_side(box, n);
    for (size_t v = 0; v < n; v++) {
        if (relative_width(&box[v]) < FAR_AHEAD * widest)
            score[v] *= HANDICAP;
        if (width[v] > 0.0 && (best == n || score[v] > score[best]))
            best = v;
    }
    return best;
}

ddi_dd_t ddip_cut(ddi_t x)
{
    if (vastness(&x) <= VAST)
        return ddi_member_at(x, CUT_SHARE);
    if (x.inf.hi < -1.0 && x.sup.hi > 1.0)
        return (ddi_dd_t){CUT_SHARE - 0.5, 0.0};
    /* Outward by squaring, so that ordinary sizes come first; at most to the geometric mean. */
    const double inner = larger(1.0, inner_size(&x)), outer = outer_size(&x);
    const double step = inner * larger(inner, 8.0 / CUT_SHARE);
    const double mean = sqrt(inner) * sqrt(isfinite(outer) ? outer : DBL_MAX);
    const double size =
        isfinite(outer) ? (step < mean ? step : mean) : (step < FARTHEST ? step : FARTHEST);
    return (ddi_dd_t){x.sup.hi > 1.0 ? size : -size, 0.0};
}

bool ddip_is_out_of_reach(const ddi_t *box, size_t n)
{
    bool farthest = false;
    for (size_t v = 0; v < n; v++) {
        if (vastness(&box[v]) <= VAST)
            continue;
        if (inner_size(&box[v]) < FARTHEST)
            return false;
        farthest = true;
    }
    return farthest;
}

bool ddip_is_remote(const ddi_t *box, size_t n)
{
    for (size_t v = 0; v < n; v++) {
        if (outer_size(&box[v]) > REMOTE)
            return true;
    }
    return false;
}
