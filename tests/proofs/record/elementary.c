/* Records the series with their shipped coefficients, and the argument reductions. */
#include "record.h"

/* NOLINTBEGIN(bugprone-suspicious-include): the reductions are static functions. */
#include "kernel/elementary/angle.c"
#include "kernel/elementary/exponential.c"
#include "kernel/elementary/logarithm.c"
#include "kernel/elementary/power.c"
#include "kernel/elementary/tables.c"
#include "kernel/elementary/trigonometric.c"
/* NOLINTEND(bugprone-suspicious-include) */

#include <stdio.h>

static void output_number(const char *name, int index, double value)
{
    char label[32];
    snprintf(label, sizeof label, "%s%d", name, index);
    record_output(label, vec_splat(value));
}

static dd begin(const char *name)
{
    record_begin(name);
    const vec hi = record_input("xh");
    return (dd){hi, record_input("xl")};
}

static void record_series(const char *name, const series_t *series, series_shape_t shape,
                          int least_w_sign)
{
    record_begin(name);
    record_output("radius", vec_splat(shape.radius));
    record_output("slack", vec_splat(series->slack));
    for (int k = 0; k < shape.head + shape.tail; k++) {
        output_number("hi", k, k < shape.head ? series->head[k].hi : series->tail[k - shape.head]);
        output_number("lo", k, k < shape.head ? series->head[k].lo : 0);
    }
    for (int w_sign = least_w_sign; w_sign <= 1; w_sign += 2) {
        for (int sign = -1; sign <= 1; sign += 2) {
            char label[32];
            snprintf(label, sizeof label, "%s,%d,%d", name, w_sign, sign);
            const dd a = begin(label);
            const dd sum = series_above(series, shape, a, vec_splat(w_sign), vec_splat(sign));
            record_output("hi", sum.hi);
            record_output("lo", sum.lo);
        }
    }
}

int main(void)
{
    record_series("expm1", &ddip_expm1_series, EXPM1_SHAPE, -1);
    record_series("log1p", &ddip_log1p_series, LOG1P_SHAPE, -1);
    record_series("sin", &ddip_sin_series, SIN_SHAPE, 1);
    record_series("cos", &ddip_cos_series, COS_SHAPE, 1);
    record_series("atan", &ddip_atan_series, ATAN_SHAPE, 1);

    const vec upward = vec_splat(1);
    dd x = begin("reduce_exp");
    excess_toward(&base_e, WORDS(x), upward);
    x = begin("reduce_exp2");
    excess_toward(&base_2, WORDS(x), upward);
    x = begin("reduce_exp10");
    excess_toward(&base_10, WORDS(x), upward);
    from_radians(begin("reduce_radians"), (mask)upward);
    from_half_turns(begin("reduce_half_turns"));
    modulo_4(begin("modulo_4").hi);
    x = begin("reduce_log");
    log_of_sum(WORDS(x), vec_zero(), upward);
    x = begin("reduce_atan");
    quadrant_angle_above(WORDS(x), record_input("yh"), vec_zero(), upward);
    x = begin("quarter_turn_on");
    quarter_turn_on((angle){x.hi, x});
    x = begin("fold");
    fold((angle){x.hi, x}, (mask)x.lo);
    root_above(begin("root"), 3);
    return 0;
}
