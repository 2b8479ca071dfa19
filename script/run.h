/* Runs a whole script in a worker and brings back what it drew and printed. */
#ifndef MONGE_SCRIPT_RUN_H
#define MONGE_SCRIPT_RUN_H

#include <stdatomic.h>

#include "geometry/scene.h"
#include "script/inputs.h"
#include "script/launcher.h"
#include "script/limits.h"
#include "script/model/model.h"
#include "script/model/schedule.h"
#include "support/buffer.h"

typedef struct {
    const char *name;            /* the file's name, for messages */
    const char *source;          /* UTF-8, as text_decode gives it */
    const char *const *settings; /* "NAME=VALUE" for param() */
    size_t setting_count;
    const Inputs *inputs;      /* files for param(); may be NULL */
    const Limits *limits;      /* NULL for the defaults */
    const atomic_bool *cancel; /* may be NULL; another thread sets it to end the run early */
    ModelDetail model;         /* how much to bring back of its graphs and reports */
    bool schedule;             /* bring back that of its parts, if it runs to its end */
    bool lenient;              /* a setting that the script has no param for is not an error */
} RunRequest;

typedef struct {
    Scene scene;       /* after an error, what was drawn up to there */
    Buffer printed;    /* untrusted bytes */
    Buffer views;      /* what the script asked for with view(), for views_parse; may be empty */
    Buffer problem;    /* empty, or "file:line: what is wrong" and the line itself; safe to show */
    int line;          /* of the problem, or 0 */
    bool filtered;     /* the system-call filter was in place */
    Buffer parameters; /* the names given to param(), each between newlines; safe to show */
    Model model;
    Schedule schedule;
} RunResult;

/* A script's own failure is a normal result, with `problem` set. False means that the machine
 * failed, a setting was wrong or the run was cancelled. Free the result either way. */
bool run_script(Launcher *launcher, const RunRequest *request, RunResult *result, Error *error);

/* Whether the script declared the param of a setting, "NAME=VALUE" or "NAME". */
bool run_has_parameter(const RunResult *result, const char *setting);

/* The same, as an error that lists the params. */
bool run_require_parameter(const char *name, const RunResult *result, const char *setting,
                           Error *error);

void run_result_free(RunResult *result);

#endif
