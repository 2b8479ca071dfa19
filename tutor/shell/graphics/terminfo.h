/* A change to curses' description of the terminal. It has a file to itself because term.h makes
 * macros of such words as "columns". */
#ifndef MONGE_TUTOR_SHELL_GRAPHICS_TERMINFO_H
#define MONGE_TUTOR_SHELL_GRAPHICS_TERMINFO_H

/* Curses saves bytes by scrolling and by shifting characters, and would drag pictures along. It has
 * no switch for scrolling, so this takes away the means. */
void terminfo_forbid_moving_text(void);

#endif
