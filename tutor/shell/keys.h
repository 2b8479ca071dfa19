/* Every key, what it does and where. The key bar and the help screen are made from this table. */
#ifndef MONGE_TUTOR_SHELL_KEYS_H
#define MONGE_TUTOR_SHELL_KEYS_H

#include "tutor/shell/terminal.h"

typedef enum {
    COMMAND_NONE,
    COMMAND_UP,
    COMMAND_DOWN,
    COMMAND_LEFT,
    COMMAND_RIGHT,
    COMMAND_PAGE_UP,
    COMMAND_PAGE_DOWN,
    COMMAND_TOP,
    COMMAND_BOTTOM,
    COMMAND_ACCEPT,
    COMMAND_CLOSE,
    COMMAND_NEXT,
    COMMAND_BACK,
    COMMAND_EDIT,
    COMMAND_HINT,
    COMMAND_LESSON,
    COMMAND_SOLUTION,
    COMMAND_VIEW,
    COMMAND_DRAWING,
    COMMAND_NEXT_PANE,
    COMMAND_PREVIOUS_PANE,
    COMMAND_ZOOM,
    COMMAND_PICTURES,
    COMMAND_RESET,
    COMMAND_SEARCH,
    COMMAND_MAP,
    COMMAND_HELP,
    COMMAND_REDRAW,
    COMMAND_QUIT
} Command;

/* Which keys are in force. */
typedef enum {
    KEYS_LESSON = 1,
    KEYS_EXERCISE = 2,
    KEYS_REVIEW = 4, /* a lesson opened from an exercise */
    KEYS_MAP = 8,
    KEYS_SEARCH = 16,
    KEYS_NOTE = 32, /* something to read and close */
    KEYS_HELP = 64,
    KEYS_CONFIRM = 128,
    KEYS_PROCEED = 256
} KeySet;

typedef struct {
    int sets;
    Key keys[3];
    Command command;
    const char *name; /* of the keys; NULL when the binding before speaks for this one too */
    const char *word; /* for the key bar, or NULL */
    const char *help; /* for the help screen, or NULL */
} Binding;

/* The bindings of a set, the most needed first: pass NULL for the first. NULL after the last. */
const Binding *keys_next(KeySet set, const Binding *previous);

Command keys_command(KeySet set, Key key);

#endif
