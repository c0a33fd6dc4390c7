/* The standard's operations, by their ITL names, as calls of the library. */
#ifndef DDI_TESTS_ITL_CALL_H
#define DDI_TESTS_ITL_CALL_H

#include "standard/itl/read.h"

/* False for the operations that docs/ieee1788.md lists as not offered. */
bool itl_is_offered(const char *operation);

/* Runs a case in each of the caller's states, which must all give this outcome. A number comes
 * rounded to binary64, in the direction that the standard gives for its operation. */
itl_outcome_t itl_call(const itl_case_t *c);

/* The same kinds and bits. */
bool itl_same_values(const itl_values_t *a, const itl_values_t *b);

#endif
