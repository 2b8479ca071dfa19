/* The drawing pane. Its pictures are made in the background, and the last one stays meanwhile. */
#ifndef MONGE_TUTOR_SHELL_STUDIO_VIEWER_H
#define MONGE_TUTOR_SHELL_STUDIO_VIEWER_H

#include "tutor/shell/studio/camera.h"
#include "tutor/shell/studio/exhibit.h"
#include "tutor/shell/studio/picture.h"

typedef enum {
    SHOW_SCRIPT,     /* yours alone */
    SHOW_AIM,        /* what is given and expected */
    SHOW_COMPARISON, /* yours over that */
    SHOW_ANSWER      /* yours in place of what is expected */
} Showing;

typedef struct {
    Exhibit *exhibit; /* NULL for nothing */
    Showing showing;
    const char *caption; /* static text to follow the view's name, or NULL */
    bool dimmed;
    int line;        /* whose shapes are marked, or 0 */
    Exhibit *marked; /* or else this, which an errand made; may be NULL */
    int stand_in;    /* if not 0, the line that a click on any of `yours` leads to */
} Display;

/* Start one with all zeros but for `tutor`. */
typedef struct {
    Tutor *tutor;
    Display wanted, shown; /* each holds its exhibits */
    Camera camera;
    Area area;      /* of the picture */
    bool stale;     /* the picture is not what is wanted */
    bool busy;      /* a newer one is being made */
    bool steady;    /* the next keeps the frame if it can */
    unsigned moves; /* counts the student's changes to the camera */
    Picture picture;
    Sheet sheet;
    int picked; /* a line that a click led to, for the owner to clear */
    Input grip; /* where the mouse last was, while its button is down */
} Viewer;

void viewer_show(Viewer *viewer, Display display);

/* Paints the drawing in a box, with its name and its key. `state` (may be NULL) joins the name, and
 * `tip` stands in for the key when nothing is compared. */
void viewer_paint(Viewer *viewer, Area box, bool focused, const char *state, const char *tip);

/* Pans, zooms, orbits, fits or turns. False for another command. */
bool viewer_obey(Viewer *viewer, Command command);
void viewer_point(Viewer *viewer, const Input *input);

/* Writes what is on show to STEM.png, or STEM-2.png if that is taken, and says where. */
void viewer_export(Viewer *viewer, const char *stem);

/* Steps on to the next format for exports, and says which it is. */
void viewer_next_format(Viewer *viewer);

void viewer_close(Viewer *viewer);

#endif
