/* The commands, one to a file. main.c has checked their options and the number of their words. */
#ifndef MONGE_TUTOR_COMMANDS_COMMANDS_H
#define MONGE_TUTOR_COMMANDS_COMMANDS_H

#include "script/launcher.h"
#include "tutor/options.h"

typedef struct {
    const Options *options;
    const char *const *words; /* those after the command's name, ending in NULL */
    size_t word_count;
    Launcher *launcher; /* NULL for a command that runs no scripts */
    int64_t seed;
} Invocation;

ExitStatus command_open(const Invocation *invocation);
ExitStatus command_list(const Invocation *invocation);
ExitStatus command_check(const Invocation *invocation);
ExitStatus command_run(const Invocation *invocation);
ExitStatus command_studio(const Invocation *invocation);
ExitStatus command_explore(const Invocation *invocation);
ExitStatus command_compare(const Invocation *invocation);
ExitStatus command_doc(const Invocation *invocation);
ExitStatus command_new(const Invocation *invocation);
ExitStatus command_pack(const Invocation *invocation);
ExitStatus command_verify(const Invocation *invocation);
ExitStatus command_bless(const Invocation *invocation);
ExitStatus command_grade(const Invocation *invocation);
ExitStatus command_merge(const Invocation *invocation);

#endif
