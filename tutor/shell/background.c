#include "tutor/shell/background.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct Background {
    Tools tools;
    atomic_bool cancel;
    int wake[2];
    pthread_t thread;
    pthread_mutex_t lock; /* guards all that follows, and the jobs' `owner` and `next` */
    pthread_cond_t changed;
    Job *waiting, *running, *finished; /* a cancelled job has no owner */
    bool stopping;
};

static void append(Job **list, Job *job) {
    while (*list) {
        list = &(*list)->next;
    }
    job->next = NULL;
    *list = job;
}

static Job *take(Job **list) {
    Job *job = *list;
    if (job) {
        *list = job->next;
        job->next = NULL;
    }
    return job;
}

static void *work(void *context) {
    Background *background = context;
    pthread_mutex_lock(&background->lock);
    while (!background->stopping) {
        Job *job = take(&background->waiting);
        if (!job) {
            pthread_cond_wait(&background->changed, &background->lock);
            continue;
        }
        if (job->owner) {
            background->running = job;
            atomic_store(&background->cancel, false);
            pthread_mutex_unlock(&background->lock);
            job->run(job, &background->tools);
            pthread_mutex_lock(&background->lock);
            background->running = NULL;
        }
        append(&background->finished, job);
        ssize_t written = write(background->wake[1], "", 1);
        (void)written; /* a full pipe wakes the loop anyway */
    }
    pthread_mutex_unlock(&background->lock);
    return NULL;
}

static void release(Background *background) {
    for (Job *job;
         (job = take(background->waiting ? &background->waiting : &background->finished));) {
        job->free(job);
    }
    if (background->tools.judge) {
        judge_free(background->tools.judge);
    }
    close(background->wake[0]);
    close(background->wake[1]);
    free(background);
}

/* Signals are for the main thread: here they would only interrupt a script's traffic. */
static bool start_thread(Background *background, Error *error) {
    sigset_t all, before;
    sigfillset(&all);
    sigdelset(&all, SIGSEGV);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    int failure = pthread_create(&background->thread, NULL, work, background);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return !failure || ERROR_SET(error, "cannot start the tutor: %s", strerror(failure));
}

Background *background_start(Launcher *launcher, bool judging, Error *error) {
    Background *background = malloc(sizeof *background);
    if (background) {
        *background = (Background){.tools = {.launcher = launcher, .cancel = &background->cancel},
                                   .lock = PTHREAD_MUTEX_INITIALIZER,
                                   .changed = PTHREAD_COND_INITIALIZER};
    }
    if (!background || pipe2(background->wake, O_CLOEXEC | O_NONBLOCK) != 0) {
        error_format(error, "cannot start the tutor: %s", strerror(errno));
        free(background);
        return NULL;
    }
    background->tools.judge =
        judging ? judge_create(launcher, JUDGE_DEFAULT_SEED, &background->cancel, error) : NULL;
    if ((judging && !background->tools.judge) || !start_thread(background, error)) {
        release(background);
        return NULL;
    }
    return background;
}

void background_stop(Background *background) {
    pthread_mutex_lock(&background->lock);
    background->stopping = true;
    atomic_store(&background->cancel, true);
    pthread_cond_signal(&background->changed);
    pthread_mutex_unlock(&background->lock);
    pthread_join(background->thread, NULL);
    release(background);
}

void background_add(Background *background, Job *job) {
    pthread_mutex_lock(&background->lock);
    append(&background->waiting, job);
    pthread_cond_signal(&background->changed);
    pthread_mutex_unlock(&background->lock);
}

static void disown(Job *list, const void *owner) {
    for (Job *job = list; job; job = job->next) {
        job->owner = job->owner == owner ? NULL : job->owner;
    }
}

void background_cancel(Background *background, const void *owner) {
    pthread_mutex_lock(&background->lock);
    if (background->running && background->running->owner == owner) {
        atomic_store(&background->cancel, true);
    }
    disown(background->waiting, owner);
    disown(background->running, owner);
    disown(background->finished, owner);
    pthread_mutex_unlock(&background->lock);
}

int background_descriptor(const Background *background) {
    return background->wake[0];
}

void background_deliver(Background *background) {
    char bytes[64];
    while (read(background->wake[0], bytes, sizeof bytes) > 0) {
    }
    for (;;) {
        pthread_mutex_lock(&background->lock);
        Job *job = take(&background->finished);
        pthread_mutex_unlock(&background->lock);
        if (!job) {
            return;
        }
        if (job->owner && job->deliver) {
            job->deliver(job);
        }
        job->free(job);
    }
}
