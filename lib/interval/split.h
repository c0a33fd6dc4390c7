/* Enclosures of about 47 digits, as a double plus an interval. Each operation rewrites its result
 * as an exact sum or product of the heads plus small terms, and encloses those by interval
 * arithmetic. So it holds for any operands, and is narrow where the tails are small. */
#ifndef DDI_INTERVAL_SPLIT_H
#define DDI_INTERVAL_SPLIT_H

#include <ddinterval/types.h>

typedef struct {
    double head; /* finite */
    ddi_t tail;
} split_t;

split_t ddip_split(ddi_t x);
ddi_t ddip_join(split_t x);

split_t ddip_split_neg(split_t x);
split_t ddip_split_add(split_t x, split_t y);
split_t ddip_split_mul(split_t x, split_t y);

/* These correct a plain enclosure of the result. That of the root must be positive. */
split_t ddip_split_div(split_t x, split_t y, ddi_t quotient);
split_t ddip_split_sqrt(split_t x, ddi_t root);

/* x, narrowed to the members of another enclosure. */
split_t ddip_split_within(split_t x, ddi_t other);

#endif
