/* reverse.h */
#include "standard/standard.h"

/* The closed pieces of {t : t b meets c}, in order: the quotients by each sign of b. */
static void exact_pieces(mpfi_t pieces[2], mpfi_srcptr b, mpfi_srcptr c)
{
    set_init(pieces[0]);
    set_init(pieces[1]);
    set_make_empty(pieces[1]);
    if (mpfi_has_zero(b) && mpfi_has_zero(c)) {
        set_make_entire(pieces[0]);
        return;
    }
    set_clip(pieces[0], b, -INFINITY, 0);
    set_clip(pieces[1], b, 0, INFINITY);
    for (size_t i = 0; i < 2; i++) {
        mpfi_t divisor;
        set_init(divisor);
        mpfi_swap(divisor, pieces[i]);
        set_div(pieces[i], c, divisor);
        mpfi_clear(divisor);
    }
    /* The empty set's left bound is +infinity, which puts it last. */
    if (mpfr_greater_p(&pieces[0]->left, &pieces[1]->left))
        mpfi_swap(pieces[0], pieces[1]);
}

static void exact_piece(mpfi_ptr out, const exact_case_t *c, size_t which)
{
    mpfi_t pieces[2];
    exact_pieces(pieces, c->x[0], c->x[1]);
    mpfi_swap(out, pieces[which]);
    mpfi_clear(pieces[0]);
    mpfi_clear(pieces[1]);
}

static void first_piece_oracle(mpfi_ptr out, const exact_case_t *c)
{
    exact_piece(out, c, 0);
}

static void second_piece_oracle(mpfi_ptr out, const exact_case_t *c)
{
    exact_piece(out, c, 1);
}

static ddi_t first_piece(ddi_t b, ddi_t c)
{
    ddi_t pieces[2];
    ddi_mul_rev_to_pair(pieces, b, c);
    return pieces[0];
}

static ddi_t second_piece(ddi_t b, ddi_t c)
{
    ddi_t pieces[2];
    ddi_mul_rev_to_pair(pieces, b, c);
    return pieces[1];
}

/* The members of x whose size is in sizes, which this overwrites. */
static void with_size_in(mpfi_ptr out, mpfi_ptr sizes, mpfi_srcptr x)
{
    set_intersect(out, sizes, x);
    mpfr_swap(&sizes->left, &sizes->right);
    mpfr_neg(&sizes->left, &sizes->left, MPFR_RNDN);
    mpfr_neg(&sizes->right, &sizes->right, MPFR_RNDN);
    set_intersect(sizes, sizes, x);
    set_hull(out, out, sizes);
}

static void abs_rev_oracle(mpfi_ptr out, const exact_case_t *c)
{
    mpfi_t sizes;
    set_init(sizes);
    set_clip(sizes, c->x[0], 0, INFINITY);
    with_size_in(out, sizes, c->x[1]);
    mpfi_clear(sizes);
}

static void aim_at_either_sign(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    aim_related(rng, x, shared, mix);
    if (rng_one_in(rng, 2))
        x[1] = negated(x[1]);
}

static void cancel(mpfi_ptr out, mpfi_srcptr x, mpfr_srcptr y_left, mpfr_srcptr y_right)
{
    const bool y_is_empty = mpfr_greater_p(y_left, y_right);
    const bool y_is_common = mpfr_number_p(y_left) && mpfr_number_p(y_right);
    mpfr_sub(&out->left, &x->left, y_left, MPFR_RNDD);
    mpfr_sub(&out->right, &x->right, y_right, MPFR_RNDU);
    if (set_is_empty(x) && (y_is_empty || y_is_common))
        set_make_empty(out);
    else if (!mpfi_bounded_p(x) || !y_is_common || set_is_empty(out))
        set_make_entire(out);
}

static void cancel_minus_oracle(mpfi_ptr out, const exact_case_t *c)
{
    cancel(out, c->x[0], &c->x[1]->left, &c->x[1]->right);
}

static void cancel_plus_oracle(mpfi_ptr out, const exact_case_t *c)
{
    MPFR_DECL_INIT(left, ORACLE_BITS);
    MPFR_DECL_INIT(right, ORACLE_BITS);
    mpfr_neg(left, &c->x[1]->right, MPFR_RNDN);
    mpfr_neg(right, &c->x[1]->left, MPFR_RNDN);
    cancel(out, c->x[0], left, right);
}

/* The widths are equal or nearly so, where only the last bits decide whether there is an answer. */
static void aim_at_equal_widths(rng_t *rng, ddi_t *x, const shared_t *shared, mix_t mix)
{
    aim_at_either_sign(rng, x, shared, mix);
    if (mix == MIX_POINTS || !isfinite(x[1].inf.hi) || !isfinite(x[1].sup.hi) || rng_one_in(rng, 2))
        return;
    MPFR_DECL_INIT(bound, ORACLE_BITS);
    const double shift = draw_dd(rng, mix).hi;
    ddi_dd_t shifted[2];
    for (size_t i = 0; i < 2; i++) {
        exact_from_dd(bound, i ? x[1].sup : x[1].inf);
        mpfr_add_d(bound, bound, shift, MPFR_RNDN);
        shifted[i] = nearest_dd(bound);
    }
    x[0] = interval_between(shifted[0], shifted[1]);
}

static const operation_t rows[] = {
    {"mul_rev_first_piece", .binary = first_piece, .oracle = first_piece_oracle, .worst = 32,
     .keeps_sign = true, .cases = STANDARD_CASES},
    {"mul_rev_second_piece", .binary = second_piece, .oracle = second_piece_oracle, .worst = 32,
     .keeps_sign = true, .cases = STANDARD_CASES},
    {"abs_rev", .binary = ddi_abs_rev, .oracle = abs_rev_oracle, .aim = aim_at_either_sign,
     .always_exact = true, .cases = STANDARD_CASES},
    {"cancel_minus", .binary = ddi_cancel_minus, .oracle = cancel_minus_oracle, .sees_empty = true,
     .aim = aim_at_equal_widths, .worst = 8, .exact_on_doubles = true, .cases = STANDARD_CASES},
    {"cancel_plus", .binary = ddi_cancel_plus, .oracle = cancel_plus_oracle, .sees_empty = true,
     .aim = aim_at_equal_widths, .worst = 8, .exact_on_doubles = true, .cases = STANDARD_CASES},
};

/* An enclosure can meet x where the exact set does not, so these two are not rows. Their results
 * hold the exact one, and are the part in x of the pieces that rows judge elsewhere. */
static void require_part(ddi_t result, mpfi_srcptr exact, const ddi_t pieces[2], ddi_t x)
{
    mpfi_t part[2], within, ours;
    mpfi_ptr sets[] = {part[0], part[1], within, ours};
    const ddi_t sources[] = {pieces[0], pieces[1], x, result};
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        set_init(sets[i]);
        set_from_interval(sets[i], sources[i]);
    }
    set_intersect(part[0], part[0], within);
    set_intersect(part[1], part[1], within);
    set_hull(within, part[0], part[1]);
    REQUIRE(mpfr_lessequal_p(&ours->left, &exact->left) &&
                mpfr_lessequal_p(&exact->right, &ours->right) &&
                has_value(result.inf, &within->left) && has_value(result.sup, &within->right),
            "%s and %s within %s gave %s", hex(pieces[0]).text, hex(pieces[1]).text, hex(x).text,
            hex(result).text);
    for (size_t i = 0; i < COUNT_OF(sets); i++)
        mpfi_clear(sets[i]);
}

static void check_mul_rev(rng_t *rng, ddi_t b, mpfi_srcptr exact_b)
{
    const ddi_t c = draw_interval(rng, MIX_ANY);
    ddi_t pieces[2], result;
    const size_t count = ddi_mul_rev_to_pair(pieces, b, c);
    REQUIRE(count == (size_t)!same_set(pieces[0], EMPTY) + !same_set(pieces[1], EMPTY),
            "%s and %s gave %zu pieces", hex(b).text, hex(c).text, count);
    const ddi_t x = draw_related(rng, pieces[count == 2 && rng_one_in(rng, 2)], MIX_ANY);
    AS_CALLER(rng, result = ddi_mul_rev(b, c, x));

    mpfi_t exact, parts[2];
    set_init(exact);
    set_from_interval(exact, c);
    if (set_is_empty(exact_b) || set_is_empty(exact)) {
        set_make_empty(exact);
    } else {
        exact_pieces(parts, exact_b, exact);
        set_from_interval(exact, x);
        set_intersect(parts[0], parts[0], exact);
        set_intersect(parts[1], parts[1], exact);
        set_hull(exact, parts[0], parts[1]);
        mpfi_clear(parts[0]);
        mpfi_clear(parts[1]);
    }
    require_part(result, exact, pieces, x);
    mpfi_clear(exact);
}

static void check_sqr_rev(rng_t *rng, ddi_t c, mpfi_srcptr exact_c)
{
    const ddi_t root = ddi_sqrt(c), pieces[] = {negated(root), root};
    const ddi_t x = draw_related(rng, pieces[rng_below(rng, 2)], MIX_ANY);
    ddi_t result;
    AS_CALLER(rng, result = ddi_sqr_rev(c, x));

    mpfi_t exact, sizes, exact_x;
    set_init(exact);
    set_init(sizes);
    set_init(exact_x);
    set_sqrt(sizes, exact_c);
    set_from_interval(exact_x, x);
    with_size_in(exact, sizes, exact_x);
    require_part(result, exact, pieces, x);
    mpfi_clear(exact);
    mpfi_clear(sizes);
    mpfi_clear(exact_x);
}

START_TEST(mul_rev)
{
    on_intervals("mul_rev", check_mul_rev);
}
END_TEST

START_TEST(sqr_rev)
{
    on_intervals("sqr_rev", check_sqr_rev);
}
END_TEST

void add_reverse_tests(void)
{
    suite_add_operations(rows, COUNT_OF(rows));
    suite_add_per_backend(mul_rev);
    suite_add_per_backend(sqr_rev);
}
