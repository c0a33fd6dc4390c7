/* ddinterval info */
#include "commands.h"
#include "options.h"

#include <config.h>

#include <stdio.h>

status_t run_info(int argc, char **argv)
{
    const option_group_t groups[] = {{0}};
    command_line_t line = {
        .usage = "Usage: ddinterval info\n"
                 "Shows the backend in use, and those that this machine runs. The environment\n"
                 "variable DDI_BACKEND picks one.\n",
        .groups = groups};
    status_t status = parse_command_line(&line, argc, argv);
    if (status != STATUS_OK || line.finished)
        return status;
    if (line.operand_count != 0)
        return report_error(STATUS_BAD_INPUT, "info takes no operands");

    (void)printf("version: %s\nbackend: %s\navailable:", PACKAGE_VERSION, ddi_backend());
    for (size_t k = 0; ddi_backend_name(k) != NULL; k++)
        if (ddi_backend_check(ddi_backend_name(k)) == DDI_OK)
            (void)printf(" %s", ddi_backend_name(k));
    (void)putchar('\n');
    return STATUS_OK;
}
