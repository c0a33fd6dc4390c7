#include "expr/singular.h"

#include <ddinterval/arithmetic.h>
#include <ddinterval/construct.h>
#include <ddinterval/numeric.h>
#include <ddinterval/set.h>

#include "search/batch.h"
#include "search/tolerance.h"

#include <math.h>

/* An interval is near zero if it is tiny, or at least this wide for its size. */
#define NEAR_WIDTH 0x1p-4
#define TINY 0x1p-16

/* A divisor below this has cancelled enough for germs to be worth a try. */
#define SMALL 0x1p-4

/* A bounded variable is near infinity from this size on. Among others it must be larger, as each
 * one takes a pass. */
#define LARGE_ALONE 4.0
#define LARGE 256.0

/* Each takes two passes. */
enum {
    MOST_RIVALS = 8
};

ddi_t ddip_value_of_call(const node_t *node, const ddi_t *values)
{
    ddi_t value;
    ddip_apply(node->function, &(call_t){.result = &value,
                                         .x = &values[node->x],
                                         .y = node->function->binary ? &values[node->y] : NULL,
                                         .integer = node->integer,
                                         .n = 1});
    return value;
}

void ddip_node_values(ddi_t *values, size_t count, const ddi_expr_t *expr, const ddi_t *box)
{
    for (size_t i = 0; i < count; i++) {
        const node_t *node = &expr->nodes[i];
        values[i] = node->kind == NODE_CALL       ? ddip_value_of_call(node, values)
                    : node->kind == NODE_CONSTANT ? node->constant
                                                  : box[node->variable];
    }
}

static ddi_t signed_distance(const singularity_t *point, ddi_t value)
{
    return point->at_infinity ? ddi_recip(value)
                              : ddi_sub_accurate(value, ddi_from_double(point->at));
}

bool ddip_is_close(const singularity_t *point, ddi_t value)
{
    return !(point->at_infinity && interval_holds_zero(&value)) &&
           ddi_subset(signed_distance(point, value), ddi_from_doubles(-0.5, 0.5));
}

ddi_t ddip_distance_to(const singularity_t *point, double side, ddi_t value)
{
    const ddi_t distance = signed_distance(point, value);
    const ddi_t t = ddi_intersection(word_sign(side) < 0 ? ddi_neg(distance) : distance,
                                     ddi_from_doubles(0.0, INFINITY));
    return ddi_is_zero(t) ? ddi_empty() : t;
}

typedef struct {
    singularities_t *found;
    const ddi_expr_t *expr;
    const ddi_t *values;
    ddi_t *scratch;
} hunt_t;

/* Returns whether it is close enough. */
static bool note(const hunt_t *hunt, singularity_t point)
{
    singularities_t *found = hunt->found;
    for (const singularity_t *old = found->point; old < found->point + found->count; old++) {
        if (old->node == point.node && old->at_infinity == point.at_infinity &&
            old->rivals == point.rivals)
            return true;
    }
    if (!ddip_is_close(&point, hunt->values[point.node]))
        return false;
    if (found->count < MOST_SINGULARITIES)
        found->point[found->count++] = point;
    return true;
}

static bool is_near_zero(ddi_t x)
{
    return interval_holds_zero(&x) || word_size(ddi_mag(x).hi) < word_size(TINY) ||
           !ddip_is_within(x, 0.0, NEAR_WIDTH);
}

/* Looks for a short number, in or near the box, at which a node of one variable is exactly zero. */
static bool note_exact_zero(const hunt_t *hunt, node_id_t id)
{
    static const double reaches[][2] = {{0, 0}, {4, 0}, {32, 0}, {0, TINY}, {0, SMALL}};
    const node_t *nodes = hunt->expr->nodes;
    const uint64_t depends = nodes[id].depends;
    if (depends & (depends - 1))
        return false;
    node_id_t variable = 0;
    while (nodes[variable].kind != NODE_VARIABLE || nodes[variable].depends != depends)
        variable++;
    const ddi_t side = hunt->values[variable];
    ddi_t box[DDI_EXPR_MAX_VARIABLES];
    for (size_t k = 0; k < sizeof reaches / sizeof *reaches && interval_is_common(&side); k++) {
        const double at = ddip_simplest(ddi_inflate(side, reaches[k][0], reaches[k][1]));
        if (!word_is_finite(at) || (k > 0 && word_rank(at) == word_rank(box[0].inf.hi)))
            continue;
        for (size_t v = 0; v < hunt->expr->nvars; v++)
            box[v] = ddi_from_double(at);
        ddip_node_values(hunt->scratch, id + 1, hunt->expr, box);
        if (ddi_is_zero(hunt->scratch[id]) && note(hunt, (singularity_t){variable, .at = at}))
            return true;
    }
    return false;
}

/* The innermost node that goes to zero with the given one, such as u for 1 - cos(u). */
static node_id_t source_of_zero(const hunt_t *hunt, node_id_t id)
{
    const node_t *nodes = hunt->expr->nodes;
    node_id_t source = id;
    while (nodes[id].kind == NODE_CALL) {
        const node_id_t x = nodes[id].x, y = nodes[id].y;
        if (x == y || !nodes[y].depends || !nodes[x].depends)
            id = nodes[x].depends ? x : y;
        else if (node_is(&nodes[id], FUNCTION_MUL))
            id = bound_compare(ddi_mig(hunt->values[x]), ddi_mig(hunt->values[y])) <= 0 ? x : y;
        else
            break;
        if (interval_holds_zero(&hunt->values[source]) ? interval_holds_zero(&hunt->values[id])
                                                       : is_near_zero(hunt->values[id]))
            source = id;
    }
    return source;
}

/* Notes the zero of a divisor, a base or the argument of a logarithm. */
static void look_at_call(const hunt_t *hunt, const node_t *node)
{
    const bool divides = node_is(node, FUNCTION_DIV);
    const node_id_t operand = divides ? node->y : node->x;
    if ((divides || node->integer < 0 ||
         ddip_is_among(node->function, "recip pow log ln log2 log10 ")) &&
        hunt->expr->nodes[operand].depends &&
        (is_near_zero(hunt->values[operand]) ||
         word_size(ddi_mag(hunt->values[operand]).hi) < word_size(SMALL)) &&
        !note_exact_zero(hunt, operand) &&
        !note(hunt, (singularity_t){.node = source_of_zero(hunt, operand)}))
        note(hunt, (singularity_t){.node = operand});
}

static void look_at_variable(const hunt_t *hunt, node_id_t id, singularity_t *together)
{
    const ddi_expr_t *expr = hunt->expr;
    const ddi_t value = hunt->values[id];
    const bool overflows = !interval_is_common(&hunt->values[expr->count - 1]);
    const bool is_large =
        word_size(ddi_mig(value).hi) >= word_size(expr->nvars > 1 ? LARGE : LARGE_ALONE);
    if (!(overflows || is_near_zero(value)) || !(is_large || ddip_is_vast(value)))
        return;
    note(hunt, (singularity_t){id, .at_infinity = true});
    if (!together->rivals ||
        bound_compare(ddi_mig(value), ddi_mig(hunt->values[together->node])) > 0)
        together->node = id;
    together->rivals |= expr->nodes[id].depends;
}

void ddip_find_singularities(singularities_t *found, const ddi_expr_t *expr, const ddi_t *values,
                             ddi_t *scratch)
{
    const hunt_t hunt = {found, expr, values, scratch};
    singularity_t together = {.at_infinity = true};
    found->count = 0;
    for (node_id_t id = 0; id < expr->count && found->count < MOST_SINGULARITIES; id++) {
        const node_t *node = &expr->nodes[id];
        if (node->kind == NODE_CALL && node->depends)
            look_at_call(&hunt, node);
        else if (node->kind == NODE_VARIABLE)
            look_at_variable(&hunt, id, &together);
    }
    const int rivals = __builtin_popcountll(together.rivals);
    if (rivals > 1 && rivals <= MOST_RIVALS)
        note(&hunt, together);
}
