#include <ddinterval/types.h>

const char *ddi_status_message(ddi_status_t status)
{
    switch (status) {
    case DDI_OK:
        return "success";
    case DDI_ERR_SYNTAX:
        return "syntax error";
    case DDI_ERR_BOUNDS:
        return "the bounds describe no interval";
    case DDI_ERR_ARGUMENT:
        return "invalid argument";
    case DDI_ERR_LIMIT:
        return "the input is past a size limit";
    case DDI_ERR_NO_MEMORY:
        return "out of memory";
    case DDI_ERR_UNSUPPORTED:
        return "not supported on this machine";
    case DDI_UNPROVED:
        return "not proved at this precision";
    case DDI_WORK_LIMIT:
        return "stopped at the work limit";
    case DDI_CANCELLED:
        return "cancelled";
    case DDI_ERR_ASYMMETRIC:
        return "the matrix is not symmetric";
    }
    return "unknown status";
}
