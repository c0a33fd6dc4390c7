/* Exact ranges where MPFI lacks a function, or departs from IEEE 1788 at its poles and edges. */
#ifndef DDI_TESTS_ELEMENTARY_ORACLES_H
#define DDI_TESTS_ELEMENTARY_ORACLES_H

#include "support/operation.h"

#define HAS_SINPI_ORACLE (MPFR_VERSION >= MPFR_VERSION_NUM(4, 2, 0))

typedef void oracle_t(mpfi_ptr out, const exact_case_t *c);

oracle_t exact_exp2, exact_exp10, exact_expm1, exact_log, exact_log2, exact_log10, exact_log1p;
oracle_t exact_pow, exact_cbrt, exact_rootn, exact_hypot;
oracle_t exact_tan, exact_sec, exact_csc, exact_cot, exact_sinpi, exact_cospi;
oracle_t exact_asin, exact_acos, exact_atan2;
oracle_t exact_sinh, exact_cosh, exact_tanh, exact_sech, exact_csch, exact_coth;
oracle_t exact_asinh, exact_acosh, exact_atanh;

#endif
