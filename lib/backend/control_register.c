#include "backend/environment.h"

#if defined(__x86_64__)
NOINLINE void ddip_write_control(control_t control)
{
    __asm__ volatile("ldmxcsr %0" : : "m"(control) : "memory");
}
#elif defined(__aarch64__)
NOINLINE void ddip_write_control(control_t control)
{
    __asm__ volatile("msr fpcr, %0" : : "r"(control) : "memory");
}
#endif
