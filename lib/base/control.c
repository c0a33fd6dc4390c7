#include "base/control.h"

#include "base/words.h"

enum {
    /* The size of the options in the first release. */
    LEAST_OPTIONS_SIZE = offsetof(ddi_search_options_t, context) + sizeof(void *)
};

static bool is_tolerance(double x)
{
    return word_is_finite(x) && word_sign(x) >= 0;
}

ddi_status_t ddip_control_init(search_control_t *control, const ddi_search_options_t *options)
{
    *control = (search_control_t){0};
    ddi_search_options_t *own = &control->options;
    if (options) {
        if (options->size < LEAST_OPTIONS_SIZE)
            return DDI_ERR_ARGUMENT;
        for (size_t i = sizeof *own; i < options->size; i++) {
            if (((const unsigned char *)options)[i] != 0)
                return DDI_ERR_UNSUPPORTED;
        }
        memcpy(own, options, options->size < sizeof *own ? options->size : sizeof *own);
    }
    if (!is_tolerance(own->abs_tol) || !is_tolerance(own->rel_tol) ||
        ((unsigned)own->goal > DDI_GOAL_MAXIMUM && own->goal != DDI_GOAL_POSITIVE))
        return DDI_ERR_ARGUMENT;
    if (own->work_limit == 0)
        own->work_limit = DDI_DEFAULT_WORK_LIMIT;
    return DDI_OK;
}

bool ddip_has_tolerance(const search_control_t *control)
{
    return word_sign(control->options.abs_tol) > 0 || word_sign(control->options.rel_tol) > 0;
}

ddi_status_t ddip_may_continue(const search_control_t *control, size_t pending)
{
    const ddi_search_options_t *options = &control->options;
    if (control->work >= options->work_limit)
        return DDI_WORK_LIMIT;
    const ddi_progress_t progress = {control->work, pending};
    if (options->progress && !options->progress(&progress, options->context))
        return DDI_CANCELLED;
    return DDI_OK;
}
