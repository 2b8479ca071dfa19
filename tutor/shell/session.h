/* What all screens share, and the stack of them. The lowest is the step where the student is. */
#ifndef MONGE_TUTOR_SHELL_SESSION_H
#define MONGE_TUTOR_SHELL_SESSION_H

#include "tutor/shell/background.h"
#include "tutor/shell/keys.h"
#include "tutor/workspace.h"

typedef struct Session Session;
typedef struct Screen Screen;
typedef struct Draft Draft;

/* Only `draw` and `obey` are required. */
typedef struct {
    void (*draw)(Screen *screen, Area area);
    /* It may close the screen, as the last thing that it does. */
    void (*obey)(Screen *screen, Command command);
    /* Sees each key before the table of keys does, and returns true to keep it. */
    bool (*type)(Screen *screen, Key key);
    /* Whether the key bar should show a command just now. */
    bool (*offers)(const Screen *screen, Command command);
    /* Looks for changes on disk, a few times a second, even while the screen is covered. */
    void (*watch)(Screen *screen);
    /* Frees what the screen holds. */
    void (*release)(Screen *screen);
} ScreenKind;

/* The first member of each kind of screen. */
struct Screen {
    const ScreenKind *kind;
    Session *session;
    Screen *below;
    KeySet keys;
    size_t step;       /* the step that it is about */
    const char *title; /* or NULL for the step's */
};

struct Session {
    const Course *course;
    Workspace *workspace;
    Terminal *terminal;
    Background *background;
    Screen *top;
    Draft *drafts;
    size_t step;
    struct {
        size_t next; /* the exercise to grade */
        bool faulted;
    } rebuilding;
    Page notice; /* shown above the key bar until the next key */
    bool ascii;
    bool welcoming; /* this is the student's first start */
    bool advised;   /* they have been told how to work the editor */
    bool changed;   /* the screen needs drawing */
    bool ending;
};

/* Puts a new screen of `size` bytes on top, all zeros but for its Screen. When memory runs out it
 * says so and returns NULL. */
void *session_push(Session *session, const ScreenKind *kind, size_t size, KeySet keys);

/* Closes the top screen, and cancels the jobs that it owns. */
void session_pop(Session *session);

/* Adds a line to the notice. */
void session_tell(Session *session, Look look, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Records progress, and says so if it could not be written. */
void session_record(Session *session, const char *id, Progress progress);

/* Makes a step the place to come back to. */
void session_set_place(Session *session, size_t step);

typedef struct {
    int passed, total;
} Tally;

/* Counts the exercises of a unit, or with NULL of the whole course. */
Tally session_tally(const Session *session, const Unit *unit);

/* What a step is, whichever of the two kinds. */
typedef struct {
    const char *id, *title;
    const Unit *unit;
} StepName;

StepName session_step(const Session *session, size_t step);

/* Adds a path as a person would type it, with ~ for their home. */
void session_add_path(Page *page, Look look, const char *path);

#endif
