#include "search/cause.h"

#include "base/shape.h"
#include "search/tolerance.h"

/* The noise around a multiple root is this narrow, absolutely or relatively. */
#define MULTIPLE_ROOT_SIZE 0x1p-2

/* Values that overflow or underflow only in so narrow a piece do so at a pole or a root. */
#define POINT_SIZE 0x1p-20

/* Of two causes, the one of higher rank explains the other: a multiple root has rounding noise
 * around it, and a pole overflows. */
static const struct {
    int rank;
    const char *message;
} causes[] = {
    [DDI_CAUSE_NONE] = {0, "proved"},
    [DDI_CAUSE_ROUNDING] = {1, "rounding errors hide the sign"},
    [DDI_CAUSE_AT_END] = {2, "a root at an end may lie just outside"},
    [DDI_CAUSE_TOLERANCE] = {3, "within the tolerance before it was settled"},
    [DDI_CAUSE_MULTIPLE_ROOT] = {4, "a multiple root, or roots too close to tell apart"},
    [DDI_CAUSE_DISCONTINUITY] = {5, "the function is undefined or not continuous here"},
    [DDI_CAUSE_OVERFLOW] = {6, "a step overflows"},
    [DDI_CAUSE_UNDERFLOW] = {7, "the values underflow"},
    [DDI_CAUSE_VANISHES] = {8, "the function is zero on a whole interval"},
    [DDI_CAUSE_WIDE_CONSTANTS] = {9, "the widths of the coefficients or constants leave it open"},
    [DDI_CAUSE_UNSEARCHED] = {10, "the search stopped before it was settled"}};

const char *ddi_cause_message(ddi_cause_t cause)
{
    return (size_t)cause < sizeof causes / sizeof *causes ? causes[cause].message : "unknown cause";
}

ddi_cause_t ddip_main_cause(ddi_cause_t a, ddi_cause_t b)
{
    return causes[a].rank > causes[b].rank ? a : b;
}

/* Proved pieces that touch are joined, and lose their proofs. */
static bool is_monotonic(ddi_cause_t cause)
{
    return cause == DDI_CAUSE_NONE || cause == DDI_CAUSE_ROUNDING;
}

ddi_cause_t ddip_final_cause(const piece_t *piece, const objective_t *objective, ddi_t domain,
                             bool stopped)
{
    const ddi_t x = piece->x;
    const ddi_cause_t cause = piece->cause;
    if (piece->proved)
        return DDI_CAUSE_NONE;
    if (stopped && is_monotonic(cause))
        return DDI_CAUSE_UNSEARCHED;
    const bool is_point = ddip_is_within(x, POINT_SIZE, POINT_SIZE);
    if (cause == DDI_CAUSE_OVERFLOW && objective->has_wide_constants && interval_is_common(&x))
        return DDI_CAUSE_WIDE_CONSTANTS;
    if (cause == DDI_CAUSE_OVERFLOW && is_point)
        return DDI_CAUSE_DISCONTINUITY;
    if (cause == DDI_CAUSE_UNDERFLOW && is_point)
        return DDI_CAUSE_MULTIPLE_ROOT;
    if (!is_monotonic(cause) && cause != DDI_CAUSE_MULTIPLE_ROOT)
        return cause;

    if (objective->blames_constants ? objective->blames_constants(objective->function, x)
                                    : objective->has_wide_constants)
        return DDI_CAUSE_WIDE_CONSTANTS;
    if (!ddip_is_within(x, MULTIPLE_ROOT_SIZE, MULTIPLE_ROOT_SIZE))
        return DDI_CAUSE_ROUNDING;
    if (cause == DDI_CAUSE_MULTIPLE_ROOT)
        return cause;
    const bool at_end = bound_equals(&x.inf, &domain.inf) || bound_equals(&x.sup, &domain.sup);
    return at_end ? DDI_CAUSE_AT_END : DDI_CAUSE_ROUNDING;
}
