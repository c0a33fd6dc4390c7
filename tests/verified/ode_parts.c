/* Parts of the integrator whose errors are too small to show in a whole integration. */
#include "calculus/ode_series.h"
#include "support/shorthand.h"

/* Whether head + tail holds the value, and is narrower than 2^-150 times the scale. */
static bool is_sharp(split_t x, mpfr_srcptr value, double scale)
{
    MPFR_DECL_INIT(rest, ORACLE_BITS);
    MPFR_DECL_INIT(inf, ORACLE_BITS);
    MPFR_DECL_INIT(sup, ORACLE_BITS);
    mpfr_sub_d(rest, value, x.head, MPFR_RNDN);
    exact_from_dd(inf, x.tail.inf);
    exact_from_dd(sup, x.tail.sup);
    return mpfr_lessequal_p(inf, rest) && mpfr_lessequal_p(rest, sup) &&
           ddi_wid(x.tail).hi <= 0x1p-150 * scale;
}

START_TEST(three_words)
{
    rng_t rng = rng_for("three_words");
    MPFR_DECL_INIT(a, ORACLE_BITS);
    MPFR_DECL_INIT(b, ORACLE_BITS);
    MPFR_DECL_INIT(exact, ORACLE_BITS);
    for (size_t i = 0; i < test_cases(100); i++) {
        const ddi_t x = draw_uniform_point(&rng, 0.5, 2), y = draw_uniform_point(&rng, -2, -0.5);
        const split_t first = ddip_split(x), second = ddip_split(y);
        exact_from_dd(a, x.inf);
        exact_from_dd(b, y.inf);
        mpfr_add(exact, a, b, MPFR_RNDN);
        REQUIRE(is_sharp(ddip_split_add(first, second), exact, 2), "sum %zu", i);
        mpfr_mul(exact, a, b, MPFR_RNDN);
        REQUIRE(is_sharp(ddip_split_mul(first, second), exact, 4), "product %zu", i);
        mpfr_div(exact, a, b, MPFR_RNDN);
        REQUIRE(is_sharp(ddip_split_div(first, second, ddi_div(x, y)), exact, 16), "quotient %zu",
                i);
        mpfr_sqrt(exact, a, MPFR_RNDN);
        REQUIRE(is_sharp(ddip_split_sqrt(first, ddi_sqrt(x)), exact, 4), "root %zu", i);
    }
}
END_TEST

/* The new basis is orthogonal to 16 digits only, and yet a rest that is a point keeps 30. */
START_TEST(a_change_of_basis_moves_no_point)
{
    ddi_t arrays[17][6] = {0};
    double work[8], coupling[4] = {0};
    frame_t frame = {2,
                     2,
                     1,
                     arrays[0],
                     arrays[1],
                     arrays[2],
                     {arrays[3], arrays[4], arrays[5]},
                     work,
                     .coupling = coupling};
    set_t set = {arrays[6], arrays[7], arrays[8], arrays[9], arrays[10]};
    set_t image = {arrays[11], arrays[12], arrays[13], arrays[14], arrays[15]};
    ddi_t jacobian[] = {DOUBLES(3, 3), DOUBLES(1, 1), DOUBLES(2, 2), DOUBLES(5, 5)};
    const map_t map = {.jacobian = jacobian, .bound = (ddi_t[]){ENTIRE, ENTIRE}};
    ddip_start_set(&frame, &set, arrays[16]);
    set.rest[0] = set.box[0] = DOUBLES(1, 1);
    set.rest[1] = set.box[1] = DOUBLES(-2, -2);
    ddip_map_set(&frame, &image, &set, &map);
    for (size_t i = 0; i < 2; i++) {
        const ddi_t x = ddi_add(image.centre[i], ddi_dot(image.basis + 2 * i, image.rest, 2));
        REQUIRE(ddi_is_member_double(i ? -8 : 1, x) && ddi_wid(x).hi < 1e-29, "%s", hex(x).text);
    }
}
END_TEST

/* For V' = A V with A all ones, V(h) = I + A (exp(2 h) - 1) / 2. At the order 0 the polynomial is
 * I, and a remainder taken at that alone would give I + A h. */
START_TEST(the_remainder_grows_with_the_derivative)
{
    const ddi_t zero = DOUBLES(0, 0), one = DOUBLES(1, 1);
    ddi_t scratch[2][6], tangents[8] = {one, zero, zero, one};
    ddi_t on_tube[8] = {one, zero, zero, one, one, one, one, one};
    frame_t frame = {.n = 2, .m = 2, .scratch = {scratch[0], scratch[1]}};
    step_t step = {.times = DOUBLES(0, 0.0625), .tangents = tangents, .tube_tangents = on_tube};
    ck_assert(ddip_bound_derivative(&step, &frame));
    const ddi_t exact = ddi_ldexp(ddi_expm1(DOUBLES(0.125, 0.125)), 3);
    for (size_t i = 4; i < 8; i++)
        REQUIRE(ddi_subset(ddi_hull(exact, zero), tangents[i]), "%s", hex(tangents[i]).text);
    /* Each entry of A h is below 1/2 here, but not the sum of a row. */
    step.times = DOUBLES(-0.3125, 0);
    ck_assert(!ddip_bound_derivative(&step, &frame));
}
END_TEST

int main(void)
{
    suite_begin("ode_parts");
    suite_add_per_fast_backend(three_words);
    suite_add_per_backend(a_change_of_basis_moves_no_point);
    suite_add_per_backend(the_remainder_grows_with_the_derivative);
    return suite_run();
}
