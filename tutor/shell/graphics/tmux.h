/* A question that only tmux itself can answer. */
#ifndef MONGE_TUTOR_SHELL_GRAPHICS_TMUX_H
#define MONGE_TUTOR_SHELL_GRAPHICS_TMUX_H

#include <stdbool.h>

/* Whether the terminal around tmux shows sixel. A tmux that knows sixel claims it whatever that
 * terminal is. This takes up to a second, so it is for a background thread. */
bool tmux_shows_sixel(void);

#endif
