/* Replaces lib/backend/processor.c: avx512 runs wherever the model's own instructions do. */
#include "backend/processor.h"

#include <ddinterval/types.h>

/* Tells a test program that it has loaded this library. */
DDI_API const int ddi_avx512_is_model = 1;

bool ddip_processor_runs(backend_id_t backend)
{
    __builtin_cpu_init();
    if (backend == BACKEND_AVX512 || backend == BACKEND_AVX2)
        return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    return backend == BACKEND_PORTABLE || backend == BACKEND_SOFT;
}
