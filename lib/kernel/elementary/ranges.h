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

#define RANGE(name) BACKEND_SYMBOL(name##_range)

#define DECLARE_UNARY(name) PRIVATE ival RANGE(name)(ival x);
#define DECLARE_BINARY(name) PRIVATE ival RANGE(name)(ival, ival);
#define DECLARE_INDEXED(name) PRIVATE ival RANGE(name)(ival x, int64_t n);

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
#define natural_log BACKEND_SYMBOL(natural_log)
#define binary_log BACKEND_SYMBOL(binary_log)
#define exact_power BACKEND_SYMBOL(exact_power)

/* Results beyond 2^+-1200 stop near there, far enough out to round the same once scaled. */
PRIVATE scaled exp_toward(dd x, vec direction);
PRIVATE scaled exp2_toward(dd x, vec direction);
/* The exponent is never negative. */
PRIVATE scaled expm1_toward(dd x, vec direction);

/* For finite x > 0. */
PRIVATE logarithm log_toward(dd x, vec direction);
/* For finite x > -1. Above 2^200, the bound has a margin of 2^-141 to spare. */
PRIVATE logarithm log1p_toward(dd x, vec direction);

/* A logarithm as one number, to the base e or 2. */
PRIVATE dd natural_log(logarithm x, vec direction);
PRIVATE dd binary_log(logarithm x, vec direction);

/* base^n where `wanted` holds, n is from 1 to 63 and the power is a double of ordinary size;
 * otherwise NaN. n is whole. */
PRIVATE vec exact_power(mask wanted, vec base, vec n);

#endif
