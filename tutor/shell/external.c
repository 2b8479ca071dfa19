#include "tutor/shell/external.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/buffer.h"
#include "tutor/shell/signals.h"
#include "tutor/shell/terminal.h"

enum { STATUS_NOT_RUNNABLE = 126, STATUS_NOT_FOUND = 127, LAST_WORDS_MILLISECONDS = 2000 };

#define VI_ADVICE                                                                                  \
    "1. Press **i**, then type. The arrow keys move about.\n"                                      \
    "2. When you are done, press **Esc**.\n"                                                       \
    "3. Type **:wq** and press **Enter** to save and come back here.\n\n"                          \
    "If you get lost, press **Esc**, type **:q!** and press **Enter** to leave without saving."

static const External FALLBACKS[] = {
    {"nano", "1. Type as you would anywhere. The arrow keys move about.\n"
             "2. Press **Ctrl-O**, then **Enter**, to save.\n"
             "3. Press **Ctrl-X** to come back here."},
    {"micro", "1. Type as you would anywhere. The arrow keys move about.\n"
              "2. Press **Ctrl-S** to save.\n"
              "3. Press **Ctrl-Q** to come back here."},
    {"vim", VI_ADVICE},
    {"vi", VI_ADVICE}};

static bool is_installed(const char *program) {
    bool found = false;
    for (const char *folders = getenv("PATH"); folders && *folders && !found;) {
        size_t size = strcspn(folders, ":");
        Buffer path = {0};
        buffer_format(&path, "%.*s/%s", (int)size, folders, program);
        found = access(buffer_text(&path), X_OK) == 0;
        buffer_free(&path);
        folders += size + (folders[size] == ':');
    }
    return found;
}

External external_choose(void) {
    const char *chosen[] = {getenv("VISUAL"), getenv("EDITOR")};
    for (size_t i = 0; i < sizeof chosen / sizeof *chosen; i++) {
        if (chosen[i] && chosen[i][strspn(chosen[i], " \t")]) {
            return (External){chosen[i], NULL};
        }
    }
    for (size_t i = 0; i < sizeof FALLBACKS / sizeof *FALLBACKS; i++) {
        if (is_installed(FALLBACKS[i].command)) {
            return FALLBACKS[i];
        }
    }
    return (External){0};
}

/* Returns 0, or the reason why not. The shell reads the command, and gets the path as data. It
 * then makes way for the editor, because a shell left waiting would die of a Ctrl-C that the editor
 * survives; `env` keeps commands such as "TERM=xterm vi" working. */
static int spawn(const char *command, const char *path, pid_t *process) {
    Buffer script = {0};
    bool is_program = command[0] == '/' && access(command, X_OK) == 0; /* spaces and all */
    buffer_format(&script, "exec env %s \"$1\"", is_program ? "\"$0\"" : command);
    const char *arguments[] = {"sh", "-c", buffer_text(&script), command, path, NULL};
    sigset_t ignored;
    sigemptyset(&ignored);
    sigaddset(&ignored, SIGPIPE);
    sigaddset(&ignored, SIGXFSZ);
    posix_spawnattr_t attributes;
    int failure = script.failed ? ENOMEM : posix_spawnattr_init(&attributes);
    if (!failure) {
        posix_spawnattr_setsigdefault(&attributes, &ignored);
        posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);
        failure =
            posix_spawn(process, "/bin/sh", NULL, &attributes, (char *const *)arguments, environ);
        posix_spawnattr_destroy(&attributes);
    }
    buffer_free(&script);
    return failure;
}

/* Ctrl-C is meant for the editor, and Ctrl-Z for both of us. */
static int wait_for(pid_t process, bool *ending) {
    int status = 0;
    while (waitpid(process, &status, WNOHANG) == 0) {
        struct pollfd signals = {.fd = signals_descriptor(), .events = POLLIN};
        if (poll(&signals, 1, *ending ? LAST_WORDS_MILLISECONDS : -1) == 0) {
            break;
        }
        Signal signal = signals_take();
        if (signal == SIGNAL_SUSPEND) {
            signals_suspend();
        } else if (signal == SIGNAL_END) {
            *ending = true;
            kill(process, SIGHUP);
        }
    }
    for (Signal signal; (signal = signals_take()) != SIGNAL_NONE;) {
        *ending |= signal == SIGNAL_END;
    }
    return status;
}

bool external_run(Terminal *terminal, External editor, const char *path, bool *ending,
                  Error *error) {
    if (!editor.command) {
        return ERROR_SET(error, "No editor was found. Install nano, or set EDITOR to your own.");
    }
    terminal_leave(terminal);
    /* An editor with a window of its own leaves this in view; it is wiped afterwards. */
    fputs("Close the editor to return to Monge. ", stdout);
    fflush(stdout);
    pid_t process = 0;
    int failure = spawn(editor.command, path, &process);
    int status = failure ? 0 : wait_for(process, ending);
    printf("\r%40s\r", "");
    fflush(stdout);
    terminal_refit(terminal);
    if (failure) {
        return ERROR_SET(error, "The editor could not be started: %s.", strerror(failure));
    }
    if (WIFSIGNALED(status)) {
        return ERROR_SET(error, "The editor \"%s\" was stopped (%s).", editor.command,
                         strsignal(WTERMSIG(status)));
    }
    int code = WEXITSTATUS(status);
    if (code == STATUS_NOT_FOUND || code == STATUS_NOT_RUNNABLE) {
        return ERROR_SET(error, "The editor \"%s\" could not be started. Check VISUAL and EDITOR.",
                         editor.command);
    }
    return code == 0 ||
           ERROR_SET(error, "The editor \"%s\" failed with status %d.", editor.command, code);
}
