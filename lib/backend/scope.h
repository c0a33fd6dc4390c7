/* Scopes, as the backends see them. */
#ifndef DDI_BACKEND_SCOPE_H
#define DDI_BACKEND_SCOPE_H

#include "backend/compiler.h"

#include <stdbool.h>

/* Whether a scope of the portable backend holds this thread's state, with traps masked. */
PRIVATE bool ddip_in_scope(void);

#endif
