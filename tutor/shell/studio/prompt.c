/* A side pane that evaluates an expression among the values of the script as it last ran. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "tutor/shell/studio/studio.h"

enum { MOST_TOLD_BYTES = 64 << 10 };

typedef struct {
    Studio *studio;
    Editor entry;
    Buffer history;  /* earlier entries, each ending in a NUL */
    size_t recalled; /* the offset of the one in the entry, or the history's size */
    Page told;       /* questions and answers, not yet wrapped */
    int back;        /* how many rows it is scrolled up by */
} Prompt;

static int rows(Studio *studio, void *state, int width, bool focused) {
    (void)studio;
    (void)state;
    (void)width;
    return focused ? INT32_MAX : 0;
}

static void paint(Studio *studio, void *state, Area area, bool focused) {
    Prompt *prompt = state;
    Tutor *tutor = studio->screen.tutor;
    Page page = {.ascii = tutor->ascii}, lead = page, entry = page;
    page_add(&lead, INK_PLAIN, "  ");
    for (int i = 0; i < page_height(&prompt->told); i++) {
        page_wrap(&page, page_row(&prompt->told, i), (Row){0}, page_row(&lead, 0), area.width);
    }
    if (!page_height(&page)) {
        page_say(&page, INK_FAINT, "Type one of your names, or any expression, and press Enter.",
                 area.width);
    }
    int shown = MIN(page_height(&page), area.height - 1), hidden = page_height(&page) - shown;
    prompt->back = MAX(0, MIN(prompt->back, hidden));
    for (int i = 0; i < shown; i++) {
        terminal_paint(tutor->terminal, area.left, area.top + i, area.width,
                       page_row(&page, hidden - prompt->back + i), 0);
    }
    const char *text = buffer_text(&prompt->entry.document.text);
    page_add(&entry, LOOK_ACCENT, "> ");
    page_add_bytes(&entry, INK_PLAIN, text, prompt->entry.cursor);
    int cursor = page_width(&entry), skip = MAX(0, cursor + 1 - area.width);
    page_add(&entry, INK_PLAIN, text + prompt->entry.cursor);
    terminal_paint(tutor->terminal, area.left, area.top + shown, area.width, page_row(&entry, 0),
                   skip);
    if (focused && tutor->top == &studio->screen) {
        terminal_place_cursor(tutor->terminal, area.left + cursor - skip, area.top + shown);
    }
    page_clear(&page);
    page_clear(&lead);
    page_clear(&entry);
}

static void receive(void *context, LiveReport *report) {
    Prompt *prompt = context;
    Studio *studio = prompt->studio;
    const char *answer = live_note(report, 0, NULL);
    page_add(&prompt->told, INK_PLAIN, buffer_text(&report->printed));
    if (report->kind != OUTCOME_DONE) {
        page_add(&prompt->told, INK_RED | LOOK_BOLD, "✗ ");
        page_format(&prompt->told, INK_PLAIN, "%s\n", buffer_text(&report->problem));
    } else if (answer && *answer) {
        page_format(&prompt->told, LOOK_BOLD, "%s\n", answer);
    }
    studio_mark(studio, report->drawn.count ? &report->drawn : &report->made);
}

static void set_entry(Prompt *prompt, const char *text) {
    editor_replace(&prompt->entry, (Span){0, prompt->entry.document.text.size}, text, strlen(text),
                   false);
}

static void submit(Studio *studio, Prompt *prompt) {
    const Buffer *text = &prompt->entry.document.text;
    if (text->size) {
        if (prompt->told.glyphs.size > MOST_TOLD_BYTES) {
            page_clear(&prompt->told);
        }
        prompt->studio = studio;
        prompt->told.ascii = studio->screen.tutor->ascii;
        page_format(&prompt->told, INK_FAINT, "> %s\n", text->data);
        buffer_add(&prompt->history, text->data, text->size + 1);
        runner_send(&studio->runner, "evaluate", text->data, receive, prompt);
        set_entry(prompt, "");
    }
    prompt->recalled = prompt->history.size;
    prompt->back = 0;
}

static void recall(Prompt *prompt, bool earlier) {
    const char *history = buffer_text(&prompt->history);
    size_t at = prompt->recalled;
    if (!earlier && at < prompt->history.size) {
        at += strlen(history + at) + 1;
    } else if (earlier && at > 0) {
        do {
            at--;
        } while (at > 0 && history[at - 1]);
    }
    prompt->recalled = at;
    set_entry(prompt, history + at);
}

static void paste(Prompt *prompt, const Buffer *bytes) {
    Buffer line = {0};
    buffer_add(&line, buffer_text(bytes), strcspn(buffer_text(bytes), "\r\n"));
    editor_paste(&prompt->entry, &line);
    buffer_free(&line);
}

static bool take(Studio *studio, void *state, const Input *input, Command command) {
    Prompt *prompt = state;
    if (input_is_character(input->key)) {
        editor_type(&prompt->entry, (uint32_t)input->key);
    } else if (input->key == PRESS_PASTE || command == COMMAND_PASTE) {
        paste(prompt, command == COMMAND_PASTE ? &studio->screen.tutor->clipboard : input->pasted);
    } else if (command == COMMAND_ACCEPT) {
        submit(studio, prompt);
    } else if (command == COMMAND_UP || command == COMMAND_DOWN) {
        recall(prompt, command == COMMAND_UP);
    } else if (command == COMMAND_PAGE_UP || input->key == PRESS_WHEEL_UP) {
        prompt->back += 2;
    } else if (command == COMMAND_PAGE_DOWN || input->key == PRESS_WHEEL_DOWN) {
        prompt->back -= 2;
    } else {
        return editor_travel(&prompt->entry, command, false) ||
               editor_change(&prompt->entry, command);
    }
    return true;
}

static void release(void *state) {
    Prompt *prompt = state;
    editor_free(&prompt->entry);
    buffer_free(&prompt->history);
    page_clear(&prompt->told);
}

const SidePane PROMPT_PANE = {.title = "Prompt",
                              .size = sizeof(Prompt),
                              .command = COMMAND_PROMPT,
                              .keys = KEYS_PROMPT,
                              .takes_text = true,
                              .rows = rows,
                              .paint = paint,
                              .take = take,
                              .release = release};
