#include "tutor/shell/shell.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "tutor/shell/chrome.h"
#include "tutor/shell/drafts.h"
#include "tutor/shell/grading.h"
#include "tutor/shell/screens/screens.h"
#include "tutor/shell/signals.h"

enum { WATCH_MILLISECONDS = 200 };

typedef struct {
    Tutor tutor;
    int64_t next_watch;
    bool interrupted; /* the last thing pressed was Ctrl-C */
} Shell;

static int64_t milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void press(Tutor *tutor, Key key) {
    Screen *screen = tutor->top;
    page_clear(&tutor->notice);
    if (screen->kind->type && screen->kind->type(screen, key)) {
        return;
    }
    Command command = keys_command(screen->keys, key);
    switch (command) {
    case COMMAND_QUIT:
        tutor->ending = true;
        break;
    case COMMAND_HELP:
        help_open(tutor);
        break;
    case COMMAND_MAP:
    case COMMAND_SEARCH:
        map_open(tutor, command == COMMAND_SEARCH);
        break;
    case COMMAND_BACK:
        screens_go_back(tutor);
        break;
    case COMMAND_REDRAW:
        terminal_refit();
        break;
    default:
        screen->kind->obey(screen, command);
    }
}

/* Each key acts on a screen that has been laid out, even when keys come faster than frames. */
static void take_keys(Shell *shell) {
    Tutor *tutor = &shell->tutor;
    for (Key key; !tutor->ending && (key = terminal_key()) != PRESS_NONE;) {
        shell->interrupted = false;
        press(tutor, key);
        if (!tutor->ending) {
            chrome_draw(tutor);
        }
    }
}

static void take_signals(Shell *shell) {
    Tutor *tutor = &shell->tutor;
    for (Signal signal; (signal = signals_take()) != SIGNAL_NONE;) {
        if (signal == SIGNAL_END || (signal == SIGNAL_INTERRUPT && shell->interrupted)) {
            tutor->ending = true;
        } else if (signal == SIGNAL_INTERRUPT) {
            /* Beginners press it to copy. */
            shell->interrupted = true;
            tutor_tell(tutor, INK_PLAIN, "To leave Monge, press q, or Ctrl-C again.");
        } else if (signal == SIGNAL_SUSPEND) {
            terminal_leave();
            signals_suspend();
        }
        if (signal != SIGNAL_CHILD) {
            terminal_refit();
            tutor->changed = true;
        }
    }
}

static void watch_files(Shell *shell) {
    if (milliseconds() >= shell->next_watch) {
        for (Screen *screen = shell->tutor.top; screen; screen = screen->below) {
            if (screen->kind->watch) {
                screen->kind->watch(screen);
            }
        }
        shell->next_watch = milliseconds() + WATCH_MILLISECONDS;
    }
}

static bool loop(Shell *shell, Error *error) {
    Tutor *tutor = &shell->tutor;
    while (!tutor->ending) {
        if (tutor->changed) {
            chrome_draw(tutor);
        }
        struct pollfd sources[] = {{STDIN_FILENO, POLLIN, 0},
                                   {signals_descriptor(), POLLIN, 0},
                                   {background_descriptor(tutor->background), POLLIN, 0}};
        int64_t wait = shell->next_watch - milliseconds();
        if (poll(sources, 3, wait > 0 ? (int)wait : 0) < 0 && errno != EINTR) {
            return ERROR_SET(error, "the tutor cannot wait for keys: %s", strerror(errno));
        }
        if (sources[0].revents & (POLLHUP | POLLERR | POLLNVAL)) {
            break;
        }
        take_signals(shell);
        if (sources[2].revents) {
            background_deliver(tutor->background);
        }
        if (sources[0].revents) {
            take_keys(shell);
        }
        watch_files(shell);
    }
    return tutor->top || ERROR_SET(error, "the tutor ran out of memory");
}

/* The number of steps if there is none with that id. */
static size_t find_step(const Tutor *tutor, const char *id) {
    size_t step = 0;
    while (step < tutor->course->step_count && strcmp(tutor_step(tutor, step).id, id) != 0) {
        step++;
    }
    return step;
}

static bool choose_start(const Tutor *tutor, const char *start, size_t *step, Error *error) {
    const Course *course = tutor->course;
    if (course->step_count == 0) {
        return ERROR_SET(error, "%s: the course has no lessons and no exercises", course->root);
    }
    const char *id = start ? start : workspace_place(tutor->workspace);
    *step = id ? find_step(tutor, id) : 0;
    if (*step < course->step_count) {
        return true;
    }
    /* A place that the course no longer has. */
    *step = screens_first_unfinished(tutor) % course->step_count;
    return !start ||
           ERROR_SET(error, "there is no lesson or exercise \"%s\"; `monge list` shows them",
                     start);
}

bool shell_run(Launcher *launcher, const Course *course, Workspace *workspace, const char *start,
               Error *error) {
    bool ascii = terminal_is_ascii(), succeeded = false;
    Shell shell = {
        .tutor = {.course = course, .workspace = workspace, .ascii = ascii, .notice.ascii = ascii}};
    Tutor *tutor = &shell.tutor;
    size_t step = 0;
    if (!choose_start(tutor, start, &step, error)) {
        return false;
    }
    tutor->background = background_start(launcher, error);
    if (!tutor->background) {
        return false;
    }
    tutor->terminal = terminal_open(error);
    if (tutor->terminal) {
        tutor->welcoming =
            step == 0 && !workspace_place(workspace) && !workspace_needs_rebuilding(workspace);
        screens_go(tutor, step);
        grading_rebuild(tutor);
        succeeded = loop(&shell, error);
        while (tutor->top) {
            tutor_pop(tutor);
        }
        terminal_close(tutor->terminal);
    }
    background_stop(tutor->background);
    drafts_free(tutor);
    page_clear(&tutor->notice);
    return succeeded;
}
