/* To and from MPFI's intervals. <ddinterval.h> does not include this header; a program that does
 * also links -lmpfi -lmpfr -lgmp. The functions are inline so that the library needs no MPFI. */
#ifndef DDINTERVAL_MPFI_H
#define DDINTERVAL_MPFI_H

#include <ddinterval/construct.h>
#include <ddinterval/mpfr.h>
#include <ddinterval/numeric.h>

#include <mpfi.h>

/* Encloses x. Crossed bounds, as mpfi_intersect leaves them, are the empty set. A NaN bound or an
 * infinite point gives the empty set and DDI_FLAG_UNDEFINED_OPERATION. */
static inline ddi_t ddi_from_mpfi(mpfi_srcptr x)
{
    /* Comparing a NaN would raise MPFR's erange flag. */
    if (!mpfr_unordered_p(&x->left, &x->right) && mpfr_greater_p(&x->left, &x->right))
        return ddi_empty();
    return ddi_from_mpfr_bounds(&x->left, &x->right);
}

/* Encloses x at the precision of out, and returns MPFI's flags: 0 if both bounds are exact. The
 * empty set becomes NaN, which mpfi_is_empty reports and MPFI's functions pass on. */
static inline int ddi_to_mpfi(mpfi_ptr out, ddi_t x)
{
    const mpfr_flags_t flags = mpfr_flags_save();
    const int inexact = ddi_to_mpfr_bounds(&out->left, &out->right, x);
    if (ddi_is_empty(x)) {
        mpfr_set_nan(&out->left);
        mpfr_set_nan(&out->right);
    }
    /* MPFI's own results have +0 on the left and -0 on the right. */
    if (mpfr_zero_p(&out->left))
        mpfr_set_zero(&out->left, 1);
    if (mpfr_zero_p(&out->right))
        mpfr_set_zero(&out->right, -1);
    mpfr_flags_restore(flags, MPFR_FLAGS_ALL);
    return inexact;
}

#endif
