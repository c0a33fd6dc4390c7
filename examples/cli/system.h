/* The part of roots that solves systems of equations. */
#ifndef CLI_SYSTEM_H
#define CLI_SYSTEM_H

#include "problem.h"

/* Every solution in the box, or with `near` the one that the variables' values lead to. */
status_t solve_system(problem_t *problem, bool near);

#endif
