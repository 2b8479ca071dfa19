/* The parts schedule that monge run writes as CSV. */
#ifndef MONGE_TUTOR_COMMANDS_RUN_SCHEDULE_H
#define MONGE_TUTOR_COMMANDS_RUN_SCHEDULE_H

#include "script/model/schedule.h"
#include "support/error.h"

/* Fails, and writes nothing, if the schedule is empty. */
bool run_schedule_write(const char *script, const Schedule *schedule, const char *path,
                        Error *error);

#endif
