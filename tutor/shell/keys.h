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
    COMMAND_GALLERY,
    COMMAND_HELP,
    COMMAND_REDRAW,
    COMMAND_QUIT,
    COMMAND_INTERRUPT,
    COMMAND_SUSPEND,

    /* In the editor. */
    COMMAND_WORD_LEFT,
    COMMAND_WORD_RIGHT,
    COMMAND_LINE_START,
    COMMAND_LINE_END,
    COMMAND_SELECT_ALL,
    COMMAND_NEW_LINE,
    COMMAND_ERASE_LEFT,
    COMMAND_ERASE_RIGHT,
    COMMAND_ERASE_WORD,
    COMMAND_INDENT,
    COMMAND_OUTDENT,
    COMMAND_COMMENT,
    COMMAND_UNDO,
    COMMAND_REDO,
    COMMAND_CUT,
    COMMAND_COPY,
    COMMAND_PASTE,
    COMMAND_FIND,
    COMMAND_COMPLETE,
    COMMAND_FOLD,
    COMMAND_SAVE,

    /* In the rest of the studio. */
    COMMAND_EXTERNAL,
    COMMAND_PAUSE,
    COMMAND_RUN,
    COMMAND_EXPORT,
    COMMAND_FORMAT,
    COMMAND_SLIDERS,
    COMMAND_PROMPT,
    COMMAND_PARTS,
    COMMAND_GRAPH,
    COMMAND_RECORD,
    COMMAND_RECORDINGS,
    COMMAND_BROWSE,
    COMMAND_INCREASE,
    COMMAND_DECREASE,
    COMMAND_USUAL,
    COMMAND_ORBIT_LEFT,
    COMMAND_ORBIT_RIGHT,
    COMMAND_ORBIT_UP,
    COMMAND_ORBIT_DOWN,
    COMMAND_NEXT_THING,
    COMMAND_PREVIOUS_THING
} Command;

/* Which keys are in force: one of these, or several. The earlier binding of a key wins. */
typedef int KeySet;
enum {
    KEYS_LESSON = 1,
    KEYS_EXERCISE = 2,
    KEYS_REVIEW = 4, /* a lesson opened from an exercise */
    KEYS_MAP = 8,
    KEYS_SEARCH = 16,
    KEYS_NOTE = 32, /* something to read and close */
    KEYS_HELP = 64,
    KEYS_CONFIRM = 128,
    KEYS_PROCEED = 256,
    KEYS_STUDIO = 512, /* `monge studio`, outside its editor */
    KEYS_TYPING = 1024,
    KEYS_FINDING = 2048,
    KEYS_DRAWING = 4096,
    KEYS_SLIDERS = 8192,
    KEYS_PROMPT = 16384,
    KEYS_PARTS = 32768,
    KEYS_GRAPH = 65536,
    KEYS_RECORDINGS = 131072,
    KEYS_VARIATIONS = 262144,
    KEYS_GALLERY = 524288
};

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

/* False for a binding whose key an earlier one has taken. */
bool keys_in_force(KeySet set, const Binding *binding);

#endif
