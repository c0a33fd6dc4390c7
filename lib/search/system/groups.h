/* Sorting boxes into groups that gaps divide from one another. */
#ifndef DDI_SEARCH_SYSTEM_GROUPS_H
#define DDI_SEARCH_SYSTEM_GROUPS_H

#include "search/system/boxes.h"

/* A group's members are named by their places in the list. */
typedef void group_visitor_t(void *context, const size_t *members, size_t count);

/* Visits each group, in ascending order of the first variable that divides them. The groups' hulls
 * are disjoint. A gap counts only past `reach` times the width of the boxes beside it, unless that
 * is a good share of their size. This is for the plain state, and returns false without memory. */
bool ddip_visit_groups(const boxes_t *list, double reach, group_visitor_t *visit, void *context);

#endif
