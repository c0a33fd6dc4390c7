/* The ufuncs between intervals and bools or doubles. */
#include "loops.h"

/* The answer, in terms of x and y, is negative after a failure. With one input, y is x. */
#define DEFINE_QUESTION(name, inputs, expression)                                                  \
    DEFINE_LOOP(name##_loop)                                                                       \
    {                                                                                              \
        for (npy_intp i = 0; i < sizes[0]; i++) {                                                  \
            UNUSED const ddi_t x = ITEM(ddi_t, 0, i), y = ITEM(ddi_t, (inputs)-1, i);              \
            const int answer = (expression);                                                       \
            if (answer < 0)                                                                        \
                return -1;                                                                         \
            ITEM(npy_bool, inputs, i) = (npy_bool)answer;                                          \
        }                                                                                          \
        return 0;                                                                                  \
    }

DEFINE_QUESTION(equal, 2, ddi_equal(x, y))
DEFINE_QUESTION(not_equal, 2, !ddi_equal(x, y))
DEFINE_QUESTION(less, 2, decide_order(x, y, Py_LT))
DEFINE_QUESTION(less_equal, 2, decide_order(x, y, Py_LE))
DEFINE_QUESTION(greater, 2, decide_order(x, y, Py_GT))
DEFINE_QUESTION(greater_equal, 2, decide_order(x, y, Py_GE))
DEFINE_QUESTION(subset, 2, ddi_subset(x, y))
DEFINE_QUESTION(interior, 2, ddi_interior(x, y))
DEFINE_QUESTION(disjoint, 2, ddi_disjoint(x, y))
DEFINE_QUESTION(is_empty, 1, ddi_is_empty(x))
DEFINE_QUESTION(is_finite, 1, ddi_is_common_interval(x))
DEFINE_QUESTION(is_unbounded, 1, !ddi_is_common_interval(x) && !ddi_is_empty(x))
DEFINE_QUESTION(is_nan, 1, false)

static double round_up(ddi_dd_t size)
{
    return isfinite(size.hi) ? ddi_sup_double(ddi_from_dd(size)) : size.hi;
}

#define DEFINE_MEASURE(name, expression)                                                           \
    DEFINE_LOOP(name##_loop)                                                                       \
    {                                                                                              \
        for (npy_intp i = 0; i < sizes[0]; i++) {                                                  \
            const ddi_t x = ITEM(ddi_t, 0, i);                                                     \
            ITEM(double, 1, i) = (expression);                                                     \
        }                                                                                          \
        return 0;                                                                                  \
    }

DEFINE_MEASURE(inf, ddi_inf_double(x))
DEFINE_MEASURE(sup, ddi_sup_double(x))
DEFINE_MEASURE(rad, round_up(ddi_rad(x)))
DEFINE_MEASURE(wid, round_up(ddi_wid(x)))
DEFINE_MEASURE(rel_wid, round_up(ddi_rel_wid(x)))

DEFINE_LOOP(between_loop)
{
    for (npy_intp i = 0; i < sizes[0]; i++) {
        if (enclose_doubles(&ITEM(ddi_t, 2, i), ITEM(double, 0, i), ITEM(double, 1, i)) < 0)
            return -1;
    }
    return 0;
}

int add_query_loops(PyObject *module)
{
    static const loop_t of_numpy[] = {
        {"equal", "II?", equal_loop, IN_ORDER},
        {"not_equal", "II?", not_equal_loop, IN_ORDER},
        {"less", "II?", less_loop, IN_ORDER},
        {"less_equal", "II?", less_equal_loop, IN_ORDER},
        {"greater", "II?", greater_loop, IN_ORDER},
        {"greater_equal", "II?", greater_equal_loop, IN_ORDER},
        {"isfinite", "I?", is_finite_loop, IN_ORDER},
        {"isinf", "I?", is_unbounded_loop, IN_ORDER},
        {"isnan", "I?", is_nan_loop, IN_ORDER},
    };
    static const loop_t own[] = {
        {"subset", "II?", subset_loop, IN_ORDER},
        {"interior", "II?", interior_loop, IN_ORDER},
        {"disjoint", "II?", disjoint_loop, IN_ORDER},
        {"is_empty", "I?", is_empty_loop, IN_ORDER},
        {"inf", "Id", inf_loop, IN_ORDER},
        {"sup", "Id", sup_loop, IN_ORDER},
        {"rad", "Id", rad_loop, IN_ORDER},
        {"wid", "Id", wid_loop, IN_ORDER},
        {"rel_wid", "Id", rel_wid_loop, IN_ORDER},
        {"between", "ddI", between_loop, IN_ORDER},
    };
    if (extend_ufuncs(of_numpy, COUNT_OF(of_numpy)) < 0)
        return -1;
    return add_ufuncs(module, own, COUNT_OF(own));
}
