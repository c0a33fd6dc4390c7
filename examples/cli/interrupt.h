/* Ctrl-C, for commands that can stop early with a valid answer. */
#ifndef CLI_INTERRUPT_H
#define CLI_INTERRUPT_H

#include <stdbool.h>

/* A second interrupt ends the program, and one that the shell has us ignore stays ignored. */
void catch_one_interrupt(void);

bool was_interrupted(void);

#endif
