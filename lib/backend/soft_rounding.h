/* One binary64 operation, computed and rounded by MPFR. */
#ifndef DDI_BACKEND_SOFT_ROUNDING_H
#define DDI_BACKEND_SOFT_ROUNDING_H

#include "base/compiler.h"

#include <mpfr.h>

typedef enum {
    SOFT_ADD,
    SOFT_MUL,
    SOFT_DIV,
    SOFT_FMA,
    SOFT_SQRT
} soft_operation_t;

/* Surplus operands are ignored. Call it inside an MPFR session. It does not allocate. */
PRIVATE double ddip_soft_round(soft_operation_t operation, double a, double b, double c,
                               mpfr_rnd_t direction);

#endif
