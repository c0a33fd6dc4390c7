/* Operands at the places where the elementary functions change path or lose digits. */
#ifndef DDI_TESTS_ELEMENTARY_AIMS_H
#define DDI_TESTS_ELEMENTARY_AIMS_H

#include "support/operation.h"

typedef void aim_t(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix);

aim_t aim_exp, aim_exp2, aim_exp10, aim_log, aim_log1p, aim_radians, aim_half_turns;
aim_t aim_unit, aim_acosh, aim_atan, aim_atan2, aim_pow, aim_root, aim_cbrt, aim_hypot;
aim_t aim_landmarks;

void draw_degree(rng_t *rng, shared_t *shared, mix_t mix, bool typical);

#endif
