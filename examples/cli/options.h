/* Options as tables, which drive both the parser and --help. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "report.h"

/* Stores a value, which is NULL for a flag. name is the option as "--name", for messages. */
typedef status_t option_setter_t(void *field, const char *name, const char *value);

typedef struct {
    const char *name;       /* with its two dashes; NULL ends a table */
    char letter;            /* or 0 */
    const char *value_name; /* NULL for a flag */
    option_setter_t *set;
    size_t offset; /* of its field in the group's target */
    const char *help;
} option_t;

typedef struct {
    const option_t *options; /* NULL ends a list of groups */
    void *target;
} option_group_t;

option_setter_t set_flag;  /* bool */
option_setter_t set_text;  /* const char *, initially NULL; giving it twice is an error */
option_setter_t set_count; /* uint64_t, from 1 to 2^53; 1e6 is a count too */

typedef struct {
    const char *usage; /* printed by --help, above the options */
    const option_group_t *groups;
    bool formulas; /* -cos(x) is an operand, so no value may be attached to a letter */
    /* Results. */
    char **operands;
    int operand_count;
    bool finished; /* --help or --version was answered, so there is no more to do */
} command_line_t;

/* Reads argv, whose first element is the command's name. Options may follow operands, and "--"
 * ends them. "-" and "-1.5" are operands, and so is "-x" where they are formulas and no option has
 * that letter. */
status_t parse_command_line(command_line_t *line, int argc, char **argv);

void print_version(void);

#endif
