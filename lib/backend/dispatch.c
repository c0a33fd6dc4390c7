#include "backend/dispatch.h"

#include "backend/processor.h"
#include "backend/services.h"

#include <ddinterval/backend.h>

#include <stdlib.h>
#include <string.h>

DISPATCH_TABLE(backend_services_t, services);

static const char *const names[BACKEND_COUNT] = {
    [BACKEND_AVX512] = "avx512",     [BACKEND_AVX2] = "avx2", [BACKEND_NEON] = "neon",
    [BACKEND_PORTABLE] = "portable", [BACKEND_SOFT] = "soft",
};

/* soft is right everywhere, so it serves any call made before start-up. */
_Atomic backend_id_t ddip_active_backend = BACKEND_SOFT;

static ddi_status_t env_status = DDI_OK;

static bool is_usable(backend_id_t backend)
{
    return backend == BACKEND_SOFT || (services_tables[backend] && ddip_processor_runs(backend) &&
                                       services_tables[backend]->rounds_correctly());
}

static ddi_status_t find_usable(backend_id_t *found, const char *name)
{
    for (backend_id_t backend = 0; name && backend < BACKEND_COUNT; backend++) {
        if (strcmp(name, names[backend]) == 0) {
            *found = backend;
            return is_usable(backend) ? DDI_OK : DDI_ERR_UNSUPPORTED;
        }
    }
    return DDI_ERR_ARGUMENT;
}

/* The priority puts this before the constructors of a program that links statically. */
__attribute__((constructor(101))) static void choose_backend(void)
{
    backend_id_t fastest = 0;
    while (!is_usable(fastest))
        fastest++;
    ddip_active_backend = fastest;

    const char *requested = getenv("DDI_BACKEND");
    if (requested && *requested)
        env_status = ddi_backend_select(requested);
}

const char *ddi_backend(void)
{
    return names[active_backend()];
}

const char *ddi_backend_name(size_t index)
{
    return index < BACKEND_COUNT ? names[index] : NULL;
}

ddi_status_t ddi_backend_check(const char *name)
{
    backend_id_t backend;
    return find_usable(&backend, name);
}

ddi_status_t ddi_backend_select(const char *name)
{
    backend_id_t backend;
    const ddi_status_t status = find_usable(&backend, name);
    if (status == DDI_OK)
        ddip_active_backend = backend;
    return status;
}

ddi_status_t ddi_backend_env_status(void)
{
    return env_status;
}
