#include "tutor/shell/studio/picture.h"

Picture picture_make(const Terminal *terminal, const Layers *layers, const Sheet *sheet,
                     Emphasis emphasis) {
    Picture picture = {.page.ascii = terminal_is_ascii()};
    emphasis.marking = terminal_is_coloured(terminal) ? INK_PURPLE | LOOK_BOLD : LOOK_REVERSE;
    picture.differs = drawing_add_framed(&picture.page, layers, sheet, emphasis);
    return picture;
}

void picture_put(Terminal *terminal, const Picture *picture, Area area) {
    for (int i = 0; i < area.height; i++) {
        terminal_paint(terminal, area.left, area.top + i, area.width, page_row(&picture->page, i),
                       0);
    }
}

void picture_free(Picture *picture) {
    page_clear(&picture->page);
}
