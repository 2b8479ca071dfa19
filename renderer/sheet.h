/* The camera: one or more parallel views, aligned on a sheet of pixels at one scale. */
#ifndef MONGE_RENDERER_SHEET_H
#define MONGE_RENDERER_SHEET_H

#include "geometry/scene.h"
#include "support/buffer.h"
#include "support/error.h"

enum { SHEET_VIEW_LIMIT = 6, SHEET_WIDTH = 800, SHEET_HEIGHT = 600 };

typedef enum { HIDDEN_REMOVED, HIDDEN_DASHED, HIDDEN_SHOWN, HIDDEN_COUNT } Hidden;

/* A section removes all that is on the viewer's side of a plane square to an axis. */
typedef struct {
    int axis;    /* 1, 2 or 3 for x, y or z; 0 for no section */
    bool middle; /* `at` is left for sheet_fit to put in the middle of the model */
    double at;
} Cut;

typedef struct {
    char name[32];    /* as views_parse reads it: "plan", "30/20" */
    Vector right, up; /* unit and at right angles; right x up points at the viewer */
    Hidden hidden;
    bool shaded;
    Cut cut;
} View;

typedef struct {
    View items[SHEET_VIEW_LIMIT];
    int count;
} Views;

/* Reads views separated by commas or spaces: plan (top), front, side (right), left, back, bottom,
 * iso (isometric); AZIMUTH/ALTITUDE of the viewer in degrees; and sheet, which stands for plan,
 * front, side and iso. Two bare numbers, "30,20", are one view too. A view followed by
 * :y=2 is cut there, or by :y through the middle; section is the view that faces its cut. The words
 * dashed, wire and shaded apply to all the views, and alone stand for iso. */
bool views_parse(const char *text, Views *views, Error *error);

/* The unit axis of a view's cut. */
Vector views_cut_axis(const View *view);

/* What to call a view on a drawing: "Isometric", "Section at y = 2", "Front-right (300° round,
 * 20° up)". A brief title has no numbers. */
enum { VIEW_TITLE_SIZE = 96 };
void views_title(const View *view, bool brief, char title[VIEW_TITLE_SIZE]);

/* Plan when all of the scene lies in the ground plane, else iso. */
Views views_suited_to(const Scene *scene);

typedef struct {
    View view;
    double left, top, width, height; /* its rectangle on the sheet, in pixels */
    Vector centre;                   /* the point of the model at the rectangle's middle */
} Pane;

/* A plain value: copy it freely. */
typedef struct {
    int width, height;
    double scale; /* pixels to one unit of the model */
    Bounds stage; /* the part of space on show, which trims planes */
    Pane panes[SHEET_VIEW_LIMIT];
    int count;
} Sheet;

/* Frames the scenes (NULL ones are skipped) with room for labels. Equal geometry gives an equal
 * sheet. Any finite scene, even an empty one, gives a usable sheet. */
Sheet sheet_fit(const Views *views, const Scene *const *scenes, size_t count, int width,
                int height);

/* A sheet as one line of versioned text, so that a reference picture can carry its camera. */
void sheet_to_text(const Sheet *sheet, Buffer *text);
bool sheet_from_text(const char *text, Sheet *sheet);

#endif
