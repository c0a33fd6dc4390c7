/* The instruction sets that this processor and its operating system support. */
#ifndef DDI_BACKEND_PROCESSOR_H
#define DDI_BACKEND_PROCESSOR_H

#include "backend/dispatch.h"

#include <stdbool.h>

PRIVATE bool ddip_processor_runs(backend_id_t backend);

#endif
