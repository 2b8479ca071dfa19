#include "tutor/shell/studio/picture.h"

#include "renderer/cells.h"

enum { BRAILLE = 0x2800, CROWDED_DOTS = 6, FEWEST_CROWDED = 12 };

/* Axes have one dot to a cell, and a few full cells are only a joint, so neither counts. */
static double crowding_of(const Page *page) {
    int inked = 0, crowded = 0;
    for (int i = 0; i < page_height(page); i++) {
        Row row = page_row(page, i);
        for (size_t k = 0; k < row.count; k++) {
            uint32_t dots = row.glyphs[k].character - BRAILLE;
            int count = dots <= 0xFF ? __builtin_popcount(dots) : 0;
            inked += count > 1;
            crowded += count >= CROWDED_DOTS;
        }
    }
    return crowded < FEWEST_CROWDED ? 0 : (double)crowded / inked;
}

Picture picture_make(const Terminal *terminal, const Layers *layers, const Sheet *sheet,
                     Emphasis emphasis) {
    Picture picture = {.medium = terminal_medium(terminal), .page.ascii = terminal_is_ascii()};
    picture.plate = plate_make(picture.medium, layers, sheet, emphasis);
    if (picture.plate) {
        picture.differs = picture.plate->differs;
        return picture;
    }
    emphasis.marking = terminal_is_coloured(terminal) ? INK_PURPLE | LOOK_BOLD : LOOK_REVERSE;
    picture.differs = drawing_add_framed(&picture.page, layers, sheet, emphasis);
    picture.crowding = crowding_of(&picture.page);
    return picture;
}

void picture_put(Terminal *terminal, const Picture *picture, Area area) {
    if (picture->plate) {
        terminal_paint_plate(terminal, picture->plate, area);
    }
    for (int i = 0; i < area.height; i++) {
        terminal_paint(terminal, area.left, area.top + i, area.width, page_row(&picture->page, i),
                       0);
    }
}

bool picture_is_stale(const Terminal *terminal, const Picture *picture) {
    return (picture->plate || page_height(&picture->page)) &&
           !medium_equals(picture->medium, terminal_medium(terminal));
}

Spot picture_spot(const Picture *picture, int column, int row) {
    const Plate *plate = picture->plate;
    if (!plate) {
        return (Spot){(column + 0.5) * CELL_WIDTH, (row + 0.5) * CELL_HEIGHT};
    }
    Spot middle = {plate->columns / 2.0, plate->rows / 2.0};
    Spot pixels = {(column + 0.5 - middle.x) * plate->medium.cell_width,
                   (row + 0.5 - middle.y) * plate->medium.cell_height};
    return spot_along((Spot){middle.x * CELL_WIDTH, middle.y * CELL_HEIGHT}, pixels,
                      plate->reduction);
}

void picture_free(Picture *picture) {
    plate_drop(picture->plate);
    picture->plate = NULL;
    page_clear(&picture->page);
}
