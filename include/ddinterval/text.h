/* Intervals to and from text. Nothing here depends on the locale. */
#ifndef DDINTERVAL_TEXT_H
#define DDINTERVAL_TEXT_H

#include <ddinterval/types.h>

DDI_BEGIN_DECLS

enum {
    /* The longest literal that ddi_parse reads, in characters. */
    DDI_MAX_LITERAL = 100000,
    /* A buffer of this size holds any text from ddi_format_hex, and any decimal text of at
     * most 50 digits. More digits need at most 2 * digits + 20 bytes. */
    DDI_FORMAT_SIZE = 128
};

/* Reads one literal, after any white space, and encloses the real numbers that it names:
 *
 *     0.1   -2e-5   0x1.8p3   1/3         a number; one that is a double-double gives that point
 *     [0.1, 2/3]   [1,]   [-inf, 0]       two bounds, of which a missing one is infinite
 *     [0.1]   [empty]   []   [entire]
 *     3.56?1   3.56?   2.5?5ue4   1??d    a centre, and a radius in units of its last place
 *     [1.5 +/- 0.25]   [+/- 1e-7]         a midpoint and a radius; the plus-minus sign, in UTF-8,
 *     (1.5 +/- 0.25)   <1.5, 0.25>        may stand for +/-
 *
 * That is the bare syntax of IEEE 1788, in either letter case, with numbers outside brackets,
 * midpoints with radii and the text of ddi_format_hex added.
 *
 * If end is NULL, only white space may follow the literal, and 1.5 +/- 0.25 needs no brackets.
 * Otherwise *end is set to the first character after the literal, or to text on failure; a number
 * outside brackets then ends the literal, even if a radius follows it.
 *
 * A failure stores the empty set and raises DDI_FLAG_UNDEFINED_OPERATION. It returns
 * DDI_ERR_SYNTAX, DDI_ERR_BOUNDS (as for [2, 1], [inf], 1/0 or <1, -1>), DDI_ERR_LIMIT,
 * DDI_ERR_NO_MEMORY, or DDI_ERR_ARGUMENT for a null out or text. Where two bounds are too close to
 * be put in order, the result is DDI_OK and their hull, with DDI_FLAG_POSSIBLY_UNDEFINED_OPERATION
 * raised. */
DDI_API ddi_status_t ddi_parse(ddi_t *out, const char *text, const char **end);

/* Writes "[inf, sup]" or "[empty]". The bounds are rounded outward to that many significant
 * digits, or to 34 if digits is 0, and laid out as by printf's %g.
 *
 * As snprintf does, it stores at most size bytes, the final null included, and returns the length
 * of the whole text; buf may be NULL if size is 0. Negative digits give "" and -1. */
DDI_API int ddi_format(char *buf, size_t size, ddi_t x, int digits);

/* Writes a midpoint and a radius that enclose x, in Arb's form, and returns as ddi_format does:
 *
 *     [3.14159 +/- 2.66e-6]   the midpoint has only the digits that are right to within a unit in
 *                             the last, and at most that many (34 if digits is 0)
 *     [+/- 0.25]              no digit is known; an unbounded interval is [+/- inf]
 *     1.5                     a point that so many digits give exactly
 *
 * The radius is rounded up to three digits. The empty set is "[empty]". ddi_parse reads them all.
 */
DDI_API int ddi_format_mid_rad(char *buf, size_t size, ddi_t x, int digits);

/* Writes the exact form, such as "[0x1.8p+0, 0x1.8p+0+0x1p-60]", and returns as ddi_format does.
 * ddi_parse reads it back bit for bit. The form is stable, and so is fit for stored data. */
DDI_API int ddi_format_hex(char *buf, size_t size, ddi_t x);

DDI_END_DECLS

#endif
