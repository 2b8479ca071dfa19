/* The curses tutor. */
#ifndef MONGE_TUTOR_SHELL_SHELL_H
#define MONGE_TUTOR_SHELL_SHELL_H

#include "grader/course.h"
#include "script/inputs.h"
#include "script/launcher.h"
#include "tutor/shell/graphics/probe.h"
#include "tutor/workspace.h"

/* Runs until the student quits, and restores the terminal. It opens at the step whose id is
 * `start`, or where the student left off if that is NULL. */
bool shell_run(Launcher *launcher, const Course *course, Workspace *workspace, const char *start,
               Protocol pictures, Error *error);

/* The same for the studio on one file, which needs no course. */
bool shell_run_studio(Launcher *launcher, const char *path, const Inputs *inputs, Protocol pictures,
                      Error *error);

#endif
