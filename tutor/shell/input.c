#include "tutor/shell/input.h"

#include <string.h>

#include "support/text.h"

enum { LARGEST_PASTE = 4 << 20, LARGEST_REPLY = 1024, LARGEST_NUMBER = 9999, PASTE_START = 200 };

static const char PASTE_END[] = "\x1b[201~";

/* How replies begin. Each is long enough that Esc and then a key is not taken for one. */
static const char *const REPLIES[] = {"\x1b]11;", "\x1bP>|", "\x1b_Gi", "\x1b[?"};

typedef struct {
    int numbers[3];
    char lead, last; /* `lead` is a sign such as < before the numbers */
} Sequence;

bool input_is_character(Key key) {
    return key >= ' ' && key < PRESS_OTHER && key != PRESS_BACKSPACE;
}

bool input_is_mouse(Key key) {
    return key >= PRESS_CLICK && key <= PRESS_WHEEL_DOWN;
}

static Input mouse_input(int code, int left, int top, bool released) {
    enum { BUTTON = 3, MODIFIERS = 4 | 8 | 16, MOVED = 32, WHEEL = 64 };
    Key key = code & WHEEL   ? ((code & BUTTON) > 1 ? PRESS_OTHER : PRESS_WHEEL_UP + (code & 1))
              : released     ? PRESS_RELEASE
              : code & MOVED ? PRESS_DRAG
                             : PRESS_CLICK;
    return (Input){key, left - 1, top - 1, (code & (BUTTON | MODIFIERS)) != 0, NULL};
}

static Key key_of(Sequence sequence) {
    static const Key NUMBERED[] = {[1] = PRESS_HOME,    [3] = PRESS_DELETE,    [4] = PRESS_END,
                                   [5] = PRESS_PAGE_UP, [6] = PRESS_PAGE_DOWN, [7] = PRESS_HOME,
                                   [8] = PRESS_END,     [11] = PRESS_F1,       [15] = PRESS_F5};
    static const char LETTERS[] = "ABCDHFZPM";
    static const Key LETTERED[] = {PRESS_UP,  PRESS_DOWN,     PRESS_RIGHT, PRESS_LEFT, PRESS_HOME,
                                   PRESS_END, PRESS_BACK_TAB, PRESS_F1,    PRESS_ENTER};
    int number = sequence.numbers[0], held = sequence.numbers[1] ? sequence.numbers[1] - 1 : 0;
    const char *letter = strchr(LETTERS, sequence.last);
    Key key = letter ? LETTERED[letter - LETTERS] : 0;
    if (sequence.lead && strchr("=>?", sequence.lead)) {
        key = 0; /* a terminal's answer to a question, and no key */
    } else if (sequence.lead == '[') {
        key = sequence.last == 'A' ? PRESS_F1 : sequence.last == 'E' ? PRESS_F5 : 0;
    } else if (sequence.last >= 'a' && sequence.last <= 'd') {
        key = (PRESS_UP + sequence.last - 'a') | (sequence.lead == 'O' ? WITH_CONTROL : WITH_SHIFT);
    } else if (strchr("~$^", sequence.last) && number < (int)(sizeof NUMBERED / sizeof(Key))) {
        key = NUMBERED[number];
        held |= sequence.last == '$' ? 1 : sequence.last == '^' ? 4 : 0;
    }
    return key ? key | (held & 7) * WITH_SHIFT : PRESS_OTHER;
}

typedef enum { REPLY_NO, REPLY_PERHAPS, REPLY_YES } Likeness;

static Likeness like_reply(const char *bytes, size_t size) {
    Likeness likeness = REPLY_NO;
    for (size_t i = 0; i < sizeof REPLIES / sizeof *REPLIES; i++) {
        size_t length = strlen(REPLIES[i]);
        if (memcmp(bytes, REPLIES[i], size < length ? size : length) == 0) {
            likeness = size < length ? REPLY_PERHAPS : REPLY_YES;
        }
    }
    return likeness;
}

static size_t take_reply(InputQueue *queue, const char *bytes, size_t size, Input *input) {
    buffer_free(&queue->pasted);
    buffer_add(&queue->pasted, bytes, size);
    *input = (Input){PRESS_REPLY, .pasted = &queue->pasted};
    return size;
}

/* These return how many bytes they used, or 0 if there must be more. A string ends with a bell or
 * with Esc and a backslash; any other control character shows that it was cut short. */
static size_t read_string(InputQueue *queue, const char *bytes, size_t size, Input *input) {
    for (size_t at = 2; at < size; at++) {
        if (bytes[at] == PRESS_ESCAPE && at + 1 == size) {
            break;
        }
        if ((unsigned char)bytes[at] < ' ' || at == LARGEST_REPLY) {
            bool closed = bytes[at] == PRESS_ESCAPE && bytes[at + 1] == '\\';
            return take_reply(queue, bytes, at + (closed ? 2 : bytes[at] == '\a'), input);
        }
    }
    return 0;
}

static size_t read_sequence(InputQueue *queue, const char *bytes, size_t size, Input *input) {
    Sequence sequence = {.lead = bytes[1] == 'O' ? 'O' : '\0'};
    size_t at = 2;
    if (at < size && bytes[at] && strchr("[<=>?", bytes[at])) {
        sequence.lead = bytes[at++];
    }
    for (int index = 0; at < size && bytes[at] >= '0' && bytes[at] <= ';'; at++) {
        int *number = &sequence.numbers[index];
        if (bytes[at] > '9') {
            index += index < 2;
        } else if (*number <= LARGEST_NUMBER) {
            *number = *number * 10 + bytes[at] - '0';
        }
    }
    if (at == size) {
        return 0;
    }
    sequence.last = bytes[at];
    const int *numbers = sequence.numbers;
    if (sequence.last < ' ') {
        return at;
    }
    if (sequence.lead == '?' || (!sequence.lead && sequence.last == 't')) {
        return take_reply(queue, bytes, at + 1, input);
    }
    if (sequence.lead == '<') {
        *input = mouse_input(numbers[0], numbers[1], numbers[2], sequence.last == 'm');
    } else if (!sequence.lead && sequence.last == 'M') {
        /* The older form of a mouse event has three bytes after it. */
        const unsigned char *after = (const unsigned char *)bytes + at + 1;
        if (size < at + 4) {
            return 0;
        }
        *input = mouse_input(after[0] ^ ' ', after[1] - ' ', after[2] - ' ', (after[0] & 3) == 3);
        at += 3;
    } else if (numbers[0] == PASTE_START) {
        buffer_free(&queue->pasted);
        queue->pasting = true;
    } else {
        input->key = key_of(sequence);
    }
    return at + 1;
}

static size_t read_paste(InputQueue *queue, const char *bytes, size_t size, bool overdue,
                         Input *input) {
    size_t mark = strlen(PASTE_END);
    const char *end = memmem(bytes, size, PASTE_END, mark);
    size_t count = end ? (size_t)(end - bytes) : overdue ? size : size > mark ? size - mark : 0;
    if (queue->pasted.size < LARGEST_PASTE) {
        buffer_add(&queue->pasted, bytes, count);
    }
    queue->pasting = !end && !overdue;
    *input = (Input){queue->pasting ? PRESS_NONE : PRESS_PASTE, .pasted = &queue->pasted};
    return count + (end ? mark : 0);
}

static size_t read_key(InputQueue *queue, const char *bytes, size_t size, bool overdue,
                       Input *input) {
    unsigned char first = (unsigned char)bytes[0];
    *input = (Input){.key = PRESS_OTHER};
    if (first == PRESS_ESCAPE && size > 1 && (bytes[1] == '[' || bytes[1] == 'O')) {
        size_t used = read_sequence(queue, bytes, size, input);
        return used || !overdue ? used : size;
    }
    Likeness likeness = like_reply(bytes, size);
    if (likeness == REPLY_YES) {
        size_t used = read_string(queue, bytes, size, input);
        return used || !overdue ? used : take_reply(queue, bytes, size, input);
    }
    if (likeness == REPLY_PERHAPS && !overdue) {
        return 0;
    }
    if (first == PRESS_ESCAPE && size > 1 && bytes[1] == PRESS_BACKSPACE) {
        input->key = PRESS_BACKSPACE | WITH_ALT;
        return 2;
    }
    /* Terminals on the Mac send these for Option with an arrow. No one types them so fast. */
    if (first == PRESS_ESCAPE && size == 2 && (bytes[1] == 'b' || bytes[1] == 'f')) {
        input->key = (bytes[1] == 'b' ? PRESS_LEFT : PRESS_RIGHT) | WITH_ALT;
        return 2;
    }
    size_t wanted = first >= 0xf0 ? 4 : first >= 0xe0 ? 3 : first >= 0xc0 ? 2 : 1;
    if (size < (first == PRESS_ESCAPE ? 2 : wanted) && !overdue) {
        return 0;
    }
    const char *cursor = bytes;
    Key key = (Key)text_next(&cursor, bytes + size);
    input->key = key == '\r'               ? PRESS_ENTER
                 : key == '\b'             ? PRESS_BACKSPACE
                 : key == 0                ? PRESS_CONTROL_SPACE
                 : key == TEXT_REPLACEMENT ? PRESS_OTHER
                                           : key;
    return (size_t)(cursor - bytes);
}

Input input_take(InputQueue *queue, bool overdue) {
    Input input = {0};
    size_t size = queue->waiting.size - queue->taken;
    if (!queue->pasting && size) {
        size_t used = read_key(queue, queue->waiting.data + queue->taken, size, overdue, &input);
        input.key = used ? input.key : PRESS_NONE;
        queue->taken += used;
    }
    if (queue->pasting) {
        queue->taken += read_paste(queue, buffer_text(&queue->waiting) + queue->taken,
                                   queue->waiting.size - queue->taken, overdue, &input);
    }
    if (queue->taken && input.key == PRESS_NONE) {
        size = queue->waiting.size - queue->taken;
        memmove(queue->waiting.data, queue->waiting.data + queue->taken, size);
        buffer_truncate(&queue->waiting, size);
        queue->taken = 0;
    }
    return input;
}

bool input_is_unfinished(const InputQueue *queue) {
    return queue->pasting || queue->taken < queue->waiting.size;
}

bool input_is_long(const InputQueue *queue) {
    return queue->pasting || like_reply(buffer_text(&queue->waiting) + queue->taken,
                                        queue->waiting.size - queue->taken) == REPLY_YES;
}

void input_free(InputQueue *queue) {
    buffer_free(&queue->waiting);
    buffer_free(&queue->pasted);
}
