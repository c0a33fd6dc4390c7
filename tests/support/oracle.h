/* Exact values: MPFI with the sets of IEEE 1788. Nothing here calls the library under test. */
#ifndef DDI_TESTS_ORACLE_H
#define DDI_TESTS_ORACLE_H

#include <ddinterval/types.h>

#include <mpfi.h>

/* Holds any double-double exactly. */
enum {
    ORACLE_BITS = 2200
};

void exact_from_dd(mpfr_ptr out, ddi_dd_t x);

/* The double-double nearest x, normalized; the largest double where x is finite and past it. */
ddi_dd_t nearest_dd(mpfr_srcptr x);

double rounded_to_double(ddi_dd_t x, mpfr_rnd_t direction);

/* Negative, zero or positive, by exact value. */
int compare_dd(ddi_dd_t x, ddi_dd_t y);

/* A set is an mpfi_t of ORACLE_BITS. The empty one is [+infinity, -infinity], which MPFI's own
 * functions must not see. NaN always means a fault in the oracle. */
void set_init(mpfi_ptr set);
void set_from_interval(mpfi_ptr out, ddi_t x);
void set_make_empty(mpfi_ptr out);
void set_make_entire(mpfi_ptr out);
bool set_is_empty(mpfi_srcptr x);

/* The part of x within [low, high]; false if there is none. It cuts an operand to a domain. */
bool set_clip(mpfi_ptr out, mpfi_srcptr x, double low, double high);

/* The largest magnitude among the finite bounds of x, or 0. */
void set_finite_magnitude(mpfr_ptr out, mpfi_srcptr x);

/* The largest |ln |b|| among the finite nonzero bounds b of x, or 0. */
double set_largest_logarithm(mpfi_srcptr x);

/* These take any sets, and out may be an operand. */
void set_add(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y);
void set_mul(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y);
void set_mul_add(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y, mpfi_srcptr z);
void set_div(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y);
void set_sqrt(mpfi_ptr out, mpfi_srcptr x);
void set_pown(mpfi_ptr out, mpfi_srcptr x, int64_t exponent);

#endif
