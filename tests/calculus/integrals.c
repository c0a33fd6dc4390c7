/* Integrals with closed forms, and those that must be refused. A closed form is evaluated by the
 * elementary functions, which share nothing with the quadrature. */
#include "support/shorthand.h"

static ddi_expr_t *compile(const char *text)
{
    ddi_expr_t *expr;
    ck_assert_msg(ddi_expr_compile(&expr, text, (const char *[]){"x"}, 1, NULL, NULL) == DDI_OK,
                  "cannot compile %s", text);
    return expr;
}

static ddi_t value_at(const char *text, ddi_t x)
{
    ddi_expr_t *expr = compile(text);
    ck_assert_int_eq(ddi_expr_eval(&x, expr, &x), DDI_OK);
    ddi_expr_free(expr);
    return x;
}

static ddi_t constant(const char *text)
{
    return value_at(text, DOUBLES(0, 0));
}

typedef struct {
    ddi_status_t status;
    ddi_t value, doubt;
} outcome_t;

static outcome_t integrate(const char *text, const char *from, const char *to,
                           const ddi_search_options_t *options)
{
    rng_t rng = rng_for(text);
    ddi_expr_t *expr = compile(text);
    const ddi_t a = constant(from), b = constant(to);
    outcome_t out;
    AS_CALLER(&rng, out.status = ddi_integrate(&out.value, &out.doubt, expr, a, b, options));
    ddi_expr_free(expr);
    return out;
}

typedef struct {
    const char *f, *from, *to, *answer;
} known_t;

/* Loose tolerances let the error terms count for the most. */
static void check(const known_t *known, ddi_t answer)
{
    static const double tolerances[] = {0, 1e-1, 1e-8};
    REQUIRE(ddi_rel_wid(answer).hi < 1e-28, "the answer for %s is wide", known->f);
    for (size_t i = 0; i < COUNT_OF(tolerances); i++) {
        ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
        options.rel_tol = tolerances[i];
        const outcome_t out = integrate(known->f, known->from, known->to, &options);
        REQUIRE(out.status == DDI_OK && !ddi_disjoint(out.value, answer) &&
                    ddi_rel_wid(out.value).hi < fmax(tolerances[i], 1e-28),
                "%s from %s to %s within %g: status %d, %s", known->f, known->from, known->to,
                tolerances[i], out.status, hex(out.value).text);
    }
}

/* The model of AVX-512 is slow, and takes a few cases. */
static size_t stride(void)
{
    return is_model_run() ? 16 : 1;
}

/* Each path passes near a singular point of its function, if that has one. */
START_TEST(every_function_has_its_antiderivative)
{
    static const known_t cases[] = {
        {"exp(x)+exp2(x)+exp10(x)", "-9", "3", "exp(x)+exp2(x)/ln(2)+exp10(x)/ln(10)"},
        {"expm1(x)", "-3", "9", "exp(x)-x"},
        {"log(x)+ln(x)", "0.01", "9", "2*(x*ln(x)-x)"},
        {"log2(x)", "0.01", "9", "(x*ln(x)-x)/ln(2)"},
        {"log10(x)", "0.01", "9", "(x*ln(x)-x)/ln(10)"},
        {"log1p(x)", "-0.99", "9", "(1+x)*log1p(x)-x"},
        {"recip(x)+x^-3", "-9", "-0.1", "ln(-x)-x^-2/2"},
        {"cbrt(x)", "-8", "-0.01", "0.75*x*cbrt(x)"},
        {"rootn(x,5)+rootn(-x,-2)", "-8", "-0.01", "x*rootn(x,5)*5/6-2*sqrt(-x)"},
        {"x^2.5+x^31", "0.01", "1.5", "x^3.5/3.5+x^32/32"},
        {"sin(x)+cos(x)", "0", "20", "sin(x)-cos(x)"},
        {"sinpi(x)+cospi(x)", "0", "8.5", "(sinpi(x)-cospi(x))/pi"},
        {"tan(x)", "0", "1.5", "-ln(cos(x))"},
        {"cot(x)", "0.01", "2", "ln(sin(x))"},
        {"sec(x)", "0", "1.5", "asinh(tan(x))"},
        {"csc(x)", "0.01", "3", "ln(tan(x/2))"},
        {"asin(x)", "-0.5", "0.99", "x*asin(x)+sqrt(1-x^2)"},
        {"acos(x)", "-0.99", "0.9", "x*acos(x)-sqrt(1-x^2)"},
        {"atan(x)", "-9", "30", "x*atan(x)-ln(1+x^2)/2"},
        {"sinh(x)+2*cosh(x)", "-9", "20", "cosh(x)+2*sinh(x)"},
        {"tanh(x)+sech(x)", "-9", "20", "ln(cosh(x))+atan(sinh(x))"},
        {"coth(x)+csch(x)", "0.01", "9", "ln(sinh(x))+ln(tanh(x/2))"},
        {"asinh(x)", "-30", "9", "x*asinh(x)-hypot(x,1)"},
        {"acosh(x)", "1.01", "9", "x*acosh(x)-sqrt(x^2-1)"},
        {"atanh(x)", "-0.5", "0.99", "x*atanh(x)+ln(1-x^2)/2"},
        {"hypot(x,0.125)", "-1", "3", "(x*hypot(x,0.125)+asinh(8*x)/64)/2"},
        {"atan2(1,x)", "-9", "5", "x*atan2(1,x)+ln(1+x^2)/2"},
        {"atan2(-1,x)", "-9", "5", "x*atan2(-1,x)-ln(1+x^2)/2"},
        {"atan2(x,-1)", "-2", "5", "x*atan2(x,-1)+ln(1+x^2)/2"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i += stride()) {
        const known_t *known = &cases[i];
        check(known, ddi_sub(value_at(known->answer, constant(known->to)),
                             value_at(known->answer, constant(known->from))));
    }
}
END_TEST

START_TEST(rough_integrands_get_28_digits)
{
    static const known_t cases[] = {
        {"sqrt(1-x^2)", "1", "-1", "-pi/2"},
        {"abs(sin(x))+floor(x)", "0", "7", "26-cos(7)"},
        {"abs(x-0.3)+sign(x-0.1)", "0", "1", "1.09"},
        {"max(x,1/3)+min(x^2,0.25)", "0", "1", "5/9+1/6"},
        {"ceil(x)+trunc(x)+round(x)+roundeven(x)", "-0.75", "1.75", "5.75"},
        {"(-1)^floor(x)*x", "0", "3", "1.5"},
        {"abs(x^3-3*x+2)", "-3", "2.1", "12.75+2.1^4/4-1.5*2.1^2+4.2"},
        {"max(x,sin(x))", "-1", "2", "1+cos(1)"},
        {"floor(x)*(x^2+x)/x", "-1", "2", "2"},
        {"abs(x-floor(x)-0.5)", "0.125", "2.125", "0.5"},
        {"abs(x)/x", "-1", "2", "1"},
        {"x^(1/3)+sqrt(1-x)", "0", "1", "0.75+2/3"},
        {"cbrt(x)", "-1", "8", "11.25"},
        {"sqrt(x-x^2)", "0", "1", "pi/8"},
        {"sqrt(abs(x-1/3))", "0", "1", "(1+sqrt(8))*2/3/sqrt(27)"},
        {"sqrt(1+cos(x))", "0", "4", "sqrt(8)*(2-sin(2))"},
        {"exp(sqrt(x))", "0", "1", "2"},
        {"acos(x)", "-1", "1", "pi"},
        {"sqrt(2-x^2)", "0", "sqrt(2)", "pi/2"},
        {"sin(x)", "pi", "1/3", "-1-cos(1/3)"},
        {"x*log(x)", "0", "1", "-0.25"},
        {"sqrt(x)*log2(x)^2", "0", "1", "16/27/ln(2)^2"},
        {"log(x)*log(1-x)", "0", "1", "2-pi^2/6"},
        {"(x-1)/log(x)", "0", "1", "ln(2)"},
        {"x^x*(x*(1+log(x))+1)", "0", "2", "8"},
        {"(1+x)^(1/x)*(1/(1+x)-log1p(x)/x)/x", "0", "1", "2-e"},
        {"(1-x)*(atanh(x)+log1p(-x))", "0", "1", "ln(2)-0.75"},
        {"exp(-1/x)/x^2", "0", "1", "1/e"},
        {"sin(sqrt(x))/sqrt(x)", "0", "1", "2-2*cos(1)"},
        {"log(1+x)/x", "0", "1", "pi^2/12"},
        {"x*cot(x)", "0", "pi/2", "pi*ln(2)/2"},
        {"atan(x)/x", "-1", "1", "2*catalan"},
        {"(x*cos(x)-sin(x))/x^2", "-1", "3", "sin(3)/3-sin(1)"},
        {"(x*sin(x)-2+2*cos(x))/x^3", "0", "2", "(1-cos(2))/4-0.5"},
        {"(x^3-1)/(x-1)", "0.1", "3", "16.5-0.1-0.005-0.001/3"},
        {"log1p(x-0.1)/(x-0.1)", "0.1", "1.1", "pi^2/12"},
        {"log1p(0.7-x)/(0.7-x)", "0.7", "-0.3", "-pi^2/12"},
        {"atan(3*x-1)/(3*x-1)", "0", "2/3", "2*catalan/3"},
        {"x*(x/3-0.1)*log(abs(x/3-0.1))", "-2.7", "3.3", "-2"},
        {"abs(x-0.1)/(x-0.1)+abs(-x*7+2)/(-x*7+2)", "0", "1", "0.8-3/7"},
        {"atan(x)/x", "[-1e-40,1e-40]", "1", "catalan"},
        {"exp(-x^2)", "-1e6", "1e6", "sqrt(pi)"},
        {"1/x", "1e-100", "1", "100*ln(10)"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i += stride())
        check(&cases[i], constant(cases[i].answer));
}
END_TEST

/* A tolerance so loose that one series makes the whole result, with no other error to hide in. */
START_TEST(a_series_alone_holds_the_integral)
{
    static const known_t cases[] = {
        {"x*log(x)", "0", "0.25", "(ln(0.25)-0.5)/32"},
        {"exp(-1/x)/x^2", "0", "0.0625", "exp(-16)"},
        {"sin(sqrt(x))/sqrt(x)", "0", "1", "2-2*cos(1)"},
        {"sqrt(x)/(1-x)", "0", "0.75", "2*atanh(sqrt(0.75))-sqrt(3)"},
    };
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.abs_tol = 1e300;
    options.work_limit = 1;
    for (const known_t *known = cases; known < cases + COUNT_OF(cases); known++) {
        const outcome_t out = integrate(known->f, known->from, known->to, &options);
        REQUIRE(out.status == DDI_OK && ddi_subset(constant(known->answer), out.value),
                "%s: status %d, %s", known->f, out.status, hex(out.value).text);
    }
}
END_TEST

START_TEST(an_integrand_may_cancel_to_zero)
{
    const outcome_t out = integrate("abs(x)-x", "0", "1", NULL);
    ck_assert(out.status == DDI_OK && ddi_is_member_double(0, out.value) &&
              ddi_wid(out.value).hi < 1e-30);
}
END_TEST

START_TEST(faults_are_refused_and_placed)
{
    /* The answer is where the fault is. */
    static const known_t cases[] = {
        {"1/x", "-1", "1", "0"},
        {"x/x^2", "1", "0", "0"},
        {"1/sqrt(1-x)", "0", "1", "1"},
        {"log(x)", "0", "1", "0"},
        {"x^0.0001/x^0.0002", "0", "1", "0"},
        {"(sin(x)+1e-40)/x", "-1", "1", "0"},
        {"1/(x-0.1)", "0", "1", "0.1"},
        {"sin(x-0.1)/(x-0.1-1e-40)", "0", "1", "0.1"},
        {"sin(x-[0.1,0.2])/(x-[0.1,0.2])", "0", "1", "[0.1,0.2]"},
        {"(x-0.1)*log(x-0.1)", "0", "1", "[0,0.1]"},
        {"sin(x*x-0.1)/(x*x-0.1)^2", "0", "1", "sqrt(0.1)"},
        {"1/(x^2-0.2*x+0.01)", "0", "1", "0.1"},
        {"1/(1-sin(x))", "0", "2", "pi/2"},
        {"1/x", "[0,0.1]", "1", "0"},
        {"sqrt(x)", "-1", "1", "[-1,0]"},
        {"0*sqrt(x)", "-1e-40", "1", "0"},
        {"sqrt(x^2-1e-40)", "-1", "1", "0"},
        {"sqrt(1-0x1p-200-x)", "0", "1", "1"},
        {"sqrt(x-1-0x1p-200)+sqrt(pi-x)", "1", "pi", "1"},
        {"sqrt(x-1-0x1p-200)", "1", "1+0x1p-100", "1"},
        {"sqrt(x)", "[-0.1,0.1]", "1", "0"},
        {"x+sqrt([-1,1])", "0", "1", "[0,1]"},
        {"(-x)^x", "0", "1", "[0,1]"},
        {"exp(x)", "0", "1000", "[709,1000]"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const outcome_t out = integrate(cases[i].f, cases[i].from, cases[i].to, NULL);
        const ddi_t place = ddi_inflate(constant(cases[i].answer), 0, 1e-12);
        REQUIRE(out.status == DDI_UNPROVED && ddi_is_entire(out.value) &&
                    !ddi_disjoint(out.doubt, place),
                "%s: status %d, doubt %s", cases[i].f, out.status, hex(out.doubt).text);
    }
}
END_TEST

START_TEST(wide_ends_and_constants_hold_every_choice)
{
    ck_assert(ddi_subset(DOUBLES(0.5, 1), integrate("x*[1,2]", "0", "1", NULL).value));
    ck_assert(ddi_subset(DOUBLES(3, 9), integrate("2*x", "[0,1]", "[2,3]", NULL).value));
    ck_assert(ddi_subset(DOUBLES(-9, -3), integrate("2*x", "[2,3]", "[0,1]", NULL).value));
    ck_assert(ddi_subset(DOUBLES(-3, 9), integrate("2*x", "[0,2]", "[1,3]", NULL).value));
    REQUIRE_SET(integrate("1/x", "0", "0", NULL).value, DOUBLES(0, 0));
    REQUIRE_SET(integrate("x", "0", "1", NULL).doubt, EMPTY);
    const outcome_t hidden = integrate("sqrt(sin(x))", "0", "pi", NULL);
    ck_assert(hidden.status == DDI_OK && ddi_subset(hidden.doubt, DOUBLES(3.14159, 3.1416)) &&
              !ddi_is_empty(hidden.doubt));
}
END_TEST

static bool allow_calls(const ddi_progress_t *progress, void *context)
{
    (void)progress;
    return (*(int *)context)-- > 0;
}

START_TEST(stopping_early_leaves_an_enclosure)
{
    const ddi_t answer = constant("(1-cos(900))/2");
    for (int calls = 0; calls < 5; calls++) {
        int left = calls;
        ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
        options.progress = allow_calls;
        options.context = &left;
        outcome_t out = integrate("x*sin(x^2)", "0", "30", &options);
        ck_assert(out.status == DDI_CANCELLED && ddi_subset(answer, out.value));
        options.progress = NULL;
        options.work_limit = 1 + 3 * (uint64_t)calls;
        out = integrate("x*sin(x^2)", "0", "30", &options);
        ck_assert(out.status == DDI_WORK_LIMIT && ddi_subset(answer, out.value) &&
                  ddi_is_common_interval(out.value));
    }
    ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
    options.abs_tol = 1e-40;
    const outcome_t out = integrate("sin(x)", "0", "1", &options);
    ck_assert(out.status == DDI_UNPROVED && ddi_wid(out.value).hi < 1e-30);
}
END_TEST

/* The context is the floating-point state that each call must find. */
static void root_on_reals(ddi_t *out, bool *defined, const ddi_t *x, size_t n, void *context)
{
    ddi_sqrt_n(out, x, n);
    for (size_t i = 0; i < n; i++)
        defined[i] = ddi_is_nonnegative(x[i]);
    if (control_state() != *(const uint64_t *)context)
        out[0] = ddi_empty();
}

static void root_on_boxes(ddi_complex_t *out, bool *holomorphic, const ddi_complex_t *z, size_t n,
                          void *context)
{
    ddi_complex_sqrt_n(out, z, holomorphic, n);
    *(uint64_t *)context ^= control_state() != *(const uint64_t *)context;
}

START_TEST(callbacks_run_in_the_callers_state)
{
    uint64_t state = control_state();
    ddi_integrand_t f = {root_on_reals, root_on_boxes, &state};
    const ddi_t nine = DOUBLES(9, 9);
    ddi_t value, doubt;
    ck_assert_int_eq(ddi_integrate_callback(&value, &doubt, &f, DOUBLES(0, 0), nine, NULL), DDI_OK);
    ck_assert(ddi_is_member_double(18, value) && ddi_wid(value).hi < 1e-28 && ddi_is_empty(doubt));
    ck_assert(ddi_integrate_callback(&value, NULL, &f, DOUBLES(-1, -1), nine, NULL) ==
              DDI_UNPROVED);

    ck_assert(ddi_integrate_callback(&value, NULL, &f, ENTIRE, nine, NULL) == DDI_ERR_ARGUMENT);
    ck_assert(ddi_integrate_callback(NULL, NULL, &f, nine, nine, NULL) == DDI_ERR_ARGUMENT);
    f.on_boxes = NULL;
    ck_assert(ddi_integrate_callback(&value, NULL, &f, nine, nine, NULL) == DDI_ERR_ARGUMENT);
    ck_assert(ddi_integrate(&value, NULL, NULL, nine, nine, NULL) == DDI_ERR_ARGUMENT);
}
END_TEST

int main(void)
{
    suite_begin("integrals");
    suite_add_per_fast_backend(every_function_has_its_antiderivative);
    suite_add_per_fast_backend(rough_integrands_get_28_digits);
    suite_add(a_series_alone_holds_the_integral);
    suite_add(an_integrand_may_cancel_to_zero);
    suite_add(faults_are_refused_and_placed);
    suite_add(wide_ends_and_constants_hold_every_choice);
    suite_add(stopping_early_leaves_an_enclosure);
    suite_add_per_fast_backend(callbacks_run_in_the_callers_state);
    return suite_run();
}
