/* Holds one result against the contract: valid form, containment, sign, exactness and width. */
#ifndef DDI_TESTS_JUDGE_H
#define DDI_TESTS_JUDGE_H

#include "support/oracle.h"

/* What the operands allow us to ask of the width, from most to least. */
typedef enum {
    GRADE_DOUBLES,   /* as GRADE_POINTS, with no low words */
    GRADE_POINTS,    /* normalized points within 2^+-900: the budget holds */
    GRADE_INTERVALS, /* other sets with finite bounds of that size: each bound is near the truth */
    GRADE_EXTREME,   /* the rest: each bound keeps 40 bits, short of overflow and underflow */
    GRADE_ANY_WIDTH
} grade_t;

typedef struct {
    mpfi_t exact;
    mpfr_t scale;  /* what the width is relative to; NaN, the default, for the result itself */
    double budget; /* the worst width in units of 2^-106 times the scale */
    grade_t grade;
    bool keeps_sign;       /* the result has no sign that the exact one lacks */
    bool exact_on_doubles; /* at GRADE_DOUBLES, a result that is a double comes as that point */
    bool always_exact;     /* the result is the exact set, on any operands */
} expectation_t;

typedef struct {
    const char *fault; /* NULL if there is none */
    double width;      /* in the budget's units, or NaN where the budget does not apply */
} verdict_t;

/* Starts at GRADE_ANY_WIDTH, asking for form and containment alone. */
void expectation_init(expectation_t *expected);
void expectation_clear(expectation_t *expected);

/* The lowest grade among n operands. */
grade_t grade_of(const ddi_t *x, size_t n);

/* slack multiplies the budget: it is the backend's. */
verdict_t judge(ddi_t result, const expectation_t *expected, double slack);

bool is_valid_dd(ddi_dd_t x);
bool is_valid_interval(ddi_t x);
bool same_bits(ddi_t x, ddi_t y);

/* Equal as sets, whatever their words. */
bool same_set(ddi_t x, ddi_t y);

/* For messages: hex(x).text is a C initializer, and lasts until the end of the statement. */
typedef struct {
    char text[128];
} hex_text_t;

hex_text_t hex(ddi_t x);

#endif
