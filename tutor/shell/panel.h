/* A window onto a page, which scrolls and says when there is more to see. */
#ifndef MONGE_TUTOR_SHELL_PANEL_H
#define MONGE_TUTOR_SHELL_PANEL_H

#include "tutor/shell/keys.h"

/* The keys that lead to what a panel does not show. */
typedef struct {
    const char *down, *right, *up;
} Leads;

/* One key for all three ways, such as the one that gives the panel the focus. */
Leads panel_leads(const char *key);

typedef struct {
    Page page;
    int top, left; /* the first row and column on show; painting brings them into range */
    int height;    /* how many rows were on show when it was last painted */
    bool stacked; /* its lower edge bears another box's title, so the upper one says what is left */
    Leads leads;  /* all NULL for the arrows if it has the focus, and else for Tab */
} Panel;

/* Does nothing unless the command is one that scrolls. */
void panel_scroll(Panel *panel, Command command);

/* Scrolls no further than it must for a row to show among `height`, with a little around it. */
void panel_reveal(Panel *panel, int row, int height);

/* Paints the page with nothing around it. When it does not fit, the last row says so, and says
 * which key leads to the rest. */
void panel_paint(const Terminal *terminal, Panel *panel, Area area, bool focused);

/* Paints the page inside a box that panel_paint_box drew on `area`, whose lower edge says when
 * there is more. */
void panel_paint_boxed(const Terminal *terminal, Panel *panel, Area area, bool focused);

typedef struct {
    Row title, footer;
    bool focused;
    bool joined; /* its top edge is the bottom edge of the box above */
} Box;

void panel_paint_box(const Terminal *terminal, Area area, Box box);

/* The part of a box that its text may use. */
Area panel_inside(Area box);

bool panel_holds(Area area, int left, int top);

/* A column of readable width in the middle of an area. */
Area panel_column(Area area);

#endif
