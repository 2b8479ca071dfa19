/* Finds out what pictures a terminal can show, by asking it. Nothing here waits: the questions are
 * text to send, and the answers may come at any time, or never. Until then it is braille. */
#ifndef MONGE_TUTOR_SHELL_GRAPHICS_PROBE_H
#define MONGE_TUTOR_SHELL_GRAPHICS_PROBE_H

#include "support/buffer.h"
#include "support/error.h"
#include "tutor/shell/graphics/medium.h"

/* Start one with all zeros but for `wish`. */
typedef struct {
    Protocol wish;
    Medium told;   /* the sizes and the paper; 0 for a size that is not known */
    int awaited;   /* how many rounds of questions are still to be answered */
    int registers; /* sixel's colours; 0 if not known */
    bool answers;  /* the terminal has answered a round */
    bool settled;  /* it has answered all that the choice depends on */
    bool sixel, kitty, iterm2;
    bool in_tmux;
    bool tmux_shows_sixel; /* for the owner to set: see tmux_shows_sixel */
    bool raised;           /* it was asked for more colours */
} Probe;

/* Reads the value of --pictures. NULL stands for MONGE_PICTURES, or else for auto. */
bool probe_read_wish(const char *name, Protocol *wish, Error *error);

/* Adds the first questions, if this kind of terminal can be asked. Some terminals print what they
 * do not understand, so the screen must be cleared afterwards. */
void probe_begin(Probe *probe, Buffer *questions);

/* Takes the size of a cell from the terminal's driver (0 if it has none), and asks for it too. */
void probe_measure(Probe *probe, int cell_width, int cell_height, Buffer *questions);

/* Ends a round with a question that every terminal answers. As answers come in order, the terminal
 * has dealt with all that was sent before once `awaited` is back at 0. */
void probe_end_round(Probe *probe, Buffer *questions);
bool probe_ends_round(const char *reply);

/* Takes an answer, which may lead to more questions. */
void probe_hear(Probe *probe, const char *reply, Buffer *questions);

Medium probe_medium(const Probe *probe);

#endif
