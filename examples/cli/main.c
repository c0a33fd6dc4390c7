/* The ddinterval command: picks a subcommand, and sees that its output was written. */
#include "commands.h"
#include "output.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    status_t (*run)(int argc, char **argv);
    const char *summary;
} commands[] = {
    {"poly", run_poly, "enclose a polynomial's values at points"},
    {"eval", run_eval, "enclose a formula's values and derivatives"},
    {"range", run_range, "enclose a function's minimum and maximum over a box"},
    {"roots", run_roots, "enclose every real root, and prove the simple ones"},
    {"ode", run_ode, "enclose the solution of a differential equation"},
    {"integrate", run_integrate, "enclose the integral of a formula"},
    {"solve", run_solve, "enclose the solution of a linear system"},
    {"inverse", run_inverse, "enclose the inverse of a matrix"},
    {"det", run_det, "enclose the determinant of a matrix"},
    {"eig", run_eig, "enclose the eigenvalues of a symmetric matrix"},
    {"info", run_info, "show the backend in use"},
};

enum {
    COMMAND_COUNT = sizeof commands / sizeof commands[0]
};

static void print_usage(FILE *stream)
{
    (void)fputs("Usage: ddinterval COMMAND [OPTION]... [OPERAND]...\n"
                "Computes guaranteed bounds, to about 31 digits.\n\nCommands:\n",
                stream);
    for (size_t k = 0; k < COMMAND_COUNT; k++)
        (void)fprintf(stream, "  %-11s%s\n", commands[k].name, commands[k].summary);
    (void)fputs("\n'ddinterval COMMAND --help' describes one; 'ddinterval --version' gives the "
                "version.\nExit status: 0 success or proved, 1 unproved, 2 bad usage or input, "
                "3 system failure.\n",
                stream);
}

static void warn_of_backend_fallback(void)
{
    ddi_status_t status = ddi_backend_env_status();
    const char *name = getenv("DDI_BACKEND");
    if (status != DDI_OK && name != NULL)
        report_error(
            STATUS_OK, "note: DDI_BACKEND=%s %s; using %s", excerpt(name, name + strlen(name)).text,
            status == DDI_ERR_ARGUMENT ? "names no backend" : "does not run here", ddi_backend());
}

static status_t dispatch(int argc, char **argv)
{
    if (argc < 2) {
        print_usage(stderr);
        return STATUS_BAD_INPUT;
    }
    const char *name = argv[1];
    if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0) {
        print_usage(stdout);
        return STATUS_OK;
    }
    if (strcmp(name, "--version") == 0) {
        print_version();
        return STATUS_OK;
    }
    for (size_t k = 0; k < COMMAND_COUNT; k++) {
        if (strcmp(name, commands[k].name) == 0) {
            warn_of_backend_fallback();
            return commands[k].run(argc - 1, argv + 1);
        }
    }
    return report_error(STATUS_BAD_INPUT, "unknown command '%s'; see 'ddinterval --help'",
                        excerpt(name, name + strlen(name)).text);
}

int main(int argc, char **argv)
{
    status_t status = dispatch(argc, argv);
    progress_clear();
    if (status != STATUS_SYSTEM && output_flush() != STATUS_OK)
        status = STATUS_SYSTEM;
    return (int)status;
}
