/* Differential equations against closed forms and conserved quantities, and what ends them early.
 */
#include "support/shorthand.h"
#include "verified/reference.h"

enum {
    MOST = 4
};

/* Formulas in x, y, u and v as far as there are equations, and then in t and p. */
typedef struct {
    const char *f[MOST], *initial[MOST], *start, *end, *p;
} problem_t;

static ddi_expr_t *formula(const char *text, size_t n)
{
    const char *names[MOST + 2] = {"x", "y", "u", "v"};
    names[n] = "t";
    names[n + 1] = "p";
    ddi_expr_t *expr;
    REQUIRE(ddi_expr_compile(&expr, text, names, n + 2, NULL, NULL) == DDI_OK, "%s", text);
    return expr;
}

static ddi_t value_at(const char *text, size_t n, const ddi_t *x)
{
    ddi_t vars[MOST + 2] = {0}, value;
    for (size_t i = 0; i < n; i++)
        vars[i] = x[i];
    ddi_expr_t *expr = formula(text, n);
    ddi_expr_eval(&value, expr, vars);
    ddi_expr_free(expr);
    return value;
}

static ddi_t constant(const char *text)
{
    return value_at(text ? text : "0", 0, NULL);
}

static ddi_ode_t *begun(const problem_t *problem, unsigned flags,
                        const ddi_search_options_t *options)
{
    size_t n = 0;
    while (n < MOST && problem->f[n])
        n++;
    ddi_expr_t *f[MOST];
    ddi_t initial[MOST];
    for (size_t i = 0; i < n; i++) {
        f[i] = formula(problem->f[i], n);
        initial[i] = constant(problem->initial[i]);
    }
    ddi_ode_t *ode;
    const ddi_t p = constant(problem->p);
    ck_assert_int_eq(ddi_ode_new(&ode, (const ddi_expr_t *const *)f, n, initial, &p,
                                 constant(problem->start), constant(problem->end), flags, options),
                     DDI_OK);
    for (size_t i = 0; i < n; i++)
        ddi_expr_free(f[i]);
    return ode;
}

static void solve(ddi_t *x, ddi_t *derivative, const problem_t *problem, double rel_tol)
{
    const ddi_search_options_t options = {sizeof options, .rel_tol = rel_tol};
    ddi_ode_t *ode = begun(problem, derivative ? DDI_ODE_DERIVATIVE : 0, &options);
    REQUIRE(ddi_ode_enclose(x, derivative, ode, constant(problem->end)) == DDI_OK, "%s: %s",
            problem->f[0], ddi_ode_reached(ode)->message);
    ddi_ode_free(ode);
}

/* The decimals have 40 digits, and so lie far inside the last bit of a bound. */
static void require_around(ddi_t x, const char *exact, double width, const char *what)
{
    MPFR_DECL_INIT(value, REFERENCE_BITS);
    mpfr_set_str(value, exact, 10, MPFR_RNDN);
    REQUIRE(holds_reference(x, value) && ddi_wid(x).hi <= width, "%s is %s, of width %g", what,
            hex(x).text, ddi_wid(x).hi);
}

/* With a loose tolerance it is the remainders that keep the solution and its derivative inside. */
START_TEST(closed_forms)
{
    static const struct {
        problem_t problem;
        const char *x, *by_x;
    } rows[] = {
        /* clang-format off */
        {{{"y", "-x"}, {"1", "0"}, .end = "0.25"},
         "0.9689124217106447841445954494941891998041", "0.9689124217106447841445954494941891998041"},
        {{{"y", "-x"}, {"1", "0"}, .end = "2*pi + 1"},
         "0.5403023058681397174009366074429766037323", "0.5403023058681397174009366074429766037323"},
        {{{"x^2"}, {"1"}, .end = "-2"},
         "0.3333333333333333333333333333333333333333", "0.1111111111111111111111111111111111111111"},
        {{{"exp(-x)"}, {"0"}, .end = "3"},
         "1.386294361119890618834464242916353136151", "0.25"},
        {{{"p*x*cos(t)"}, {"1"}, "0.1", "4", "0.3"},
         "0.7733753492133508153226986547512534724888", "0.7733753492133508153226986547512534724888"},
        {{{"t/x"}, {"1"}, .end = "2"},
         "2.236067977499789696409173668731276235441", "0.4472135954999579392818347337462552470881"},
        {{{"sqrt(x)"}, {"2"}, .end = "0.5"},
         "2.769606781186547524400844362104849039285", "1.176776695296636881100211090526212259821"},
        {{{"-x*log(x)"}, {"3"}, .end = "1"},
         "1.498038933112893291671103648969016160301", "0.1836992418555449488553238468270828612847"},
        {{{"-x^3"}, {"1"}, .end = "3"},
         "0.3779644730092272272145165362341800608158", "0.05399492471560388960207379089059715154511"},
        {{{"-t^p"}, {"1"}, "-1", "2", "3"}, "-2.75", "1"},
        {{{"t^40"}, {"0"}, .end = "1"}, "0.02439024390243902439024390243902439024390", "1"},
        {{{"-tanh(x)"}, {"1"}, .end = "1"},
         "0.4198852575620549239955981423709796721709", "0.5210567336486777254711393335957904802493"},
        /* clang-format on */
    };
    for (size_t i = 0; i < (on_slow_backend() ? 1 : COUNT_OF(rows)); i++) {
        for (int loose = on_slow_backend(); loose < 2; loose++) {
            ddi_t x[MOST], derivative[MOST * MOST], plain[MOST];
            solve(x, derivative, &rows[i].problem, loose ? 1e-6 : 0);
            solve(plain, NULL, &rows[i].problem, loose ? 1e-6 : 0);
            require_around(x[0], rows[i].x, loose ? 1e-3 : 4e-30, rows[i].problem.f[0]);
            require_around(plain[0], rows[i].x, loose ? 1e-3 : 4e-30, rows[i].problem.f[0]);
            require_around(derivative[0], rows[i].by_x, loose ? 1e-3 : 1e-28, rows[i].problem.f[0]);
        }
    }
}
END_TEST

START_TEST(chaos_and_long_times)
{
    ddi_t x[MOST];
    solve(x, NULL,
          &(problem_t){{"10*(y-x)", "28*x-y-x*u", "x*y-8*u/3"}, {"15", "15", "36"}, .end = "10"},
          0);
    require_around(x[0], "-5.909806554623888612779042341556705457048408", 4e-24, "Lorenz");
    require_around(x[1], "-11.34140315369042914551484266530610370770444", 4e-24, "Lorenz");

    solve(x, NULL, &(problem_t){{"y", "-x"}, {"1 + [0, 1e-10]", "[0, 1e-10]"}, .end = "1000"}, 0);
    require_around(x[0], "0.5623790762907029910782492266053959687558118", 1.4e-10, "a turned box");
    ck_assert(ddi_wid(x[0]).hi > 1.389e-10); /* |cos 1000| + |sin 1000| */
}
END_TEST

START_TEST(conserved_quantities)
{
    static const struct {
        problem_t problem;
        size_t n;
        const char *zero;
    } rows[] = {
        {{{"y", "-sin(x)"}, {"2", "0"}, .end = "-7"}, 2, "y^2/2 - cos(x) + cos(2)"},
        {{{"y", "-1e12*sin(x)"}, {"1", "0"}, .end = "2e-5"}, 2, "y^2/2e12 - cos(x) + cos(1)"},
        {{{"x*(1-y)", "y*(x-1)"}, {"2", "1"}, .end = "5"}, 2, "x + y - log(x*y/2) - 3"},
        {{{"u", "v", "-x/hypot(x,y)^3", "-y/(x^2+y^2)^1.5"},
          {"0.75", "0", "0", "1.25"},
          .end = "3"},
         4,
         "(u^2 + v^2)/2 - 1/hypot(x,y) + 53/96"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        ddi_t x[MOST];
        solve(x, NULL, &rows[i].problem, 0);
        require_around(value_at(rows[i].zero, rows[i].n, x), "0", 2e-29, rows[i].zero);
    }
}
END_TEST

/* Each result must hold the exact set, and may be so many times as wide. */
START_TEST(wide_values)
{
    static const struct {
        problem_t problem;
        const char *exact;
        double excess;
    } rows[] = {
        {{{"-p*x"}, {"1"}, .end = "1", .p = "[0.99, 1.01]"}, "exp(-[0.99, 1.01])", 1.001},
        {{{"y", "-[0.999, 1.001]*x"}, {"1", "0"}, .end = "2"}, "cos(2*sqrt([0.999, 1.001]))", 1.01},
        {{{"[1, 2] - [1, 2]"}, {"0"}, .end = "1"}, "[-1, 1]", 1.001},
        {{{"abs(p)*x"}, {"1"}, .end = "1", .p = "[-0.01, 0.01]"}, "exp([0, 0.01])", 1.01},
        {{{"x*(1-x)"}, {"[0.1, 0.9]"}, .end = "4"}, "1/(1 + (1/[0.1, 0.9] - 1)*exp(-4))", 1.001},
        {{{"y^2", "0"}, {"0", "[-1, 2]"}, .end = "1"}, "[0, 4]", 1.001},
        {{{"t"}, {"0"}, "[1, 1.125]", "[2, 3]", NULL}, "([2, 3]^2 - [1, 1.125]^2)/2", 1.3},
        {{{"x"}, {"1"}, "0", "[-0.25, 0.5]", NULL}, "exp([-0.25, 0.5])", 1.1},
        {{{"x"}, {"1"}, "pi", "pi", NULL}, "1", INFINITY},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        ddi_t x[MOST];
        solve(x, NULL, &rows[i].problem, 0);
        const ddi_t exact = constant(rows[i].exact);
        REQUIRE(ddi_subset(exact, ddi_inflate(x[0], 0, 1e-29)) &&
                    ddi_wid(x[0]).hi <= rows[i].excess * (ddi_wid(exact).hi + 1e-300),
                "%s gives %s", rows[i].problem.f[0], hex(x[0]).text);
    }
}
END_TEST

/* However unstable it is, an equilibrium or an invariant plane is kept exactly. */
START_TEST(variables_at_rest)
{
    ddi_t x[MOST];
    solve(x, NULL, &(problem_t){{"y", "sin(x)"}, {"0", "0"}, .end = "1000"}, 0);
    ck_assert(ddi_is_zero(x[0]) && ddi_is_zero(x[1]));
    solve(x, NULL, &(problem_t){{"-x + y^2", "9*x*y"}, {"1", "0"}, .end = "2"}, 0);
    require_around(x[0], "0.1353352832366126918939994949724844034076", 1e-30, "a decay");
    ck_assert(ddi_is_zero(x[1]));
    solve(x, NULL,
          &(problem_t){{"y + u", "-x", "3*u + v", "u"}, {"1", "0", "0", "0"}, .end = "150"}, 0);
    require_around(x[0], "0.6992508064783751314164516188255283894917", 1e-29, "a turn");
    /* Here y is at rest only while x is, and x only to the order 40. */
    solve(x, NULL, &(problem_t){{"41*t^40", "42*x"}, {"0", "0"}, .end = "1"}, 1e-6);
    require_around(x[1], "1", 1e-3, "a late start");
}
END_TEST

START_TEST(obstacles)
{
    static const struct {
        problem_t problem;
        ddi_ode_cause_t cause;
        double from, before; /* the time reached */
        const char *exact;   /* x, as a formula in that time, which is called x */
    } rows[] = {
        {{{"x^2"}, {"1"}, .end = "2"}, DDI_ODE_BLOW_UP, 1 - 1e-15, 1, "1/(1-x)"},
        {{{"41*t^40*(1+x^2)"}, {"0"}, .end = "1.02"}, DDI_ODE_BLOW_UP, 1.011, 1.0111, "tan(x^41)"},
        {{{"x"}, {"1e300"}, .end = "30"}, DDI_ODE_BLOW_UP, 19, 19.01, "1e300*exp(x)"},
        {{{"-1/x"}, {"1"}, .end = "1"}, DDI_ODE_UNDEFINED, 0.4999, 0.5, "sqrt(1-2*x)"},
        {{{"log(x)"}, {"-1"}, .end = "1"}, DDI_ODE_UNDEFINED, 0, 1e-300, "-1"},
        {{{"sqrt(x)"}, {"0"}, .end = "1"}, DDI_ODE_CORNER, 0, 1e-300, "0"},
        {{{"abs(x) - 2"}, {"1"}, .end = "1"}, DDI_ODE_CORNER, 0.6931, 0.6932, "2-exp(x)"},
        {{{"floor(t)"}, {"1"}, "0.5", "3", NULL}, DDI_ODE_CORNER, 0.999, 1, "1"},
        {{{"y", "-sin(x)"}, {"[-1, 1]", "0"}, .end = "99"}, DDI_ODE_TOO_WIDE, 1, 99, "0"},
    };
    /* A tolerance beyond reason leaves it to the proof of existence to shorten the steps. */
    for (size_t i = 0; i < 2 * COUNT_OF(rows); i++) {
        const ddi_search_options_t options = {sizeof options, .abs_tol = i % 2 ? 1e300 : 0};
        ddi_ode_t *ode = begun(&rows[i / 2].problem, 0, &options);
        ddi_t x[MOST], times;
        ck_assert_int_eq(ddi_ode_enclose(x, NULL, ode, constant(rows[i / 2].problem.end)),
                         DDI_UNPROVED);
        ck_assert_int_eq(ddi_ode_step(&times, ode), DDI_UNPROVED);
        const ddi_ode_reached_t *reached = ddi_ode_reached(ode);
        REQUIRE(ddi_is_entire(x[0]) && ddi_is_empty(times) && reached->steps < 1000 &&
                    ddi_strict_precedes(reached->time, ddi_from_double(rows[i / 2].before)) &&
                    !ddi_disjoint(reached->x[0], value_at(rows[i / 2].exact, 1, &reached->time)) &&
                    (i % 2 || (reached->cause == rows[i / 2].cause &&
                               reached->time.inf.hi >= rows[i / 2].from)),
                "%s stops at %s: %s", rows[i / 2].problem.f[0], hex(reached->time).text,
                reached->message);
        ddi_ode_free(ode);
    }
}
END_TEST

static bool cancel_at_third_step(const ddi_progress_t *progress, void *context)
{
    bool *cancelled = context;
    const bool now = progress->work == 3 && !*cancelled;
    *cancelled |= now;
    return !now;
}

START_TEST(limits_and_order)
{
    const problem_t rotation = {{"y", "-x"}, {"1", "0"}, .end = "100"};
    const problem_t limited[] = {
        rotation, {{"-1e6*(x - cos(t))"}, {"0"}, .end = "100"}, {{"-1e6*x"}, {"1"}, .end = "100"}};
    const ddi_t end = constant("100");
    ddi_t x[2], straight[2], matrix[4], times;
    ddi_search_options_t options = {sizeof options, .work_limit = 50};
    for (size_t i = 0; i < COUNT_OF(limited); i++) {
        ddi_ode_t *ode = begun(&limited[i], 0, &options);
        ck_assert_int_eq(ddi_ode_enclose(x, NULL, ode, end), DDI_WORK_LIMIT);
        ck_assert_uint_eq(ddi_ode_reached(ode)->steps, 50);
        ck_assert_int_eq(ddi_ode_reached(ode)->cause, i ? DDI_ODE_STIFF : DDI_ODE_NO_OBSTACLE);
        ddi_ode_free(ode);
    }
    /* Neither a pause nor a question on the way changes a bit. */
    bool cancelled = false;
    options = (ddi_search_options_t){sizeof options, .progress = cancel_at_third_step,
                                     .context = &cancelled};
    ddi_ode_t *ode = begun(&rotation, 0, &options);
    ck_assert_int_eq(ddi_ode_enclose(x, NULL, ode, constant("0")), DDI_OK);
    REQUIRE_SET(x[0], constant("1"));
    ck_assert_int_eq(ddi_ode_enclose(x, NULL, ode, end), DDI_CANCELLED);
    ck_assert_int_eq(ddi_ode_enclose(x, NULL, ode, constant("[40, 50]")), DDI_OK);
    ck_assert(ddi_subset(constant("[-1, 1]"), x[0]) && ddi_subset(x[0], constant("[-1.1, 1.1]")));
    ck_assert_int_eq(ddi_ode_enclose(x, NULL, ode, constant("40")), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_ode_enclose(x, NULL, ode, constant("101")), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_ode_enclose(x, NULL, ode, EMPTY), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_ode_enclose(x, matrix, ode, end), DDI_ERR_ARGUMENT);
    ck_assert_int_eq(ddi_ode_enclose(x, NULL, ode, end), DDI_OK);
    ck_assert(ddi_ode_step(&times, ode) == DDI_OK && ddi_is_empty(times));
    solve(straight, NULL, &rotation, 0);
    ck_assert(same_bits(x[0], straight[0]) && same_bits(x[1], straight[1]));
    ddi_ode_free(ode);
}
END_TEST

START_TEST(bad_arguments)
{
    ddi_expr_t *one = compiled("x", 1), *with_p = formula("p", 1);
    const ddi_expr_t *f[] = {one, one}, *mixed[] = {with_p, one};
    const ddi_t x[] = {constant("1"), constant("1")}, t = x[0];
    ddi_ode_t *ode;
    const ddi_status_t statuses[] = {
        ddi_ode_new(NULL, f, 1, x, NULL, t, t, 0, NULL),
        ddi_ode_new(&ode, NULL, 1, x, NULL, t, t, 0, NULL),
        ddi_ode_new(&ode, f, 0, x, NULL, t, t, 0, NULL),
        ddi_ode_new(&ode, f, 2, x, NULL, t, t, 0, NULL),
        ddi_ode_new(&ode, mixed, 2, x, x, t, t, 0, NULL),
        ddi_ode_new(&ode, mixed, 1, x, NULL, t, t, 0, NULL),
        ddi_ode_new(&ode, f, 1, NULL, NULL, t, t, 0, NULL),
        ddi_ode_new(&ode, f, 1, &EMPTY, NULL, t, t, 0, NULL),
        ddi_ode_new(&ode, f, 1, x, NULL, ENTIRE, t, 0, NULL),
        ddi_ode_new(&ode, f, 1, x, NULL, t, DOUBLES(1, INFINITY), 0, NULL),
        ddi_ode_new(&ode, f, 1, x, NULL, t, t, 2, NULL),
        ddi_ode_enclose(NULL, NULL, NULL, t),
        ddi_ode_step(NULL, NULL),
    };
    for (size_t i = 0; i < COUNT_OF(statuses); i++)
        REQUIRE(statuses[i] == DDI_ERR_ARGUMENT, "call %zu gave %d", i, statuses[i]);
    ck_assert_ptr_null(ode);
    ddi_expr_free(one);
    ddi_expr_free(with_p);
}
END_TEST

int main(void)
{
    suite_begin("ode");
    suite_add_per_backend(closed_forms);
    suite_add(chaos_and_long_times);
    suite_add(conserved_quantities);
    suite_add(wide_values);
    suite_add(variables_at_rest);
    suite_add(obstacles);
    suite_add(limits_and_order);
    suite_add(bad_arguments);
    return suite_run();
}
