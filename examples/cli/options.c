#include "options.h"

#include "input/value.h"

#include <config.h>

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum {
    HELP_COLUMN = 28
};

status_t set_flag(void *field, const char *name, const char *value)
{
    (void)name;
    (void)value;
    *(bool *)field = true;
    return STATUS_OK;
}

status_t set_text(void *field, const char *name, const char *value)
{
    const char **text = (const char **)field;
    if (*text != NULL)
        return report_error(STATUS_BAD_INPUT, "%s is given twice", name);
    *text = value;
    return STATUS_OK;
}

status_t set_count(void *field, const char *name, const char *value)
{
    ddi_t x;
    if (parse_value(&x, value) == VALUE_OK) {
        double count = ddi_inf_double(x);
        if (count == ddi_sup_double(x) && count >= 1 && count <= 0x1p53 &&
            (double)(uint64_t)count == count) {
            *(uint64_t *)field = (uint64_t)count;
            return STATUS_OK;
        }
    }
    return report_error(STATUS_BAD_INPUT, "%s needs a whole number from 1 to 2^53, not '%s'", name,
                        excerpt(value, value + strlen(value)).text);
}

void print_version(void)
{
    (void)puts("ddinterval " PACKAGE_VERSION);
}

static void print_option(const option_t *option)
{
    int width = option->letter != 0 ? printf("  -%c, %s", option->letter, option->name)
                                    : printf("      %s", option->name);
    if (option->value_name != NULL)
        width += printf(" %s", option->value_name);
    (void)printf("%*s%s\n", width < HELP_COLUMN ? HELP_COLUMN - width : 1, "", option->help);
}

static void print_help(const command_line_t *line)
{
    (void)printf("%s\nOptions:\n", line->usage);
    for (const option_group_t *group = line->groups; group->options != NULL; group++)
        for (const option_t *option = group->options; option->name != NULL; option++)
            print_option(option);
    print_option(&(option_t){.name = "--help", .letter = 'h', .help = "print this help"});
}

/* Whether the argument names the option. *value is then what is attached to it, or NULL. */
static bool matches(const option_t *option, const char *argument, bool formulas, const char **value)
{
    size_t length = strlen(option->name);
    if (strncmp(argument, option->name, length) == 0 &&
        (argument[length] == '\0' || argument[length] == '=')) {
        *value = argument[length] == '=' ? argument + length + 1 : NULL;
        return true;
    }
    if (option->letter == 0 || argument[0] != '-' || argument[1] != option->letter)
        return false;
    *value = argument[2] != '\0' ? argument + 2 : NULL;
    return *value == NULL || (option->value_name != NULL && !formulas);
}

/* Applies argv[*index], as an option or an operand, and moves past any value that it takes. */
static status_t take_argument(command_line_t *line, int argc, char **argv, int *index)
{
    char *argument = argv[*index];
    for (const option_group_t *group = line->groups; group->options != NULL; group++) {
        for (const option_t *option = group->options; option->name != NULL; option++) {
            const char *value = NULL;
            if (!matches(option, argument, line->formulas, &value))
                continue;
            if (option->value_name == NULL && value != NULL)
                return report_error(STATUS_BAD_INPUT, "%s takes no value", option->name);
            if (option->value_name != NULL && value == NULL) {
                if (++*index == argc)
                    return report_error(STATUS_BAD_INPUT, "%s needs a value: %s", argument,
                                        option->value_name);
                value = argv[*index];
            }
            return option->set((char *)group->target + option->offset, option->name, value);
        }
    }

    if (argument[0] == '-' &&
        (argument[1] == '-' || (isalpha((unsigned char)argument[1]) && !line->formulas)))
        return report_error(STATUS_BAD_INPUT, "unknown option '%s'; see 'ddinterval %s --help'",
                            excerpt(argument, argument + strlen(argument)).text, argv[0]);
    line->operands[line->operand_count++] = argument;
    return STATUS_OK;
}

status_t parse_command_line(command_line_t *line, int argc, char **argv)
{
    /* Operands are gathered at the front of argv, which has been read by then. */
    line->operands = argv + 1;
    line->operand_count = 0;
    line->finished = false;
    bool options_ended = false;
    status_t status = STATUS_OK;
    for (int k = 1; k < argc && status == STATUS_OK && !line->finished; k++) {
        if (options_ended) {
            line->operands[line->operand_count++] = argv[k];
        } else if (strcmp(argv[k], "--") == 0) {
            options_ended = true;
        } else if (strcmp(argv[k], "--help") == 0 || strcmp(argv[k], "-h") == 0) {
            print_help(line);
            line->finished = true;
        } else if (strcmp(argv[k], "--version") == 0) {
            print_version();
            line->finished = true;
        } else {
            status = take_argument(line, argc, argv, &k);
        }
    }
    return status;
}
