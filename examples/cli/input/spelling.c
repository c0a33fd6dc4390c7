#include "spelling.h"

#include "cells.h"

#include <ctype.h>
#include <stddef.h>
#include <string.h>
#include <strings.h>

static const char DIGITS[] = "0123456789";
static const char DECIMAL[] = "0123456789.";

static const char *skip_sign(const char *text)
{
    return text + (*text == '+' || *text == '-');
}

static bool continues_word(char c)
{
    return isalnum((unsigned char)c) || c == '_' || c == '.' || c == '?';
}

/* After the digits of a decimal number. Returns what is left to copy. */
static const char *respell_exponent(char **to, const char *from, bool has_point)
{
    if (*from == '`') {
        from += from[1] == '`' ? 2 : 1;
        from += strspn(from, DECIMAL);
    }
    const size_t mark = strncmp(from, "*^", 2) == 0
                            ? 2
                            : *from != '\0' && strchr(has_point ? "dDqQ@f" : "dDqQ@", *from);
    if (mark == 0 || !is_digit(*skip_sign(from + mark)))
        return from;
    *(*to)++ = 'e';
    return from + mark;
}

static bool respell_name(char **to, const char **from)
{
    static const char *const names[][2] = {
        {"@Inf@", "inf"}, {"\xe2\x88\x9e", "inf"}, {"\xcf\x80", "pi"}};
    for (size_t k = 0; k < sizeof names / sizeof *names; k++) {
        if (strncasecmp(*from, names[k][0], strlen(names[k][0])) == 0) {
            *from += strlen(names[k][0]);
            for (const char *letter = names[k][1]; *letter != '\0'; letter++)
                *(*to)++ = *letter;
            return true;
        }
    }
    return false;
}

/* Names, hexadecimal numbers and uncertain literals are copied whole: a d in them is no exponent.
 */
void respell(char *text)
{
    char *to = text;
    for (const char *from = text; *from != '\0';) {
        if (respell_name(&to, &from))
            continue;
        if (!continues_word(*from)) {
            *to++ = *from++;
            continue;
        }
        const size_t digits = strspn(from, DECIMAL);
        const bool has_point = memchr(from, '.', digits) != NULL;
        memmove(to, from, digits);
        to += digits;
        if (digits != 0)
            from = respell_exponent(&to, from + digits, has_point);
        while (continues_word(*from))
            *to++ = *from++;
    }
    *to = '\0';
}

const char *find_bare_exponent(const char *text)
{
    const char *point = skip_sign(text) + strspn(skip_sign(text), DIGITS);
    if (*point != '.')
        return NULL;
    const char *sign = point + 1 + strspn(point + 1, DIGITS);
    return skip_sign(sign) != sign && strspn(sign + 1, DIGITS) == 3 && sign[4] == '\0' ? sign
                                                                                       : NULL;
}

static bool has_only(const char *text, const char *characters)
{
    return text[strspn(text, characters)] == '\0';
}

/* As in "1 -2", outside all parentheses. */
static bool has_signed_second_value(const char *text)
{
    char last = '(';
    ptrdiff_t depth = 0;
    for (const char *at = text; *at != '\0'; at++) {
        depth += (*at == '(') - (*at == ')');
        if (depth == 0 && (continues_word(last) || last == ')' || last == ']') && at != text &&
            is_blank(at[-1]) && skip_sign(at) != at && !is_blank(at[1]) && at[1] != '/')
            return true;
        if (!is_blank(*at))
            last = *at;
    }
    return false;
}

const char *doubt_about_formula(const char *text, bool in_file)
{
    if (has_signed_second_value(text))
        return "is not one number; use one kind of separator in a row";
    if (strstr(text, "+-") != NULL)
        return "is ambiguous; a radius follows +/-";
    if (!in_file)
        return NULL;
    const char *rest = skip_sign(text);
    if (skip_sign(rest) != rest)
        return "has two signs";
    if (*text == '(' && has_only(text, "0123456789.()") && strchr(text, ')') != NULL)
        return "may be an accountant's negative number; write it without parentheses";
    if (find_bare_exponent(text) != NULL)
        return "may have an exponent without its letter; add the e, or put a formula in "
               "parentheses";
    const bool dashes = is_digit(*rest) && strchr(rest, '-') != NULL &&
                        (has_only(rest, "0123456789.-") ||
                         (strstr(rest, " - ") != NULL && has_only(rest, "0123456789.eE+- \t")));
    if (dashes || (has_only(text, "0123456789/") && strchr(text, '/') != strrchr(text, '/')))
        return "may be a date, a range or a missing value; put a formula in parentheses";
    return NULL;
}
