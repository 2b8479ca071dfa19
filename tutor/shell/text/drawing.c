#include "tutor/shell/text/drawing.h"

#include "renderer/cells.h"

static const Look COLOUR_LOOKS[COLOUR_COUNT] = {
    [COLOUR_GREY] = INK_FAINT,  [COLOUR_BLUE] = INK_BLUE, [COLOUR_ORANGE] = INK_ORANGE,
    [COLOUR_GREEN] = INK_GREEN, [COLOUR_RED] = INK_RED,   [COLOUR_PURPLE] = INK_PURPLE,
    [COLOUR_SKY] = INK_SKY};

static const Look TONE_LOOKS[] = {[CELL_FAINT] = INK_FAINT,
                                  [CELL_MISSING] = INK_BLUE,
                                  [CELL_EXTRA] = INK_ORANGE | LOOK_BOLD,
                                  [CELL_AGREED] = INK_PLAIN};

/* A mistake keeps its own look when it is marked, unless the marking is not an ink. */
static Glyph glyph_of(Cell cell, const Cell *marked, Emphasis emphasis) {
    Look look = cell.tone == CELL_PLAIN ? COLOUR_LOOKS[cell.colour] : TONE_LOOKS[cell.tone];
    if (marked && marked->character != ' ' && marked->tone != CELL_FAINT) {
        bool mistake = cell.tone == CELL_MISSING || cell.tone == CELL_EXTRA;
        bool blank = cell.character == ' ' || (cell.tone == CELL_FAINT && cell.character > 0x7f);
        cell.character = blank ? marked->character : cell.character;
        look = mistake ? look | (emphasis.marking & ~LOOK_INK) : emphasis.marking;
    }
    return (Glyph){cell.character, (uint8_t)(emphasis.dimmed ? INK_FAINT : look), 1};
}

bool drawing_add_framed(Page *page, const Layers *layers, const Sheet *sheet, Emphasis emphasis) {
    Cells cells = {0}, marks = {0};
    Error error;
    if (!cells_draw_sheet(layers, sheet, page->ascii, &cells, &error)) {
        page_say(page, INK_RED, error.message, sheet->width / CELL_WIDTH);
        return false;
    }
    if (emphasis.marked && emphasis.marked->count) {
        cells_draw_sheet(&(Layers){.yours = emphasis.marked}, sheet, page->ascii, &marks, NULL);
    }
    bool differs = false;
    for (int i = 0; i < cells.columns * cells.rows; i++) {
        differs |= cells.cells[i].tone == CELL_MISSING || cells.cells[i].tone == CELL_EXTRA;
        Glyph glyph = glyph_of(cells.cells[i], marks.cells ? &marks.cells[i] : NULL, emphasis);
        page_add_row(page, (Row){&glyph, 1});
        if ((i + 1) % cells.columns == 0) {
            page_add(page, INK_PLAIN, "\n");
        }
    }
    cells_free(&cells);
    cells_free(&marks);
    return differs;
}

bool drawing_add(Page *page, const Layers *layers, const View *view, int columns, int rows) {
    Sheet sheet = cells_fit(layers, view, columns, rows);
    return drawing_add_framed(page, layers, &sheet, (Emphasis){0});
}

void drawing_add_key(Page *page) {
    page_add(page, TONE_LOOKS[CELL_MISSING], page->ascii ? "?.. missing " : "○⠂⠂ missing ");
    page_add(page, TONE_LOOKS[CELL_EXTRA], page->ascii ? "x-- extra " : "◆⠒ extra ");
    page_add(page, TONE_LOOKS[CELL_AGREED], page->ascii ? "o-- right" : "●⠒ right");
}

void drawing_add_view_name(Page *page, Look look, const View *view, int room) {
    char title[VIEW_TITLE_SIZE];
    Page full = {.ascii = page->ascii};
    views_title(view, false, title);
    page_add(&full, look, title);
    views_title(view, page_width(&full) > room, title);
    page_add(page, look, title);
    page_clear(&full);
}
