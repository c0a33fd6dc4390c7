/* Records the word algorithms, on unknown operands. */
#include "record.h"

#include "kernel/word/dd.h"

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

int main(void)
{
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
