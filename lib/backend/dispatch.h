/* From a topic to the kernels of the backend in use.
 *
 * A kernel source defines `const TYPE BACKEND_SYMBOL(name)`, a table of its entry points. The topic
 * writes DISPATCH_TABLE(TYPE, name) once, and calls through KERNELS(name). */
#ifndef DDI_BACKEND_DISPATCH_H
#define DDI_BACKEND_DISPATCH_H

#include "base/compiler.h"

#include <stdatomic.h>

/* Fastest first. */
typedef enum {
    BACKEND_AVX512,
    BACKEND_AVX2,
    BACKEND_NEON,
    BACKEND_PORTABLE,
    BACKEND_SOFT,
    BACKEND_COUNT
} backend_id_t;

#if defined(__x86_64__)
#define EACH_NATIVE_BACKEND(X, ...) X(AVX512, avx512, __VA_ARGS__) X(AVX2, avx2, __VA_ARGS__)
#elif defined(__aarch64__)
#define EACH_NATIVE_BACKEND(X, ...) X(NEON, neon, __VA_ARGS__)
#else
#define EACH_NATIVE_BACKEND(X, ...)
#endif

#define EACH_BUILT_BACKEND(X, ...)                                                                 \
    EACH_NATIVE_BACKEND(X, __VA_ARGS__)                                                            \
    X(PORTABLE, portable, __VA_ARGS__) X(SOFT, soft, __VA_ARGS__)

#define DISPATCH_DECLARATION(id, suffix, type, name)                                               \
    PRIVATE extern const type ddip_##name##_##suffix;
#define DISPATCH_ENTRY(id, suffix, name) [BACKEND_##id] = &ddip_##name##_##suffix,

#define DISPATCH_TABLE(type, name)                                                                 \
    EACH_BUILT_BACKEND(DISPATCH_DECLARATION, type, name)                                           \
    static const type *const name##_tables[BACKEND_COUNT] = {                                      \
        EACH_BUILT_BACKEND(DISPATCH_ENTRY, name)}

PRIVATE extern _Atomic backend_id_t ddip_active_backend;

INLINE backend_id_t active_backend(void)
{
    return atomic_load_explicit(&ddip_active_backend, memory_order_relaxed);
}

#define KERNELS(name) (name##_tables[active_backend()])

#endif
