/* Screens that are only Markdown: notes, help and questions. */
#include <sys/param.h>

#include "tutor/shell/panel.h"
#include "tutor/shell/screens/screens.h"
#include "tutor/shell/text/markdown.h"

enum { QUESTION_WIDTH = 66 };

typedef struct {
    Screen screen;
    Buffer markdown;
    Panel panel;
    size_t next;
    void (*accept)(Screen *);
} Note;

static void set_text(Note *note, int width) {
    page_clear(&note->panel.page);
    markdown_add(&note->panel.page, buffer_text(&note->markdown), width, NULL);
}

static void draw_note(Screen *screen, Area area) {
    Note *note = (Note *)screen;
    Area column = panel_column(area);
    set_text(note, column.width);
    panel_paint(screen->tutor->terminal, &note->panel, column, true);
}

static void draw_question(Screen *screen, Area area) {
    Note *note = (Note *)screen;
    const Terminal *terminal = screen->tutor->terminal;
    screen->below->kind->draw(screen->below, area);
    Area box = {.width = MIN(area.width, QUESTION_WIDTH)};
    set_text(note, panel_inside(box).width);
    box.height = MIN(area.height, page_height(&note->panel.page) + 2);
    box.left = area.left + (area.width - box.width) / 2;
    box.top = area.top + (area.height - box.height) / 2;

    Page blank = {0};
    page_repeat(&blank, INK_PLAIN, " ", area.width);
    int end = MIN(box.top + box.height + 1, area.top + area.height);
    for (int row = MAX(area.top, box.top - 1); row < end; row++) {
        terminal_paint(terminal, area.left, row, area.width, page_row(&blank, 0), 0);
    }
    page_clear(&blank);
    panel_paint_box(terminal, box, (Box){0});
    panel_paint_boxed(terminal, &note->panel, box, true);
}

static void obey(Screen *screen, Command command) {
    Note *note = (Note *)screen;
    Tutor *tutor = screen->tutor;
    void (*accept)(Screen *) = note->accept;
    if (command == COMMAND_NEXT && note->next == SIZE_MAX) {
        map_open(tutor, false);
    } else if (command == COMMAND_NEXT) {
        screens_go(tutor, note->next);
    } else if (command == COMMAND_CLOSE || command == COMMAND_ACCEPT) {
        tutor_pop(tutor);
        if (command == COMMAND_ACCEPT) {
            accept(tutor->top);
        }
    } else {
        panel_scroll(&note->panel, command);
    }
}

static bool offers(const Screen *screen, Command command) {
    const Panel *panel = &((const Note *)screen)->panel;
    return (command != COMMAND_DOWN && command != COMMAND_PAGE_DOWN) ||
           page_height(&panel->page) > panel->height;
}

static void release(Screen *screen) {
    Note *note = (Note *)screen;
    buffer_free(&note->markdown);
    page_clear(&note->panel.page);
}

static const ScreenKind NOTE = {
    .draw = draw_note, .obey = obey, .offers = offers, .release = release};
static const ScreenKind QUESTION = {.draw = draw_question, .obey = obey, .release = release};

static Note *push(Tutor *tutor, const ScreenKind *kind, KeySet keys, const char *markdown) {
    Note *note = tutor_push(tutor, kind, sizeof *note, keys);
    if (note) {
        note->panel.page.ascii = tutor->ascii;
        buffer_add_text(&note->markdown, markdown);
    }
    return note;
}

void note_open(Tutor *tutor, KeySet keys, const char *title, const char *markdown, size_t next) {
    Note *note = push(tutor, &NOTE, keys, markdown);
    if (note) {
        note->screen.title = title;
        note->next = next;
    }
}

void question_open(Tutor *tutor, KeySet keys, const char *markdown, void (*accept)(Screen *)) {
    Note *note = push(tutor, &QUESTION, keys, markdown);
    if (note) {
        note->accept = accept;
    }
}

void help_open(Tutor *tutor) {
    KeySet keys = tutor->top->keys;
    Buffer text = {0};
    buffer_add_text(&text, "| Key | What it does here |\n|---|---|\n");
    /* Outside the editor the Ctrl keys are the least wanted, so they come last. */
    bool writing = keys & (KEYS_TYPING | KEYS_PROMPT), control = false;
    for (int late = 0; late <= 1; late++) {
        for (const Binding *key = keys_next(keys, NULL); key; key = keys_next(keys, key)) {
            if (key->help && keys_in_force(keys, key) && late == (!writing && *key->name == '^')) {
                buffer_format(&text, "| **`%s`** | %s |\n", key->name, key->help);
                control |= *key->name == '^';
            }
        }
    }
    if (control) {
        buffer_add_text(&text, "\n`^S` means: hold Ctrl and press S.\n");
    }
    if (keys == KEYS_EXERCISE) {
        buffer_add_text(&text, "\nYou can also keep your answer open in an editor in another "
                               "window. Its path is under the task, when `z` has enlarged that.");
    }
    note_open(tutor, KEYS_HELP, "Help", buffer_text(&text), 0);
    buffer_free(&text);
}
