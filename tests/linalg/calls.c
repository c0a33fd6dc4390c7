/* What the calls share: bad arguments, no unknowns, the work limit and the callback. */
#include "linalg/algebra.h"

enum {
    ORDER = 5,
    AREA = ORDER * ORDER,
    CALLS = 6
};

static ddi_status_t call(int which, ddi_t *out, const ddi_t *a, size_t n,
                         const ddi_search_options_t *options)
{
    const size_t fewer = n - n / 2;
    switch (which) {
    case 0:
        return ddi_inverse(out, a, n, options);
    case 1:
        return ddi_det(out, NULL, a, n, options);
    case 2:
        return ddi_lstsq(out, a, a, n, fewer, 2, options);
    case 3:
        return ddi_lstsq(out, a, a, fewer, n, 2, options);
    case 4:
        return ddi_eigvalsh(out, a, n, options);
    default:
        return out ? ddi_prove_positive_definite(a, n, options) : DDI_ERR_ARGUMENT;
    }
}

static void mark(ddi_t *out)
{
    for (size_t e = 0; e < AREA; e++)
        out[e] = exactly(7);
}

START_TEST(bad_arguments_leave_the_outputs_untouched)
{
    const ddi_t good[] = {exactly(2), exactly(0), exactly(0), exactly(2)};
    const ddi_t empty[] = {exactly(2), EMPTY, EMPTY, exactly(2)};
    ddi_search_options_t short_options = DDI_SEARCH_OPTIONS_INIT;
    short_options.size = 1;
    ddi_t out[AREA];
    mark(out);
    for (int which = 0; which < CALLS; which++) {
        const ddi_status_t statuses[] = {
            call(which, NULL, good, 2, NULL), call(which, out, NULL, 2, NULL),
            call(which, out, empty, 2, NULL), call(which, out, good, SIZE_MAX / 2, NULL),
            call(which, out, good, 2, &short_options)};
        for (size_t i = 0; i < COUNT_OF(statuses); i++)
            ck_assert_msg(statuses[i] == DDI_ERR_ARGUMENT, "call %d, fault %zu", which, i);
        REQUIRE_SET(out[0], exactly(7));
    }
}
END_TEST

START_TEST(matrices_without_entries)
{
    ddi_t out[AREA];
    mark(out);
    for (int which = 0; which < CALLS; which++) {
        ck_assert_int_eq(call(which, out + which, NULL, 0, NULL), DDI_OK);
        REQUIRE_SET(out[which], exactly(which == 1 ? 1 : 7));
    }
    ck_assert_int_eq(ddi_lstsq(out, NULL, NULL, 0, 3, 1, NULL), DDI_OK);
    REQUIRE_SET(out[2], exactly(0));
}
END_TEST

typedef struct {
    uint64_t calls_left, total, work;
} watch_t;

static bool watch(const ddi_progress_t *progress, void *context)
{
    watch_t *w = context;
    w->total = w->total ? w->total : progress->work + progress->pending;
    REQUIRE(progress->work + progress->pending == w->total && progress->work >= w->work &&
                progress->work < w->total,
            "the count of steps is inconsistent");
    w->work = progress->work;
    return w->calls_left-- > 0;
}

/* Stops each call at each of its callbacks. */
START_TEST(stopped_calls_still_enclose)
{
    rng_t rng = rng_for("stopped_calls_still_enclose");
    ddi_t a[AREA], whole[AREA], part[AREA];
    draw_uniform_points(&rng, a, AREA);
    for (size_t e = 0; e < AREA; e++) {
        const size_t i = e / ORDER, j = e % ORDER;
        a[e] = i > j ? a[j * ORDER + i] : ddi_inflate(i == j ? exactly(6) : a[e], 0, 0.01);
    }
    for (int which = 0; which < CALLS; which++) {
        mark(whole);
        ck_assert_int_eq(call(which, whole, a, ORDER, NULL), DDI_OK);
        ddi_search_options_t options = DDI_SEARCH_OPTIONS_INIT;
        options.work_limit = 1;
        ck_assert_int_eq(call(which, part, a, ORDER, &options), DDI_WORK_LIMIT);
        ddi_status_t status = DDI_CANCELLED;
        for (uint64_t stop = 0; status != DDI_OK; stop++) {
            watch_t w = {.calls_left = stop};
            options = (ddi_search_options_t){sizeof options, .progress = watch, .context = &w};
            mark(part);
            status = call(which, part, a, ORDER, &options);
            REQUIRE(status == (w.calls_left > stop ? DDI_CANCELLED : DDI_OK), "call %d", which);
            for (size_t e = 0; e < AREA; e++)
                REQUIRE(ddi_subset(whole[e], part[e]), "call %d, entry %zu", which, e);
        }
    }
}
END_TEST

void add_call_tests(void)
{
    suite_add(bad_arguments_leave_the_outputs_untouched);
    suite_add(matrices_without_entries);
    suite_add(stopped_calls_still_enclose);
}
