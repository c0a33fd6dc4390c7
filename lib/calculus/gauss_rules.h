/* Gauss-Legendre rules on [-1, 1]. */
#ifndef DDI_CALCULUS_GAUSS_RULES_H
#define DDI_CALCULUS_GAUSS_RULES_H

#include <ddinterval/types.h>

#include "base/compiler.h"

enum {
    GAUSS_RULES = 11,
    MOST_NODES = 64
};

/* The nodes come in pairs of opposite sign. These enclose the positive ones, and their weights. */
typedef struct {
    size_t pairs;
    const ddi_t *node, *weight;
} gauss_rule_t;

/* In order of size. */
PRIVATE extern const gauss_rule_t ddip_gauss_rules[GAUSS_RULES];

#endif
