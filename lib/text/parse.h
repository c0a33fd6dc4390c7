/* The parts of ddi_parse, for other readers in the library. Neither skips white space, and a
 * failure raises no flag and leaves *out unspecified. On success *end is just past the text read.
 */
#ifndef DDI_TEXT_PARSE_H
#define DDI_TEXT_PARSE_H

#include "text/numeral.h"

#include <ddinterval/text.h>

/* Any literal that ddi_parse reads. *bounded tells whether the set as written is bounded, which
 * the enclosure of [1e400] is not. m +/- r needs no brackets if it stands alone in the text. */
ddi_status_t ddip_parse_interval(ddi_t *out, bool *bounded, const char *text, const char **end,
                                 bool alone);
/* The same for a literal that other text may follow. */
ddi_status_t ddip_parse_literal(ddi_t *out, bool *bounded, const char *text, const char **end);

/* A decimal or hexadecimal number with an optional sign: no ratio, uncertainty or infinity. */
ddi_status_t ddip_parse_float(ddi_t *out, const char *text, const char **end);

/* Gives such a reader the manners of ddi_parse: white space, null pointers, *end, and the flag of
 * a failure. It leaves to its caller what a failure stores. */
typedef ddi_status_t literal_reader_t(void *out, const char *text, const char **end, bool alone);
ddi_status_t ddip_parse_with(literal_reader_t *read, void *out, const char *text, const char **end);

#endif
