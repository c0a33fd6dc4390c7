#include "calculus/ode_pace.h"

#include <ddinterval/arithmetic.h>

/* A step's truncation error may reach any of these, which are logarithms. */
enum {
    SHARE_OF_SIZE = -110,
    SHARE_OF_WIDTH = -50,
    LEAST_TOLERANCE = -900
};

enum {
    LEAST_ORDER = 8,
    HARMLESS_WIDTH = -14,
    SECOND_SHARE = -4,
    LOG_OF_ZERO = -1100
};

/* Bends the chord of log2 from 1 to 2, and that of its inverse, onto the curve. */
static const double SAG = 0.345;

static double larger(double a, double b)
{
    return a > b ? a : b;
}

double ddip_rough_log2(double x)
{
    if (x == 0)
        return LOG_OF_ZERO;
    const int64_t bits = word_size(x), one = INT64_C(1) << 52;
    const int64_t exponent = bits / one - 1023;
    const double fraction = (double)(bits % one) * 0x1p-52;
    return (double)exponent + fraction + SAG * fraction * (1 - fraction);
}

double ddip_rough_exp2(double x)
{
    const double whole = floor(x), fraction = x - whole;
    return ldexp(1 + fraction - SAG * fraction * (1 - fraction), (int)whole);
}

static double relative_tolerance(const pace_t *pace)
{
    return larger(SHARE_OF_SIZE, ddip_rough_log2(pace->rel_tol));
}

static double absolute_tolerance(const pace_t *pace, const ddi_t *x)
{
    return larger(larger(LEAST_TOLERANCE, ddip_rough_log2(pace->abs_tol)),
                  ddip_rough_log2(width_of(x)) + SHARE_OF_WIDTH);
}

/* The bits wanted of the variable that needs the most. */
static double precision(const pace_t *pace, const ddi_t *box, size_t n)
{
    double bits = 0;
    for (size_t i = 0; i < n; i++) {
        const double size = size_of(&box[i]);
        bits = larger(bits, size == 0 ? -SHARE_OF_SIZE
                                      : ddip_rough_log2(size) - absolute_tolerance(pace, &box[i]));
    }
    return -larger(-bits, relative_tolerance(pace));
}

/* A step costs the square of the order, and its length goes as 2^(-bits / order). */
size_t ddip_choose_order(const pace_t *pace, const ddi_t *box, size_t n)
{
    const double order = larger(LEAST_ORDER, 0.35 * precision(pace, box, n));
    return order < ODE_MAX_ORDER ? (size_t)order : ODE_MAX_ORDER;
}

/* The term a h^order is tolerated if it is small in itself, or beside any one earlier term. */
double ddip_tolerated_length(const pace_t *pace, const step_t *step, const frame_t *frame,
                             const ddi_t *coef, const ddi_t *tangents, size_t order)
{
    const size_t n = frame->n;
    const double relative = relative_tolerance(pace);
    double length = -LOG_OF_ZERO;
    for (size_t i = 0; i < n; i++) {
        if (size_of(&coef[order * n + i]) == 0)
            continue;
        const double term = ddip_rough_log2(size_of(&coef[order * n + i]));
        double own = (absolute_tolerance(pace, &step->on_box[i]) - term) / (double)order;
        for (size_t k = 0; k < order; k++) {
            const double earlier = ddip_rough_log2(size_of(&step->at_centre[k * n + i]));
            own = larger(own, (earlier + relative - term) / (double)(order - k));
        }
        length = own < length ? own : length;
    }
    if (tangents) {
        const double size = largest_size(tangents + order * n * frame->m, n * frame->m, 1);
        const double bits = larger(-SHARE_OF_WIDTH, precision(pace, step->on_box, n));
        const double own = (-bits - ddip_rough_log2(size)) / (double)order;
        length = size > 0 && own < length ? own : length;
    }
    return length + step->exponent;
}

static double tangent_width(const step_t *step, const frame_t *frame, size_t order)
{
    double width = 0;
    for (size_t i = 0; i < frame->n; i++)
        width =
            larger(width, ddip_row_width(frame, step->tangents + order * frame->n * frame->m, i));
    return ddip_rough_log2(width);
}

/* Once the Jacobian has a width that matters, its second term may add only a little to its first.
 */
double ddip_length_for_width(const step_t *step, const frame_t *frame)
{
    const double first = tangent_width(step, frame, 1), second = tangent_width(step, frame, 2);
    return larger(HARMLESS_WIDTH - first, first - second + SECOND_SHARE) + step->exponent;
}

bool ddip_looks_stiff(const step_t *step, const frame_t *frame, double extent)
{
    const size_t n = frame->n;
    const ddi_t passed = ddi_sub(interval_point(step->end), step->origin);
    const double length = ldexp(passed.sup.hi, -step->exponent);
    double decay = 0;
    for (size_t i = 0; i < n; i++)
        decay -= length * step->tangents[(n + i) * frame->m + i].sup.hi;
    const double movement = fabs(length) * largest_size(step->at_centre + n, n, 1);
    return decay > 0.1 && movement < 0.05 * decay * extent;
}
