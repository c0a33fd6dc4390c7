#include "standard/itl/call.h"

#include "support/shorthand.h"

#include <math.h>
#include <string.h>

#define BOTH(name) ddi_##name, ddi_dec_##name

/* Set one form. Those of the last kind run in the caller's state, so they only copy values. */
typedef struct {
    const char *name;
    const char *operands; /* a letter each: interval, number, word or text */
    struct {
        ddi_t (*bare)(ddi_t);
        ddi_dec_t (*decorated)(ddi_dec_t);
    } unary;
    struct {
        ddi_t (*bare)(ddi_t, ddi_t);
        ddi_dec_t (*decorated)(ddi_dec_t, ddi_dec_t);
    } binary;
    struct {
        ddi_t (*bare)(ddi_t, ddi_t, ddi_t);
        ddi_dec_t (*decorated)(ddi_dec_t, ddi_dec_t, ddi_dec_t);
    } ternary;
    struct {
        ddi_dd_t (*bare)(ddi_t);
        ddi_dd_t (*decorated)(ddi_dec_t);
    } number;
    struct {
        bool (*bare)(ddi_t);
        bool (*decorated)(ddi_dec_t);
    } predicate;
    struct {
        bool (*bare)(ddi_t, ddi_t);
        bool (*decorated)(ddi_dec_t, ddi_dec_t);
    } relation;
    itl_values_t (*other)(const itl_value_t *x);
    mpfr_rnd_t rounding[2]; /* of each number; to nearest by default */
} row_t;

#define ONE(a) ((itl_values_t){1, {a}})
#define TWO(a, b) ((itl_values_t){2, {a, b}})

static itl_value_t bare(ddi_t x)
{
    return (itl_value_t){ITL_BARE, .set = {x, DDI_ILL}};
}

static itl_value_t decorated(ddi_dec_t x)
{
    return (itl_value_t){ITL_DECORATED, .set = x};
}

static itl_value_t number(ddi_dd_t x)
{
    return (itl_value_t){ITL_NUMBER, .number = x};
}

static itl_value_t word(const char *text)
{
    return (itl_value_t){ITL_WORD, .text = text};
}

static itl_value_t truth(bool holds)
{
    return word(holds ? "true" : "false");
}

static itl_values_t bare_from_numbers(const itl_value_t *x)
{
    return ONE(bare(ddi_from_doubles(x[0].number.hi, x[1].number.hi)));
}

static itl_values_t decorated_from_numbers(const itl_value_t *x)
{
    return ONE(decorated(ddi_dec_from_doubles(x[0].number.hi, x[1].number.hi)));
}

static itl_values_t bare_from_text(const itl_value_t *x)
{
    ddi_t result;
    ddi_parse(&result, x->text, NULL);
    return ONE(bare(result));
}

static itl_values_t decorated_from_text(const itl_value_t *x)
{
    ddi_dec_t result;
    ddi_dec_parse(&result, x->text, NULL);
    return ONE(decorated(result));
}

static itl_values_t new_dec(const itl_value_t *x)
{
    return ONE(decorated(ddi_dec_new(x->set.interval)));
}

static itl_values_t set_dec(const itl_value_t *x)
{
    return ONE(decorated(ddi_dec_set(x[0].set.interval, itl_decoration(x[1].text))));
}

static itl_values_t interval_part(const itl_value_t *x)
{
    return ONE(bare(ddi_dec_interval_part(x->set)));
}

static itl_values_t decoration_part(const itl_value_t *x)
{
    return ONE(word(ddi_decoration_name(x->set.decoration)));
}

static itl_values_t is_nai(const itl_value_t *x)
{
    return ONE(truth(ddi_dec_is_nai(x->set)));
}

static itl_values_t is_member(const itl_value_t *x)
{
    return ONE(truth(x[1].kind == ITL_BARE ? ddi_is_member(x[0].number, x[1].set.interval)
                                           : ddi_dec_is_member(x[0].number, x[1].set)));
}

static itl_values_t mid_rad(const itl_value_t *x)
{
    ddi_dd_t mid, rad;
    if (x->kind == ITL_BARE)
        ddi_mid_rad(&mid, &rad, x->set.interval);
    else
        ddi_dec_mid_rad(&mid, &rad, x->set);
    return TWO(number(mid), number(rad));
}

/* The exponent is a small integer, so its conversion is exact in any state. */
static itl_values_t integer_power(const itl_value_t *x)
{
    const int64_t exponent = (int64_t)x[1].number.hi;
    return ONE(x->kind == ITL_BARE ? bare(ddi_pown(x->set.interval, exponent))
                                   : decorated(ddi_dec_pown(x->set, exponent)));
}

static itl_values_t power_rev(const itl_value_t *c, ddi_dec_t x, const itl_value_t *power)
{
    const int64_t exponent = (int64_t)power->number.hi;
    return ONE(c->kind == ITL_BARE ? bare(ddi_pown_rev(c->set.interval, x.interval, exponent))
                                   : decorated(ddi_dec_pown_rev(c->set, x, exponent)));
}

static itl_values_t pown_rev(const itl_value_t *x)
{
    return power_rev(&x[0], x[2].set, &x[1]);
}

static itl_values_t pown_rev_within(const itl_value_t *x)
{
    return power_rev(&x[0], x[1].set, &x[2]);
}

static itl_values_t mul_rev_to_pair(const itl_value_t *x)
{
    if (x->kind == ITL_BARE) {
        ddi_t pieces[2];
        ddi_mul_rev_to_pair(pieces, x[0].set.interval, x[1].set.interval);
        return TWO(bare(pieces[0]), bare(pieces[1]));
    }
    ddi_dec_t pieces[2];
    ddi_dec_mul_rev_to_pair(pieces, x[0].set, x[1].set);
    return TWO(decorated(pieces[0]), decorated(pieces[1]));
}

static itl_values_t overlap(const itl_value_t *x)
{
    static const char *const states[] = {
        [DDI_OVERLAP_BOTH_EMPTY] = "bothEmpty",
        [DDI_OVERLAP_FIRST_EMPTY] = "firstEmpty",
        [DDI_OVERLAP_SECOND_EMPTY] = "secondEmpty",
        [DDI_OVERLAP_BEFORE] = "before",
        [DDI_OVERLAP_MEETS] = "meets",
        [DDI_OVERLAP_OVERLAPS] = "overlaps",
        [DDI_OVERLAP_STARTS] = "starts",
        [DDI_OVERLAP_CONTAINED_BY] = "containedBy",
        [DDI_OVERLAP_FINISHES] = "finishes",
        [DDI_OVERLAP_EQUALS] = "equals",
        [DDI_OVERLAP_FINISHED_BY] = "finishedBy",
        [DDI_OVERLAP_CONTAINS] = "contains",
        [DDI_OVERLAP_STARTED_BY] = "startedBy",
        [DDI_OVERLAP_OVERLAPPED_BY] = "overlappedBy",
        [DDI_OVERLAP_MET_BY] = "metBy",
        [DDI_OVERLAP_AFTER] = "after",
    };
    return ONE(word(states[x->kind == ITL_BARE ? ddi_overlap(x[0].set.interval, x[1].set.interval)
                                               : ddi_dec_overlap(x[0].set, x[1].set)]));
}

static const row_t rows[] = {
    {"b-numsToInterval", "nn", .other = bare_from_numbers},
    {"d-numsToInterval", "nn", .other = decorated_from_numbers},
    {"b-textToInterval", "t", .other = bare_from_text},
    {"d-textToInterval", "t", .other = decorated_from_text},
    {"newDec", "i", .other = new_dec},
    {"setDec", "iw", .other = set_dec},
    {"intervalPart", "i", .other = interval_part},
    {"decorationPart", "i", .other = decoration_part},

    {"neg", "i", .unary = {BOTH(neg)}},
    {"add", "ii", .binary = {BOTH(add)}},
    {"sub", "ii", .binary = {BOTH(sub)}},
    {"mul", "ii", .binary = {BOTH(mul)}},
    {"div", "ii", .binary = {BOTH(div)}},
    {"recip", "i", .unary = {BOTH(recip)}},
    {"sqr", "i", .unary = {BOTH(sqr)}},
    {"sqrt", "i", .unary = {BOTH(sqrt)}},
    {"fma", "iii", .ternary = {BOTH(mul_add)}},
    {"pown", "in", .other = integer_power},
    {"pow", "ii", .binary = {BOTH(pow)}},
    {"exp", "i", .unary = {BOTH(exp)}},
    {"exp2", "i", .unary = {BOTH(exp2)}},
    {"exp10", "i", .unary = {BOTH(exp10)}},
    {"log", "i", .unary = {BOTH(log)}},
    {"log2", "i", .unary = {BOTH(log2)}},
    {"log10", "i", .unary = {BOTH(log10)}},
    {"sin", "i", .unary = {BOTH(sin)}},
    {"cos", "i", .unary = {BOTH(cos)}},
    {"tan", "i", .unary = {BOTH(tan)}},
    {"asin", "i", .unary = {BOTH(asin)}},
    {"acos", "i", .unary = {BOTH(acos)}},
    {"atan", "i", .unary = {BOTH(atan)}},
    {"atan2", "ii", .binary = {BOTH(atan2)}},
    {"sinh", "i", .unary = {BOTH(sinh)}},
    {"cosh", "i", .unary = {BOTH(cosh)}},
    {"tanh", "i", .unary = {BOTH(tanh)}},
    {"asinh", "i", .unary = {BOTH(asinh)}},
    {"acosh", "i", .unary = {BOTH(acosh)}},
    {"atanh", "i", .unary = {BOTH(atanh)}},
    {"sign", "i", .unary = {BOTH(sign)}},
    {"ceil", "i", .unary = {BOTH(ceil)}},
    {"floor", "i", .unary = {BOTH(floor)}},
    {"trunc", "i", .unary = {BOTH(trunc)}},
    {"roundTiesToEven", "i", .unary = {BOTH(round_ties_to_even)}},
    {"roundTiesToAway", "i", .unary = {BOTH(round_ties_to_away)}},
    {"abs", "i", .unary = {BOTH(abs)}},
    {"min", "ii", .binary = {BOTH(min)}},
    {"max", "ii", .binary = {BOTH(max)}},

    {"cancelMinus", "ii", .binary = {BOTH(cancel_minus)}},
    {"cancelPlus", "ii", .binary = {BOTH(cancel_plus)}},
    {"mulRevToPair", "ii", .other = mul_rev_to_pair},
    {"mulRev", "ii", .ternary = {BOTH(mul_rev)}},
    {"mulRevTen", "iii", .ternary = {BOTH(mul_rev)}},
    {"sqrRev", "i", .binary = {BOTH(sqr_rev)}},
    {"sqrRevBin", "ii", .binary = {BOTH(sqr_rev)}},
    {"absRev", "i", .binary = {BOTH(abs_rev)}},
    {"absRevBin", "ii", .binary = {BOTH(abs_rev)}},
    {"pownRev", "in", .other = pown_rev},
    {"pownRevBin", "iin", .other = pown_rev_within},
    {"sinRev", "i", .binary = {BOTH(sin_rev)}},
    {"sinRevBin", "ii", .binary = {BOTH(sin_rev)}},
    {"cosRev", "i", .binary = {BOTH(cos_rev)}},
    {"cosRevBin", "ii", .binary = {BOTH(cos_rev)}},
    {"tanRev", "i", .binary = {BOTH(tan_rev)}},
    {"tanRevBin", "ii", .binary = {BOTH(tan_rev)}},
    {"coshRev", "i", .binary = {BOTH(cosh_rev)}},
    {"coshRevBin", "ii", .binary = {BOTH(cosh_rev)}},
    {"powRev1", "iii", .ternary = {BOTH(pow_rev1)}},
    {"powRev2", "iii", .ternary = {BOTH(pow_rev2)}},
    {"intersection", "ii", .binary = {BOTH(intersection)}},
    {"convexHull", "ii", .binary = {BOTH(hull)}},

    {"inf", "i", .number = {BOTH(inf)}, .rounding = {MPFR_RNDD}},
    {"sup", "i", .number = {BOTH(sup)}, .rounding = {MPFR_RNDU}},
    {"mid", "i", .number = {BOTH(mid)}},
    {"rad", "i", .number = {BOTH(rad)}, .rounding = {MPFR_RNDU}},
    {"midRad", "i", .other = mid_rad, .rounding = {MPFR_RNDN, MPFR_RNDU}},
    /* One vector repeats its operand by mistake. */
    {"midRad", "ii", .other = mid_rad, .rounding = {MPFR_RNDN, MPFR_RNDU}},
    {"wid", "i", .number = {BOTH(wid)}, .rounding = {MPFR_RNDU}},
    {"mag", "i", .number = {BOTH(mag)}, .rounding = {MPFR_RNDU}},
    {"mig", "i", .number = {BOTH(mig)}, .rounding = {MPFR_RNDD}},

    {"isEmpty", "i", .predicate = {BOTH(is_empty)}},
    {"isEntire", "i", .predicate = {BOTH(is_entire)}},
    {"isSingleton", "i", .predicate = {BOTH(is_singleton)}},
    {"isCommonInterval", "i", .predicate = {BOTH(is_common_interval)}},
    {"isNaI", "i", .other = is_nai},
    {"isMember", "ni", .other = is_member},
    {"equal", "ii", .relation = {BOTH(equal)}},
    {"subset", "ii", .relation = {BOTH(subset)}},
    {"interior", "ii", .relation = {BOTH(interior)}},
    {"disjoint", "ii", .relation = {BOTH(disjoint)}},
    {"less", "ii", .relation = {BOTH(less)}},
    {"strictLess", "ii", .relation = {BOTH(strict_less)}},
    {"precedes", "ii", .relation = {BOTH(precedes)}},
    {"strictPrecedes", "ii", .relation = {BOTH(strict_precedes)}},
    {"overlap", "ii", .other = overlap},
};

bool itl_is_offered(const char *operation)
{
    static const char *const absent[] = {"pos", "sum_nearest", "dot_nearest", "sum_abs_nearest",
                                         "sum_sqr_nearest"};
    for (size_t i = 0; i < COUNT_OF(absent); i++)
        if (strcmp(operation, absent[i]) == 0)
            return false;
    return true;
}

static bool takes(const row_t *row, const itl_values_t *operands)
{
    static const char letters[] = {[ITL_NUMBER] = 'n', [ITL_BARE] = 'i', [ITL_DECORATED] = 'i',
                                   [ITL_WORD] = 'w',   [ITL_TEXT] = 't', [ITL_LIST] = 'l'};
    for (size_t i = 0; i < operands->count; i++)
        if (row->operands[i] != letters[operands->at[i].kind])
            return false;
    return row->operands[operands->count] == '\0';
}

static const row_t *find_row(const itl_case_t *c)
{
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        if (strcmp(c->operation, rows[i].name) == 0 && takes(&rows[i], &c->operands))
            return &rows[i];
    ck_abort_msg("%s:%d: no operation %s takes these operands", c->path, c->line, c->operation);
    return NULL;
}

static itl_value_t call_bare(const row_t *row, ddi_t x, ddi_t y, ddi_t z)
{
    if (row->unary.bare)
        return bare(row->unary.bare(x));
    if (row->binary.bare)
        return bare(row->binary.bare(x, y));
    if (row->ternary.bare)
        return bare(row->ternary.bare(x, y, z));
    if (row->number.bare)
        return number(row->number.bare(x));
    return truth(row->predicate.bare ? row->predicate.bare(x) : row->relation.bare(x, y));
}

static itl_value_t call_decorated(const row_t *row, ddi_dec_t x, ddi_dec_t y, ddi_dec_t z)
{
    if (row->unary.decorated)
        return decorated(row->unary.decorated(x));
    if (row->binary.decorated)
        return decorated(row->binary.decorated(x, y));
    if (row->ternary.decorated)
        return decorated(row->ternary.decorated(x, y, z));
    if (row->number.decorated)
        return number(row->number.decorated(x));
    return truth(row->predicate.decorated ? row->predicate.decorated(x)
                                          : row->relation.decorated(x, y));
}

static itl_values_t call(const row_t *row, const itl_value_t *x)
{
    if (row->other)
        return row->other(x);
    if (x->kind == ITL_BARE)
        return ONE(call_bare(row, x[0].set.interval, x[1].set.interval, x[2].set.interval));
    return ONE(call_decorated(row, x[0].set, x[1].set, x[2].set));
}

/* A reverse operation without its last operand takes the whole line for it. */
static itl_values_t with_defaults(itl_values_t operands)
{
    for (size_t i = operands.count; i < ITL_MAX_VALUES; i++)
        operands.at[i].set = (ddi_dec_t){DOUBLES(-INFINITY, INFINITY), DDI_DAC};
    return operands;
}

static bool same_value(const itl_value_t *a, const itl_value_t *b)
{
    return a->kind == b->kind && same_bits(point_of(a->number), point_of(b->number)) &&
           same_bits(a->set.interval, b->set.interval) && a->set.decoration == b->set.decoration &&
           (a->text == b->text || (a->text && b->text && strcmp(a->text, b->text) == 0));
}

bool itl_same_values(const itl_values_t *a, const itl_values_t *b)
{
    bool same = a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++)
        same = same_value(&a->at[i], &b->at[i]);
    return same;
}

itl_outcome_t itl_call(const itl_case_t *c)
{
    const row_t *row = find_row(c);
    const itl_values_t operands = with_defaults(c->operands);
    ddi_clear_flags();
    itl_outcome_t outcome = {.values = call(row, operands.at)};
    outcome.flags = ddi_flags();

    rng_t rng = rng_for(c->operation);
    rng.state += (uint64_t)c->line;
    for (size_t state = 0; state < (current_backend()->slow ? 1 : CALLER_STATES); state++) {
        const caller_t caller = draw_caller(&rng, (size_t)c->line + state);
        ddi_clear_flags();
        caller_enter(caller);
        const itl_values_t again = call(row, operands.at);
        REQUIRE(caller_leave() && itl_same_values(&again, &outcome.values) &&
                    ddi_flags() == outcome.flags,
                "%s:%d: the outcome or the state changes with %s", c->path, c->line,
                caller_text(caller).text);
    }

    for (size_t i = 0; i < outcome.values.count; i++) {
        ddi_dd_t *x = &outcome.values.at[i].number;
        *x = (ddi_dd_t){rounded_to_double(*x, row->rounding[i]), 0};
    }
    return outcome;
}
