/* Records the word algorithms, on unknown operands. */
#include "record.h"

#include "kernel/poly/long_step.h"

static dd x, y, z;

static dd input_words(const char *hi, const char *lo)
{
    const vec high = record_input(hi);
    return (dd){high, record_input(lo)};
}

static void begin(const char *name)
{
    record_begin(name);
    x = input_words("xh", "xl");
    y = input_words("yh", "yl");
    z = input_words("zh", "zl");
}

static void output_words(dd result)
{
    record_output("hi", result.hi);
    record_output("lo", result.lo);
}

#define RECORD(name, ...) (begin(#name), output_words(name(__VA_ARGS__)))

static narrow input_narrow(const char *hi, const char *below, const char *above)
{
    const dd first = input_words(hi, below);
    return (narrow){first.hi, first.lo, record_input(above)};
}

static void output_narrow(narrow result)
{
    record_output("hi", result.hi);
    record_output("below", result.below);
    record_output("above", result.above);
}

static void output_long(long_narrow result)
{
    record_output("top", result.top);
    output_narrow(result.rest);
}

static long_narrow v, c;
static multiplier m;

static void begin_step(const char *name)
{
    record_begin(name);
    v.top = record_input("vt");
    v.rest = input_narrow("vh", "vb", "va");
    const narrow words = input_narrow("xh", "xi", "xs");
    m = (multiplier){words.hi, words.below, words.above};
    c.top = record_input("ct");
    c.rest = input_narrow("ch", "cb", "ca");
}

#define RECORD_STEP(name, output, ...) (begin_step(#name), output(__VA_ARGS__))

static void record_horner_steps(void)
{
    RECORD_STEP(step_on_doubles, output_narrow, narrow_mul_add(v.rest, m, c.rest, ON_DOUBLES));
    RECORD_STEP(step_at_points, output_narrow, narrow_mul_add(v.rest, m, c.rest, AT_POINTS));
    RECORD_STEP(step_at_intervals, output_narrow, narrow_mul_add(v.rest, m, c.rest, AT_INTERVALS));
    RECORD_STEP(narrow_normalize, output_narrow, narrow_normalize(v.rest));
    RECORD_STEP(long_mul_add, output_long, long_mul_add(v, m, c));
    RECORD_STEP(long_normalize, output_long, long_normalize(v));
}

int main(void)
{
    record_horner_steps();
    RECORD(dd_fast_two_sum, x.hi, y.hi);
    RECORD(dd_unordered_two_sum, x.hi, y.hi);
    RECORD(dd_ordered_two_sum, x.hi, y.hi);
    RECORD(dd_two_sum, x.hi, y.hi);
    RECORD(dd_two_product, x.hi, y.hi);
    RECORD(dd_normalize, x);
    RECORD(dd_sum, x, y);
    RECORD(dd_add, x, y);
    RECORD(dd_add_accurate, x, y);
    RECORD(dd_product, x, y);
    RECORD(dd_mul, x, y);
    RECORD(dd_mul_add, x, y, z);
    RECORD(dd_div, x, y);
    RECORD(dd_signed_sqrt, x);

    begin("dd_gt");
    record_output("greater", (vec)dd_gt(x, y));
    return 0;
}
