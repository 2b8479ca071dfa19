/* What the operating system can do to contain a worker. docs/security.md has the whole picture. */
#ifndef MONGE_SCRIPT_WORKER_SANDBOX_H
#define MONGE_SCRIPT_WORKER_SANDBOX_H

#include <stdbool.h>
#include <stdint.h>

enum { SANDBOX_CHANNEL = 3 };

/* Moves a socket to SANDBOX_CHANNEL, closes every other descriptor, wipes the environment and
 * resets every signal. */
bool sandbox_isolate(int channel);

/* Sets resource limits for good: so much more memory, so much processor time in all, and no files,
 * processes or core dumps. */
void sandbox_limit(int64_t bytes, int64_t seconds);

#endif
