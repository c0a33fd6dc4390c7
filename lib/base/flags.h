/* Raising the per-thread exception flags. */
#ifndef DDI_BASE_FLAGS_H
#define DDI_BASE_FLAGS_H

#include <ddinterval/types.h>

void ddip_raise(unsigned flags);

/* The result of an invalid construction: raises its flag and returns the empty set. */
ddi_t ddip_undefined(void);

#endif
