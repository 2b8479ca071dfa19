/* The four panes of the exercise screen, and how they share the space. */
#ifndef MONGE_TUTOR_SHELL_SCREENS_DESK_H
#define MONGE_TUTOR_SHELL_SCREENS_DESK_H

#include "tutor/shell/panel.h"
#include "tutor/shell/screens/attempt.h"
#include "tutor/shell/screens/viewer.h"

/* In the order that Tab visits them. Those before the drawing hold text. */
typedef enum { DESK_TASK, DESK_CODE, DESK_RESULT, DESK_DRAWING, DESK_PANE_COUNT } DeskPane;

typedef struct {
    Panel panels[DESK_DRAWING];
    int widths[DESK_DRAWING]; /* that their pages were set to; 0 when out of date */
    Viewer viewer;
    DeskPane focus;
    DeskPane scrolled; /* where the arrows act: the focus, unless that has nothing to scroll */
    bool zoomed;       /* the focus has the whole screen */
    bool single;       /* one pane shows: it is zoomed, or the terminal is small */
    int hint;          /* the number of a hint to bring into view, or 0 */
} Desk;

Desk desk_create(bool ascii);
void desk_draw(Desk *desk, Attempt *attempt, Area area);
void desk_free(Desk *desk);

#endif
