/* Counts writes to the x86 control register by single-stepping the library, as it is shipped. */
#include "core/overhead.h"

#if defined(__x86_64__) && defined(__linux__)
#include <fenv.h>
#include <signal.h>
#include <string.h>
#include <ucontext.h>

enum {
    TRAP_FLAG = 0x100,
    ALL_FLAGS = 0x3f,
    ROUNDING_BITS = 0x6000
};

typedef struct {
    size_t steps, writes, rounding_changes;
} counts_t;

static volatile counts_t counts;
static volatile sig_atomic_t stepping;
static bool on_model;

/* ldmxcsr is 0F AE /2, in which a VEX prefix may stand for the 0F. */
static bool is_write(const unsigned char *code)
{
    if ((code[0] & 0xf0) == 0x40)
        code++;
    if (code[0] == 0x0f)
        code += 1;
    else if (code[0] == 0xc5)
        code += 2;
    else if (code[0] == 0xc4 && (code[1] & 0x1f) == 1)
        code += 3;
    else
        return false;
    return code[0] == 0xae && code[1] >> 6 != 3 && (code[1] >> 3 & 7) == 2;
}

/* The model switches around each of its instructions, and marks that by raising every flag. */
static bool is_of_model(unsigned control)
{
    return on_model && (control & ALL_FLAGS) == ALL_FLAGS;
}

static void on_step(int signal_number, siginfo_t *info, void *context)
{
    (void)signal_number;
    (void)info;
    static bool after_write;
    static unsigned before;
    mcontext_t *machine = &((ucontext_t *)context)->uc_mcontext;
    unsigned control = machine->fpregs->mxcsr;
    if (after_write && !is_of_model(before) && !is_of_model(control)) {
        counts.writes++;
        counts.rounding_changes += ((control ^ before) & ROUNDING_BITS) != 0;
    }
    counts.steps++;
    before = control;
    after_write = stepping && is_write((const unsigned char *)machine->gregs[REG_RIP]);
    if (stepping)
        machine->gregs[REG_EFL] |= TRAP_FLAG;
    else
        machine->gregs[REG_EFL] &= ~TRAP_FLAG;
}

static void start_counting(caller_t caller)
{
    sigaction(SIGTRAP, &(struct sigaction){.sa_sigaction = on_step, .sa_flags = SA_SIGINFO}, NULL);
    caller_enter(caller);
    counts = (counts_t){0};
    stepping = true;
    raise(SIGTRAP);
}

static counts_t stop_counting(void)
{
    stepping = false;
    counts_t found = counts;
    caller_leave();
    return found;
}

static const caller_t plain = {.rounding = FE_TONEAREST};
static const caller_t flushing = {
    .rounding = FE_DOWNWARD, .flush_results = true, .flush_operands = true};

static bool is_backend(const char *name)
{
    return strcmp(current_backend()->name, name) == 0;
}

/* A switch and its restore. fenv.h takes two calls to switch. */
static size_t writes_per_switch(void)
{
    return is_backend("portable") ? 3 : 2;
}

/* A step costs microseconds, so arrays are short, and the model's many steps see fewer calls. */
static size_t several(void)
{
    return is_backend("avx512") ? 5 : is_backend("avx2") ? 9 : 3;
}

START_TEST(an_array_call_switches_at_most_once)
{
    rng_t rng = rng_for("an_array_call_switches_at_most_once");
    draw_operands(&rng, is_backend("avx2") ? MIX_ANY : MIX_POINTS);
    for (size_t which = on_model ? 2 : 0; which < array_calls; which += on_model ? 7 : 1) {
        start_counting(flushing);
        array_call(which, several());
        counts_t found = stop_counting();
        REQUIRE(found.writes == 0 || found.writes == writes_per_switch(),
                "call %zu wrote %zu times", which, found.writes);
        REQUIRE(!is_backend("avx512") || found.rounding_changes == 0, "call %zu set a mode", which);
    }
}
END_TEST

START_TEST(a_scope_switches_once)
{
    rng_t rng = rng_for("a_scope_switches_once");
    draw_operands(&rng, is_backend("avx2") ? MIX_ANY : MIX_POINTS);
    bool holds_mode = !is_backend("avx512");
    start_counting(plain);
    ddi_scope_enter();
    scalar_calls(holds_mode ? 2 : 1);
    array_call(array_calls - 1, 1);
    ddi_scope_leave();
    ck_assert_uint_eq(stop_counting().writes, holds_mode ? writes_per_switch() : 0);
}
END_TEST

/* Emulators may ignore the trap flag, or hide the register from the handler. */
static bool can_count(void)
{
    start_counting(plain);
    fesetround(FE_UPWARD);
    return stop_counting().rounding_changes == 1;
}

void add_switch_tests(void)
{
    on_model = is_model_run();
    if (!can_count()) {
        suite_skip("mode_switches", "this machine cannot single-step");
        return;
    }
    suite_add_per_fast_backend(an_array_call_switches_at_most_once);
    suite_add_per_fast_backend(a_scope_switches_once);
}
#else
void add_switch_tests(void)
{
    suite_skip("mode_switches", "it single-steps, on x86-64 Linux alone");
}
#endif
