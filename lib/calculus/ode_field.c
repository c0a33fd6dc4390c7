#include "calculus/ode_field.h"

#include <ddinterval/numeric.h>

/* Narrower parameters cost no more than the rounding errors do. */
static bool is_wide(ddi_t x)
{
    return word_size(ddi_rel_wid(x).hi) > word_size(0x1p-96);
}

static bool all_common(const ddi_t *x, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!interval_is_common(&x[i]))
            return false;
    }
    return true;
}

/* Makes each wide constant a parameter, while there is room, and each narrow parameter a constant,
 * so that x^p with p = 3 is smooth at 0. The program is then fit only to be added to another, which
 * finds out anew what depends on what. */
static void sort_parameters(field_t *field, ddi_expr_t *program)
{
    for (node_t *node = program->nodes; node < program->nodes + program->count; node++) {
        if (node->kind == NODE_CONSTANT && field->nvars < DDI_EXPR_MAX_VARIABLES &&
            interval_is_common(&node->constant) && is_wide(node->constant)) {
            field->vars[field->nvars] = node->constant;
            *node = (node_t){NODE_VARIABLE, .variable = field->nvars++};
        } else if (node->kind == NODE_VARIABLE && node->variable > field->n &&
                   !is_wide(field->vars[node->variable])) {
            *node = (node_t){NODE_CONSTANT, .constant = field->vars[node->variable]};
        }
    }
    program->nvars = field->nvars;
}

static series_verdict_t start_series(const field_t *field)
{
    const ddi_t *vars[DDI_EXPR_MAX_VARIABLES];
    for (size_t v = 0; v < field->nvars; v++)
        vars[v] = &field->vars[v];
    return *ddip_start_series(field->series, vars, 1);
}

static void make_series(field_t *field, const ddi_expr_t *program, bool carry_parameters)
{
    field->seeded = 0;
    for (size_t v = 0; v < field->nvars; v++) {
        if (v < field->n || (v > field->n && carry_parameters && is_wide(field->vars[v])))
            field->seeded |= UINT64_C(1) << v;
    }
    const motion_t motion = {field->n < field->nvars ? UINT64_C(1) << field->n : 0, field->n,
                             field->seeded};
    field->series = ddip_new_series(program, motion, ODE_MAX_ORDER + 1, 1);
}

static bool take_values(field_t *field, size_t nvars, const ddi_t *initial, const ddi_t *parameters,
                        ddi_t start)
{
    const size_t n = field->n;
    if (nvars < n || !initial || (nvars > n + 1 && !parameters))
        return false;
    field->nvars = nvars == n && n < DDI_EXPR_MAX_VARIABLES ? n + 1 : nvars;
    for (size_t v = 0; v < field->nvars; v++)
        field->vars[v] = v < n ? initial[v] : v == n ? start : parameters[v - n - 1];
    return all_common(field->vars, field->nvars) && interval_is_common(&start);
}

ddi_status_t ddip_new_field(field_t *field, ddi_t *state, const ddi_expr_t *const *f, size_t n,
                            const ddi_t *initial, const ddi_t *parameters, ddi_t start)
{
    *field = (field_t){.n = n};
    ddi_expr_t *program;
    const ddi_status_t status = ddip_merge_programs(&program, f, n);
    if (status != DDI_OK)
        return status;
    if (!take_values(field, program->nvars, initial, parameters, start)) {
        ddi_expr_free(program);
        return DDI_ERR_ARGUMENT;
    }
    sort_parameters(field, program);
    make_series(field, program, true);
    /* A formula need not be smooth in a parameter that is not carried. */
    if (field->series && start_series(field) != SERIES_SMOOTH) {
        ddip_free_series(field->series);
        make_series(field, program, false);
    }
    ddi_expr_free(program);
    for (uint64_t rest = field->seeded; rest; rest &= rest - 1)
        state[field->extended++] = field->vars[__builtin_ctzll(rest)];
    return field->series ? DDI_OK : DDI_ERR_NO_MEMORY;
}

series_verdict_t ddip_judge_field(field_t *field, const ddi_t *state, ddi_t time)
{
    for (uint64_t rest = field->seeded; rest; rest &= rest - 1)
        field->vars[__builtin_ctzll(rest)] = *state++;
    if (field->n < field->nvars)
        field->vars[field->n] = time;
    return start_series(field);
}

series_verdict_t ddip_expand_field(field_t *field, const flow_series_t *out, const ddi_t *state,
                                   ddi_t time)
{
    const series_verdict_t verdict = ddip_judge_field(field, state, time);
    if (verdict != SERIES_SMOOTH)
        return verdict;
    if (out->rates)
        ddip_sharpen_series(field->series, out->rates);
    ddip_expand_series(field->series, out->coef, out->tangents, out->order, out->exponent);
    const size_t count = (out->order + 1) * field->n;
    const bool bounded = all_common(out->coef, count) &&
                         (!out->tangents || all_common(out->tangents, count * field->extended));
    return bounded ? SERIES_SMOOTH : SERIES_OVERFLOW;
}
