/* A pane with the script's graph. The sliders are worked from it, so that a change can be seen to
 * flow. */
#include <sys/param.h>

#include "tutor/shell/studio/flow.h"
#include "tutor/shell/studio/studio.h"

typedef struct {
    Panel panel;
    unsigned arrivals; /* of the run that it shows */
    int width;
} Graph;

static int rows(Studio *studio, void *state, int width, bool focused) {
    Graph *graph = state;
    const Runner *runner = &studio->runner;
    Page *page = &graph->panel.page;
    if (focused && (graph->arrivals != runner->arrivals || graph->width != width)) {
        graph->arrivals = runner->arrivals;
        graph->width = width;
        page_clear(page);
        page->ascii = studio->screen.tutor->ascii;
        if (runner->model.network.node_count) {
            flow_add_chart(page, &runner->model.network, width);
        } else {
            page_say(page, INK_PLAIN,
                     "This script has no graph. One starts with: local g = graph()", width);
        }
    }
    return focused ? page_height(page) : 0;
}

static void paint(Studio *studio, void *state, Area area, bool focused) {
    Graph *graph = state;
    const Tutor *tutor = studio->screen.tutor;
    Page key = {.ascii = tutor->ascii};
    rows(studio, state, area.width, true);
    if (studio->runner.model.network.node_count) {
        page_add(&key, INK_PLAIN, " ");
        flow_add_key(&key);
        page_add(&key, INK_PLAIN, " ");
        terminal_paint(tutor->terminal, area.left - 1, area.top + area.height,
                       MIN(area.width, page_width(&key)), page_row(&key, 0), 0);
    }
    page_clear(&key);
    graph->panel.leads = (Leads){"PgDn", ">", "PgUp"};
    panel_paint_boxed(tutor->terminal, &graph->panel,
                      (Area){area.left - 2, area.top - 1, area.width + 4, area.height + 2},
                      focused);
}

static bool take(Studio *studio, void *state, const Input *input, Command command) {
    Panel *panel = &((Graph *)state)->panel;
    if (input->key == PRESS_WHEEL_UP || input->key == PRESS_WHEEL_DOWN) {
        panel_scroll(panel, input->key == PRESS_WHEEL_UP ? COMMAND_UP : COMMAND_DOWN);
    } else if (command == COMMAND_LEFT || command == COMMAND_RIGHT || command == COMMAND_PAGE_UP ||
               command == COMMAND_PAGE_DOWN) {
        panel_scroll(panel, command);
    } else {
        return !input_is_mouse(input->key) &&
               SLIDERS_PANE.take(studio, studio->sides[SIDE_SLIDERS], input, command);
    }
    return true;
}

static void release(void *state) {
    page_clear(&((Graph *)state)->panel.page);
}

const SidePane GRAPH_PANE = {.title = "Graph",
                             .size = sizeof(Graph),
                             .command = COMMAND_GRAPH,
                             .keys = KEYS_SLIDERS | KEYS_GRAPH,
                             .seat = SEAT_ALONG_FOOT,
                             .rows = rows,
                             .paint = paint,
                             .take = take,
                             .release = release};
