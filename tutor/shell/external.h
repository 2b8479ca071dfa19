/* The student's own text editor. */
#ifndef MONGE_TUTOR_SHELL_EXTERNAL_H
#define MONGE_TUTOR_SHELL_EXTERNAL_H

#include "tutor/shell/terminal.h"

typedef struct {
    const char *command; /* shell text, which may hold arguments; NULL when there is no editor */
    const char *advice;  /* Markdown on how to save and leave; NULL if the student chose it */
} External;

/* $VISUAL, else $EDITOR, else the friendliest that is installed. */
External external_choose(void);

/* Hands the terminal to the editor until it ends. `ending` is set if the tutor was told to end
 * meanwhile; the editor then has its chance to rescue unsaved work. */
bool external_run(Terminal *terminal, External editor, const char *path, bool *ending,
                  Error *error);

#endif
