/* Writing files whole: the bytes go to a hidden draft beside the file, which then takes its name.
 * The static functions return 0 or an errno value. */
#include "support/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, MOST_DRAFTS = 10000 };

typedef struct {
    const char *bytes;
    size_t size;
    bool durable;
} Contents;

/* The path of `name` in the folder that holds `path`. */
static int beside(const char *path, const char *name, char result[PATH_MAX]) {
    int folder_length = (int)(file_name(path) - path);
    int length = snprintf(result, PATH_MAX, "%.*s%s", folder_length, path, name);
    return length < PATH_MAX ? 0 : ENAMETOOLONG;
}

/* Unlike realpath, this follows a link to a file that does not exist yet. */
static int follow_links(const char *path, char target[PATH_MAX]) {
    int fault = beside("", path, target);
    for (int links = 0; !fault && links < MOST_LINKS; links++) {
        char link[PATH_MAX], next[PATH_MAX];
        ssize_t length = readlink(target, link, sizeof link - 1);
        if (length < 0) {
            return 0;
        }
        link[length] = '\0';
        fault = beside(link[0] == '/' ? "" : target, link, next);
        memcpy(target, next, strlen(next) + 1);
    }
    return fault ? fault : ELOOP;
}

/* Some file systems cannot flush, which is no reason to refuse to write to them. */
static int flush(int descriptor) {
    return fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : errno;
}

static int write_and_close(int descriptor, Contents contents) {
    int fault = 0;
    for (size_t done = 0; !fault && done < contents.size;) {
        ssize_t count = write(descriptor, contents.bytes + done, contents.size - done);
        if (count > 0) {
            done += (size_t)count;
        } else if (count == 0 || errno != EINTR) {
            fault = count == 0 ? ENOSPC : errno;
        }
    }
    if (!fault && contents.durable) {
        fault = flush(descriptor);
    }
    /* A network drive may report a full disk only now. */
    return close(descriptor) != 0 && !fault && errno != EINTR ? errno : fault;
}

/* Makes a new name outlast a power cut, where the folder allows it. */
static void flush_folder_of(const char *path) {
    char folder[PATH_MAX];
    int descriptor = beside(path, ".", folder) ? -1 : open(folder, O_RDONLY | O_CLOEXEC);
    if (descriptor >= 0) {
        flush(descriptor);
        close(descriptor);
    }
}

/* Leaves no draft behind on failure. `old` is the file to be replaced, if there is one. */
static int write_draft(const char *path, Contents contents, const struct stat *old,
                       char draft[PATH_MAX]) {
    int descriptor = -1;
    for (int attempt = 0; descriptor < 0; attempt++) {
        char name[64];
        snprintf(name, sizeof name, ".monge-draft-%ld-%d", (long)getpid(), attempt);
        if (beside(path, name, draft)) {
            return ENAMETOOLONG;
        }
        descriptor = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, old ? 0600 : 0666);
        if (descriptor < 0 && (errno != EEXIST || attempt == MOST_DRAFTS)) {
            return errno;
        }
    }
    if (old) {
        fchmod(descriptor, old->st_mode & 0777);
    }
    int fault = write_and_close(descriptor, contents);
    if (fault) {
        unlink(draft);
    }
    return fault;
}

static int replace(const char *path, Contents contents, const struct stat *old) {
    if (old && access(path, W_OK) != 0) {
        return errno;
    }
    char target[PATH_MAX], draft[PATH_MAX];
    int fault = follow_links(path, target);
    fault = fault ? fault : write_draft(target, contents, old, draft);
    if (!fault && rename(draft, target) != 0) {
        fault = errno;
        unlink(draft);
    }
    if (!fault && contents.durable) {
        flush_folder_of(target);
    }
    return fault;
}

/* The descriptor that a path such as /dev/stdout stands for, else -1. It may lead to a regular
 * file, which the shell has open and which must not be replaced under it. */
static int named_descriptor(const char *path) {
    static const char prefix[] = "/dev/fd/";
    if (strncmp(path, prefix, strlen(prefix)) == 0) {
        char *end;
        long number = strtol(path + strlen(prefix), &end, 10);
        return *end || end == path + strlen(prefix) || number > INT_MAX ? -1 : (int)number;
    }
    if (strcmp(path, "/dev/stdout") == 0) {
        return STDOUT_FILENO;
    }
    return strcmp(path, "/dev/stderr") == 0 ? STDERR_FILENO : -1;
}

static bool report(const char *path, int fault, Error *error) {
    return !fault || ERROR_SET(error, "%s: cannot be written: %s", path, strerror(fault));
}

bool file_write(const char *path, const void *bytes, size_t size, bool durable, Error *error) {
    struct stat old;
    bool exists = stat(path, &old) == 0;
    int named = named_descriptor(path);
    if (named < 0 && (!exists || S_ISREG(old.st_mode))) {
        Contents contents = {bytes, size, durable};
        return report(path, replace(path, contents, exists ? &old : NULL), error);
    }
    int descriptor =
        named < 0 ? open(path, O_WRONLY | O_NOCTTY | O_CLOEXEC) : fcntl(named, F_DUPFD_CLOEXEC, 0);
    Contents contents = {bytes, size, false};
    return report(path, descriptor < 0 ? errno : write_and_close(descriptor, contents), error);
}

/* Gives a draft its name, or fails with EEXIST. */
static int claim_name(const char *draft, const char *path) {
    if (link(draft, path) == 0) {
        return 0;
    }
    /* Memory sticks and shared folders have no hard links. There an empty file holds the name. */
    int holder = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (holder < 0) {
        return errno;
    }
    close(holder);
    int fault = rename(draft, path) == 0 ? 0 : errno;
    if (fault) {
        unlink(path);
    }
    return fault;
}

bool file_create(const char *path, const void *bytes, size_t size, bool *created, Error *error) {
    char draft[PATH_MAX];
    Contents contents = {bytes, size, true};
    int fault = file_exists(path) ? EEXIST : write_draft(path, contents, NULL, draft);
    if (!fault) {
        fault = claim_name(draft, path);
        unlink(draft);
        flush_folder_of(path);
    }
    if (created) {
        *created = !fault;
    }
    return fault == EEXIST || report(path, fault, error);
}
