/* monge check where nobody is watching: the formats of CI services and grading platforms. */
#ifndef MONGE_TUTOR_COMMANDS_CHECK_CI_H
#define MONGE_TUTOR_COMMANDS_CHECK_CI_H

#include "tutor/commands/commands.h"

/* Finds answers as monge grade does, and neither reads nor writes progress. FILE, if it is given,
 * must exist. */
ExitStatus check_for_ci(const Invocation *invocation);

#endif
