#include "backend/soft_rounding.h"

/* mpfr_get_d rounds a second time. Twice in one direction is the same as once. Twice to nearest is
 * not, so there the first rounding is corrected to odd, with bits to spare. */
enum {
    WORKING_PRECISION = 63
};

static int evaluate(mpfr_ptr result, soft_operation_t operation, const double operand[3],
                    mpfr_rnd_t direction)
{
    MPFR_DECL_INIT(a, WORKING_PRECISION);
    MPFR_DECL_INIT(b, WORKING_PRECISION);
    MPFR_DECL_INIT(c, WORKING_PRECISION);
    mpfr_set_d(a, operand[0], MPFR_RNDN);
    mpfr_set_d(b, operand[1], MPFR_RNDN);
    switch (operation) {
    case SOFT_ADD:
        return mpfr_add(result, a, b, direction);
    case SOFT_MUL:
        return mpfr_mul(result, a, b, direction);
    case SOFT_DIV:
        return mpfr_div(result, a, b, direction);
    case SOFT_SQRT:
        return mpfr_sqrt(result, a, direction);
    case SOFT_FMA:
        break;
    }
    mpfr_set_d(c, operand[2], MPFR_RNDN);
    return mpfr_fma(result, a, b, c, direction);
}

double ddip_soft_round(soft_operation_t operation, double a, double b, double c,
                       mpfr_rnd_t direction)
{
    const double operand[3] = {a, b, c};
    MPFR_DECL_INIT(result, WORKING_PRECISION);
    const int excess = evaluate(result, operation, operand, direction);
    if (direction == MPFR_RNDN && excess != 0 && mpfr_min_prec(result) < WORKING_PRECISION) {
        if (excess > 0)
            mpfr_nextbelow(result);
        else
            mpfr_nextabove(result);
    }
    return mpfr_get_d(result, direction);
}
