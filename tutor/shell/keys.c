#include "tutor/shell/keys.h"

enum {
    QUESTIONS = KEYS_CONFIRM | KEYS_PROCEED,
    STEPS = KEYS_LESSON | KEYS_EXERCISE,
    READING = KEYS_LESSON | KEYS_REVIEW | KEYS_NOTE | KEYS_HELP,
    SCROLLING = READING | KEYS_EXERCISE,
    CHOOSING = KEYS_MAP | KEYS_SEARCH,
    MOVING = SCROLLING | CHOOSING,
    BROWSING = SCROLLING | KEYS_MAP
};

static const Binding BINDINGS[] = {
    {KEYS_CONFIRM, {'y', 'Y'}, COMMAND_ACCEPT, "y", "yes", NULL},
    {KEYS_CONFIRM, {'n', 'N', PRESS_ESCAPE}, COMMAND_CLOSE, "n", "no", NULL},
    {KEYS_PROCEED, {PRESS_ENTER, 'e'}, COMMAND_ACCEPT, "Enter", "open the editor", NULL},
    {KEYS_PROCEED, {PRESS_ESCAPE, 'q'}, COMMAND_CLOSE, "Esc", "not now", NULL},

    {KEYS_EXERCISE, {PRESS_ENTER}, COMMAND_ACCEPT, "Enter", "next", "Go on, once you have passed"},
    {KEYS_EXERCISE, {PRESS_ESCAPE}, COMMAND_CLOSE, "Esc", "all panes", NULL},
    {KEYS_EXERCISE,
     {'s'},
     COMMAND_SOLUTION,
     "s",
     "model answer",
     "Read the model answer, once you have passed"},
    {KEYS_EXERCISE,
     {'e'},
     COMMAND_EDIT,
     "e",
     "edit",
     "Write your answer in an editor; every save is checked"},
    {KEYS_EXERCISE, {'h'}, COMMAND_HINT, "h", "hint", "Show the next hint"},
    {KEYS_EXERCISE,
     {'l'},
     COMMAND_LESSON,
     "l",
     "lesson",
     "Look at the lesson again, and come back"},
    {KEYS_EXERCISE,
     {'v'},
     COMMAND_VIEW,
     "v",
     "view",
     "Look from another side: plan, front, side, isometric"},
    {KEYS_EXERCISE, {'n'}, COMMAND_NEXT, "n", "next", "Go on, passed or not"},

    {READING, {PRESS_DOWN, 'j'}, COMMAND_DOWN, "↑/↓", "scroll", "Scroll a line (also j and k)"},
    {KEYS_LESSON,
     {PRESS_ENTER, 'n'},
     COMMAND_NEXT,
     "Enter",
     "next",
     "Mark the lesson as read and go on (also n)"},
    {KEYS_REVIEW,
     {PRESS_ESCAPE, PRESS_ENTER, 'l'},
     COMMAND_CLOSE,
     "Esc",
     "back to the exercise",
     "Return to the exercise (also l and Enter)"},
    {KEYS_NOTE, {PRESS_ENTER, 'n'}, COMMAND_NEXT, "Enter", "next", "Go on (also n)"},
    {KEYS_NOTE, {PRESS_ESCAPE, 'b', 's'}, COMMAND_CLOSE, "Esc", "back", "Close this page"},
    {KEYS_HELP, {PRESS_ESCAPE, PRESS_ENTER, '?'}, COMMAND_CLOSE, "Esc", "back", NULL},

    {CHOOSING, {PRESS_DOWN}, COMMAND_DOWN, "↑/↓", "choose", "Choose a lesson or an exercise"},
    {KEYS_MAP, {'j'}, COMMAND_DOWN, NULL, NULL, NULL},
    {KEYS_MAP,
     {PRESS_RIGHT, PRESS_TAB},
     COMMAND_RIGHT,
     "←/→",
     "unit",
     "Move to the unit before or after"},
    {CHOOSING,
     {PRESS_ENTER},
     COMMAND_ACCEPT,
     "Enter",
     "open",
     "Open what you chose; nothing is locked"},
    {KEYS_MAP,
     {'/'},
     COMMAND_SEARCH,
     "/",
     "search",
     "Search the titles, the tasks and the lessons"},
    {KEYS_MAP, {PRESS_ESCAPE, 'm'}, COMMAND_CLOSE, "Esc", "back", "Close the map (also m)"},
    {KEYS_SEARCH, {PRESS_ESCAPE}, COMMAND_CLOSE, "Esc", "stop searching", NULL},

    {STEPS | KEYS_NOTE, {'m'}, COMMAND_MAP, "m", "map", "Open the map of the course"},
    {STEPS, {'b', 'p'}, COMMAND_BACK, "b", "back", "Go back one step"},
    {KEYS_EXERCISE,
     {'d'},
     COMMAND_DRAWING,
     "d",
     "drawing",
     "Enlarge the drawing, or shrink it again"},
    {KEYS_EXERCISE,
     {PRESS_TAB},
     COMMAND_NEXT_PANE,
     "Tab",
     "pane",
     "Move between the task, your code, the result and the drawing"},
    {KEYS_EXERCISE, {PRESS_BACK_TAB}, COMMAND_PREVIOUS_PANE, NULL, NULL, NULL},
    {KEYS_EXERCISE,
     {PRESS_DOWN, 'j'},
     COMMAND_DOWN,
     "↑/↓",
     NULL,
     "Scroll that pane (also Space, PgUp, PgDn, Home and End)"},
    {KEYS_EXERCISE,
     {'z'},
     COMMAND_ZOOM,
     "z",
     "zoom",
     "Give that pane the whole screen, or shrink it again"},
    {KEYS_EXERCISE,
     {'w'},
     COMMAND_PICTURES,
     "w",
     "pictures",
     "Write pictures: yours, the expected and the difference"},
    {KEYS_EXERCISE,
     {'r'},
     COMMAND_RESET,
     "r",
     "reset",
     "Start the exercise again; a copy of your answer is kept"},
    {READING,
     {' '},
     COMMAND_PAGE_DOWN,
     "Space",
     "page",
     "Scroll a page (also PgUp, PgDn, Home and End)"},
    {SCROLLING,
     {PRESS_RIGHT},
     COMMAND_RIGHT,
     "←/→",
     NULL,
     "Scroll sideways, where a formula is too wide"},
    {STEPS, {'/'}, COMMAND_SEARCH, "/", NULL, "Search the course"},

    {QUESTIONS, {PRESS_DOWN}, COMMAND_DOWN, NULL, NULL, NULL},
    {MOVING | QUESTIONS, {PRESS_UP, 'k'}, COMMAND_UP, NULL, NULL, NULL},
    {BROWSING, {PRESS_LEFT}, COMMAND_LEFT, NULL, NULL, NULL},
    {MOVING, {PRESS_PAGE_UP}, COMMAND_PAGE_UP, NULL, NULL, NULL},
    {MOVING, {PRESS_PAGE_DOWN, ' '}, COMMAND_PAGE_DOWN, NULL, NULL, NULL},
    {MOVING, {PRESS_HOME, 'g'}, COMMAND_TOP, NULL, NULL, NULL},
    {MOVING, {PRESS_END, 'G'}, COMMAND_BOTTOM, NULL, NULL, NULL},
    {MOVING, {PRESS_CONTROL_L}, COMMAND_REDRAW, NULL, NULL, NULL},
    {BROWSING & ~KEYS_HELP, {'?'}, COMMAND_HELP, "?", "help", NULL},
    {BROWSING,
     {'q'},
     COMMAND_QUIT,
     "q",
     "quit",
     "Leave; your answers and your place are already saved"},
};

const Binding *keys_next(KeySet set, const Binding *previous) {
    const Binding *end = BINDINGS + sizeof BINDINGS / sizeof *BINDINGS;
    for (const Binding *binding = previous ? previous + 1 : BINDINGS; binding < end; binding++) {
        if (binding->sets & (int)set) {
            return binding;
        }
    }
    return NULL;
}

Command keys_command(KeySet set, Key key) {
    for (const Binding *binding = keys_next(set, NULL); binding;
         binding = keys_next(set, binding)) {
        for (size_t i = 0; i < sizeof binding->keys / sizeof *binding->keys; i++) {
            if (binding->keys[i] == key) {
                return binding->command;
            }
        }
    }
    return COMMAND_NONE;
}
