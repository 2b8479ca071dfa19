#include "tutor/shell/graphics/probe.h"

#include <stdlib.h>
#include <string.h>

#include "tutor/shell/graphics/sixel.h"

enum {
    MOST_NUMBERS = 32,
    SIXEL_ATTRIBUTE = 4,
    LARGEST_CELL = 200,
    LARGEST_IMAGE = 8192,
    USUAL_CELL_WIDTH = 10, /* a VT340's, which terminals that give no size tend to imitate */
    USUAL_CELL_HEIGHT = 20
};

#define ASK_KITTY "\x1b_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1b\\"
#define ASK_NAME "\x1b[>0q"
#define ASK_PAPER "\x1b]11;?\x1b\\"
#define ASK_CELL "\x1b[16t"
#define ASK_SIXEL_LIMITS "\x1b[?1;1;0S\x1b[?2;1;0S"

/* What follows `start` in `text`; NULL if it does not begin so. */
static const char *after(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0 ? text + strlen(start) : NULL;
}

static const char *setting(const char *name) {
    const char *value = getenv(name);
    return value ? value : "";
}

bool probe_read_wish(const char *name, Protocol *wish, Error *error) {
    static const char *const NAMES[] = {"braille", "sixel", "kitty", "iterm2", "auto"};
    const char *word = name ? name : setting("MONGE_PICTURES");
    for (Protocol protocol = PROTOCOL_BRAILLE; protocol <= PROTOCOL_AUTO; protocol++) {
        if (strcmp(*word ? word : "auto", NAMES[protocol]) == 0) {
            *wish = protocol;
            return true;
        }
    }
    return ERROR_SET(error, "%s should be auto, sixel, kitty, iterm2 or braille, and not '%s'",
                     name ? "--pictures" : "MONGE_PICTURES", word);
}

void probe_end_round(Probe *probe, Buffer *questions) {
    buffer_add_text(questions, "\x1b[c");
    probe->awaited++;
}

bool probe_ends_round(const char *reply) {
    return after(reply, "\x1b[?") && reply[strlen(reply) - 1] == 'c';
}

void probe_begin(Probe *probe, Buffer *questions) {
    const char *name = setting("TERM");
    bool multiplexed = after(name, "screen") || after(name, "tmux");
    probe->in_tmux = after(name, "tmux") || (multiplexed && *setting("TMUX"));
    probe->told.paper = 0xFFFFFF;
    probe->told.widest = probe->told.tallest = LARGEST_IMAGE;
    bool textual = after(name, "linux") || after(name, "vt1") || after(name, "vt2") ||
                   (multiplexed && !probe->in_tmux);
    if (probe->wish == PROTOCOL_AUTO && (textual || *setting("NO_COLOR"))) {
        probe->wish = PROTOCOL_BRAILLE;
    }
    if (probe->wish != PROTOCOL_BRAILLE && !textual) {
        /* tmux would take kitty's question for a new title. */
        buffer_add_text(questions, multiplexed || probe->wish != PROTOCOL_AUTO ? "" : ASK_KITTY);
        buffer_add_text(questions, ASK_NAME ASK_PAPER ASK_CELL);
        probe_end_round(probe, questions);
    }
}

static void take_cell(Probe *probe, long width, long height) {
    if (width > 1 && height > 1 && width <= LARGEST_CELL && height <= LARGEST_CELL) {
        probe->told.cell_width = (int)width;
        probe->told.cell_height = (int)height;
    }
}

void probe_measure(Probe *probe, int cell_width, int cell_height, Buffer *questions) {
    take_cell(probe, cell_width, cell_height);
    if (probe->answers && probe_medium(probe).protocol != PROTOCOL_BRAILLE) {
        buffer_add_text(questions, ASK_CELL);
        buffer_add_text(questions, probe->sixel ? ASK_SIXEL_LIMITS : "");
        probe_end_round(probe, questions);
    }
}

/* Each of red, green and blue has from one to four hexadecimal digits. */
static void hear_paper(Probe *probe, const char *text) {
    uint32_t paper = 0;
    for (int i = 0; i < 3; i++) {
        size_t digits = strspn(text, "0123456789abcdefABCDEF");
        if (digits < 1 || digits > 4 || (i < 2 && text[digits] != '/')) {
            return;
        }
        unsigned long full = (1UL << (4 * digits)) - 1;
        paper = paper << 8 | ((strtoul(text, NULL, 16) * 255 + full / 2) / full & 255);
        text += digits + 1;
    }
    probe->told.paper = paper;
}

/* Terminals without sixel may take the questions about it for an order to scroll. */
static void hear_attributes(Probe *probe, const long *numbers, Buffer *questions) {
    probe->awaited -= probe->awaited > 0;
    for (int i = 1; !probe->answers && i < MOST_NUMBERS; i++) {
        probe->sixel |= numbers[i] == SIXEL_ATTRIBUTE;
    }
    if (probe->sixel && !probe->answers) {
        buffer_add_text(questions, ASK_SIXEL_LIMITS);
        probe_end_round(probe, questions);
    }
    probe->answers = true;
    probe->settled |= probe->awaited == 0;
}

/* As a VT340, xterm has 16 colours until it is asked for more. */
static void hear_limit(Probe *probe, const long *numbers, Buffer *questions) {
    if (numbers[1] != 0 || numbers[2] <= 0) {
        return;
    }
    if (numbers[0] == 1) {
        probe->registers = numbers[2] < SIXEL_COLOURS ? (int)numbers[2] : SIXEL_COLOURS;
        if (probe->registers < SIXEL_COLOURS && !probe->raised) {
            probe->raised = true;
            buffer_format(questions, "\x1b[?1;3;%dS", SIXEL_COLOURS);
            probe_end_round(probe, questions);
        }
    } else if (numbers[0] == 2 && numbers[2] >= LARGEST_CELL && numbers[3] >= LARGEST_CELL) {
        probe->told.widest = numbers[2] < LARGEST_IMAGE ? (int)numbers[2] : LARGEST_IMAGE;
        probe->told.tallest = numbers[3] < LARGEST_IMAGE ? (int)numbers[3] : LARGEST_IMAGE;
    }
}

static void hear_numbers(Probe *probe, const char *reply, Buffer *questions) {
    long numbers[MOST_NUMBERS] = {0};
    const char *at = reply + strspn(reply, "\x1b[?");
    for (int i = 0; i < MOST_NUMBERS; i++) {
        char *end = NULL;
        numbers[i] = strtol(at, &end, 10);
        at = end + (*end == ';');
    }
    if (probe_ends_round(reply)) {
        hear_attributes(probe, numbers, questions);
    } else if (*at == 'S') {
        hear_limit(probe, numbers, questions);
    } else if (*at == 't' && numbers[0] == 6) {
        take_cell(probe, numbers[2], numbers[1]);
    }
}

void probe_hear(Probe *probe, const char *reply, Buffer *questions) {
    const char *name = after(reply, "\x1bP>|");
    if (name) {
        probe->iterm2 = after(name, "iTerm2") || after(name, "WezTerm") || after(name, "mintty");
        probe->in_tmux |= after(name, "tmux") != NULL;
    } else if (after(reply, "\x1b]11;rgb") && strchr(reply, ':')) {
        hear_paper(probe, strchr(reply, ':') + 1);
    } else if (after(reply, "\x1b_Gi=31;OK")) {
        probe->kitty = true;
    } else if (after(reply, "\x1b[")) {
        hear_numbers(probe, reply, questions);
    }
}

/* Those that speak iTerm2's protocol and kitty's too are better at the first. Both scale an image
 * to its cells, but a sixel image of the wrong size would cover text. */
static Protocol choose(const Probe *probe) {
    if (!probe->settled) {
        return PROTOCOL_BRAILLE;
    }
    if (!probe->in_tmux && (probe->iterm2 || probe->kitty)) {
        return probe->iterm2 ? PROTOCOL_ITERM2 : PROTOCOL_KITTY;
    }
    return probe->sixel && probe->told.cell_width && (!probe->in_tmux || probe->tmux_shows_sixel) &&
                   (probe->registers == 0 || probe->registers == SIXEL_COLOURS)
               ? PROTOCOL_SIXEL
               : PROTOCOL_BRAILLE;
}

Medium probe_medium(const Probe *probe) {
    Medium medium = probe->told;
    medium.protocol = probe->wish == PROTOCOL_AUTO ? choose(probe) : probe->wish;
    if (medium.protocol == PROTOCOL_BRAILLE ||
        (probe->in_tmux && medium.protocol != PROTOCOL_SIXEL)) {
        return (Medium){0};
    }
    if (!medium.cell_width) {
        medium.cell_width = USUAL_CELL_WIDTH;
        medium.cell_height = USUAL_CELL_HEIGHT;
    }
    return medium;
}
