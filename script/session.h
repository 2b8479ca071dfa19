/* One worker process, from the side that asks. A session serves one script, and nobody else's. */
#ifndef MONGE_SCRIPT_SESSION_H
#define MONGE_SCRIPT_SESSION_H

#include <stdatomic.h>

#include "script/launcher.h"
#include "script/memo.h"
#include "script/protocol.h"

typedef struct Stock Stock;

/* Fill in the first two and leave the rest zero. The worker starts when it is first needed. */
typedef struct {
    Launcher *launcher;
    const atomic_bool *cancel; /* may be NULL */
    bool own;                  /* may be set: it runs the course's scripts, and never a student's */
    Memo *memo;                /* may be set, and is used only then */
    void (*meanwhile)(void *chore); /* may be set, and is called while a worker works */
    void *chore;
    int64_t least_wait; /* may be set: seconds to wait for a reply, if the limits give fewer */
    pid_t process;
    int channel;
    Buffer message;
    Reply reply;               /* valid until the next request */
    Stock *stock;              /* may be set, for trade.h */
    uint64_t stocked;          /* the time of its cache when this worker last traded */
    struct SolidCache *solids; /* may be NULL; the caller's, for the drawings of live runs */
} Session;

/* Runs a request and fills in `reply`. A worker that crashes, falls silent or talks nonsense gives
 * a STOPPED outcome. False means that the machine failed or the run was cancelled. */
bool session_ask(Session *session, const Request *request, Error *error);

/* Ends the worker. The session may be used again, and then starts another. */
void session_end(Session *session);

#endif
