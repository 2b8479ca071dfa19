#include "renderer/flow_chart.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "renderer/canvas.h"

enum { MARGIN = 28, GAP = 56, ROW = 28, BOX_HEIGHT = 42, PADDING = 14, NARROWEST = 64, HEAD = 8 };
enum { NAME_SIZE = 13, VALUE_SIZE = 11 };
enum { INK = 0x222222, FAINT = 0x666666, LINK = 0x777777, TROUBLE = 0xb8430f };

static const char *caption_of(const NetworkNode *node) {
    static const char *const WORDS[NODE_STATE_COUNT] = {"not computed", NULL, "failed", "blocked"};
    return WORDS[node->state] ? WORDS[node->state] : node->value;
}

static uint32_t fill_of(const NetworkNode *node) {
    return node->is_input               ? 0xdcecf8
           : node->state == NODE_FAILED ? 0xfbe0d0
           : node->state == NODE_OK     ? 0xf4f4f1
                                        : 0xffffff;
}

static uint32_t outline_of(const NetworkNode *node) {
    return node->state == NODE_FAILED ? TROUBLE : node->state == NODE_OK ? INK : FAINT;
}

typedef struct {
    const Network *network;
    NetworkLayout layout;
    double *lefts; /* of the columns, and of one more */
    cairo_t *cairo;
} Chart;

typedef struct {
    double left, right, y;
} Berth;

static Berth berth_of(const Chart *chart, size_t index) {
    NetworkPlace place = chart->layout.places[index];
    return (Berth){chart->lefts[place.column], chart->lefts[place.column + 1] - GAP,
                   MARGIN + BOX_HEIGHT / 2.0 + ROW * (double)place.row + 0.5};
}

static void measure_columns(Chart *chart) {
    cairo_t *cairo = canvas_open(NULL);
    for (size_t i = 0; i < chart->network->node_count; i++) {
        const NetworkNode *node = &chart->network->nodes[i];
        double *width = &chart->lefts[chart->layout.places[i].column + 1];
        canvas_font(cairo, NAME_SIZE, true);
        *width = fmax(*width, canvas_text_width(cairo, node->name));
        canvas_font(cairo, VALUE_SIZE, false);
        *width = fmax(*width, canvas_text_width(cairo, caption_of(node)));
    }
    canvas_close(cairo, NULL, NULL);
    chart->lefts[0] = MARGIN + 0.5;
    for (int i = 1; i <= chart->layout.columns; i++) {
        chart->lefts[i] =
            chart->lefts[i - 1] + fmax(NARROWEST, ceil(chart->lefts[i]) + 2 * PADDING) + GAP;
    }
}

/* A link that closes a cycle arches back over the top. */
static void paint_hop(const Chart *chart, NetworkHop hop) {
    cairo_t *cairo = chart->cairo;
    Berth from = berth_of(chart, hop.from), to = berth_of(chart, hop.to);
    bool arrives = hop.to < chart->network->node_count;
    double x = to.left, y = to.y, dx = HEAD, dy = 0;
    canvas_colour(cairo, hop.backward ? TROUBLE : LINK);
    if (hop.backward) {
        double start = from.y - BOX_HEIGHT / 2.0;
        x = to.left + PADDING, y = to.y - BOX_HEIGHT / 2.0, dx = 0, dy = HEAD;
        double top = fmin(start, y) - MARGIN;
        cairo_move_to(cairo, from.right - PADDING, start);
        cairo_curve_to(cairo, from.right - PADDING, top, x, top, x, y - dy);
    } else {
        double end = arrives ? x - dx : x, middle = (from.right + end) / 2;
        cairo_move_to(cairo, from.right, from.y);
        cairo_curve_to(cairo, middle, from.y, middle, y, end, y);
        cairo_line_to(cairo, arrives ? end : to.right, y);
    }
    cairo_stroke(cairo);
    if (arrives) {
        cairo_move_to(cairo, x, y);
        cairo_line_to(cairo, x - dx - 0.45 * dy, y - dy - 0.45 * dx);
        cairo_line_to(cairo, x - dx + 0.45 * dy, y - dy + 0.45 * dx);
        cairo_fill(cairo);
    }
}

static void paint_hops(const Chart *chart, bool backward) {
    cairo_set_line_width(chart->cairo, 1.3);
    cairo_set_dash(chart->cairo, NULL, 0, 0);
    for (size_t i = 0; i < chart->layout.hop_count; i++) {
        if (chart->layout.hops[i].backward == backward) {
            paint_hop(chart, chart->layout.hops[i]);
        }
    }
}

static void write_centred(cairo_t *cairo, const char *text, Berth berth, double drop) {
    cairo_move_to(cairo, round((berth.left + berth.right - canvas_text_width(cairo, text)) / 2),
                  round(berth.y + drop));
    cairo_show_text(cairo, text);
    cairo_new_path(cairo);
}

static void paint_node(const Chart *chart, size_t index) {
    cairo_t *cairo = chart->cairo;
    const NetworkNode *node = &chart->network->nodes[index];
    Berth berth = berth_of(chart, index);
    double radius = node->is_input ? BOX_HEIGHT / 2.0 : 3, reach = BOX_HEIGHT / 2.0 - radius;
    for (int corner = 0; corner < 4; corner++) {
        cairo_arc(cairo, corner % 3 ? berth.left + radius : berth.right - radius,
                  corner < 2 ? berth.y + reach : berth.y - reach, radius, corner * M_PI_2,
                  (corner + 1) * M_PI_2);
    }
    cairo_close_path(cairo);
    canvas_colour(cairo, fill_of(node));
    cairo_fill_preserve(cairo);
    canvas_colour(cairo, outline_of(node));
    cairo_set_line_width(cairo, node->changed ? 3 : 1);
    cairo_set_dash(cairo, (const double[]){4}, outline_of(node) == FAINT, 0);
    cairo_stroke(cairo);
    canvas_font(cairo, NAME_SIZE, true);
    write_centred(cairo, node->name, berth, *caption_of(node) ? -3 : 4);
    canvas_font(cairo, VALUE_SIZE, false);
    canvas_colour(cairo, node->state == NODE_FAILED ? TROUBLE : FAINT);
    write_centred(cairo, caption_of(node), berth, 12);
}

static bool paint_chart(Chart *chart, Image *image, Error *error) {
    double width = chart->lefts[chart->layout.columns] - GAP + MARGIN;
    double height = 2 * MARGIN + BOX_HEIGHT + ROW * (chart->layout.rows - 1.0);
    if (width > IMAGE_SIDE_LIMIT || height > IMAGE_SIDE_LIMIT ||
        !image_create((int)fmax(width, MARGIN), (int)height, image, error)) {
        return false;
    }
    chart->cairo = canvas_open(image);
    paint_hops(chart, false);
    for (size_t i = 0; i < chart->network->node_count; i++) {
        paint_node(chart, i);
    }
    paint_hops(chart, true);
    return canvas_close(chart->cairo, image, error);
}

bool flow_chart_picture(const Network *network, Image *image, Error *error) {
    enum { MOST_NODES = 10000, MOST_LINKS = 50000 };
    Chart chart = {.network = network};
    error_format(error,
                 "a graph of %zu nodes and %zu links does not fit in a picture of %d pixels a "
                 "side; write it to a .dot file instead",
                 network->node_count, network->link_count, IMAGE_SIDE_LIMIT);
    if (network->node_count <= MOST_NODES && network->link_count <= MOST_LINKS &&
        network_lay_out(network, &chart.layout) == GEOMETRY_OK) {
        chart.lefts = calloc((size_t)chart.layout.columns + 1, sizeof(double));
    }
    if (chart.lefts) {
        measure_columns(&chart);
    }
    bool painted = chart.lefts && paint_chart(&chart, image, error);
    free(chart.lefts);
    network_layout_free(&chart.layout);
    return painted;
}

static void add_escaped(Buffer *dot, const char *text, bool label) {
    for (; *text; text++) {
        buffer_add_text(dot, *text == '"' || *text == '\\' ? "\\" : "");
        buffer_add(dot, text, 1);
        buffer_add_text(dot, label && *text == '&' ? "amp;" : "");
    }
}

static int by_name(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static bool names_differ(const Network *network) {
    const char **names = calloc(network->node_count + 1, sizeof *names);
    if (!names) {
        return false;
    }
    for (size_t i = 0; i < network->node_count; i++) {
        names[i] = network->nodes[i].name;
    }
    qsort((void *)names, network->node_count, sizeof *names, by_name);
    bool differ = true;
    for (size_t i = 1; differ && i < network->node_count; i++) {
        differ = strcmp(names[i - 1], names[i]) != 0;
    }
    free((void *)names);
    return differ;
}

static void add_identifier(Buffer *dot, const Network *network, size_t index, bool numbered) {
    buffer_add_text(dot, "\"");
    add_escaped(dot, network->nodes[index].name, false);
    numbered ? buffer_format(dot, " #%zu\"", index + 1) : buffer_add_text(dot, "\"");
}

void flow_chart_dot(const Network *network, Buffer *dot) {
    bool numbered = !names_differ(network);
    buffer_add_text(dot, "digraph model {\n  rankdir=LR;\n"
                         "  node [shape=box, fontname=\"DejaVu Sans\", fontsize=11];\n");
    for (size_t i = 0; i < network->node_count; i++) {
        const NetworkNode *node = &network->nodes[i];
        buffer_add_text(dot, "  ");
        add_identifier(dot, network, i, numbered);
        buffer_add_text(dot, " [label=\"");
        add_escaped(dot, node->name, true);
        buffer_add_text(dot, *caption_of(node) ? "\\n" : "");
        add_escaped(dot, caption_of(node), true);
        buffer_format(dot, "\", style=\"filled%s%s%s\", color=\"#%06x\", fillcolor=\"#%06x\"];\n",
                      node->is_input ? ",rounded" : "", outline_of(node) == FAINT ? ",dashed" : "",
                      node->changed ? ",bold" : "", outline_of(node), fill_of(node));
    }
    for (size_t i = 0; i < network->link_count; i++) {
        buffer_add_text(dot, "  ");
        add_identifier(dot, network, network->links[i].from, numbered);
        buffer_add_text(dot, " -> ");
        add_identifier(dot, network, network->links[i].to, numbered);
        buffer_add_text(dot, ";\n");
    }
    buffer_add_text(dot, "}\n");
}
