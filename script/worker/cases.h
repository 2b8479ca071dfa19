/* Runs a script on each case of a request, inside a worker. */
#ifndef MONGE_SCRIPT_WORKER_CASES_H
#define MONGE_SCRIPT_WORKER_CASES_H

#include "script/host.h"
#include "script/protocol.h"

typedef struct {
    Host *host;
    const Request *request;
    volatile sig_atomic_t index; /* the case in hand */
    Bytes given;                 /* its values */
    Buffer values;               /* the results of every case so far */
    size_t first_value;          /* where this case's begin */
    Buffer report;               /* of a witness */
    Buffer reply;
    uint64_t traded; /* the time of the host's solids at the last trade */
} Cases;

bool cases_prepare(Cases *cases);

/* Appends the request's outcomes to `reply`. */
void cases_run(Cases *cases, const Request *request);

/* Appends the outcome of the case in hand, with whatever it has made so far. */
void cases_report(Cases *cases, OutcomeKind kind, int line, Bytes problem);

#endif
