/* ddinterval det */
#include "algebra.h"
#include "commands.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "Usage: ddinterval det [OPTION]... MATRIX\n"
    "Encloses the determinant, which may lie far outside the range of doubles.\n"
    "The file is read as by solve. The exit status is 1 if the enclosure holds zero.\n"
    "\nExample: ddinterval det a.csv\n";

enum {
    BITS_AT_ONCE = 512,
    SMALL_DIGITS = 100 /* a number this many digits below 1 is always printed with an exponent */
};

/* x / 10^digits. Whole powers are the narrower. */
static ddi_t without_digits(ddi_t x, int64_t digits)
{
    return (digits < 0 ? ddi_mul : ddi_div)(x, ddi_pown(ddi_from_double(10), llabs(digits)));
}

/* Rewrites x 2^exponent as x 10^result, with x near 10^-SMALL_DIGITS. */
static int64_t to_power_of_ten(ddi_t *x, int64_t exponent)
{
    int64_t digits = 0;
    for (int64_t done = 0; done != exponent;) {
        const int64_t left = exponent - done;
        const int64_t bits = llabs(left) < BITS_AT_ONCE ? left
                             : left < 0                 ? -BITS_AT_ONCE
                                                        : BITS_AT_ONCE;
        done += bits;
        const int64_t more = done * 30103 / 100000 - digits;
        *x = without_digits(ddi_ldexp(*x, (int)bits), more);
        digits += more;
    }
    *x = without_digits(*x, SMALL_DIGITS);
    return digits + SMALL_DIGITS;
}

static size_t format(char *text, size_t size, ddi_t x, const output_t *output)
{
    if (output->hex)
        return (size_t)ddi_format_hex(text, size, x);
    return (size_t)(output->mid_rad ? ddi_format_mid_rad : ddi_format)(text, size, x,
                                                                       output->digits);
}

/* Prints the text of x, with the power added to each exponent in it. False without memory. */
static bool print_scaled(ddi_t x, int64_t exponent, const output_t *output)
{
    const int64_t power = output->hex ? exponent : to_power_of_ten(&x, exponent);
    const size_t size = format(NULL, 0, x, output) + 1;
    char *text = malloc(size);
    if (text == NULL)
        return false;
    format(text, size, x, output);
    for (char *at = text; *at != '\0';) {
        const char letter = *at++;
        if (!output->csv || strchr("[ ]", letter) == NULL)
            (void)putchar(letter);
        if (letter == (output->hex ? 'p' : 'e'))
            (void)printf("%+" PRId64, (int64_t)strtol(at, &at, 10) + power);
    }
    (void)putchar('\n');
    free(text);
    return true;
}

static status_t enclose(matrix_t *a, const algebra_t *algebra, void *unused)
{
    (void)unused;
    ddi_t det;
    int64_t exponent;
    const ddi_status_t status =
        ddi_det(&det, &exponent, a->entries.values, a->rows, &algebra->search);
    if (status == DDI_ERR_NO_MEMORY)
        return report_no_memory();
    output_header(&algebra->output, "lower,upper");
    if (exponent == 0)
        output_row(&algebra->output, &det, 1);
    else if (!print_scaled(det, exponent, &algebra->output))
        return report_no_memory();
    if (status != DDI_UNPROVED || !ddi_is_zero(det))
        return report_outcome(status, "the determinant may be zero, as " SINGULAR);
    return output_flush() == STATUS_OK ? report_error(STATUS_UNPROVED, "the matrix is singular")
                                       : STATUS_SYSTEM;
}

status_t run_det(int argc, char **argv)
{
    return run_on_square_matrix(enclose, usage, NULL, NULL, argc, argv);
}
