/* Runs a whole script in a worker and brings back what it drew and printed. */
#ifndef MONGE_SCRIPT_RUN_H
#define MONGE_SCRIPT_RUN_H

#include <stdatomic.h>

#include "geometry/scene.h"
#include "script/launcher.h"
#include "script/limits.h"
#include "support/buffer.h"

typedef struct {
    const char *name;            /* the file's name, for messages */
    const char *source;          /* UTF-8, as text_decode gives it */
    const char *const *settings; /* "NAME=VALUE" for param() */
    size_t setting_count;
    const Limits *limits;      /* NULL for the defaults */
    const atomic_bool *cancel; /* may be NULL; another thread sets it to end the run early */
} RunRequest;

typedef struct {
    Scene scene;    /* after an error, what was drawn up to there */
    Buffer printed; /* untrusted bytes */
    Buffer views;   /* what the script asked for with view(), for views_parse; may be empty */
    Buffer problem; /* empty, or "file:line: what is wrong" and the line itself; safe to show */
    int line;       /* of the problem, or 0 */
    bool filtered;  /* the system-call filter was in place */
} RunResult;

/* A script's own failure is a normal result, with `problem` set. False means that the machine
 * failed, a setting was wrong or the run was cancelled. Free the result either way. */
bool run_script(Launcher *launcher, const RunRequest *request, RunResult *result, Error *error);
void run_result_free(RunResult *result);

#endif
