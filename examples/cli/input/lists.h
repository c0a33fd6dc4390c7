/* Whole lists and matrices, in memory. */
#ifndef CLI_INPUT_LISTS_H
#define CLI_INPUT_LISTS_H

#include "reader.h"

/* Starts as zeros. The caller frees values, after a failure too. */
typedef struct {
    ddi_t *values;
    size_t count, capacity;
} value_list_t;

status_t list_append(value_list_t *list, ddi_t x);

/* These append to the list. */
status_t read_list(value_list_t *list, reader_t *reader);
status_t read_list_file(value_list_t *list, const char *path, const read_options_t *options);
/* In an option's LIST, 1,5 is two values. --decimal-comma makes it doubtful and no more, since that
 * option may be meant for a file. */
read_options_t options_for_text(read_options_t options);
/* The value of an option; name is for messages. */
status_t read_list_text(value_list_t *list, const char *name, const char *text,
                        const read_options_t *options);
/* Rows of equal length, one after another. The limit is on the number of either. */
status_t read_matrix(value_list_t *list, size_t *rows, size_t *columns, size_t limit,
                     reader_t *reader);

#endif
