/* What the quadrature asks of a function. */
#ifndef DDI_CALCULUS_INTEGRAND_H
#define DDI_CALCULUS_INTEGRAND_H

#include <ddinterval/complex.h>
#include <ddinterval/options.h>

enum {
    /* The most intervals in a call of on_reals, and the most boxes in one of on_boxes. */
    MOST_REALS = 256,
    MOST_BOXES = 32
};

typedef enum {
    END_NOT_TRIED, /* no single singular point was found */
    END_UNKNOWN,   /* nothing was proved, but a shorter piece may do */
    END_ENCLOSED,  /* f is bounded, and defined except at the point */
    END_UNBOUNDED, /* f grows without bound toward the point */
    END_NO_MEMORY
} end_verdict_t;

/* The fields after `point` are set for END_ENCLOSED alone. */
typedef struct {
    end_verdict_t verdict;
    ddi_t point;     /* holds the singular point */
    ddi_t range;     /* of f on the piece */
    ddi_t integral;  /* over the piece */
    ddi_t remainder; /* the term of the integral that a shorter piece would shrink */
    int order;       /* about the power of the length that it shrinks with: at least 1 */
} end_report_t;

typedef struct {
    /* As in ddi_integrand_t, but `defined` is NULL where it is not wanted, and each box comes with
     * the real segment on which its function must equal f. */
    void (*on_reals)(void *function, ddi_t *out, bool *defined, const ddi_t *x, size_t n);
    void (*on_boxes)(void *function, ddi_complex_t *out, bool *holomorphic, const ddi_complex_t *z,
                     const ddi_t *segment, size_t n);
    /* NULL, or treats a piece with a singular point at one end. Unless f is known to be
     * defined on the piece, the point may also be inside, and be the end of each part. */
    end_report_t (*at_end)(void *function, ddi_t piece, bool defined);
    void *function;
} integrand_t;

/* ddi_integrate, for any integrand. */
ddi_status_t ddip_integrate(ddi_t *result, ddi_t *doubt, const integrand_t *f, ddi_t a, ddi_t b,
                            const ddi_search_options_t *options);

#endif
