#include "base/flags.h"

#include <math.h>

static _Thread_local unsigned raised;

unsigned ddi_flags(void)
{
    return raised;
}

void ddi_clear_flags(void)
{
    raised = 0;
}

void ddip_raise(unsigned flags)
{
    raised |= flags;
}

ddi_t ddip_undefined(void)
{
    ddip_raise(DDI_FLAG_UNDEFINED_OPERATION);
    return (ddi_t){{INFINITY, 0.0}, {-INFINITY, 0.0}};
}
