#include "backend/scope.h"

#include "backend/dispatch.h"
#include "backend/services.h"

#include <ddinterval/backend.h>

DISPATCH_TABLE(backend_services_t, services);

static _Thread_local size_t depth;
/* The backend may change inside a scope; the one that entered it must leave it. */
static _Thread_local backend_id_t holder;

void ddi_scope_enter(void)
{
    if (depth == 0) {
        holder = active_backend();
        services_tables[holder]->hold_mode();
    }
    depth++;
}

void ddi_scope_leave(void)
{
    if (depth > 0 && --depth == 0)
        services_tables[holder]->release_mode();
}

bool ddip_in_scope(void)
{
    return depth > 0 && holder == BACKEND_PORTABLE;
}
