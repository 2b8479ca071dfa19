/* The code pane's keys and mouse, its search and its list of completions. */
#include "tutor/shell/studio/code.h"

#include <string.h>
#include <sys/param.h>

#include "support/clock.h"
#include "support/text.h"
#include "tutor/shell/editor/syntax.h"
#include "tutor/shell/panel.h"

enum {
    LETTERS_TO_OFFER = 2,
    LISTED = 5,
    LONGEST_QUERY = 200,
    WHEEL_ROWS = 3,
    DOUBLE_CLICK_MILLISECONDS = 400
};

static bool take_finding(Code *code, const Input *input, Command command) {
    Editor *editor = &code->editor;
    Buffer *query = &code->query;
    size_t from = code->find_from;
    if (input_is_character(input->key) && query->size < LONGEST_QUERY) {
        text_add_character(query, (uint32_t)input->key);
    } else if (input->key == PRESS_PASTE) {
        size_t size = strcspn(buffer_text(input->pasted), "\r\n");
        buffer_add(query, buffer_text(input->pasted), size < LONGEST_QUERY ? size : 0);
    } else if (input->key == PRESS_BACKSPACE) {
        buffer_truncate(query, rows_step_back(&(Document){.text = *query}, query->size));
    } else if (command == COMMAND_DOWN || command == COMMAND_UP) {
        from = editor_selection(editor).from + (command == COMMAND_DOWN);
    } else {
        code->finding = false;
        return command == COMMAND_CLOSE;
    }
    code->missed = !editor_find(editor, buffer_text(query), from, command == COMMAND_UP);
    return true;
}

/* Unasked, it waits for a few letters, and keeps quiet about a word that is already whole. */
static void complete(Code *code, bool asked) {
    const Editor *editor = &code->editor;
    Completion *completion = &code->completion;
    const char *text = buffer_text(&editor->document.text);
    completion_find(completion, &editor->document, editor->cursor);
    size_t from = completion->word.from, typed = editor->cursor - from;
    bool member = from > 0 && strchr(".:", text[from - 1]) && (from < 2 || text[from - 2] != '.');
    const Candidate *first = &completion->candidates[0];
    bool whole = completion->count && strlen(first->name) == typed &&
                 strncmp(first->name, text + from, typed) == 0;
    if (!asked &&
        (whole || syntax_is_word(text[editor->cursor]) || (typed < LETTERS_TO_OFFER && !member))) {
        completion->count = 0;
    }
    code->choosing = asked;
}

static bool take_completing(Code *code, Command command, bool shifted) {
    Completion *completion = &code->completion;
    if (!shifted && (command == COMMAND_UP || command == COMMAND_DOWN)) {
        completion->chosen += command == COMMAND_DOWN ? 1 : completion->count - 1;
        completion->chosen %= completion->count;
        code->choosing = true;
        return true;
    }
    bool taken = command == COMMAND_INDENT || (command == COMMAND_NEW_LINE && code->choosing);
    if (taken) {
        const char *name = completion->candidates[completion->chosen].name;
        editor_replace(&code->editor, completion->word, name, strlen(name), false);
    }
    completion->count = 0;
    return taken || command == COMMAND_CLOSE;
}

static bool obey(Code *code, Command command, bool shifted) {
    Editor *editor = &code->editor;
    Tutor *tutor = code->tutor;
    switch (command) {
    case COMMAND_CUT:
    case COMMAND_COPY:
        editor_copy(editor, &tutor->clipboard, command == COMMAND_CUT);
        terminal_copy(&tutor->clipboard);
        return true;
    case COMMAND_PASTE:
        editor_paste(editor, &tutor->clipboard);
        return true;
    case COMMAND_FIND:
        code->finding = true;
        code->find_from = editor_selection(editor).from;
        buffer_free(&code->query);
        return true;
    case COMMAND_COMPLETE:
        complete(code, true);
        return true;
    case COMMAND_FOLD:
        if (!editor_fold(editor)) {
            tutor_tell(tutor, INK_PLAIN, "To fold a function, put the cursor inside it.");
        }
        return true;
    case COMMAND_INCREASE:
    case COMMAND_DECREASE:
        if (!editor_nudge(editor, (command == COMMAND_INCREASE ? 1 : -1) * (shifted ? 10 : 1))) {
            tutor_tell(tutor, INK_PLAIN,
                       "To nudge a number, put the cursor on one like 3 or 0.25.");
        }
        return true;
    default:
        return editor_travel(editor, command, shifted) || editor_change(editor, command);
    }
}

bool code_take(Code *code, const Input *input, Command command, bool shifted) {
    Editor *editor = &code->editor;
    bool completing = code->completion.count > 0, taken = true;
    if (code->finding && take_finding(code, input, command)) {
        return true;
    }
    if (completing && take_completing(code, command, shifted)) {
        return true;
    }
    code->writing = input_is_character(input->key);
    if (code->writing) {
        editor_type(editor, (uint32_t)input->key);
    } else if (input->key == PRESS_PASTE) {
        editor_paste(editor, input->pasted);
    } else {
        taken = obey(code, command, shifted);
    }
    if (code->writing || (completing && command == COMMAND_ERASE_LEFT)) {
        complete(code, false);
    }
    if (editor->full) {
        tutor_tell(code->tutor, INK_RED, "That would take the script past its limit of 1 MB.");
        editor->full = false;
    }
    return taken;
}

void code_point(Code *code, const Input *input) {
    Editor *editor = &code->editor;
    code->completion.count = 0;
    code->finding = code->writing = false;
    if (input->key == PRESS_WHEEL_UP || input->key == PRESS_WHEEL_DOWN) {
        editor->top += input->key == PRESS_WHEEL_UP ? -WHEEL_ROWS : WHEEL_ROWS;
        editor->roaming = true;
    } else if (input->key != PRESS_RELEASE) {
        size_t offset = editor_offset_at(editor, input->left, input->top);
        bool again = input->key == PRESS_CLICK && offset == editor->cursor &&
                     clock_milliseconds() - code->clicked < DOUBLE_CLICK_MILLISECONDS;
        editor_move(editor, offset, input->key == PRESS_DRAG);
        /* The text stays under the mouse, unless that has left the pane. */
        editor->roaming = panel_holds(editor->area, editor->area.left, input->top);
        code->clicked = input->key == PRESS_CLICK ? clock_milliseconds() : 0;
        if (again) {
            editor_select_word(editor);
        }
    }
}

void code_paint_completion(const Code *code, Area area) {
    const Completion *completion = &code->completion;
    int left = 0, top = 0, width = 0;
    if (!completion->count || !editor_cursor_place(&code->editor, &left, &top)) {
        return;
    }
    for (int i = 0; i < completion->count; i++) {
        width = MAX(width, (int)strlen(completion->candidates[i].name));
    }
    int below = area.top + area.height - top - 1, above = top - area.top;
    int count = MIN(MIN(completion->count, LISTED), MAX(below, above));
    int first = MAX(0, completion->chosen - count + 1);
    left -= (int)(completion->word.to - completion->word.from) + 1;
    left = MAX(area.left, MIN(left, area.left + area.width - width - 3));
    top += count <= below ? 1 : -count;
    for (int i = 0; i < count; i++) {
        Page row = {.ascii = code->tutor->ascii};
        bool chosen = first + i == completion->chosen;
        bool more = i == count - 1 && first + count < completion->count;
        page_format(&row, LOOK_REVERSE | (chosen ? LOOK_ACCENT : INK_FAINT), "%s%-*s %s",
                    chosen ? "▸" : " ", width, completion->candidates[first + i].name,
                    more ? "+" : " ");
        terminal_paint(code->tutor->terminal, left, top + i, area.width, page_row(&row, 0), 0);
        page_clear(&row);
    }
}

static void add_candidate(const Code *code, const Candidate *candidate, Page *page) {
    Buffer words = {0};
    completion_describe(candidate, &code->editor.document, &words);
    const char *text = buffer_text(&words);
    size_t signature = strcspn(text, "\n");
    page_add_bytes(page, LOOK_BOLD, text, signature);
    page_add(page, INK_FAINT, code->completion.count ? "   Tab takes it" : "");
    page_format(page, INK_PLAIN, "%s\n", text + signature);
    buffer_free(&words);
}

void code_add_advice(const Code *code, Page *page) {
    Candidate function;
    if (code->finding) {
        page_add(page, LOOK_ACCENT, "Find: ");
        page_add(page, INK_PLAIN, buffer_text(&code->query));
        page_add(page, LOOK_REVERSE, " ");
        page_add(page, INK_RED, code->missed && code->query.size ? "  not found\n" : "\n");
    } else if (code->completion.count) {
        add_candidate(code, &code->completion.candidates[code->completion.chosen], page);
    } else if (code->writing &&
               completion_call(&code->editor.document, code->editor.cursor, &function)) {
        add_candidate(code, &function, page);
    }
}
