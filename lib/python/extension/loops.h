/* Loops for NumPy's ufuncs. They run without the GIL, unless they are very short. */
#ifndef DDI_PYTHON_LOOPS_H
#define DDI_PYTHON_LOOPS_H

#include "core.h"

#define DEFINE_LOOP(name)                                                                          \
    static int name(UNUSED PyArrayMethod_Context *context, char *const *data,                      \
                    const npy_intp *sizes, const npy_intp *strides, UNUSED NpyAuxData *extra)

/* In a loop, element i of an operand. */
#define ITEM(type, operand, i) (*(type *)(data[operand] + (i)*strides[operand]))

enum {
    MOST_INPUTS = 3
};

typedef enum {
    IN_ORDER,  /* a reduction runs along one axis, and needs an element */
    ANY_ORDER, /* it may run along several */
    FROM_ZERO, /* and has an identity */
    FROM_ONE
} reduction_t;

typedef struct {
    const char *name;

    /* The inputs and then one output: 'I' for an interval, 'd' for a double, '?' for a bool. */
    const char *types;

    PyArrayMethod_StridedLoop *loop;
    reduction_t reduction;
} loop_t;

/* Adds each loop to NumPy's ufunc of that name, if this release has one. */
int extend_ufuncs(const loop_t *loops, size_t count);

/* Makes a ufunc of the module for each loop. */
int add_ufuncs(PyObject *module, const loop_t *loops, size_t count);

int add_elementwise_loops(PyObject *module);
int add_query_loops(PyObject *module);
int add_product_loops(void);

#endif
