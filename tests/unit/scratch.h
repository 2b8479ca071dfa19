/* For tests of files: a cmocka fixture that runs a test inside a new, empty folder. */
#ifndef MONGE_TESTS_UNIT_SCRATCH_H
#define MONGE_TESTS_UNIT_SCRATCH_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <fcntl.h>
#include <ftw.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/file.h"

#define SCRATCH_TEST(test) cmocka_unit_test_setup_teardown(test, scratch_enter, scratch_leave)

typedef struct {
    char *path; /* absolute, with a space and an accent in it */
    int origin; /* the folder to go back to */
} Scratch;

/* Makes writing past `bytes` fail in any file, as on a full disk; RLIM_INFINITY ends that. */
static inline void scratch_limit_files(rlim_t bytes) {
    struct rlimit limit;
    getrlimit(RLIMIT_FSIZE, &limit);
    limit.rlim_cur = bytes < limit.rlim_max ? bytes : limit.rlim_max;
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &limit);
}

static inline int scratch_enter(void **state) {
    const char *temporary = getenv("TMPDIR");
    char *path = file_join(temporary ? temporary : "/tmp", "monge tést-XXXXXX");
    Scratch *scratch = test_malloc(sizeof *scratch);
    *state = scratch;
    scratch->origin = open(".", O_RDONLY | O_CLOEXEC);
    bool entered = mkdtemp(path) && chdir(path) == 0;
    scratch->path = realpath(".", NULL);
    free(path);
    return entered ? 0 : -1;
}

static inline int scratch_remove(const char *path, const struct stat *status, int type,
                                 struct FTW *walk) {
    (void)status, (void)type, (void)walk;
    return remove(path);
}

static inline int scratch_leave(void **state) {
    Scratch *scratch = *state;
    int fault =
        fchdir(scratch->origin) || nftw(scratch->path, scratch_remove, 16, FTW_DEPTH | FTW_PHYS);
    close(scratch->origin);
    free(scratch->path);
    test_free(scratch);
    return fault;
}

static inline void scratch_write(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    assert_true(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static inline void assert_file_holds(const char *path, const char *text) {
    Buffer contents = {0};
    assert_true(file_read(path, SIZE_MAX, &contents, NULL));
    assert_string_equal(buffer_text(&contents), text);
    buffer_free(&contents);
}

static inline void assert_mentions(const char *text, const char *part) {
    if (!strstr(text, part)) {
        fail_msg("\"%s\" does not mention \"%s\"", text, part);
    }
}

/* Waits for a child process, and returns its exit status or the negative of its fatal signal. */
static inline int scratch_wait(pid_t child) {
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

#endif
