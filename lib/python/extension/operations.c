/* Powers and comparisons, which mean the same for scalars and for arrays. */
#include "core.h"

/* Unlike ddi_pow, a formula's power takes a negative base to the integers in the exponent. */
static ddi_expr_t *power;

int prepare_power(void)
{
    if (ddi_expr_compile(&power, "x^y", (const char *[]){"x", "y"}, 2, NULL, NULL) == DDI_OK)
        return 0;
    PyErr_NoMemory();
    return -1;
}

static bool is_small_integer(const ddi_t *y)
{
    return y->inf.lo == 0 && fabs(y->inf.hi) < 0x1p62 && y->inf.hi == trunc(y->inf.hi) &&
           ddi_is_singleton(*y);
}

int power_n(ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n)
{
    for (size_t begin = 0, end; begin < n; begin = end) {
        const bool is_integer = is_small_integer(&y[begin]);
        for (end = begin + 1; end < n; end++) {
            if (is_integer ? !ddi_equal(y[end], y[begin]) : is_small_integer(&y[end]))
                break;
        }
        const ddi_t *const operands[] = {x + begin, y + begin};
        if (is_integer)
            ddi_pown_n(out + begin, x + begin, (int64_t)y[begin].inf.hi, end - begin);
        else if (ddi_expr_eval_n(out + begin, power, operands, end - begin) != DDI_OK)
            return fail(PyExc_MemoryError, "no memory for a power");
    }
    return 0;
}

static int fail_to_decide(ddi_t x, const char *symbol, ddi_t y)
{
    char left[DDI_FORMAT_SIZE], right[DDI_FORMAT_SIZE], message[3 * DDI_FORMAT_SIZE];
    ddi_format(left, sizeof left, well_formed(x), 0);
    ddi_format(right, sizeof right, well_formed(y), 0);
    snprintf(message, sizeof message, "cannot decide whether %s %s %s", left, symbol, right);
    return fail(unproved_error, message);
}

int decide_order(ddi_t x, ddi_t y, int order)
{
    const bool ascends = order == Py_LT || order == Py_LE;
    const bool is_strict = order == Py_LT || order == Py_GT;
    const ddi_t low = ascends ? x : y, high = ascends ? y : x;
    if (!ddi_is_empty(x) && !ddi_is_empty(y)) {
        if (is_strict ? ddi_strict_precedes(low, high) : ddi_precedes(low, high))
            return 1;
        if (is_strict ? ddi_precedes(high, low) : ddi_strict_precedes(high, low))
            return 0;
    }
    static const char *const symbols[] = {
        [Py_LT] = "<", [Py_LE] = "<=", [Py_GT] = ">", [Py_GE] = ">="};
    return fail_to_decide(x, symbols[order], y);
}

int decide_nonzero(ddi_t x)
{
    if (ddi_is_positive(x) || ddi_is_negative(x))
        return 1;
    return ddi_is_zero(x) ? 0 : fail_to_decide(x, "differs from", ddi_from_double(0));
}
