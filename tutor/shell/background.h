/* A thread for slow work, so that the screen never waits for it. Its jobs run in order. */
#ifndef MONGE_TUTOR_SHELL_BACKGROUND_H
#define MONGE_TUTOR_SHELL_BACKGROUND_H

#include "grader/judge.h"

typedef struct Background Background;

/* What a job may use while it runs. */
typedef struct {
    Launcher *launcher;
    Judge *judge; /* NULL unless the thread is one for judging */
    const atomic_bool *cancel;
} Tools;

/* The first member of a record that holds a job's input and output. `run` is called on the
 * background thread and may touch only that record; the others are called on the main thread. */
typedef struct Job Job;
struct Job {
    void (*run)(Job *job, const Tools *tools);
    void (*deliver)(Job *job); /* may be NULL; never called for a job that was cancelled */
    void (*free)(Job *job);
    void *owner; /* whom it is for */
    Job *next;
};

/* NULL on failure. */
Background *background_start(Launcher *launcher, bool judging, Error *error);

/* Cancels what is left. */
void background_stop(Background *background);

/* Takes the job over. */
void background_add(Background *background, Job *job);

/* Cancels all of an owner's jobs, without waiting. The owner may then be freed. */
void background_cancel(Background *background, const void *owner);

/* Readable when there is something for background_deliver to do. */
int background_descriptor(const Background *background);
void background_deliver(Background *background);

#endif
