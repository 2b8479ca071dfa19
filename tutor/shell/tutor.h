/* What all screens share, and the stack of them. The lowest is the step where the student is. */
#ifndef MONGE_TUTOR_SHELL_TUTOR_H
#define MONGE_TUTOR_SHELL_TUTOR_H

#include "script/inputs.h"
#include "tutor/shell/background.h"
#include "tutor/shell/keys.h"
#include "tutor/shell/lookout.h"
#include "tutor/workspace.h"

typedef struct Tutor Tutor;
typedef struct Screen Screen;
typedef struct Draft Draft;

/* Only `draw` and `obey` are required. */
typedef struct {
    void (*draw)(Screen *screen, Area area);
    /* It may close the screen, as the last thing that it does. */
    void (*obey)(Screen *screen, Command command);
    /* Sees each input before the table of keys does, and returns true to keep it. */
    bool (*take)(Screen *screen, const Input *input);
    /* Whether the key bar should show a command just now. */
    bool (*offers)(const Screen *screen, Command command);
    /* Looks for changes on disk, even while the screen is covered. It is called when tutor_wake
     * asks, and soon after a change to anything that it has told the lookout to heed. */
    void (*watch)(Screen *screen);
    /* Frees what the screen holds. */
    void (*release)(Screen *screen);
    bool uses_mouse;
} ScreenKind;

/* The first member of each kind of screen. */
struct Screen {
    const ScreenKind *kind;
    Tutor *tutor;
    Screen *below;
    KeySet keys;
    size_t step;       /* the step that it is about */
    const char *title; /* or NULL for the step's */
};

struct Tutor {
    const Course *course; /* this and the workspace are NULL in `monge studio` */
    Workspace *workspace;
    const Inputs *inputs; /* NULL except there; any thread may read it */
    Terminal *terminal;
    Background *background; /* grades, and runs the figures of lessons */
    Background *runner;     /* runs what is being typed */
    Background *painter;    /* makes pictures */
    Background *encoder;    /* turns them into what the terminal reads */
    Lookout lookout;
    int64_t next_watch;
    Screen *top;
    Draft *drafts;
    size_t step;
    struct {
        size_t next; /* the exercise to grade */
        bool faulted;
    } rebuilding;
    Page notice;  /* shown above the key bar until the next key */
    bool lasting; /* or until some seconds have passed, as it came while the student was typing */
    Buffer clipboard;
    size_t export_format; /* for export_ending */
    Buffer parting;       /* printed once the terminal has been given back */
    bool ascii;
    bool welcoming; /* this is the student's first start */
    bool advised;   /* they have been told how to work the editor */
    bool changed;   /* the screen needs drawing */
    bool stopping;  /* this watch is the last before the process is suspended */
    bool ending;
};

/* Puts a new screen of `size` bytes on top, all zeros but for its Screen. When memory runs out it
 * says so and returns NULL. */
void *tutor_push(Tutor *tutor, const ScreenKind *kind, size_t size, KeySet keys);

/* Closes the top screen, and cancels the jobs that it owns. */
void tutor_pop(Tutor *tutor);

/* Adds a line to the notice. */
void tutor_tell(Tutor *tutor, Look look, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Adds a line that ends in a path. */
void tutor_tell_path(Tutor *tutor, const char *words, const char *path);

/* Brings the next watch forward to a time of clock_milliseconds. */
void tutor_wake(Tutor *tutor, int64_t time);

/* Records progress, and says so if it could not be written. */
void tutor_record(Tutor *tutor, const char *id, Progress progress);

/* Makes a step the place to come back to. */
void tutor_set_place(Tutor *tutor, size_t step);

typedef struct {
    int passed, total;
} Tally;

/* Counts the exercises of a unit, or with NULL of the whole course. */
Tally tutor_tally(const Tutor *tutor, const Unit *unit);

/* What a step is, whichever of the two kinds. */
typedef struct {
    const char *id, *title;
    const Unit *unit;
} StepName;

StepName tutor_step(const Tutor *tutor, size_t step);

/* Adds a path as a person would type it, with ~ for their home. */
void tutor_add_path(Page *page, Look look, const char *path);

#endif
