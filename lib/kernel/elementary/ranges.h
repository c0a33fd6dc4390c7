/* What the files of this folder offer each other.
 *
 * RANGE(name) encloses a function's range over each interval. An empty operand may give anything:
 * entry.c replaces that result. Special lanes likewise run through the common path, where nothing
 * traps and no index leaves its table, and are replaced afterwards. Every branch is taken for some
 * lanes and changes only those, so an interval's bits never depend on its neighbours. */
#ifndef DDI_KERNEL_ELEMENTARY_RANGES_H
#define DDI_KERNEL_ELEMENTARY_RANGES_H

#include "kernel/elementary/directed.h"
#include "kernel/elementary/entry.h"
#include "kernel/elementary/tables.h"

/* Calls that are not inlined pass a dd as two vectors. Those travel in registers, whereas gcc
 * copies a struct in pieces that stall the load of the whole. */
#define WORDS(x) (x).hi, (x).lo

#define RANGE(name) BACKEND_SYMBOL(name##_range)

#define DECLARE_UNARY(name)                                                                        \
    PRIVATE ival RANGE(name)(vec hi, vec lo);                                                      \
    INLINE ival ival_##name(ival x)                                                                \
    {                                                                                              \
        return RANGE(name)(WORDS(x));                                                              \
    }
#define DECLARE_BINARY(name) PRIVATE ival RANGE(name)(vec a_hi, vec a_lo, vec b_hi, vec b_lo);
#define DECLARE_INDEXED(name) PRIVATE ival RANGE(name)(vec hi, vec lo, int64_t n);

/* Each heads the body of a range, whose operands are the ival x, the two named, or x and n. */
#define UNARY_RANGE(name)                                                                          \
    INLINE ival name##_body(ival x);                                                               \
    ival RANGE(name)(vec hi, vec lo)                                                               \
    {                                                                                              \
        return name##_body((ival){hi, lo});                                                        \
    }                                                                                              \
    INLINE ival name##_body(ival x)
#define BINARY_RANGE(name, first, second)                                                          \
    INLINE ival name##_body(ival first, ival second);                                              \
    ival RANGE(name)(vec a_hi, vec a_lo, vec b_hi, vec b_lo)                                       \
    {                                                                                              \
        return name##_body((ival){a_hi, a_lo}, (ival){b_hi, b_lo});                                \
    }                                                                                              \
    INLINE ival name##_body(ival first, ival second)
#define INDEXED_RANGE(name)                                                                        \
    INLINE ival name##_body(ival x, int64_t n);                                                    \
    ival RANGE(name)(vec hi, vec lo, int64_t n)                                                    \
    {                                                                                              \
        return name##_body((ival){hi, lo}, n);                                                     \
    }                                                                                              \
    INLINE ival name##_body(ival x, int64_t n)

EACH_UNARY_FUNCTION(DECLARE_UNARY)
EACH_BINARY_FUNCTION(DECLARE_BINARY)
EACH_INDEXED_FUNCTION(DECLARE_INDEXED)

/* mantissa 2^exponent. */
typedef struct {
    dd mantissa;
    vec exponent;
} scaled;

/* The logarithm of a number: exponent log(2) + rest, where |rest| < 0.35 is unnormalized. */
typedef struct {
    dd rest;
    vec exponent;
} logarithm;

#define exp_toward BACKEND_SYMBOL(exp_toward)
#define exp2_toward BACKEND_SYMBOL(exp2_toward)
#define expm1_toward BACKEND_SYMBOL(expm1_toward)
#define log_toward BACKEND_SYMBOL(log_toward)
#define log1p_toward BACKEND_SYMBOL(log1p_toward)
#define exact_power BACKEND_SYMBOL(exact_power)

/* Results beyond 2^+-1200 stop near there, far enough out to round the same once scaled. */
PRIVATE scaled exp_toward(vec hi, vec lo, vec direction);
PRIVATE scaled exp2_toward(vec hi, vec lo, vec direction);
/* The exponent is never negative. */
PRIVATE scaled expm1_toward(vec hi, vec lo, vec direction);

/* For finite x > 0. */
PRIVATE logarithm log_toward(vec hi, vec lo, vec direction);
/* For finite x > -1. Above 2^200, the bound has a margin of 2^-141 to spare. */
PRIVATE logarithm log1p_toward(vec hi, vec lo, vec direction);

/* A logarithm as one number, to the base e or 2. */
INLINE dd natural_log(logarithm x, vec direction)
{
    const vec e = vec_neg_by_sign(x.exponent, direction);
    const dd whole = dd_product_by_vec(constant_toward(&ddip_ln2, e), e);
    const dd sum = dd_ordered_sum(whole, dd_neg_by_sign(x.rest, direction));
    return dd_neg_by_sign(dd_normalize(sum), direction);
}

INLINE dd binary_log(logarithm x, vec direction)
{
    const dd rest = dd_normalize(dd_neg_by_sign(x.rest, direction));
    const dd whole = dd_from_vec(vec_neg_by_sign(x.exponent, direction));
    const dd sum = dd_ordered_sum(whole, times_constant(rest, &ddip_log2_e));
    return dd_neg_by_sign(dd_normalize(sum), direction);
}

/* base^n where `wanted` holds, n is from 1 to 63 and the power is a double of ordinary size;
 * otherwise NaN. n is whole. */
PRIVATE vec exact_power(mask wanted, vec base, vec n);

#endif
