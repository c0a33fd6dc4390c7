/* Valid as C and as C++. VARIANT is the name that it defines. */
#include "variant.h"

#include <ddinterval/arithmetic.h>

static size_t calls;

#define DEFINE_COUNTED(name, parameters, arguments)                                                \
    static ddi_t counted_##name parameters                                                         \
    {                                                                                              \
        calls++;                                                                                   \
        return ddi_##name arguments;                                                               \
    }

DEFINE_COUNTED(add, (ddi_t x, ddi_t y), (x, y))
DEFINE_COUNTED(sub, (ddi_t x, ddi_t y), (x, y))
DEFINE_COUNTED(mul, (ddi_t x, ddi_t y), (x, y))
DEFINE_COUNTED(div, (ddi_t x, ddi_t y), (x, y))
DEFINE_COUNTED(sqr, (ddi_t x), (x))
DEFINE_COUNTED(sqrt, (ddi_t x), (x))
DEFINE_COUNTED(mul_add, (ddi_t x, ddi_t y, ddi_t z), (x, y, z))

#define ddi_add counted_add
#define ddi_sub counted_sub
#define ddi_mul counted_mul
#define ddi_div counted_div
#define ddi_sqr counted_sqr
#define ddi_sqrt counted_sqrt
#define ddi_mul_add counted_mul_add

#include <ddinterval/inline.h>

#include <fenv.h>

static void apply(ddi_t *out, const operands_t *operands)
{
    const ddi_t x = operands->x, y = operands->y, z = operands->z;
    const double d = operands->d;
#define APPLY(name, ...) out[OPERATION_##name] = ddi_inline_##name(__VA_ARGS__);
    EACH_INLINE_OPERATION(APPLY)
}

/* With no call and no claim to touch memory, so that the compiler has the most freedom. */
static inline void set_state(unsigned state)
{
#if defined(__x86_64__)
    static const unsigned control[STATE_COUNT] = {0x5f80, 0x1f80, 0x3f80, 0x7f80, 0xdf80, 0x5fc0};
    __builtin_ia32_ldmxcsr(control[state]);
#elif defined(__aarch64__)
    static const uint64_t control[STATE_COUNT] = {1 << 22, 0, 2 << 22, 3 << 22, 5 << 22, 5 << 22};
    __asm__ volatile("msr fpcr, %0" : : "r"(control[state]));
#else
    static const int modes[] = {FE_UPWARD, FE_TONEAREST, FE_DOWNWARD, FE_TOWARDZERO};
    fesetround(modes[state % 4]);
#endif
}

static void repeat(ddi_t *out, ddi_t x, ddi_t y)
{
    fenv_t found;
    fegetenv(&found);
    ddi_scope_enter();
    out[0] = ddi_inline_add(ddi_inline_mul(x, y), x);
    for (unsigned state = 1; state < STATE_COUNT; state++) {
        /* With operands that look new, only the test of the state could be merged. */
        if (state % 2 != 0)
            __asm__ volatile("" : "+m"(x));
        set_state(state);
        out[state] = ddi_inline_add(ddi_inline_mul(x, y), x);
        set_state(0);
    }
    ddi_scope_leave();
    fesetenv(&found);
}

#ifdef __AVX2__
#define NEEDS_AVX2 true
#else
#define NEEDS_AVX2 false
#endif
#ifdef __AVX512F__
#define NEEDS_AVX512 true
#else
#define NEEDS_AVX512 false
#endif

#define QUOTED(word) #word
#define NAME_OF(word) QUOTED(word)

DDI_BEGIN_DECLS
extern const variant_t VARIANT;
const variant_t VARIANT = {
    NAME_OF(VARIANT), DDI_INLINE_BACKEND, NEEDS_AVX2, NEEDS_AVX512, apply, repeat, &calls};
DDI_END_DECLS
