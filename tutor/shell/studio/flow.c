/* Between two columns of names lies a gutter. Links that change rows there run along lanes, and
 * places that feed the same others share one. Rows are few enough to be bits of a word. */
#include "tutor/shell/studio/flow.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/param.h>

enum { MOST_ROWS = 64, MOST_NODES = 400, MOST_NAMED = 12 };
enum { LEFT = 1, RIGHT = 2, UP = 4, DOWN = 8 };

typedef uint64_t Rows;

typedef struct {
    Rows from, to;
} Lane;

typedef struct {
    const Network *network;
    NetworkLayout layout;
    Page lines[MOST_ROWS];
    int rows;
} Chart;

static Rows bit(int row) {
    return (Rows)1 << row;
}

/* Closes up the rows that hold nothing. False if too many are left. */
static bool close_up(Chart *chart) {
    const NetworkLayout *layout = &chart->layout;
    int *moved = calloc((size_t)layout->rows + 1, sizeof *moved);
    if (!moved) {
        return false;
    }
    for (size_t i = 0; i < layout->place_count; i++) {
        moved[layout->places[i].row] = 1;
    }
    for (int row = 0; row < layout->rows; row++) {
        moved[row] = moved[row] ? chart->rows++ : 0;
    }
    for (size_t i = 0; i < layout->place_count; i++) {
        layout->places[i].row = moved[layout->places[i].row];
    }
    free(moved);
    return chart->rows <= MOST_ROWS;
}

static void add_name(Page *line, const NetworkNode *node) {
    bool failed = node->state == NODE_FAILED, computed = node->state == NODE_OK;
    Look look = failed          ? INK_RED | LOOK_BOLD
                : !computed     ? INK_FAINT
                : node->changed ? INK_ORANGE | LOOK_BOLD
                                : INK_PLAIN;
    const char *mark = failed ? "✗" : !computed ? "?" : node->changed ? "*" : "";
    page_format(line, look, node->is_input ? "(%s%s)" : "%s%s", node->name, mark);
}

/* A lane that leaves a row goes before any that enters it, or the two would seem joined. */
static void order_lanes(Lane *lanes, int count) {
    for (int placed = 0; placed < count; placed++) {
        for (int i = placed; i < count; i++) {
            Rows leaving = 0;
            for (int k = placed; k < count; k++) {
                leaving |= k == i ? 0 : lanes[k].from;
            }
            if (!(lanes[i].to & leaving)) {
                Lane next = lanes[i];
                lanes[i] = lanes[placed];
                lanes[placed] = next;
                break;
            }
        }
    }
}

static int find_lanes(const Rows *targets, int rows, Lane *lanes) {
    int count = 0;
    for (int row = 0; row < rows; row++) {
        int lane = 0;
        while (lane < count && lanes[lane].to != targets[row]) {
            lane++;
        }
        if (lane == count && (targets[row] & ~bit(row))) {
            lanes[count++] = (Lane){0, targets[row]};
        }
        if (lane < count) {
            lanes[lane].from |= bit(row);
        }
    }
    order_lanes(lanes, count);
    return count;
}

/* Adds a row of the gutter. Returns whether a link comes out of it. */
static bool add_gutter(Page *line, int row, Rows targets, const Lane *lanes, int count) {
    static const char *const STROKES[] = {" ", "─", "─", "─", "│", "╯", "╰", "┴",
                                          "│", "╮", "╭", "┬", "│", "┤", "├", "┼"};
    bool flowing = targets != 0;
    for (int i = 0; i < count; i++) {
        Rows ends = lanes[i].from | lanes[i].to, above = bit(row) - 1;
        int upright = (ends & above ? UP : 0) | (ends & ~above & ~bit(row) ? DOWN : 0);
        int across = flowing ? LEFT : 0;
        flowing = (flowing && !(lanes[i].from & bit(row))) || (lanes[i].to & bit(row));
        across |= flowing ? RIGHT : 0;
        int strokes = ends & bit(row)          ? upright | across
                      : upright == (UP | DOWN) ? upright
                                               : across;
        page_add(line, INK_FAINT, STROKES[strokes]);
    }
    return flowing;
}

static void add_column(Chart *chart, int column) {
    const NetworkLayout *layout = &chart->layout;
    Rows targets[MOST_ROWS] = {0}, named = 0;
    for (size_t i = 0; i < layout->hop_count; i++) {
        const NetworkHop *hop = &layout->hops[i];
        if (!hop->backward && layout->places[hop->from].column == column) {
            targets[layout->places[hop->from].row] |= bit(layout->places[hop->to].row);
        }
    }
    int edge = 0;
    for (size_t i = 0; i < chart->network->node_count; i++) {
        const NetworkPlace *place = &layout->places[i];
        if (place->column == column) {
            add_name(&chart->lines[place->row], &chart->network->nodes[i]);
            edge = MAX(edge, page_width(&chart->lines[place->row]));
        }
        named |= place->column == column + 1 ? bit(place->row) : 0;
    }
    Lane lanes[MOST_ROWS];
    int count = find_lanes(targets, chart->rows, lanes);
    for (int row = 0; row < chart->rows && column + 1 < layout->columns; row++) {
        Page *line = &chart->lines[row];
        page_repeat(line, INK_FAINT, targets[row] ? "─" : " ", edge + 1 - page_width(line));
        bool flowing = add_gutter(line, row, targets[row], lanes, count);
        page_add(line, INK_FAINT, !flowing ? " " : named & bit(row) ? "▸" : "─");
    }
}

void flow_add_chart(Page *page, const Network *network, int width) {
    Chart chart = {.network = network};
    if (network->node_count > MOST_NODES ||
        network_lay_out(network, &chart.layout) != GEOMETRY_OK || !close_up(&chart)) {
        page_say(page, INK_PLAIN,
                 "This graph is too large to show here. For a picture of it, use: monge run FILE "
                 "--graph graph.png",
                 width);
        chart.rows = chart.layout.columns = 0;
    }
    for (int row = 0; row < chart.rows; row++) {
        chart.lines[row].ascii = page->ascii;
    }
    for (int column = 0; column < chart.layout.columns; column++) {
        add_column(&chart, column);
    }
    for (int row = 0; row < chart.rows; row++) {
        page_add_row(page, page_row(&chart.lines[row], 0));
        page_add(page, INK_PLAIN, "\n");
        page_clear(&chart.lines[row]);
    }
    network_layout_free(&chart.layout);
}

void flow_add_key(Page *page) {
    static const NetworkNode SAMPLES[] = {{.name = "input", .state = NODE_OK, .is_input = true},
                                          {.name = "recomputed", .state = NODE_OK, .changed = true},
                                          {.name = "failed", .state = NODE_FAILED},
                                          {.name = "blocked", .state = NODE_BLOCKED}};
    for (size_t i = 0; i < sizeof SAMPLES / sizeof *SAMPLES; i++) {
        page_add(page, INK_PLAIN, i ? "  " : "");
        add_name(page, &SAMPLES[i]);
    }
}

void flow_add_recomputed(Page *page, const Network *network) {
    size_t nodes = 0, recomputed = 0;
    bool changed = false;
    Buffer names = {0};
    for (size_t i = 0; i < network->node_count; i++) {
        const NetworkNode *node = &network->nodes[i];
        changed |= node->changed;
        nodes += !node->is_input;
        if (node->changed && !node->is_input && recomputed++ < MOST_NAMED) {
            buffer_format(&names, "%s %s", names.size ? "," : ":", node->name);
        }
    }
    if (changed) {
        page_format(page, INK_FAINT, "Recomputed %zu of %zu node%s", recomputed, nodes,
                    nodes == 1 ? "" : "s");
        page_format(page, INK_PLAIN, "%s%s\n", buffer_text(&names),
                    recomputed > MOST_NAMED ? "…" : "");
    }
    buffer_free(&names);
}
