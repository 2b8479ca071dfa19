/* The drawing pane of an exercise: one view at a time of the case that a verdict shows. */
#ifndef MONGE_TUTOR_SHELL_SCREENS_VIEWER_H
#define MONGE_TUTOR_SHELL_SCREENS_VIEWER_H

#include "tutor/shell/grading.h"

/* Start one with all zeros but for `page.ascii`. */
typedef struct {
    View views[2 * SHEET_VIEW_LIMIT]; /* the exercise's own, then the standard ones that it lacks */
    int count, own, current;
    bool chosen; /* by the student, so it is not for us to change */
    bool fresh;  /* the verdict has not been drawn yet */
    Page page;
    Area drawn; /* the size of the page; all zeros when it is out of date */
} Viewer;

/* Call this for each new verdict. */
void viewer_renew(Viewer *viewer, const Verdict *verdict);
void viewer_turn(Viewer *viewer);

/* Paints the drawing in a box, with its name and its key. */
void viewer_paint(Viewer *viewer, const Terminal *terminal, const Verdict *verdict, Area box,
                  bool focused);

#endif
