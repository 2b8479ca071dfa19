/* Code beside its drawing, kept in step. The exercise screen and `monge studio` are each a Studio
 * with words of their own.
 *
 * Three threads share the work. The main one edits and paints the screen, the tutor's `runner` runs
 * the text, and its `painter` turns scenes into pictures. */
#ifndef MONGE_TUTOR_SHELL_STUDIO_STUDIO_H
#define MONGE_TUTOR_SHELL_STUDIO_STUDIO_H

#include "tutor/shell/panel.h"
#include "tutor/shell/studio/code.h"
#include "tutor/shell/studio/runner.h"
#include "tutor/shell/studio/viewer.h"

typedef struct Studio Studio;

/* Where a side pane goes while it has the focus. In an exercise, all go under the drawing. */
typedef enum {
    SEAT_UNDER_DRAWING,
    SEAT_OVER_CODE,
    SEAT_ALONG_FOOT /* and the sliders take the code's place */
} Seat;

/* A pane under the drawing. To add one, list it in SIDE_PANES, count it in SIDE_PANE_COUNT, and
 * give it a command and a set in keys.c. Its state starts as `size` bytes of zeros. */
typedef struct {
    const char *title;
    size_t size;
    Command command; /* that opens it */
    KeySet keys;
    bool takes_text; /* so the single-letter keys are not in force */
    Seat seat;
    /* How many rows it would like; 0 hides it. */
    int (*rows)(Studio *studio, void *state, int width, bool focused);
    void (*paint)(Studio *studio, void *state, Area area, bool focused);
    /* Sees keys while it has the focus, and the mouse over it. False passes one on. */
    bool (*take)(Studio *studio, void *state, const Input *input, Command command);
    void (*release)(void *state); /* may be NULL */
} SidePane;

enum { SIDE_SLIDERS, SIDE_GRAPH, SIDE_RECORDINGS, SIDE_PANE_COUNT = 5 };
extern const SidePane *const SIDE_PANES[SIDE_PANE_COUNT];
extern const SidePane SLIDERS_PANE, GRAPH_PANE, RECORDINGS_PANE, PROMPT_PANE, PARTS_PANE;

/* In the order that Tab visits them. */
enum {
    PANE_TASK,
    PANE_CODE,
    PANE_RESULT,
    PANE_DRAWING,
    PANE_SIDE,
    PANE_COUNT = PANE_SIDE + SIDE_PANE_COUNT
};

/* What differs between the screens. */
typedef struct {
    KeySet keys; /* the single-letter ones */
    /* Without a task there is no such pane, and the result is the script's output. */
    void (*task)(Studio *studio, Panel *panel, int width);
    void (*result)(Studio *studio, Page *page, int width);
    /* May change what is about to be shown, and the line that is marked as faulty. May be NULL. */
    void (*adjust)(Studio *studio, Display *display, int *faulty);
    /* Appends the path of an exported picture, without its ending. */
    void (*export_stem)(Studio *studio, Buffer *stem);
} StudioKind;

/* The first member of both screens. */
struct Studio {
    Screen screen;
    const StudioKind *kind;
    Code code;
    Runner runner;
    Viewer viewer;
    Exhibit *marked; /* shapes that a side pane wants marked while it has the focus; held */
    void *sides[SIDE_PANE_COUNT];

    int focus;
    bool typing;   /* the student is in the editor, or goes back to it from the pane in focus */
    bool zoomed;   /* the focus has the whole screen */
    bool single;   /* one pane shows: it is zoomed, or the terminal is small */
    bool tracking; /* the cursor's line is marked although the code has not the focus */
    bool reloaded; /* the text came from the disk, and has not been run yet */
    unsigned arrivals;
    int64_t busy_since;
    const char *doing; /* what has been keeping the picture waiting, or NULL */

    Panel task, result;
    int task_width, result_width; /* that their pages were set to; 0 when out of date */
    Panel *scrolled;              /* where the arrows act */
    Area areas[PANE_COUNT];       /* a pane that does not show has no width */
    int code_rows; /* the most that the code has needed since the student entered the editor */
    int gripped;   /* the pane where the mouse's button went down */
};

/* Call this on a screen that was just pushed. `path` must outlast it. False when memory runs out;
 * close it either way. */
bool studio_open(Studio *studio, const StudioKind *kind, const char *path,
                 const Exercise *exercise);
void studio_close(Studio *studio);

/* Enters the editor, unless the file is not text. */
void studio_edit(Studio *studio);
void studio_focus(Studio *studio, int pane);

/* Takes a scene over, as what a side pane wants marked. */
void studio_mark(Studio *studio, Scene *scene);

/* For a ScreenKind. studio_watch returns whether the file has changed on disk. */
void studio_draw(Screen *screen, Area area);
bool studio_take(Screen *screen, const Input *input);
void studio_obey(Screen *screen, Command command);
bool studio_offers(const Screen *screen, Command command);
bool studio_watch(Studio *studio);

/* Shares an area among the panes and paints them, with a strip of advice below. */
void studio_lay_out(Studio *studio, Area area, int faulty);

/* Opens the screen of `monge studio`. The path must outlast it. */
void sketchbook_open(Tutor *tutor, const char *path);

/* The same over another screen, to which Esc returns. It starts outside the editor. */
void sketchbook_visit(Tutor *tutor, const char *path);

/* Adds the sliders' values to the script's recordings, and says so. */
void recorder_record(Studio *studio);

/* Opens the screen of variations over a studio, or says why there are none. */
void browser_open(Studio *studio);

#endif
