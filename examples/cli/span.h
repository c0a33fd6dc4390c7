/* The interval that a variable is searched over. */
#ifndef CLI_SPAN_H
#define CLI_SPAN_H

#include "report.h"

/* An end such as 0.1 or pi is known only by its enclosure. The lower one lies from outer.inf to
 * inner_inf, and the upper one from inner_sup to outer.sup. */
typedef struct {
    ddi_t outer;
    ddi_dd_t inner_inf, inner_sup;
} span_t;

span_t whole_line(void);

/* Reads [A, B], A:B, a midpoint with a radius, or one value, and may change the text. name is for
 * messages. */
status_t read_span(span_t *span, const char *name, char *text);

/* The same for two finite ends in either order, each as its enclosure. */
status_t read_path(ddi_t *from, ddi_t *to, const char *name, char *text);

/* Whether x is inside the interval as the user wrote it. */
bool span_surely_holds(const span_t *span, ddi_t x);

/* For a point of the outer interval: the point itself if it is surely inside, and else the
 * enclosure of the end that it is at. Either holds a member of the interval as written. */
ddi_t span_member_near(const span_t *span, ddi_t point);

#endif
