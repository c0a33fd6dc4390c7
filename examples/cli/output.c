#include "output.h"

#include "input/value.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum {
    /* Enough to print any bound exactly. */
    MAX_DIGITS = 1400
};

static status_t set_digits(void *field, const char *name, const char *value)
{
    ddi_t x;
    if (parse_value(&x, value) == VALUE_OK) {
        for (int digits = 0; digits <= MAX_DIGITS; digits++) {
            if (ddi_inf_double(x) == digits && ddi_sup_double(x) == digits) {
                *(int *)field = digits;
                return STATUS_OK;
            }
        }
    }
    return report_error(STATUS_BAD_INPUT, "%s needs a whole number from 0 to %d, not '%s'", name,
                        MAX_DIGITS, excerpt(value, value + strlen(value)).text);
}

const option_t output_options[] = {
    {"--digits", 0, "N", set_digits, offsetof(output_t, digits),
     "round outward to N significant digits (default 34)"},
    {"--hex", 0, NULL, set_flag, offsetof(output_t, hex), "print the exact hexadecimal form"},
    {"--mid-rad", 0, NULL, set_flag, offsetof(output_t, mid_rad),
     "print [midpoint +/- radius], with only the known digits"},
    {"--csv", 0, NULL, set_flag, offsetof(output_t, csv),
     "print a header, and each bound as a CSV cell"},
    {0}};

status_t output_check(const output_t *output)
{
    if (output->hex && output->digits != 0)
        return report_error(STATUS_BAD_INPUT, "--hex is exact, so it takes no --digits");
    if (output->mid_rad && (output->hex || output->csv))
        return report_error(STATUS_BAD_INPUT, "%s prints bounds, so it cannot go with --mid-rad",
                            output->hex ? "--hex" : "--csv");
    return STATUS_OK;
}

void output_header(const output_t *output, const char *columns)
{
    if (output->csv)
        (void)puts(columns);
}

void output_interval(const output_t *output, ddi_t x)
{
    char text[2 * MAX_DIGITS + DDI_FORMAT_SIZE];
    size_t length = (size_t)(output->hex ? ddi_format_hex(text, sizeof text, x)
                                         : (output->mid_rad ? ddi_format_mid_rad : ddi_format)(
                                               text, sizeof text, x, output->digits));
    if (!output->csv) {
        (void)fwrite(text, 1, length, stdout);
    } else if (ddi_is_empty(x)) {
        (void)fputs("inf,-inf", stdout);
    } else {
        size_t space = strcspn(text, " ");
        (void)fwrite(text + 1, 1, space - 1, stdout);
        (void)fwrite(text + space + 1, 1, length - space - 2, stdout);
    }
}

void output_row(const output_t *output, const ddi_t *x, size_t n)
{
    for (size_t k = 0; k < n; k++) {
        if (k > 0)
            (void)putchar(output->csv ? ',' : ' ');
        output_interval(output, x[k]);
    }
    (void)putchar('\n');
}

status_t output_flush(void)
{
    if (fflush(stdout) == 0 && !ferror(stdout))
        return STATUS_OK;
    return report_error(STATUS_SYSTEM, "cannot write to standard output: %s", strerror(errno));
}
