/* Runs the functions of ranges.h on one interval or over arrays. */
#include "kernel/elementary/ranges.h"

#define RANGE_ENTRY(name) [FUNCTION_##name] = RANGE(name),

static ival (*const unary_ranges[])(vec, vec) = {EACH_UNARY_FUNCTION(RANGE_ENTRY)};
static ival (*const binary_ranges[])(vec, vec, vec, vec) = {EACH_BINARY_FUNCTION(RANGE_ENTRY)};
static ival (*const indexed_ranges[])(vec, vec, int64_t) = {EACH_INDEXED_FUNCTION(RANGE_ENTRY)};

INLINE ival empty_where_empty(ival x, ival range)
{
    if (LIKELY(mask_all(vec_lt(vec_splat(-INFINITY), x.hi))))
        return range;
    return dd_select(ival_is_empty(x), ival_empty(), range);
}

INLINE ival unary_range(unary_id_t id, ival x)
{
    return empty_where_empty(x, unary_ranges[id](WORDS(x)));
}

static ddi_t unary_scalar(unary_id_t id, const ddi_t *x)
{
    fp_env_t env;
    fp_enter(&env);
    ddi_t result;
    ival_store_first(&result, unary_range(id, ival_splat(x)));
    PIN_IN_MEMORY(result);
    fp_leave(&env);
    return result;
}

static void unary_array(unary_id_t id, ddi_t *out, const ddi_t *x, size_t n)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t i = 0; i < n; i += PAIRS)
        ival_store_some(out + i, unary_range(id, ival_load_some(x + i, n - i)), n - i);
    fp_leave(&env);
}

static void binary_array(binary_id_t id, ddi_t *out, const ddi_t *x, const ddi_t *y, size_t n)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t i = 0; i < n; i += PAIRS) {
        const ival a = ival_load_some(x + i, n - i), b = ival_load_some(y + i, n - i);
        const ival range =
            empty_where_empty(a, empty_where_empty(b, binary_ranges[id](WORDS(a), WORDS(b))));
        ival_store_some(out + i, range, n - i);
    }
    fp_leave(&env);
}

static void indexed_array(indexed_id_t id, ddi_t *out, const ddi_t *x, int64_t index, size_t n)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t i = 0; i < n; i += PAIRS) {
        const ival a = ival_load_some(x + i, n - i);
        ival_store_some(out + i, empty_where_empty(a, indexed_ranges[id](WORDS(a), index)), n - i);
    }
    fp_leave(&env);
}

static void sincos_array(ddi_t *sine, ddi_t *cosine, const ddi_t *x, size_t n)
{
    fp_env_t env;
    fp_enter(&env);
    for (size_t i = 0; i < n; i += PAIRS) {
        const ival a = ival_load_some(x + i, n - i);
        ival_store_some(sine + i, unary_range(FUNCTION_sin, a), n - i);
        ival_store_some(cosine + i, unary_range(FUNCTION_cos, a), n - i);
    }
    fp_leave(&env);
}

const elementary_kernels_t BACKEND_SYMBOL(elementary) = {unary_scalar, unary_array, binary_array,
                                                         indexed_array, sincos_array};
