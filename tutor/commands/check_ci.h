/* monge check where nobody is watching: the formats of CI services and grading platforms. */
#ifndef MONGE_TUTOR_COMMANDS_CHECK_CI_H
#define MONGE_TUTOR_COMMANDS_CHECK_CI_H

#include "tutor/commands/commands.h"

/* Finds answers as monge grade does, and neither reads nor writes progress. */
ExitStatus check_for_ci(const Invocation *invocation);

/* In every format, a FILE that is not there is wrong usage, and not a wrong answer. */
bool check_file_is_there(const char *path, Error *error);

#endif
