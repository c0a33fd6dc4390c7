/* Prints lib/kernel/elementary/tables.c. tables.h says what each table holds. */
#include "kernel/elementary/tables.h"

#include <stdio.h>
#include <stdlib.h>

#include <mpfr.h>

/* So far past the words printed that working to nearest decides them all. */
enum {
    PRECISION = 2048
};

typedef void entry_t(mpfr_ptr value, long index);

/* The nearest double, which leaves the rest in the value. */
static double take_word(mpfr_ptr value)
{
    const double word = mpfr_get_d(value, MPFR_RNDN);
    mpfr_sub_d(value, value, word, MPFR_RNDN);
    return word;
}

static void print_two_words(mpfr_ptr value, const char *indent)
{
    const double hi = take_word(value);
    printf("%s{%a, %a},\n", indent, hi, take_word(value));
}

static void print_constant(const char *name, mpfr_srcptr constant)
{
    MPFR_DECL_INIT(rest, PRECISION);
    mpfr_set(rest, constant, MPFR_RNDN);
    const double hi = take_word(rest);
    printf("\nconst ddi_t ddip_%s = {\n    {%a, %a},\n    {%a, %a},\n};\n", name, hi,
           mpfr_get_d(rest, MPFR_RNDD), hi, mpfr_get_d(rest, MPFR_RNDU));
}

static void print_logarithm(const char *name, const char *inverse_name, unsigned long base)
{
    MPFR_DECL_INIT(value, PRECISION);
    mpfr_log_ui(value, base, MPFR_RNDN);
    print_constant(name, value);
    mpfr_ui_div(value, 1, value, MPFR_RNDN);
    print_constant(inverse_name, value);
}

static void print_constants(void)
{
    MPFR_DECL_INIT(value, PRECISION);
    mpfr_const_pi(value, MPFR_RNDN);
    print_constant("pi", value);
    mpfr_set_ui(value, 1, MPFR_RNDN);
    mpfr_exp(value, value, MPFR_RNDN);
    print_constant("e", value);
    mpfr_const_euler(value, MPFR_RNDN);
    print_constant("euler", value);
    mpfr_const_catalan(value, MPFR_RNDN);
    print_constant("catalan", value);
    print_logarithm("ln2", "log2_e", 2);
    print_logarithm("ln10", "log10_e", 10);
}

static void set_ratio(mpfr_ptr value, long numerator, long denominator)
{
    mpfr_set_si(value, numerator, MPFR_RNDN);
    mpfr_div_si(value, value, denominator, MPFR_RNDN);
}

static void exp_entry(mpfr_ptr value, long index)
{
    set_ratio(value, index <= EXP_STEPS / 2 ? index : index - EXP_STEPS, EXP_STEPS);
    mpfr_exp2(value, value, MPFR_RNDN);
    mpfr_sub_ui(value, value, 1, MPFR_RNDN);
}

static void log_entry(mpfr_ptr value, long index)
{
    set_ratio(value, LOG_STEPS, LOG_FIRST + index);
    mpfr_log(value, value, MPFR_RNDN);
}

static void sin_entry(mpfr_ptr value, long index)
{
    mpfr_const_pi(value, MPFR_RNDN);
    mpfr_mul_d(value, value, (double)index / SIN_STEPS, MPFR_RNDN);
    mpfr_sin(value, value, MPFR_RNDN);
}

static void atan_entry(mpfr_ptr value, long index)
{
    if (index <= ATAN_STEPS)
        set_ratio(value, index, ATAN_STEPS);
    else
        set_ratio(value, ATAN_STEPS, 2L * ATAN_STEPS - index);
    mpfr_atan(value, value, MPFR_RNDN);
}

static void print_table(const char *name, const char *size, entry_t *entry, long count)
{
    MPFR_DECL_INIT(value, PRECISION);
    printf("\nconst ddi_dd_t ddip_%s_table[%s_TABLE_SIZE] = {\n", name, size);
    for (long i = 0; i < count; i++) {
        entry(value, i);
        print_two_words(value, "    ");
    }
    puts("};");
}

/* Uses up the period. */
static void print_step(const char *name, mpfr_ptr period, unsigned long steps)
{
    mpfr_div_ui(period, period, steps, MPFR_RNDN);
    MPFR_DECL_INIT(inverse, DBL_MANT_DIG);
    mpfr_ui_div(inverse, 1, period, MPFR_RNDN);
    printf("\nconst step_t ddip_%s_step = {\n    %a,\n", name, mpfr_get_d(inverse, MPFR_RNDN));
    for (int i = 0; i < 3; i++)
        printf("%s%a", i == 0 ? "    {" : ", ", take_word(period));
    mpfr_abs(period, period, MPFR_RNDN);
    printf("},\n    %a,\n};\n", mpfr_get_d(period, MPFR_RNDU));
}

static void print_steps(void)
{
    MPFR_DECL_INIT(period, PRECISION);
    mpfr_const_log2(period, MPFR_RNDN);
    print_step("exp", period, EXP_STEPS);
    mpfr_set_ui(period, 1, MPFR_RNDN);
    print_step("exp2", period, EXP_STEPS);
    mpfr_set_ui(period, 2, MPFR_RNDN);
    mpfr_log10(period, period, MPFR_RNDN);
    print_step("exp10", period, EXP_STEPS);
    mpfr_const_pi(period, MPFR_RNDN);
    print_step("sin", period, SIN_STEPS);
}

static unsigned long take_32_bits(mpfr_ptr fraction)
{
    mpfr_mul_2ui(fraction, fraction, 32, MPFR_RNDN);
    const unsigned long whole = mpfr_get_ui(fraction, MPFR_RNDD);
    mpfr_frac(fraction, fraction, MPFR_RNDN);
    return whole;
}

static void print_inverse_pi(void)
{
    MPFR_DECL_INIT(fraction, PRECISION);
    mpfr_const_pi(fraction, MPFR_RNDN);
    mpfr_ui_div(fraction, 2, fraction, MPFR_RNDN);
    unsigned long half[INVERSE_PI_WORDS][2];
    for (int i = INVERSE_PI_WORDS - 1; i >= 0; i--) {
        half[i][0] = take_32_bits(fraction);
        half[i][1] = take_32_bits(fraction);
    }
    puts("\nconst mp_limb_t ddip_inverse_pi[INVERSE_PI_LIMBS] = {");
    for (int i = 0; i < INVERSE_PI_WORDS; i++)
        printf("    LIMBS(0x%08lx, 0x%08lx),\n", half[i][0], half[i][1]);
    puts("};");
}

static void set_inverse_factorial(mpfr_ptr value, long sign, long n)
{
    mpfr_fac_ui(value, (unsigned long)n, MPFR_RNDN);
    mpfr_si_div(value, sign, value, MPFR_RNDN);
}

static long alternating_sign(long k)
{
    return k % 2 == 0 ? -1 : 1;
}

static void expm1_coefficient(mpfr_ptr value, long k)
{
    set_inverse_factorial(value, 1, k + 2);
}

static void log1p_coefficient(mpfr_ptr value, long k)
{
    set_ratio(value, alternating_sign(k), k + 2);
}

static void sin_coefficient(mpfr_ptr value, long k)
{
    set_inverse_factorial(value, alternating_sign(k), 2 * k + 3);
}

static void cos_coefficient(mpfr_ptr value, long k)
{
    set_inverse_factorial(value, alternating_sign(k), 2 * k + 2);
}

static void atan_coefficient(mpfr_ptr value, long k)
{
    set_ratio(value, alternating_sign(k), 2 * k + 3);
}

/* slack += |size| factor radius^k, rounded upward. */
static void add_to_slack(mpfr_ptr slack, mpfr_srcptr size, double factor, double radius, long k)
{
    MPFR_DECL_INIT(term, PRECISION);
    mpfr_abs(term, size, MPFR_RNDU);
    mpfr_mul_d(term, term, factor, MPFR_RNDU);
    for (long i = 0; i < k; i++)
        mpfr_mul_d(term, term, radius, MPFR_RNDU);
    mpfr_add(slack, slack, term, MPFR_RNDU);
}

/* Every series' coefficients shrink and every radius is below 1/256. So the terms from the k-th on,
 * divided by w^k, sum to less than this times |c_k|, also as Horner's rule computes them. */
#define GEOMETRIC_SUM (1 + 0x1p-7)

static void print_series(const char *name, entry_t *coefficient, series_shape_t shape)
{
    MPFR_DECL_INIT(value, PRECISION);
    MPFR_DECL_INIT(slack, PRECISION);
    mpfr_set_zero(slack, 1);
    printf("\nconst series_t ddip_%s_series = {\n    {\n", name);
    long k = 0;
    for (; k < shape.head; k++) {
        coefficient(value, k);
        /* Horner omits w's low word times this partial sum's, which is below 2^-50 |c_k|. */
        add_to_slack(slack, value, k > 0 ? 0x1p-96 : 0, shape.radius, k);
        print_two_words(value, "        ");
        add_to_slack(slack, value, 1, shape.radius, k);
    }
    puts("    },\n    {");
    for (; k < shape.head + shape.tail; k++) {
        coefficient(value, k);
        /* One faithful rounding of the partial sum; then the low word times the term's slope. */
        add_to_slack(slack, value, 0x1p-52 * GEOMETRIC_SUM, shape.radius, k);
        add_to_slack(slack, value, 0x1p-46 * GEOMETRIC_SUM * (double)(k - shape.head), shape.radius,
                     k);
        printf("        %a,\n", take_word(value));
        add_to_slack(slack, value, 1, shape.radius, k);
    }
    coefficient(value, k);
    add_to_slack(slack, value, GEOMETRIC_SUM, shape.radius, k);
    printf("    },\n    %a,\n};\n", mpfr_get_d(slack, MPFR_RNDU));
}

int main(void)
{
    puts("/* Written by tests/elementary/generate_tables.c; `make tables` renews it. */\n"
         "#include \"kernel/elementary/tables.h\"\n\n"
         "/* clang-format off */");
    print_constants();
    print_steps();
    print_inverse_pi();
    print_series("expm1", expm1_coefficient, EXPM1_SHAPE);
    print_series("log1p", log1p_coefficient, LOG1P_SHAPE);
    print_series("sin", sin_coefficient, SIN_SHAPE);
    print_series("cos", cos_coefficient, COS_SHAPE);
    print_series("atan", atan_coefficient, ATAN_SHAPE);
    print_table("exp", "EXP", exp_entry, EXP_STEPS);
    print_table("log", "LOG", log_entry, LOG_LAST - LOG_FIRST + 1);
    print_table("sin", "SIN", sin_entry, SIN_STEPS / 2 + 1);
    print_table("atan", "ATAN", atan_entry, 2 * ATAN_STEPS + 1);
    mpfr_free_cache();
    return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
