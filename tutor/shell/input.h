/* What a terminal sends, read as keys, mouse events and pasted text. The escape sequences are those
 * of xterm, which other terminals follow, with the variants of rxvt and the Linux console. */
#ifndef MONGE_TUTOR_SHELL_INPUT_H
#define MONGE_TUTOR_SHELL_INPUT_H

#include "support/buffer.h"

#define PRESS_CONTROL(letter) ((letter)&0x1f)

/* A character, or one of these. Keys that are not characters may have modifiers. */
typedef int Key;
enum {
    PRESS_NONE = 0,
    PRESS_TAB = '\t',
    PRESS_ENTER = '\n',
    PRESS_ESCAPE = 27,
    PRESS_BACKSPACE = 127,
    PRESS_OTHER = 0x110000,
    PRESS_UP,
    PRESS_DOWN,
    PRESS_RIGHT,
    PRESS_LEFT,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_HOME,
    PRESS_END,
    PRESS_BACK_TAB,
    PRESS_DELETE,
    PRESS_CONTROL_SPACE,
    PRESS_F1,
    PRESS_F5,
    PRESS_PASTE,
    PRESS_REPLY, /* no key: the terminal's answer to a question */
    PRESS_CLICK, /* this and the four after it come from the mouse */
    PRESS_DRAG,
    PRESS_RELEASE,
    PRESS_WHEEL_UP,
    PRESS_WHEEL_DOWN,

    WITH_SHIFT = 1 << 24,
    WITH_ALT = 1 << 25,
    WITH_CONTROL = 1 << 26
};

typedef struct {
    Key key;
    int left, top;        /* of the mouse, from 0 */
    bool other_button;    /* it is not the left one that is down */
    const Buffer *pasted; /* or the whole reply; good until the next input is taken */
} Input;

/* Start with all zeros, and add to `waiting` whatever arrives. */
typedef struct {
    Buffer waiting, pasted;
    size_t taken;
    bool pasting;
} InputQueue;

/* The next input; PRESS_NONE if the bytes so far make none. With `overdue`, no more of a sequence
 * is coming: a lone escape is then the Esc key, and a paste that was never closed ends. */
Input input_take(InputQueue *queue, bool overdue);

/* Whether the queue holds the start of something. */
bool input_is_unfinished(const InputQueue *queue);

/* Whether that is surely a paste or a reply, and so worth a longer wait than a key is. */
bool input_is_long(const InputQueue *queue);

bool input_is_character(Key key);
bool input_is_mouse(Key key);
void input_free(InputQueue *queue);

#endif
