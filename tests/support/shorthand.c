#include "support/shorthand.h"

#include <float.h>

enum {
    CASES = 4000
};

void on_intervals(const char *name, interval_check_t *check)
{
    rng_t rng = rng_for(name);
    mpfi_t exact;
    set_init(exact);
    for (size_t i = test_cases(CASES); i-- > 0;) {
        ddi_t x = draw_interval(&rng, MIX_ANY);
        set_from_interval(exact, x);
        check(&rng, x, exact);
        REQUIRE(ddi_flags() == 0, "%s raised a flag on %s", name, hex(x).text);
    }
    mpfi_clear(exact);
}

bool is_close_to(ddi_dd_t x, mpfr_srcptr target, mpfr_srcptr scale)
{
    MPFR_DECL_INIT(error, ORACLE_BITS);
    MPFR_DECL_INIT(allowed, DBL_MANT_DIG);
    exact_from_dd(error, x);
    mpfr_sub(error, error, target, MPFR_RNDN);
    mpfr_abs(allowed, scale, MPFR_RNDN);
    mpfr_mul_d(allowed, allowed, 32 * 0x1p-106, MPFR_RNDN);
    mpfr_add_d(allowed, allowed, 64 * DBL_TRUE_MIN, MPFR_RNDN);
    return mpfr_number_p(error) && mpfr_cmpabs(error, allowed) <= 0;
}
