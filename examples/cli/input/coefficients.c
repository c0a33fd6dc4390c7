#include "coefficients.h"

const option_t coefficient_options[] = {
    {"--coefficients", 'c', "LIST", set_text, offsetof(coefficient_options_t, list),
     "the coefficients, split by commas or spaces"},
    {"--descending", 0, NULL, set_flag, offsetof(coefficient_options_t, descending),
     "the highest degree comes first, as in MATLAB"},
    {"--coef-column", 0, "COLUMN", set_text, offsetof(coefficient_options_t, column),
     "the column of COEFFS to read, by name or number"},
    {0}};

status_t read_coefficients(value_list_t *coef, const char *path,
                           const coefficient_options_t *options, const read_options_t *reading)
{
    if (options->list != NULL && options->column != NULL)
        return report_error(STATUS_BAD_INPUT, "--coef-column is for a file, not for -c");
    read_options_t own = *reading;
    own.column = options->column;
    own.column_option = "--coef-column";
    if (options->list != NULL)
        own = options_for_text(own);
    status_t status = options->list != NULL ? read_list_text(coef, "-c", options->list, &own)
                                            : read_list_file(coef, path, &own);

    const size_t parts = reading->complex_values ? 2 : 1, count = coef->count / parts;
    for (size_t k = 0; options->descending && k < count / 2 * parts; k++) {
        const size_t mirror = (count - 1 - k / parts) * parts + k % parts;
        ddi_t low = coef->values[k];
        coef->values[k] = coef->values[mirror];
        coef->values[mirror] = low;
    }
    return status;
}
