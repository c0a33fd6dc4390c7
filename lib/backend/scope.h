/* Scopes, as the backends see them. */
#ifndef DDI_BACKEND_SCOPE_H
#define DDI_BACKEND_SCOPE_H

#include "backend/dispatch.h"

#include <ddinterval/inline/scope.h>

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* The backend that entered this thread's outermost scope, or BACKEND_COUNT. */
PRIVATE extern DDIP_THREAD_LOCAL backend_id_t ddip_scope_holder;

/* Whether a scope of this backend is open and its state still holds. 1 + (2^-1074 + 0) exceeds 1
 * only if rounding is upward and subnormals are kept. Unlike a read of the control register, this
 * does not wait for earlier arithmetic. */
INLINE bool scope_rounds_upward(backend_id_t backend)
{
    if (ddip_scope_holder != backend)
        return false;
    double sum = 0x1p-1074, zero = 0.0, one = 1.0;
    MAKE_OPAQUE(sum);
    MAKE_OPAQUE(zero);
    MAKE_OPAQUE(one);
    sum += zero;
    MAKE_OPAQUE(sum);
    sum += one;
    MAKE_OPAQUE(sum);
    return sum > one;
}

#endif
