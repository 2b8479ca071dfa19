#include "tutor/shell/graphics/terminfo.h"

#include <curses.h>
#include <term.h>

void terminfo_forbid_moving_text(void) {
    idcok(stdscr, FALSE);
    change_scroll_region = scroll_forward = scroll_reverse = parm_index = parm_rindex = NULL;
}
