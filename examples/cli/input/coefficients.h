/* A polynomial's coefficients, from a file or the command line. */
#ifndef CLI_INPUT_COEFFICIENTS_H
#define CLI_INPUT_COEFFICIENTS_H

#include "lists.h"

typedef struct {
    const char *list, *column;
    bool descending;
} coefficient_options_t;

/* -c, --descending and --coef-column, for a coefficient_options_t that starts as zeros. */
extern const option_t coefficient_options[];

/* Fills an empty list, constant term first. The path is used only where -c was not given. */
status_t read_coefficients(value_list_t *coef, const char *path,
                           const coefficient_options_t *options, const read_options_t *reading);

#endif
