/* What the command takes as one value, wherever it stands. Nothing here prints. */
#ifndef CLI_INPUT_VALUE_H
#define CLI_INPUT_VALUE_H

#include <ddinterval.h>

typedef enum {
    VALUE_OK,
    VALUE_SYNTAX,
    VALUE_BOUNDS,    /* it holds no real number, as with [2, 1] or 1/0 */
    VALUE_UNDEFINED, /* a formula that cannot be proved defined */
    VALUE_NO_MEMORY
} value_status_t;

/* Reads a literal, bare or decorated; a constant formula; or bounds, or a midpoint and a radius,
 * that are such formulas. Numbers may be spelled in any way that respell knows. */
value_status_t parse_value(ddi_t *out, const char *text);

/* Whether the text has the form of a midpoint and a radius. If so, it is split in place. */
bool split_ball(char *text, char **mid, char **radius);
/* Encloses both ends of that interval. A blank midpoint is 0. The radius is finite. */
value_status_t parse_ball_ends(ddi_t *lower, ddi_t *upper, const char *mid, const char *radius);

/* Whether an end of an interval is blank, or is the infinity of that sign, '-' or '+'. */
bool is_open_end(const char *text, char sign);

/* The first separator outside all brackets; NULL if there is none. */
char *find_separator(char *text, const char *separator);
char *trim_text(char *text);

#endif
