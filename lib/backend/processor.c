#include "backend/processor.h"

bool ddip_processor_runs(backend_id_t backend)
{
#if defined(__x86_64__)
    __builtin_cpu_init();
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    if (backend == BACKEND_AVX512)
        return avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
    if (backend == BACKEND_AVX2)
        return avx2;
#elif defined(__aarch64__)
    if (backend == BACKEND_NEON)
        return true;
#endif
    return backend == BACKEND_PORTABLE || backend == BACKEND_SOFT;
}
