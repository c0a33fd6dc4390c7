/* ddinterval range */
#include "commands.h"
#include "problem.h"

#include <stdio.h>

static const char usage[] =
    "Usage: ddinterval range [OPTION]... FORMULA [[NAME=]INTERVAL]...\n"
    "       ddinterval range [OPTION]... {-c LIST | --poly FILE} [INTERVAL]\n"
    "Encloses all the values of a function over a box, and its minimum and maximum.\n"
    "An INTERVAL is [A, B], A:B or one value. NAME is x by default, over the whole line.\n"
    "The exit status is 1 unless the extremes reach the tolerance, by default about 15 digits.\n"
    "\nExample: ddinterval range 'x*y - sin(x)' x=0:pi y=-1:1\n";

typedef struct {
    bool only_minimum, only_maximum, positive, where;
} request_t;

static const option_t range_options[] = {
    {"--min", 0, NULL, set_flag, offsetof(request_t, only_minimum), "find only the minimum"},
    {"--max", 0, NULL, set_flag, offsetof(request_t, only_maximum), "find only the maximum"},
    {"--positive", 0, NULL, set_flag, offsetof(request_t, positive),
     "only prove that every value is above 0, or print a point where one is not"},
    {"--where", 0, NULL, set_flag, offsetof(request_t, where),
     "print a point whose value is inside each extreme's enclosure"},
    {0}};

typedef struct {
    const char *label, *point_label;
    ddi_t enclosure;
    const ddi_t *found_at;
    ddi_t point[DDI_EXPR_MAX_VARIABLES];
} extreme_t;

/* The value where it is proved defined, and else the whole line. */
static ddi_t value_at(const problem_t *problem, const ddi_t *point)
{
    if (problem->expr == NULL)
        return ddi_poly_eval(problem->coef.values, problem->coef.count, point[0]);
    ddi_t value;
    bool defined = false;
    ddi_expr_eval_deriv(&value, NULL, &defined, problem->expr, point);
    return defined ? value : ddi_entire();
}

/* The search ran on the box rounded outward, so its best point may be just outside the box as
 * written. The inner bound then has to come from a point that is not. Returns whether it moved. */
static bool move_inside(extreme_t *extreme, const problem_t *problem, ddi_t range)
{
    bool moved = false;
    for (size_t v = 0; extreme->found_at != NULL && v < problem->bindings.count; v++) {
        extreme->point[v] = span_member_near(&problem->spans[v], extreme->found_at[v]);
        moved |= !ddi_equal(extreme->point[v], extreme->found_at[v]);
    }
    if (moved) {
        const ddi_t value = value_at(problem, extreme->point);
        extreme->enclosure = ddi_intersection(ddi_hull(extreme->enclosure, value), range);
    }
    return moved;
}

static bool is_within_tolerance(ddi_t x, ddi_search_options_t options)
{
    if (options.abs_tol == 0 && options.rel_tol == 0)
        options.abs_tol = options.rel_tol = DDI_DEFAULT_TOLERANCE;
    return ddi_dd_compare(ddi_wid(x), (ddi_dd_t){options.abs_tol, 0}) <= 0 ||
           ddi_dd_compare(ddi_rel_wid(x), (ddi_dd_t){options.rel_tol, 0}) <= 0;
}

static void print_line(const problem_t *problem, const char *label, const char *name, ddi_t x)
{
    (void)printf(problem->output.csv ? "%s%s," : "%-7s%s ", label, name);
    output_row(&problem->output, &x, 1);
}

static void print_point(const problem_t *problem, const extreme_t *extreme)
{
    for (size_t v = 0; extreme->found_at != NULL && v < problem->bindings.count; v++)
        print_line(problem, extreme->point_label, problem->bindings.names[v], extreme->point[v]);
}

static void note_continuity(const ddi_range_t *found)
{
    if (!found->continuous && fflush(stdout) == 0)
        report_error(STATUS_OK, "note: %s",
                     ddi_is_empty(found->range)
                         ? "proved that the function is defined nowhere on the box"
                         : "not proved defined and continuous on the whole box; the enclosures "
                           "hold the values that are defined");
}

static status_t report_sign(const problem_t *problem, const ddi_range_t *found, ddi_status_t status)
{
    extreme_t least = {"minimum", "argmin.", .enclosure = found->minimum,
                       .found_at = found->argmin};
    move_inside(&least, problem, found->range);
    print_line(problem, least.label, "", least.enclosure);
    const bool refuted =
        status == DDI_OK && !found->positive && ddi_is_nonpositive(least.enclosure);
    if (refuted)
        print_point(problem, &least);
    note_continuity(found);
    if (!found->positive || ddi_is_empty(found->range))
        return report_search(problem, status == DDI_OK ? DDI_UNPROVED : status,
                             found->positive ? NULL
                             : refuted       ? "not positive: the value at argmin is at most 0"
                                             : "undecided: the minimum cannot be told from 0");
    if (output_flush() != STATUS_OK)
        return STATUS_SYSTEM;
    return report_error(STATUS_OK, "note: proved that every value is above 0");
}

static status_t find_range(problem_t *problem, void *own)
{
    const request_t *request = own;
    if (request->positive && (request->only_minimum || request->only_maximum))
        return report_error(STATUS_BAD_INPUT, "--positive does not go with --min or --max");
    if (request->positive)
        problem->options.goal = DDI_GOAL_POSITIVE;
    if (request->only_minimum != request->only_maximum)
        problem->options.goal = request->only_minimum ? DDI_GOAL_MINIMUM : DDI_GOAL_MAXIMUM;
    const ddi_goal_t goal = problem->options.goal;
    ddi_t box[DDI_EXPR_MAX_VARIABLES];
    for (size_t v = 0; v < problem->bindings.count; v++)
        box[v] = problem->spans[v].outer;
    ddi_range_t *found = NULL;
    ddi_status_t status = problem->expr != NULL
                              ? ddi_expr_range(&found, problem->expr, box, &problem->options)
                              : ddi_poly_range(&found, problem->coef.values, problem->coef.count,
                                               box[0], &problem->options);
    if (found == NULL)
        return report_search(problem, status, NULL);

    output_header(&problem->output, "quantity,lower,upper");
    if (request->positive) {
        const status_t exit_status = report_sign(problem, found, status);
        ddi_range_free(found);
        return exit_status;
    }
    if (goal == DDI_GOAL_RANGE)
        print_line(problem, "range", "", found->range);
    extreme_t extremes[] = {
        {"minimum", "argmin.", .enclosure = found->minimum, .found_at = found->argmin},
        {"maximum", "argmax.", .enclosure = found->maximum, .found_at = found->argmax}};
    for (int k = goal == DDI_GOAL_MAXIMUM; k <= (goal != DDI_GOAL_MINIMUM); k++) {
        extreme_t *extreme = &extremes[k];
        if (move_inside(extreme, problem, found->range) && status == DDI_OK &&
            !is_within_tolerance(extreme->enclosure, problem->options))
            status = DDI_UNPROVED;
        print_line(problem, extreme->label, "", extreme->enclosure);
        if (request->where)
            print_point(problem, extreme);
    }
    note_continuity(found);
    ddi_range_free(found);
    return report_search(problem, status, "the enclosures hold, but cannot reach the tolerance");
}

status_t run_range(int argc, char **argv)
{
    request_t request = {0};
    const search_command_t command = {
        .usage = usage, .own_options = {range_options, &request}, .solve = find_range};
    return run_search_command(&command, argc, argv);
}
