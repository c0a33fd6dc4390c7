/* The constants of the elementary functions. tests/elementary/generate_tables.c writes tables.c
 * from MPFR and the sizes here; `make tables` runs it. */
#ifndef DDI_KERNEL_ELEMENTARY_TABLES_H
#define DDI_KERNEL_ELEMENTARY_TABLES_H

#include "base/compiler.h"

#include <ddinterval/types.h>

#include <gmp.h>

/* Tightest enclosures. */
PRIVATE extern const ddi_t ddip_pi, ddip_e, ddip_euler, ddip_catalan;
PRIVATE extern const ddi_t ddip_ln2, ddip_ln10, ddip_log2_e, ddip_log10_e;

/* Both words of a table entry are rounded to nearest, and the low word is zero only in an exact
 * entry. Each size is a power of two, so that masking keeps any index in bounds. */
enum {
    EXP_STEPS = 128, /* in a doubling */
    EXP_TABLE_SIZE = EXP_STEPS,
    LOG_STEPS = 256,
    LOG_FIRST = 181,
    LOG_LAST = 362,
    LOG_TABLE_SIZE = 256,
    SIN_STEPS = 128, /* in a half turn */
    SIN_TABLE_SIZE = 128,
    ATAN_STEPS = 64,
    ATAN_TABLE_SIZE = 256
};

/* 2^(j / 128) - 1 at j mod 128, for -64 < j <= 64. */
PRIVATE extern const ddi_dd_t ddip_exp_table[EXP_TABLE_SIZE];
/* log(256 / j) at j - LOG_FIRST. */
PRIVATE extern const ddi_dd_t ddip_log_table[LOG_TABLE_SIZE];
/* sin(j pi / 128) at j, up to 64. */
PRIVATE extern const ddi_dd_t ddip_sin_table[SIN_TABLE_SIZE];
/* atan(j / 64) at j and pi / 2 less that at 128 - j, for j up to 64. */
PRIVATE extern const ddi_dd_t ddip_atan_table[ATAN_TABLE_SIZE];

/* The step of an additive reduction: the sum of the words is within `error` of it. */
typedef struct {
    double inverse, word[3], error;
} step_t;

/* log(2) / 128 to the bases e, 2 and 10, and pi / 128. */
PRIVATE extern const step_t ddip_exp_step, ddip_exp2_step, ddip_exp10_step, ddip_sin_step;

/* 2 / pi rounded down, as an MPFR significand: 64-bit words from the least significant on. */
enum {
    INVERSE_PI_WORDS = 22,
    INVERSE_PI_LIMBS = INVERSE_PI_WORDS * 64 / GMP_NUMB_BITS
};
PRIVATE extern const mp_limb_t ddip_inverse_pi[INVERSE_PI_LIMBS];

#if GMP_NUMB_BITS == 64
#define LIMBS(high, low) ((mp_limb_t)(high) << 32 | (low))
#else
#define LIMBS(high, low) (low), (high)
#endif

/* A Taylor series F(w): the first coefficients in two words and the next in one. While w and its
 * high word are within the radius and its low word within 2^-46 of that, `slack` covers the omitted
 * terms, the coefficients' rounding, the products of two low words, and Horner's rule on the tail
 * in doubles at the high word. */
typedef struct {
    ddi_dd_t head[6];
    double tail[6];
    double slack;
} series_t;

typedef struct {
    int head, tail;
    double radius;
} series_shape_t;

/* expm1(w) = w + w^2 F(w). Half a step is below 0.002708. */
PRIVATE extern const series_t ddip_expm1_series;
#define EXPM1_SHAPE ((series_shape_t){5, 4, 0.00272})

/* log1p(w) = w + w^2 F(w). sqrt(2) / 512 is below 0.002763. */
PRIVATE extern const series_t ddip_log1p_series;
#define LOG1P_SHAPE ((series_shape_t){6, 6, 0.00277})

/* With w = r^2, sin(r) = r + r w F(w) and cos(r) = 1 + w F(w). (1.01 pi / 256)^2 < 0.000154. */
PRIVATE extern const series_t ddip_sin_series, ddip_cos_series;
#define SIN_SHAPE ((series_shape_t){3, 2, 0.000154})
#define COS_SHAPE ((series_shape_t){3, 3, 0.000154})

/* With w = r^2, atan(r) = r + r w F(w). (1 / 128)^2 is below 0.0000611. */
PRIVATE extern const series_t ddip_atan_series;
#define ATAN_SHAPE ((series_shape_t){3, 4, 0.0000612})

#endif
