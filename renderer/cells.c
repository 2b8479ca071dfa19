/* The linework is traced on a sheet of 8 by 16 pixels to a cell, finer than braille's dots, so
 * that a comparison tells apart what the dots alone could not. */
#include "renderer/cells.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "renderer/grid.h"
#include "renderer/layers.h"
#include "renderer/pen.h"
#include "renderer/placer.h"
#include "support/text.h"

enum { DOT = 4, BRAILLE = 0x2800, SIDE_LIMIT = 1000, TEXT_LIMIT = 64 };

#define GRID_SPACING 40.0
#define DOT_BUDGET 1e8 /* pixels of line; past them, lines are dotted more sparsely */

typedef struct {
    Cells *cells;
    int *ranks; /* of what each cell shows: the higher wins */
    bool ascii;
    int skip;
    const Mark *mark;
    const Linework *linework;
    int left, top, columns, rows; /* the pane's cells */
} Canvas;

static const CellTone CELL_TONES[TONE_COUNT] = {
    [TONE_GRID] = CELL_FAINT,      [TONE_AXIS] = CELL_FAINT,    [TONE_FAINT] = CELL_FAINT,
    [TONE_PLAIN] = CELL_PLAIN,     [TONE_AGREED] = CELL_AGREED, [TONE_EXTRA] = CELL_EXTRA,
    [TONE_MISSING] = CELL_MISSING,
};

static int rank_of(const Mark *mark) {
    int kind = mark_is_line(mark) ? MARK_STROKE : mark->kind;
    int colour = mark->colour == COLOUR_GREY ? 0 : mark->colour;
    return (kind * TONE_COUNT + mark->tone) * COLOUR_COUNT + colour;
}

static bool is_braille(uint32_t character) {
    return (character & ~0xFFu) == BRAILLE;
}

/* The drawing wipes out the axes behind it, and the gaps in what is missing are kept clear of what
 * is given. */
static bool wipes(Tone upper, Tone lower) {
    return upper != lower && (lower == TONE_AXIS || (upper == TONE_MISSING && lower == TONE_FAINT));
}

/* Braille dots add up in a cell; any other character replaces what ranks below it. */
static void put(Canvas *canvas, int column, int row, uint32_t character) {
    if (column < 0 || row < 0 || column >= canvas->columns || row >= canvas->rows) {
        return;
    }
    const Mark *mark = canvas->mark;
    int index = (canvas->top + row) * canvas->cells->columns + canvas->left + column,
        rank = rank_of(mark);
    Cell *cell = &canvas->cells->cells[index];
    Tone present = (Tone)(canvas->ranks[index] / COLOUR_COUNT % TONE_COUNT);
    if (mark_is_line(mark) && is_braille(cell->character) && !wipes(present, mark->tone) &&
        !wipes(mark->tone, present)) {
        character = cell->character |= character;
    }
    if (rank >= canvas->ranks[index]) {
        *cell = (Cell){character, mark->tone == TONE_AXIS ? COLOUR_GREY : mark->colour,
                       CELL_TONES[mark->tone]};
        canvas->ranks[index] = rank;
    }
}

/* Whether the nth dot or character of a line is inked. */
static bool is_inked(const Canvas *canvas, int n) {
    static const char *const DOTS[DASH_COUNT] = {"#", "###  ", "# ", "#####  #  "};
    static const char *const STROKES[DASH_COUNT] = {"#", "## ", "#", "### # "};
    const Mark *mark = canvas->mark;
    const char *pattern = mark->tone == TONE_AXIS ? (canvas->ascii ? "#  " : "#   ")
                                                  : (canvas->ascii ? STROKES : DOTS)[mark->dash];
    return !pattern[1] || pattern[(size_t)n % strlen(pattern)] == '#';
}

/* `within` is how far down its cell the line passes, from 0 to 1. */
static uint32_t stroke_character(const Mark *mark, Spot direction, double within) {
    double slope = fabs(direction.y) / (fabs(direction.x) + 1e-9);
    if (mark->tone == TONE_AXIS || mark->dash == DASH_DOTTED) {
        return mark->tone != TONE_AXIS && slope > 2 ? ':' : '.';
    }
    if (slope < 0.8) {
        return slope < 0.05 || within < 0.67 ? '-' : '_';
    }
    return slope > 4 ? '|' : direction.x * direction.y > 0 ? '\\' : '/';
}

static void plot(Canvas *canvas, Spot at, Spot direction) {
    static const uint8_t BITS[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    Spot pixel =
        canvas->ascii ? (Spot){at.x * CELL_WIDTH, at.y * CELL_HEIGHT} : spot_scale(at, DOT);
    bool axis = canvas->mark->kind == MARK_STROKE && canvas->mark->tone == TONE_AXIS;
    if (at.x < 0 || at.y < 0 || (axis && linework_wash_at(canvas->linework, pixel))) {
        return;
    }
    int x = (int)at.x, y = (int)at.y;
    if (canvas->ascii) {
        put(canvas, x, y, stroke_character(canvas->mark, direction, at.y - y));
    } else {
        put(canvas, x / 2, y / 4, BRAILLE | BITS[y % 4][x % 2]);
    }
}

/* One dot, or in ASCII one character, for each whole step along the line's longer way. */
static void draw_piece(void *context, Spot a, Spot b) {
    Canvas *canvas = context;
    Spot direction = spot_subtract(b, a);
    Spot unit = canvas->ascii ? (Spot){CELL_WIDTH, CELL_HEIGHT} : (Spot){DOT, DOT};
    a = (Spot){a.x / unit.x, a.y / unit.y};
    b = (Spot){b.x / unit.x, b.y / unit.y};
    bool steep = fabs(b.y - a.y) > fabs(b.x - a.x);
    double from = steep ? a.y : a.x, to = steep ? b.y : b.x;
    int first = (int)ceil(fmax(0, fmin(from, to) - 0.5)), last = (int)floor(fmax(from, to) - 0.5);
    for (int n = first; n <= last && from != to; n += canvas->skip) {
        if (is_inked(canvas, n)) {
            plot(canvas, spot_between(a, b, (n + 0.5 - from) / (to - from)), direction);
        }
    }
    /* What is too short to cross the middle of a step must not vanish. */
    Spot middle = spot_between(a, b, 0.5);
    bool small = canvas->mark->kind == MARK_STROKE || spot_length(canvas->mark->b) < unit.y;
    if ((first > last || from == to) && small && is_inked(canvas, (int)fmax(0, (from + to) / 2))) {
        plot(canvas, middle, direction);
    }
}

/* Clockwise from the right, as seen. */
static uint32_t pointed_character(const Mark *mark, bool ascii) {
    static const uint32_t SOLID[] = U"►◢▼◣◄◤▲◥", HOLLOW[] = U"▻◿▽◺◅◸△◹", BEYOND[] = U"⇒⇘⇓⇙⇐⇖⇑⇗";
    Spot way = spot_subtract(mark->a, mark->b);
    if (ascii) {
        return fabs(way.x) * 1.3 > fabs(way.y) ? (way.x > 0 ? '>' : '<') : (way.y > 0 ? 'v' : '^');
    }
    long eighth = (lround(atan2(way.y, way.x) / M_PI * 4) + 8) % 8;
    return (mark->kind == MARK_POINTER   ? BEYOND
            : mark->tone == TONE_MISSING ? HOLLOW
                                         : SOLID)[eighth];
}

static uint32_t symbol_character(const Mark *mark, bool ascii) {
    if (mark->kind == MARK_RING) {
        return ascii ? '@' : U'◎';
    }
    if (mark->kind != MARK_DOT) {
        return pointed_character(mark, ascii);
    }
    return (ascii ? U"o?x" : U"●○◆")[mark->tone == TONE_MISSING ? 1
                                     : mark->tone == TONE_EXTRA ? 2
                                                                : 0];
}

static void draw_marks(Canvas *canvas, const Linework *linework) {
    double ink = linework_ink(linework);
    Pen pen = {draw_piece, canvas, linework->size, pen_tolerance(0.4, 4 * ink), false};
    canvas->skip = 1 + (int)fmin(ink / DOT_BUDGET, SIDE_LIMIT);
    for (size_t i = 0; i < linework_count(linework); i++) {
        const Mark *mark = canvas->mark = linework_mark(linework, i);
        if (mark_is_line(mark) && mark->tone != TONE_GRID) {
            /* Hatching would fill every dot, so one line in three stands for it. */
            if (mark->sort != SORT_HATCHING ||
                lround((mark->a.x + mark->a.y) / LINEWORK_HATCH_PITCH) % 3 == 0) {
                pen_draw(&pen, mark);
            }
        } else if (mark_is_symbol(mark)) {
            if (mark->kind == MARK_HEAD) {
                /* A head fills one cell here, so the shaft runs on to meet it. */
                Mark shaft = *mark;
                shaft.kind = MARK_STROKE;
                canvas->mark = &shaft;
                pen_draw(&pen, &shaft);
                canvas->mark = mark;
            }
            put(canvas, (int)floor(mark->a.x / CELL_WIDTH), (int)floor(mark->a.y / CELL_HEIGHT),
                symbol_character(mark, canvas->ascii));
        }
    }
}

/* Shading is a faint stipple, which any line wipes out. */
static void draw_shading(Canvas *canvas) {
    static const uint32_t STIPPLES[2][4] = {{0, 0x2802, 0x2821, 0x2895}, {0, '.', ':', '%'}};
    const Mark mark = {.kind = MARK_STROKE, .tone = TONE_AXIS};
    canvas->mark = &mark;
    for (int i = 0; i < canvas->columns * canvas->rows; i++) {
        int column = i % canvas->columns, row = i / canvas->columns;
        uint32_t pixel = linework_wash_at(
            canvas->linework, (Spot){(column + 0.5) * CELL_WIDTH, (row + 0.5) * CELL_HEIGHT});
        uint32_t light = pixel ? (pixel >> 16 & 255) + (pixel >> 8 & 255) + (pixel & 255) : 765;
        int level = (light < 690) + (light < 560) + (light < 440);
        if (level > 0) {
            put(canvas, column, row, STIPPLES[canvas->ascii][level]);
        }
    }
    canvas->mark = NULL;
}

/* Latin letters and signs are known to be narrow, whatever the locale makes of them. */
static int columns_of(uint32_t character) {
    return character == 0xAD ? 0 : character < 0x300 ? 1 : wcwidth((wchar_t)character);
}

static int narrow_text(const char *text, bool ascii, uint32_t narrow[TEXT_LIMIT]) {
    int count = 0;
    for (const char *end = text + strlen(text); text < end && count < TEXT_LIMIT - 3;) {
        uint32_t character = text_next(&text, end);
        if (ascii && character == U'°') {
            memcpy(&narrow[count], U"deg", 3 * sizeof *narrow);
            count += 3;
        } else if (columns_of(character) != 0) {
            narrow[count++] =
                columns_of(character) == 1 && (!ascii || character < 0x7F) ? character : '?';
        }
    }
    return count;
}

static void draw_texts(Canvas *canvas, const Linework *linework, Placer *placer, MarkKind kind) {
    for (size_t i = 0; i < linework_count(linework); i++) {
        const Mark *mark = canvas->mark = linework_mark(linework, i);
        uint32_t text[TEXT_LIMIT];
        int count = mark->kind == kind
                        ? narrow_text(linework_text(linework, mark), canvas->ascii, text)
                        : 0;
        Spot corner;
        if (count > 0 &&
            placer_place(placer, mark, (Spot){count * CELL_WIDTH, CELL_HEIGHT}, &corner)) {
            for (int k = 0; k < count; k++) {
                put(canvas, (int)corner.x / CELL_WIDTH + k, (int)corner.y / CELL_HEIGHT, text[k]);
            }
        }
    }
}

Sheet cells_fit(const Layers *layers, const View *view, int columns, int rows) {
    const Scene *framed[] = {layers->given,
                             layers->given || layers->expected ? layers->expected : layers->yours};
    return sheet_fit(&(Views){{*view}, 1}, framed, 2, columns * CELL_WIDTH, rows * CELL_HEIGHT);
}

static bool draw_view(Canvas *canvas, const Layers *layers, const Sheet *sheet, Pane pane) {
    canvas->left = (int)(pane.left / CELL_WIDTH);
    canvas->top = (int)(pane.top / CELL_HEIGHT);
    canvas->columns = (int)((pane.left + pane.width) / CELL_WIDTH) - canvas->left;
    canvas->rows = (int)((pane.top + pane.height) / CELL_HEIGHT) - canvas->top;
    pane.width = canvas->columns * CELL_WIDTH;
    pane.height = canvas->rows * CELL_HEIGHT;
    Linework linework = {.size = {pane.width, pane.height}};
    Placer placer = {0};
    canvas->linework = &linework;
    layers_trace(layers, sheet, &pane, true, &linework);
    if (sheet->count == 1) {
        grid_trace(sheet, &pane, GRID_SPACING, false, &linework);
    } else {
        char title[VIEW_TITLE_SIZE];
        views_title(&pane.view, !pane.view.cut.axis, title);
        Mark mark = {.kind = MARK_LABEL,
                     .tone = TONE_FAINT,
                     .a = {pane.width / 2, CELL_HEIGHT},
                     .b = {0, -1}};
        linework_add_text(&linework, mark, title);
    }
    bool drawn =
        !linework.failed && placer_create(&linework, (Spot){CELL_WIDTH, CELL_HEIGHT}, 0, &placer);
    if (drawn) {
        draw_shading(canvas);
        draw_marks(canvas, &linework);
        draw_texts(canvas, &linework, &placer, MARK_LABEL);
        draw_texts(canvas, &linework, &placer, MARK_CAPTION);
    }
    placer_free(&placer);
    linework_free(&linework);
    canvas->linework = NULL;
    return drawn;
}

static bool check_size(int columns, int rows, Cells *cells, Error *error) {
    *cells = (Cells){0};
    return (columns >= 1 && rows >= 1 && columns <= SIDE_LIMIT && rows <= SIDE_LIMIT) ||
           ERROR_SET(error, "cannot draw in %d by %d cells: each side must be from 1 to %d",
                     columns, rows, SIDE_LIMIT);
}

bool cells_draw_sheet(const Layers *layers, const Sheet *sheet, bool ascii, Cells *cells,
                      Error *error) {
    int columns = sheet->width / CELL_WIDTH, rows = sheet->height / CELL_HEIGHT;
    if (!check_size(columns, rows, cells, error)) {
        return false;
    }
    size_t count = (size_t)columns * (size_t)rows;
    *cells = (Cells){columns, rows, calloc(count, sizeof(Cell))};
    Canvas canvas = {.cells = cells, .ranks = calloc(count, sizeof(int)), .ascii = ascii};
    for (size_t i = 0; cells->cells && i < count; i++) {
        cells->cells[i].character = ' ';
    }
    bool drawn = cells->cells && canvas.ranks;
    for (int i = 0; drawn && i < sheet->count; i++) {
        drawn = draw_view(&canvas, layers, sheet, sheet->panes[i]);
    }
    free(canvas.ranks);
    if (!drawn) {
        cells_free(cells);
        return ERROR_SET(error, "cannot draw the diagram: out of memory");
    }
    return true;
}

void cells_free(Cells *cells) {
    free(cells->cells);
    *cells = (Cells){0};
}
