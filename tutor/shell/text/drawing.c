#include "tutor/shell/text/drawing.h"

#include <ctype.h>
#include <string.h>

#include "renderer/cells.h"
#include "support/text.h"

static const Look COLOUR_LOOKS[COLOUR_COUNT] = {
    [COLOUR_GREY] = INK_FAINT,  [COLOUR_BLUE] = INK_BLUE, [COLOUR_ORANGE] = INK_ORANGE,
    [COLOUR_GREEN] = INK_GREEN, [COLOUR_RED] = INK_RED,   [COLOUR_PURPLE] = INK_PURPLE,
    [COLOUR_SKY] = INK_SKY};

static const Look TONE_LOOKS[] = {[CELL_FAINT] = INK_FAINT,
                                  [CELL_MISSING] = INK_BLUE,
                                  [CELL_EXTRA] = INK_ORANGE | LOOK_BOLD,
                                  [CELL_AGREED] = INK_PLAIN};

bool drawing_add(Page *page, const Layers *layers, const View *view, int columns, int rows) {
    Cells cells = {0};
    Error error;
    if (!cells_draw(layers, view, columns, rows, page->ascii, &cells, &error)) {
        page_say(page, INK_RED, error.message, columns);
        return false;
    }
    bool differs = false;
    Buffer text = {0};
    for (int i = 0; i < cells.columns * cells.rows; i++) {
        const Cell *cell = &cells.cells[i];
        differs |= cell->tone == CELL_MISSING || cell->tone == CELL_EXTRA;
        buffer_truncate(&text, 0);
        text_add_character(&text, cell->character);
        buffer_add_text(&text, (i + 1) % cells.columns ? "" : "\n");
        page_add(page,
                 cell->tone == CELL_PLAIN ? COLOUR_LOOKS[cell->colour] : TONE_LOOKS[cell->tone],
                 buffer_text(&text));
    }
    buffer_free(&text);
    cells_free(&cells);
    return differs;
}

void drawing_add_key(Page *page) {
    page_add(page, TONE_LOOKS[CELL_MISSING], page->ascii ? "?.. missing " : "○⠂⠂ missing ");
    page_add(page, TONE_LOOKS[CELL_EXTRA], page->ascii ? "x-- extra " : "◆⠒ extra ");
    page_add(page, TONE_LOOKS[CELL_AGREED], page->ascii ? "o-- right" : "●⠒ right");
}

void drawing_add_view_name(Page *page, Look look, const View *view) {
    if (strcmp(view->name, "iso") == 0) {
        page_add(page, look, "Isometric");
    } else if (isalpha((unsigned char)view->name[0])) {
        page_format(page, look, "%c%s", toupper((unsigned char)view->name[0]), view->name + 1);
    } else {
        page_format(page, look, "View %s", view->name);
    }
}
