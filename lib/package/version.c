#include <ddinterval/version.h>

const char *ddi_version(void)
{
    return DDI_VERSION_STRING;
}
