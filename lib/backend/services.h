/* What each backend offers to the code that selects it and holds its scopes. */
#ifndef DDI_BACKEND_SERVICES_H
#define DDI_BACKEND_SERVICES_H

#include <stdbool.h>

typedef struct {
    /* Whether this machine really rounds as the primitives ask. Emulators may not. */
    bool (*rounds_correctly)(void);
    /* The outermost enter and leave of a scope on this thread. */
    void (*hold_mode)(void);
    void (*release_mode)(void);
} backend_services_t;

#endif
