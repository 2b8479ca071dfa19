/* Starts the processes that scripts run in.
 *
 * A worker must never hold a solution or another student's code, so workers are forked from a
 * server that was itself forked before anything was read. */
#ifndef MONGE_SCRIPT_LAUNCHER_H
#define MONGE_SCRIPT_LAUNCHER_H

#include <sys/types.h>

#include "support/error.h"

typedef struct Launcher Launcher;

/* Call this before reading any course or answer, and before starting threads. Afterwards any
 * thread may use the launcher. NULL on failure. */
Launcher *launcher_start(Error *error);

/* Ends the server and every worker. */
void launcher_stop(Launcher *launcher);

/* Keeps the calling thread and its workers to one core for good: see parallel_settle. */
void launcher_settle(const Launcher *launcher, size_t core);

/* Gives the socket to a worker that has been sent nothing. It may have been forked ahead of need,
 * as the next will be if `more` says that one will be wanted. */
bool launcher_spawn(Launcher *launcher, bool more, int *channel, pid_t *process, Error *error);

/* Ends a worker, whatever it is doing. */
void launcher_release(Launcher *launcher, pid_t process);

#endif
