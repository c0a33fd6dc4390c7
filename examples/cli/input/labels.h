/* Recognizing the row labels that pandas and R write before the values. */
#ifndef CLI_INPUT_LABELS_H
#define CLI_INPUT_LABELS_H

#include "reader.h"

typedef struct {
    size_t columns;     /* how many hold labels */
    bool beyond_header; /* the header has no cell for them */
    bool doubtful;      /* none does, but the first column may be an index */
} labels_t;

/* Judges by a header, the row under it, and the whole lines of the text that follows that. The
 * header need not look like a title: pandas numbers its columns. */
labels_t find_labels(const char *header, const char *row, const char *following, char delimiter,
                     const read_options_t *options);

#endif
