/* What the process that loaded the library has done, as far as it bears on threads. */
#ifndef DDI_BACKEND_HOST_H
#define DDI_BACKEND_HOST_H

#include "base/compiler.h"

#include <stdbool.h>
#include <stddef.h>

/* Whether it, or the process that it was forked from, ever started a thread. True where the system
 * does not tell. */
PRIVATE bool ddip_has_had_threads(void);

/* Whether it was forked and has run no exec since. False where the system does not tell. */
PRIVATE bool ddip_is_forked_copy(void);

/* The stack that the environment gives OpenMP's threads, in bytes, or 0 if it gives none. */
PRIVATE size_t ddip_openmp_stack_size(void);

#endif
