#include "tutor/shell/shell.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "support/clock.h"
#include "support/text.h"
#include "tutor/shell/chrome.h"
#include "tutor/shell/drafts.h"
#include "tutor/shell/grading.h"
#include "tutor/shell/screens/screens.h"
#include "tutor/shell/signals.h"
#include "tutor/shell/studio/studio.h"

enum {
    SETTLING_MILLISECONDS = 20, /* for a save to finish, once it has been heard */
    WATCH_MILLISECONDS = 200,   /* the least between looks that the lookout asks for */
    DEAF_WATCH_MILLISECONDS = 1000,
    IDLE_WATCH_MILLISECONDS = 10000, /* for what no event tells of, such as a moved parent */
    LASTING_MILLISECONDS = 8000,
    THREAD_COUNT = 4,
    KEYS_A_FRAME = 64
};

typedef struct {
    Tutor tutor;
    int64_t notice_until; /* keys leave the notice alone before this */
    int64_t watched;
    bool stirred;     /* the lookout has heard something since then */
    bool interrupted; /* the last thing pressed was Ctrl-C */
} Shell;

static void press(Tutor *tutor, const Input *input) {
    Screen *screen = tutor->top;
    if (screen->kind->take && screen->kind->take(screen, input)) {
        return;
    }
    Command command = keys_command(screen->keys, input->key);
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
        terminal_refit(tutor->terminal);
        break;
    case COMMAND_INTERRUPT:
        raise(SIGINT);
        break;
    case COMMAND_SUSPEND:
        kill(0, SIGTSTP); /* The whole job stops, as when the terminal sends this itself. */
        break;
    default:
        screen->kind->obey(screen, command);
    }
}

/* Each key acts on a screen that has been laid out, even when keys come faster than frames. A flood
 * of them is taken in parts, so that saving goes on meanwhile. Returns whether more may wait. */
static bool take_keys(Shell *shell) {
    Tutor *tutor = &shell->tutor;
    for (int count = 0; count < KEYS_A_FRAME && !tutor->ending; count++) {
        Input input = terminal_input(tutor->terminal);
        if (input.key == PRESS_NONE) {
            return false;
        }
        if (count > 0) {
            chrome_draw(tutor);
        }
        if (clock_milliseconds() >= shell->notice_until && input.key != PRESS_RELEASE) {
            page_clear(&tutor->notice);
        }
        Command command = keys_command(tutor->top->keys, input.key);
        shell->interrupted &= command == COMMAND_INTERRUPT;
        tutor->changed = true;
        press(tutor, &input);
        if (command == COMMAND_INTERRUPT || command == COMMAND_SUSPEND) {
            break;
        }
    }
    return true;
}

static void watch_files(Shell *shell, bool stopping) {
    Tutor *tutor = &shell->tutor;
    /* A file that is empty or gone must be seen so twice, hence one more look after any event. */
    bool heard = lookout_begin(&tutor->lookout);
    shell->watched = clock_milliseconds();
    shell->stirred = false;
    tutor->next_watch = shell->watched + (heard ? WATCH_MILLISECONDS : IDLE_WATCH_MILLISECONDS);
    tutor->stopping = stopping;
    for (Screen *screen = tutor->top; screen; screen = screen->below) {
        if (screen->kind->watch) {
            screen->kind->watch(screen);
        }
    }
    if (tutor->lookout.deaf) {
        tutor_wake(tutor, shell->watched + DEAF_WATCH_MILLISECONDS);
    }
    shell->notice_until =
        tutor->lasting ? clock_milliseconds() + LASTING_MILLISECONDS : shell->notice_until;
    tutor->lasting = tutor->stopping = false;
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
            /* The process may never be continued, so whatever is due is saved first. */
            watch_files(shell, true);
            terminal_leave(tutor->terminal);
            signals_suspend();
        }
        if (signal != SIGNAL_CHILD) {
            terminal_refit(tutor->terminal);
            tutor->changed = true;
        }
    }
}

static bool loop(Shell *shell, Error *error) {
    Tutor *tutor = &shell->tutor;
    Background *const threads[THREAD_COUNT] = {tutor->runner, tutor->painter, tutor->encoder,
                                               tutor->background};
    for (bool more = false; !tutor->ending && tutor->top;) {
        while (terminal_take_change(tutor->terminal) || tutor->changed) {
            chrome_draw(tutor);
            terminal_show(tutor->terminal, tutor->top->kind->uses_mouse);
            tutor->changed = false;
            /* Whatever changed the screen may have left work for a watch. */
            tutor_wake(tutor, clock_milliseconds() + WATCH_MILLISECONDS);
        }
        struct pollfd sources[3 + THREAD_COUNT] = {
            {STDIN_FILENO, POLLIN, 0},
            {signals_descriptor(), POLLIN, 0},
            {shell->stirred ? -1 : tutor->lookout.descriptor, POLLIN, 0}};
        for (int i = 0; i < THREAD_COUNT; i++) {
            sources[3 + i] = (struct pollfd){background_descriptor(threads[i]), POLLIN, 0};
        }
        int64_t wait = more ? 0 : tutor->next_watch - clock_milliseconds();
        int patience = terminal_patience(tutor->terminal);
        wait = patience >= 0 && patience < wait ? patience : wait;
        if (poll(sources, 3 + THREAD_COUNT, wait > 0 ? (int)wait : 0) < 0 && errno != EINTR) {
            return ERROR_SET(error, "the tutor cannot wait for keys: %s", strerror(errno));
        }
        if (sources[0].revents & (POLLHUP | POLLERR | POLLNVAL)) {
            break;
        }
        if (sources[2].revents) {
            shell->stirred = true;
            tutor_wake(tutor, MAX(clock_milliseconds() + SETTLING_MILLISECONDS,
                                  shell->watched + WATCH_MILLISECONDS));
        }
        take_signals(shell);
        for (int i = 0; i < THREAD_COUNT; i++) {
            if (sources[3 + i].revents) {
                background_deliver(threads[i]);
            }
        }
        more = (more || patience >= 0 || sources[0].revents) && take_keys(shell);
        if (clock_milliseconds() >= tutor->next_watch) {
            watch_files(shell, false);
        }
    }
    return tutor->top || ERROR_SET(error, "the tutor ran out of memory");
}

static bool begin(Tutor *tutor, Launcher *launcher, Protocol pictures, Error *error) {
    tutor->ascii = tutor->notice.ascii = terminal_is_ascii();
    tutor->background = background_start(launcher, tutor->course != NULL, error);
    tutor->runner = tutor->background ? background_start(launcher, false, error) : NULL;
    tutor->painter = tutor->runner ? background_start(launcher, false, error) : NULL;
    tutor->encoder = tutor->painter ? background_start(launcher, false, error) : NULL;
    tutor->terminal = tutor->encoder ? terminal_open(pictures, tutor->encoder, error) : NULL;
    return tutor->terminal != NULL;
}

/* The terminal is given back before the threads are waited for, as a large picture takes a while.
 */
static void end(Tutor *tutor) {
    while (tutor->top) {
        tutor_pop(tutor);
    }
    if (tutor->terminal) {
        terminal_leave(tutor->terminal);
    }
    Background **const threads[THREAD_COUNT] = {&tutor->background, &tutor->runner, &tutor->painter,
                                                &tutor->encoder};
    for (int i = 0; i < THREAD_COUNT; i++) {
        Background *thread = *threads[i];
        *threads[i] = NULL;
        if (thread) {
            background_stop(thread);
        }
    }
    if (tutor->terminal) {
        terminal_close(tutor->terminal);
    }
    Buffer parting = {0};
    text_add_safe(&parting, buffer_text(&tutor->parting), tutor->parting.size);
    fputs(buffer_text(&parting), stderr);
    buffer_free(&parting);
    buffer_free(&tutor->parting);
    buffer_free(&tutor->clipboard);
    lookout_close(&tutor->lookout);
    drafts_free(tutor);
    page_clear(&tutor->notice);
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
               Protocol pictures, Error *error) {
    Shell shell = {.tutor = {.course = course, .workspace = workspace, .lookout = lookout_open()}};
    Tutor *tutor = &shell.tutor;
    size_t step = 0;
    bool succeeded =
        choose_start(tutor, start, &step, error) && begin(tutor, launcher, pictures, error);
    if (succeeded) {
        tutor->welcoming =
            step == 0 && !workspace_place(workspace) && !workspace_needs_rebuilding(workspace);
        screens_go(tutor, step);
        grading_rebuild(tutor);
        succeeded = loop(&shell, error);
    }
    end(tutor);
    return succeeded;
}

bool shell_run_studio(Launcher *launcher, const char *path, const Inputs *inputs, Protocol pictures,
                      Error *error) {
    Shell shell = {.tutor.inputs = inputs, .tutor.lookout = lookout_open()};
    bool succeeded = begin(&shell.tutor, launcher, pictures, error);
    if (succeeded) {
        sketchbook_open(&shell.tutor, path);
        succeeded = loop(&shell, error);
    }
    end(&shell.tutor);
    return succeeded;
}
