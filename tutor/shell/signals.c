#include "tutor/shell/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

/* SIGNAL_NONE marks a crash. */
static const struct {
    int number;
    Signal meaning;
} HANDLED[] = {{SIGWINCH, SIGNAL_REDRAW}, {SIGCONT, SIGNAL_REDRAW},    {SIGINT, SIGNAL_INTERRUPT},
               {SIGTSTP, SIGNAL_SUSPEND}, {SIGCHLD, SIGNAL_CHILD},     {SIGTERM, SIGNAL_END},
               {SIGHUP, SIGNAL_END},      {SIGQUIT, SIGNAL_INTERRUPT}, {SIGSEGV, SIGNAL_NONE},
               {SIGBUS, SIGNAL_NONE},     {SIGFPE, SIGNAL_NONE},       {SIGABRT, SIGNAL_NONE}};

enum { HANDLED_COUNT = sizeof HANDLED / sizeof *HANDLED };

/* A handler takes no argument of ours, so this one record has to be global. */
static struct {
    int pipe[2];
    struct sigaction before[HANDLED_COUNT];
    struct termios modes;
    char farewell[256];
} shared;

static void handle(int number) {
    int saved = errno;
    for (int i = 0; i < HANDLED_COUNT; i++) {
        if (HANDLED[i].number != number) {
            continue;
        }
        char meaning = (char)HANDLED[i].meaning;
        ssize_t written;
        if (meaning == SIGNAL_NONE) {
            tcsetattr(STDIN_FILENO, TCSANOW, &shared.modes);
            written = write(STDOUT_FILENO, shared.farewell, strlen(shared.farewell));
            sigaction(number, &shared.before[i], NULL);
            raise(number);
        } else {
            written = write(shared.pipe[1], &meaning, 1);
        }
        (void)written; /* a full pipe wakes the loop anyway */
    }
    errno = saved;
}

bool signals_start(Error *error) {
    if (pipe2(shared.pipe, O_CLOEXEC | O_NONBLOCK) != 0) {
        return ERROR_SET(error, "cannot start the tutor: %s", strerror(errno));
    }
    tcgetattr(STDIN_FILENO, &shared.modes);
    struct sigaction action = {.sa_handler = handle, .sa_flags = SA_RESTART};
    for (int i = 0; i < HANDLED_COUNT; i++) {
        sigaction(HANDLED[i].number, &action, &shared.before[i]);
    }
    return true;
}

void signals_stop(void) {
    for (int i = 0; i < HANDLED_COUNT; i++) {
        sigaction(HANDLED[i].number, &shared.before[i], NULL);
    }
    close(shared.pipe[0]);
    close(shared.pipe[1]);
}

void signals_set_farewell(const char *farewell) {
    snprintf(shared.farewell, sizeof shared.farewell, "%s", farewell);
}

int signals_descriptor(void) {
    return shared.pipe[0];
}

Signal signals_take(void) {
    unsigned char meaning;
    return read(shared.pipe[0], &meaning, 1) == 1 ? (Signal)meaning : SIGNAL_NONE;
}

void signals_suspend(void) {
    struct sigaction ours, stop = {.sa_handler = SIG_DFL};
    sigaction(SIGTSTP, &stop, &ours);
    raise(SIGTSTP);
    sigaction(SIGTSTP, &ours, NULL);
}
