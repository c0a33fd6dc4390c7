/* Reads ITL, the format of the ITF1788 test vectors. Nothing here calls the library under test. */
#ifndef DDI_TESTS_ITL_READ_H
#define DDI_TESTS_ITL_READ_H

#include <ddinterval/decorated.h>

typedef enum {
    ITL_NUMBER,
    ITL_BARE,
    ITL_DECORATED,
    ITL_WORD, /* a truth value, a decoration or an overlap state */
    ITL_TEXT,
    ITL_LIST /* kept as text: no operation of ours takes one */
} itl_kind_t;

typedef struct {
    itl_kind_t kind;
    ddi_dd_t number;
    ddi_dec_t set; /* a bare interval uses set.interval alone */
    const char *text;
} itl_value_t;

enum {
    ITL_MAX_VALUES = 3
};

typedef struct {
    size_t count;
    itl_value_t at[ITL_MAX_VALUES];
} itl_values_t;

typedef struct {
    itl_values_t values;
    unsigned flags;
} itl_outcome_t;

/* operation operand... = result... [signal NAME]; */
typedef struct {
    const char *path, *operation;
    int line;
    itl_values_t operands;
    itl_outcome_t expected;
} itl_case_t;

/* Starts as all zeros. */
typedef struct {
    size_t count, string_count;
    itl_case_t *at;
    char **strings; /* what the cases point to */
} itl_cases_t;

/* Appends the cases of a file. Any fault in it fails the test, with its line. */
void itl_read(itl_cases_t *cases, const char *path);
void itl_free(itl_cases_t *cases);

/* Fails the test on a word that is none. */
ddi_decoration_t itl_decoration(const char *word);

#endif
