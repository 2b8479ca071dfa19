/* The figures of a lesson: scripts beside it, each run once, in the background. */
#ifndef MONGE_TUTOR_SHELL_SCREENS_FIGURES_H
#define MONGE_TUTOR_SHELL_SCREENS_FIGURES_H

#include "tutor/shell/tutor.h"

typedef struct Figure Figure;

typedef struct {
    Tutor *tutor;
    const char *folder;
    int rows;     /* the most that one view may take */
    bool arrived; /* set when a figure becomes ready, for the lesson to clear */
    Medium medium;
    Figure *first;
    Buffer plates; /* pointers to those of all the figures, numbered as on the page */
} Figures;

/* An Illustrator's `add`, with Figures as its context. A new figure starts to run, and holds its
 * place meanwhile. */
void figures_add(void *context, Page *page, const char *name, int width);

/* Call this before painting a page that has figures. */
void figures_lend(const Figures *figures);

/* Forgets every figure. */
void figures_clear(Figures *figures);

#endif
