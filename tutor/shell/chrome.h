/* What surrounds every screen: the heading, the notice and the key bar. */
#ifndef MONGE_TUTOR_SHELL_CHROME_H
#define MONGE_TUTOR_SHELL_CHROME_H

#include "tutor/shell/tutor.h"

/* Draws one whole frame for terminal_show, with the top screen in the middle. */
void chrome_draw(Tutor *tutor);

#endif
