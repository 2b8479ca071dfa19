#include "script/worker/sandbox.h"

#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "script/worker/filter.h"

/* Room for the program, its libraries and its stack. */
#define BASE_BYTES (INT64_C(256) << 20)

bool sandbox_isolate(int channel) {
    if (dup2(channel, SANDBOX_CHANNEL) < 0) {
        return false;
    }
    close(STDIN_FILENO);
    close(STDOUT_FILENO);
    if (!FILTER_SANITIZED) {
        close(STDERR_FILENO);
    }
    filter_close_from(SANDBOX_CHANNEL + 1);
    for (char **entry = environ; entry && *entry; entry++) {
        memset(*entry, 0, strlen(*entry));
    }
    if (environ) {
        *environ = NULL;
    }
    const int signals[] = {SIGCHLD, SIGPROF, SIGXCPU, SIGPIPE, SIGTERM, SIGHUP, SIGINT};
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++) {
        signal(signals[i], SIG_DFL);
    }
    sigset_t none;
    sigemptyset(&none);
    return sigprocmask(SIG_SETMASK, &none, NULL) == 0;
}

/* A limit that is already lower stays as it is. */
#define SET_LIMIT(resource, most)                                                                  \
    setrlimit(resource, &(struct rlimit){(rlim_t)(most), (rlim_t)(most)})

void sandbox_limit(int64_t bytes, int64_t seconds) {
    SET_LIMIT(RLIMIT_CORE, 0);
    SET_LIMIT(RLIMIT_CPU, seconds);
    SET_LIMIT(RLIMIT_NOFILE, 0);
    SET_LIMIT(RLIMIT_NPROC, 0);
    if (!FILTER_SANITIZED) {
        SET_LIMIT(RLIMIT_FSIZE, 0);
        SET_LIMIT(RLIMIT_AS, BASE_BYTES + bytes);
    }
}
