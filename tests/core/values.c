/* Constructors, the numbers read off an interval, and worked examples. */
#include "core/values.h"

ddi_dd_t draw_word_pair(rng_t *rng)
{
    static const double not_finite[] = {INFINITY, -INFINITY, NAN, -NAN};
    ddi_dd_t x = draw_dd(rng, MIX_ANY);
    switch (rng_below(rng, 16)) {
    case 0:
        return (ddi_dd_t){x.lo, x.hi};
    case 1:
        return (ddi_dd_t){x.hi, draw_dd(rng, MIX_ANY).hi};
    case 2:
        return (ddi_dd_t){x.hi, rng_sign(rng) * draw_neighbour(rng, x, MIX_ANY).hi};
    case 3:
        return (ddi_dd_t){x.hi, rng_sign(rng) * ulp_of(x.hi)};
    case 4:
        return (ddi_dd_t){not_finite[rng_below(rng, 4)], rng_one_in(rng, 2) ? 0 : x.hi};
    case 5:
        return (ddi_dd_t){rng_one_in(rng, 2) ? x.hi : rng_sign(rng) * INFINITY,
                          not_finite[rng_below(rng, 4)]};
    default:
        return x;
    }
}

int main(void)
{
    suite_begin("values");
    add_construct_tests();
    add_numeric_tests();
    add_example_tests();
    return suite_run();
}
