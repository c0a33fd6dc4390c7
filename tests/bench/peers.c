/* MPFI and Arb copies of our operands, and each library's widths. */
#include "bench.h"

#include <math.h>
#include <stdlib.h>

static void set_bound(mpfr_ptr out, ddi_dd_t bound, mpfr_rnd_t direction)
{
    mpfr_set_d(out, bound.hi, direction);
    mpfr_add_d(out, out, bound.lo, direction);
}

/* A point may need more bits than a peer has. It is then rounded, so that it stays a point. */
static void set_mpfi(mpfi_ptr out, ddi_t x)
{
    const bool point = x.inf.hi == x.sup.hi && x.inf.lo == x.sup.lo;
    set_bound(&out->left, x.inf, point ? MPFR_RNDN : MPFR_RNDD);
    set_bound(&out->right, x.sup, point ? MPFR_RNDN : MPFR_RNDU);
}

mpfi_ptr bench_mpfi_new(const ddi_t *x, size_t n)
{
    mpfi_ptr out = bench_alloc(n, sizeof *out);
    for (size_t i = 0; i < n; i++) {
        mpfi_init2(out + i, PEER_PRECISION);
        set_mpfi(out + i, x ? x[i] : ddi_from_double(0));
    }
    return out;
}

void bench_mpfi_free(mpfi_ptr x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        mpfi_clear(x + i);
    free(x);
}

arb_ptr bench_arb_new(const ddi_t *x, size_t n)
{
    arb_ptr out = _arb_vec_init((slong)n);
    mpfi_ptr bounds = bench_mpfi_new(NULL, 1);
    for (size_t i = 0; x && i < n; i++) {
        set_mpfi(bounds, x[i]);
        arb_set_interval_mpfr(out + i, &bounds->left, &bounds->right, PEER_PRECISION);
    }
    bench_mpfi_free(bounds, 1);
    return out;
}

void bench_arb_free(arb_ptr x, size_t n)
{
    _arb_vec_clear(x, (slong)n);
}

static int ascending(const void *a, const void *b)
{
    const double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

static double median_in_eps(double (*relative_width)(const void *, size_t), const void *x, size_t n)
{
    double *widths = bench_alloc(n, sizeof *widths);
    for (size_t i = 0; i < n; i++)
        widths[i] = relative_width(x, i);
    qsort(widths, n, sizeof *widths, ascending);
    const double median = widths[n / 2];
    free(widths);
    return ldexp(median, 106);
}

static double our_width(const void *array, size_t i)
{
    const ddi_t *x = array;
    return ddi_wid(x[i]).hi / fabs(ddi_mid(x[i]).hi);
}

static double mpfi_width(const void *array, size_t i)
{
    mpfi_srcptr x = array;
    MPFR_DECL_INIT(width, 53);
    mpfi_diam_rel(width, x + i);
    return mpfr_get_d(width, MPFR_RNDN);
}

static double arb_width(const void *array, size_t i)
{
    arb_srcptr x = array;
    return 2 * mag_get_d(arb_radref(x + i)) / fabs(arf_get_d(arb_midref(x + i), ARF_RND_NEAR));
}

double bench_width(const ddi_t *x, size_t n)
{
    return median_in_eps(our_width, x, n);
}

double bench_mpfi_width(mpfi_srcptr x, size_t n)
{
    return median_in_eps(mpfi_width, x, n);
}

double bench_arb_width(arb_srcptr x, size_t n)
{
    return median_in_eps(arb_width, x, n);
}
