/* Backends, scopes and threads. When it loads, the library takes the fastest backend that the
 * machine runs correctly, or the one that the environment variable DDI_BACKEND names. */
#ifndef DDINTERVAL_BACKEND_H
#define DDINTERVAL_BACKEND_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

/* The backend in use: "avx512", "avx2", "neon", "portable" or "soft". */
DDI_API const char *ddi_backend(void);

/* Lists every backend name, fastest first, whether or not it runs here; NULL past the last. */
DDI_API const char *ddi_backend_name(size_t index);

/* Whether a backend can be used: DDI_OK, DDI_ERR_ARGUMENT for an unknown name, or
 * DDI_ERR_UNSUPPORTED where the machine lacks its instructions or ignores its rounding. */
DDI_API ddi_status_t ddi_backend_check(const char *name);

/* Switches the whole process to a backend, if ddi_backend_check accepts it. Calls under way on
 * other threads still enclose. */
DDI_API ddi_status_t ddi_backend_select(const char *name);

/* DDI_OK if DDI_BACKEND was unset, empty or honoured. Otherwise the library fell back on its own
 * choice, and this is what ddi_backend_check said of the name. */
DDI_API ddi_status_t ddi_backend_env_status(void);

/* On avx2, neon and portable, a call switches the rounding mode and restores it. Between these two
 * calls the thread stays in the library's mode, so nothing switches. The caller's own
 * floating-point arithmetic then rounds upward too. Results are the same with or without a scope,
 * even if the caller changes the rounding mode or flush-to-zero inside one. A scope masks
 * floating-point traps, and they must stay masked until it ends.
 *
 * Scopes nest and belong to one thread. The outermost leave restores the state that its enter
 * found, and a leave without an enter does nothing. On avx512 and soft a scope changes nothing. */
DDI_API void ddi_scope_enter(void);
DDI_API void ddi_scope_leave(void);

/* Sets the most threads that a large call may use, for calls from every thread of the process. It
 * leaves the program's own OpenMP settings alone. 0, the default, follows OpenMP: OMP_NUM_THREADS,
 * or omp_set_num_threads on the calling thread. Results do not depend on it. */
DDI_API void ddi_set_thread_count(size_t count);

/* The most threads that a large call from this thread would use now; it takes fewer if the system
 * cannot start them. It is 1 without OpenMP, inside a parallel region, in a child that was forked
 * from a process with threads, and if OMP_STACKSIZE is below DDI_STACK_SIZE. */
DDI_API size_t ddi_thread_count(void);

/* The bytes of stack that are enough for any call of an optimized build, callbacks aside. */
#define DDI_STACK_SIZE 131072

DDI_END_DECLS

#endif
