/* a @ b and its kin, on ddi_gemm and ddi_gemv. */
#include "loops.h"

/* A large product goes in slabs of about this many terms, so that Ctrl-C is seen between them. */
enum {
    SLAB_TERMS = 1 << 28,
    LEAST_SLAB_ROWS = 64,
    TERMS_BETWEEN_LOOKS = 1 << 23,
    TERMS_WORTH_THE_GIL = 1 << 12
};

typedef struct {
    char *first;
    npy_intp rows, columns, row_stride, column_stride;
} view_t;

static view_t transposed(view_t view)
{
    return (view_t){view.first, view.columns, view.rows, view.column_stride, view.row_stride};
}

static ddi_t *entry(view_t view, npy_intp i, npy_intp j)
{
    return (ddi_t *)(view.first + i * view.row_stride + j * view.column_stride);
}

/* The distance between rows, if the library can read the view in row-major order; or else 0. */
static size_t leading_dimension(view_t view)
{
    if (view.columns > 1 && view.column_stride != ITEM_SIZE)
        return 0;
    if (view.rows == 1)
        return (size_t)view.columns;
    const bool fits =
        view.row_stride % ITEM_SIZE == 0 && view.row_stride >= view.columns * ITEM_SIZE;
    return fits ? (size_t)(view.row_stride / ITEM_SIZE) : 0;
}

static void copy_view(view_t to, view_t from)
{
    for (npy_intp i = 0; i < to.rows; i++) {
        for (npy_intp j = 0; j < to.columns; j++)
            *entry(to, i, j) = *entry(from, i, j);
    }
}

/* Its `first` is NULL without memory. */
static view_t allocate_like(view_t view)
{
    return (view_t){calloc((size_t)(view.rows * view.columns), sizeof(ddi_t)), view.rows,
                    view.columns, view.columns * ITEM_SIZE, ITEM_SIZE};
}

typedef struct {
    const ddi_t *first; /* NULL without memory */
    size_t leading;
    ddi_trans_t trans;
    char *copy; /* to be freed */
} operand_t;

static operand_t operand_of(view_t view)
{
    if (leading_dimension(view))
        return (operand_t){entry(view, 0, 0), leading_dimension(view), DDI_NO_TRANS, NULL};
    if (leading_dimension(transposed(view)))
        return (operand_t){entry(view, 0, 0), leading_dimension(transposed(view)), DDI_TRANS, NULL};
    const view_t copy = allocate_like(view);
    if (copy.first)
        copy_view(copy, view);
    return (operand_t){(ddi_t *)copy.first, (size_t)view.columns, DDI_NO_TRANS, copy.first};
}

/* c is m by n and in row-major order, and a has k columns. */
static ddi_status_t multiply_slab(view_t c, operand_t a, operand_t b, size_t k)
{
    const size_t m = (size_t)c.rows, n = (size_t)c.columns, ldc = leading_dimension(c);
    const ddi_t one = ddi_from_double(1), zero = ddi_from_double(0);
    if (n > 1) {
        return ddi_gemm(DDI_ROW_MAJOR, a.trans, b.trans, m, n, k, one, a.first, a.leading, b.first,
                        b.leading, zero, entry(c, 0, 0), ldc);
    }
    const ptrdiff_t step = b.trans == DDI_TRANS ? 1 : (ptrdiff_t)b.leading;
    return ddi_gemv(a.trans == DDI_TRANS ? DDI_COL_MAJOR : DDI_ROW_MAJOR, DDI_NO_TRANS, m, k, one,
                    a.first, a.leading, b.first, step, zero, entry(c, 0, 0), (ptrdiff_t)ldc);
}

static int check_signals(void)
{
    const PyGILState_STATE state = PyGILState_Ensure();
    const int status = PyErr_CheckSignals();
    PyGILState_Release(state);
    return status;
}

static int fail_for_memory(void)
{
    return fail(PyExc_MemoryError, "no memory for a matrix product");
}

/* *terms counts the work since the last look for signals. */
static int multiply_in_slabs(view_t c, operand_t a, operand_t b, npy_intp k, npy_intp *terms)
{
    const npy_intp height = LEAST_SLAB_ROWS * (1 + SLAB_TERMS / LEAST_SLAB_ROWS / k / c.columns);
    for (npy_intp row = 0; row < c.rows; row += height) {
        view_t slab = c;
        slab.first = (char *)entry(c, row, 0);
        slab.rows = c.rows - row < height ? c.rows - row : height;
        operand_t rows = a;
        rows.first += (size_t)row * (a.trans == DDI_TRANS ? 1 : a.leading);
        if (multiply_slab(slab, rows, b, (size_t)k) != DDI_OK)
            return fail_for_memory();
        if ((*terms += slab.rows * slab.columns * k) >= TERMS_BETWEEN_LOOKS) {
            *terms = 0;
            if (check_signals() < 0)
                return -1;
        }
    }
    return 0;
}

static int multiply(view_t c, view_t a, view_t b, npy_intp *terms)
{
    if (c.rows == 0 || c.columns == 0 || a.columns == 0) {
        ddi_t zero = ddi_from_double(0);
        copy_view(c, (view_t){.first = (char *)&zero});
        return 0;
    }
    if (c.rows == 1 && c.columns > 1)
        return multiply(transposed(c), transposed(b), transposed(a), terms);
    const operand_t left = operand_of(a), right = operand_of(b);
    const view_t out = leading_dimension(c) ? c : allocate_like(c);
    const int status = left.first && right.first && out.first
                           ? multiply_in_slabs(out, left, right, a.columns, terms)
                           : fail_for_memory();
    if (out.first != c.first) {
        if (status == 0)
            copy_view(c, out);
        free(out.first);
    }
    free(left.copy);
    free(right.copy);
    return status;
}

/* NumPy keeps the GIL if the result is small, however long the sums are. */
static int multiply_stack(view_t c, view_t a, view_t b, npy_intp count, const npy_intp *strides)
{
    const bool releases = a.rows * a.columns >= TERMS_WORTH_THE_GIL && PyGILState_Check();
    PyThreadState *thread = releases ? PyEval_SaveThread() : NULL;
    int status = 0;
    for (npy_intp i = 0, terms = 0; i < count && status == 0; i++) {
        status = multiply(c, a, b, &terms);
        a.first += strides[0];
        b.first += strides[1];
        c.first += strides[2];
    }
    if (thread)
        PyEval_RestoreThread(thread);
    return status;
}

/* An m by k matrix times a k by n one, and the two strides of each operand. */
#define DEFINE_PRODUCT(name, m, k, n, ...)                                                         \
    DEFINE_LOOP(name##_loop)                                                                       \
    {                                                                                              \
        const npy_intp *s = strides + 3, steps[] = {__VA_ARGS__};                                  \
        return multiply_stack((view_t){data[2], m, n, steps[4], steps[5]},                         \
                              (view_t){data[0], m, k, steps[0], steps[1]},                         \
                              (view_t){data[1], k, n, steps[2], steps[3]}, sizes[0], strides);     \
    }

DEFINE_PRODUCT(matmul, sizes[1], sizes[2], sizes[3], s[0], s[1], s[2], s[3], s[4], s[5])
DEFINE_PRODUCT(matvec, sizes[1], sizes[2], 1, s[0], s[1], s[2], 0, s[3], 0)
DEFINE_PRODUCT(vecmat, 1, sizes[1], sizes[2], 0, s[0], s[1], s[2], 0, s[3])
DEFINE_PRODUCT(vecdot, 1, sizes[1], 1, 0, s[0], s[1], 0, 0, 0)

int add_product_loops(void)
{
    static const loop_t loops[] = {
        {"matmul", "III", matmul_loop, IN_ORDER},
        {"matvec", "III", matvec_loop, IN_ORDER},
        {"vecmat", "III", vecmat_loop, IN_ORDER},
        {"vecdot", "III", vecdot_loop, IN_ORDER},
    };
    return extend_ufuncs(loops, COUNT_OF(loops));
}
