#include "backend/scope.h"

#include "backend/dispatch.h"
#include "backend/services.h"

#include <ddinterval/backend.h>

DISPATCH_TABLE(backend_services_t, services);

static _Thread_local size_t depth;
/* The backend may change inside a scope; the one that entered it must leave it. */
DDIP_THREAD_LOCAL backend_id_t ddip_scope_holder = BACKEND_COUNT;
/* Programs read this directly, so its type and meaning never change. */
DDIP_THREAD_LOCAL int ddi_inline_scope;

void ddi_scope_enter(void)
{
    if (depth++ == 0) {
        const backend_id_t backend = active_backend();
        services_tables[backend]->hold_mode();
        ddip_scope_holder = backend;
        ddi_inline_scope = backend == BACKEND_AVX2 || backend == BACKEND_NEON;
    }
}

void ddi_scope_leave(void)
{
    if (depth > 0 && --depth == 0) {
        ddi_inline_scope = 0;
        services_tables[ddip_scope_holder]->release_mode();
        ddip_scope_holder = BACKEND_COUNT;
    }
}
