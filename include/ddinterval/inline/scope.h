/* All that inline code reads from the library. Not for users to include. */
#ifndef DDINTERVAL_INLINE_SCOPE_H
#define DDINTERVAL_INLINE_SCOPE_H

#include <ddinterval/types.h>

/* Saves a call on each read. Other C libraries may refuse to dlopen a library that asks for it. */
#ifdef __GLIBC__
#define DDIP_THREAD_LOCAL __thread __attribute__((tls_model("initial-exec")))
#else
#define DDIP_THREAD_LOCAL __thread
#endif

DDI_BEGIN_DECLS

/* Not zero while this thread is in a scope of avx2 or neon. The processor then obeys its rounding
 * mode, and traps are masked. The mode itself is still to be tested, as the caller may change it.
 */
DDI_API extern DDIP_THREAD_LOCAL int ddi_inline_scope;

DDI_END_DECLS

#endif
