/* The student's own text editor. */
#ifndef MONGE_TUTOR_SHELL_EDITOR_H
#define MONGE_TUTOR_SHELL_EDITOR_H

#include "support/error.h"

typedef struct {
    const char *command; /* shell text, which may hold arguments; NULL when there is no editor */
    const char *advice;  /* Markdown on how to save and leave; NULL if the student chose it */
} Editor;

/* $VISUAL, else $EDITOR, else the friendliest that is installed. */
Editor editor_choose(void);

/* Hands the terminal to the editor until it ends. `ending` is set if the tutor was told to end
 * meanwhile; the editor then has its chance to rescue unsaved work. */
bool editor_run(Editor editor, const char *path, bool *ending, Error *error);

#endif
