/* The library's version. */
#ifndef DDINTERVAL_VERSION_H
#define DDINTERVAL_VERSION_H

#include <ddinterval/types.h>

/* The version of these headers. */
#define DDI_VERSION_MAJOR 0
#define DDI_VERSION_MINOR 2
#define DDI_VERSION_PATCH 0
#define DDI_VERSION_STRING "0.2.0"

/* For use in #if. */
#define DDI_VERSION_AT_LEAST(major, minor, patch)                                                  \
    (DDI_VERSION_MAJOR * 1000000 + DDI_VERSION_MINOR * 1000 + DDI_VERSION_PATCH >=                 \
     1000000 * (major) + 1000 * (minor) + (patch))

DDI_BEGIN_DECLS

/* The DDI_VERSION_STRING of the library that is running. */
DDI_API const char *ddi_version(void);

DDI_END_DECLS

#endif
