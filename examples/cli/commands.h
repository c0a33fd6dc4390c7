/* The subcommands. Each is one file, one line here and one row in main.c. argv[0] is its name. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "report.h"

status_t run_det(int argc, char **argv);
status_t run_eig(int argc, char **argv);
status_t run_eval(int argc, char **argv);
status_t run_info(int argc, char **argv);
status_t run_inverse(int argc, char **argv);
status_t run_ode(int argc, char **argv);
status_t run_integrate(int argc, char **argv);
status_t run_poly(int argc, char **argv);
status_t run_range(int argc, char **argv);
status_t run_roots(int argc, char **argv);
status_t run_solve(int argc, char **argv);

#endif
