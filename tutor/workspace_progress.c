#include "tutor/workspace_progress.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "support/file.h"
#include "support/text.h"

enum { FORMAT_VERSION = 1, LARGEST_FILE = 16 * 1024 * 1024, LOCK_WAIT_MILLISECONDS = 3000 };

json_t *progress_new(void) {
    return json_pack("{s:i, s:{}}", "version", FORMAT_VERSION, "steps");
}

static bool read_step(json_t *step, Progress *progress) {
    int done = 0, tried = 0;
    json_int_t hints = 0;
    if (json_unpack(step, "{s?b, s?b, s?I}", "done", &done, "tried", &tried, "hints", &hints) ||
        hints < 0 || hints > INT_MAX) {
        return false;
    }
    *progress = (Progress){done, tried, (int)hints};
    return true;
}

static bool has_right_shape(json_t *record) {
    json_int_t version = 0;
    json_t *steps = NULL;
    const char *place = NULL;
    int rebuild = 0;
    if (json_unpack(record, "{s:I, s:o, s?s, s?b}", "version", &version, "steps", &steps, "place",
                    &place, "rebuild", &rebuild) ||
        version != FORMAT_VERSION || !json_is_object(steps)) {
        return false;
    }
    for (void *at = json_object_iter(steps); at; at = json_object_iter_next(steps, at)) {
        Progress progress;
        if (!read_step(json_object_iter_value(at), &progress)) {
            return false;
        }
    }
    return true;
}

ProgressState progress_load(const char *path, json_t **record, Error *error) {
    struct stat status;
    if (stat(path, &status) != 0) {
        if (errno == ENOENT) {
            return PROGRESS_MISSING;
        }
    } else if (!S_ISREG(status.st_mode) || status.st_size > LARGEST_FILE) {
        return PROGRESS_DAMAGED;
    }
    Buffer bytes = {0}, text = {0};
    if (!file_read(path, LARGEST_FILE, &bytes, error)) {
        buffer_free(&bytes);
        return PROGRESS_REFUSED;
    }
    /* An editor that adds a byte-order mark has not damaged the file. */
    bool is_text = text_decode(path, bytes.data, bytes.size, &text, NULL);
    json_t *loaded = is_text ? json_loads(buffer_text(&text), 0, NULL) : NULL;
    buffer_free(&bytes);
    buffer_free(&text);
    if (loaded && has_right_shape(loaded)) {
        *record = loaded;
        return PROGRESS_SOUND;
    }
    bool newer = json_integer_value(json_object_get(loaded, "version")) > FORMAT_VERSION;
    json_decref(loaded);
    if (newer) {
        error_format(error,
                     "%s: was written by a newer release of Monge. Update Monge, or choose "
                     "another folder with --workspace",
                     path);
    }
    return newer ? PROGRESS_REFUSED : PROGRESS_DAMAGED;
}

bool progress_save(const char *path, const json_t *record, Error *error) {
    char *json = json_dumps(record, JSON_INDENT(2));
    Buffer text = {.failed = !json};
    buffer_format(&text, "%s\n", json ? json : "");
    bool saved = text.failed ? ERROR_SET(error, "%s: out of memory", path)
                             : file_write(path, text.data, text.size, true, error);
    free(json);
    buffer_free(&text);
    return saved;
}

/* Renaming needs no room, so this works on a full disk. */
bool progress_set_aside(const char *path, Error *error) {
    Buffer aside = {0};
    for (int number = 1; number == 1 || (!aside.failed && file_exists(aside.data)); number++) {
        buffer_truncate(&aside, 0);
        buffer_format(&aside, "%s.damaged-%d", path, number);
    }
    int fault = aside.failed ? ENOMEM : rename(path, aside.data) == 0 ? 0 : errno;
    buffer_free(&aside);
    return !fault ||
           ERROR_SET(error, "%s: is damaged and cannot be set aside: %s", path, strerror(fault));
}

Progress progress_get(const json_t *record, const char *id) {
    Progress progress = {0};
    read_step(json_object_get(json_object_get(record, "steps"), id), &progress);
    return progress;
}

bool progress_add(json_t *record, const char *id, Progress progress) {
    Progress old = progress_get(record, id);
    json_t *change = json_pack("{s:{s:b, s:b, s:i}}", id, "done", old.done || progress.done,
                               "tried", old.tried || progress.tried, "hints",
                               old.hints > progress.hints ? old.hints : progress.hints);
    bool added = json_object_update_recursive(json_object_get(record, "steps"), change) == 0;
    json_decref(change);
    return added;
}

bool progress_add_all(json_t *record, const json_t *other) {
    json_t *steps = json_object_get(other, "steps");
    for (void *at = json_object_iter(steps); at; at = json_object_iter_next(steps, at)) {
        const char *id = json_object_iter_key(at);
        if (!progress_add(record, id, progress_get(other, id))) {
            return false;
        }
    }
    return true;
}

int progress_lock(const char *path, Error *error) {
    int descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor < 0) {
        error_format(error, "%s: cannot be written: %s", path, strerror(errno));
        return -1;
    }
    /* The holder may be suspended, so the wait has an end. Where a file system has no locks the
     * work goes on without one: writes are still atomic, and each merges what is there. */
    for (int waited = 0; waited < LOCK_WAIT_MILLISECONDS; waited++) {
        if (flock(descriptor, LOCK_EX | LOCK_NB) == 0 || (errno != EWOULDBLOCK && errno != EINTR)) {
            return descriptor;
        }
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    }
    close(descriptor);
    error_format(error, "%s: is held by another Monge, which may be suspended. Resume or close it",
                 path);
    return -1;
}

/* Closing alone would leave the lock with any process that another thread has just forked. */
void progress_unlock(int descriptor) {
    flock(descriptor, LOCK_UN);
    close(descriptor);
}
