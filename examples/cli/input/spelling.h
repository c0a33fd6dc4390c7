/* How other programs spell numbers, and what only looks like a formula. */
#ifndef CLI_INPUT_SPELLING_H
#define CLI_INPUT_SPELLING_H

#include <stdbool.h>

#define PLUS_MINUS "\xc2\xb1"

/* Rewrites in the library's spelling, which is never longer: Fortran's 1D-3 and 1Q-3,
 * Julia's 1.0f-3, MPFI's 1.5@3 and @Inf@, Mathematica's 1.5*^-3 and 1.5`20, and the signs for pi
 * and infinity. */
void respell(char *text);

/* Fortran drops the letter before an exponent of three digits, as in 0.15-102. Returns the sign of
 * that exponent, or NULL if the text is no such number. */
const char *find_bare_exponent(const char *text);

/* For a cell of a list that is no literal: why it must not be taken as a formula, or NULL. A file
 * is held to more than an option is, since it may hold dates, ranges and marks for missing values.
 */
const char *doubt_about_formula(const char *text, bool in_file);

#endif
