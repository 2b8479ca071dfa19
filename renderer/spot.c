/* Projection and clipping, in doubles: cairo's own coordinates overflow at a few million. */
#include "renderer/spot.h"

#include <float.h>

#define FARTHEST 1e305

Spot spot_of_direction(const View *view, Vector direction) {
    return (Spot){vector_dot(direction, view->right), -vector_dot(direction, view->up)};
}

static double eighth(double value) {
    return (isfinite(value) ? value : copysign(DBL_MAX, value)) / 8;
}

Spot spot_of_point(const Pane *pane, double scale, Vector point) {
    /* In eighths, so that neither the difference nor the dot products can overflow. */
    Vector reduced = {eighth(point.x), eighth(point.y), eighth(point.z)};
    Spot offset = spot_of_direction(&pane->view, vector_along(reduced, pane->centre, -0.125));
    double reach = fabs(offset.x) + fabs(offset.y);
    double factor = reach * scale > FARTHEST / 8 ? FARTHEST / reach : 8 * scale;
    return spot_along((Spot){pane->width / 2, pane->height / 2}, offset, factor);
}

typedef struct {
    bool upright;
    double position, outwards;
} Edge;

static Edge edge_of(int index, Spot size, double margin) {
    bool upright = index < 2;
    if (index % 2 == 0) {
        return (Edge){upright, -margin, -1};
    }
    return (Edge){upright, (upright ? size.x : size.y) + margin, 1};
}

static double beyond(Edge edge, Spot a) {
    return ((edge.upright ? a.x : a.y) - edge.position) * edge.outwards;
}

/* Measured from the nearer end, whose digits a distant end would swamp. */
static Spot crossing(Edge edge, Spot a, Spot b) {
    double to_a = fabs(beyond(edge, a)), to_b = fabs(beyond(edge, b));
    Spot at = to_a < to_b ? spot_between(a, b, to_a / (to_a + to_b))
                          : spot_between(b, a, to_b / (to_a + to_b));
    return edge.upright ? (Spot){edge.position, at.y} : (Spot){at.x, edge.position};
}

bool spot_clip(Spot *a, Spot *b, Spot size, double margin) {
    if (spot_inside(*a, size, margin) && spot_inside(*b, size, margin)) {
        return true;
    }
    Spot from = *a, to = *b;
    for (int i = 0; i < 4; i++) {
        Edge edge = edge_of(i, size, margin);
        bool a_out = beyond(edge, from) > 0, b_out = beyond(edge, to) > 0;
        if (a_out && b_out) {
            return false;
        }
        if (a_out || b_out) {
            *(a_out ? &from : &to) = crossing(edge, from, to);
        }
    }
    if (!spot_inside(from, size, margin + 0.01) || !spot_inside(to, size, margin + 0.01)) {
        return false;
    }
    *a = from;
    *b = to;
    return true;
}

void spot_clip_outline(Buffer *outline, Spot size, double margin) {
    for (int i = 0; i < 4 && !outline->failed; i++) {
        Edge edge = edge_of(i, size, margin);
        const Spot *corners = (const void *)outline->data;
        size_t count = outline->size / sizeof(Spot);
        Buffer kept = {0};
        for (size_t k = 0; k < count; k++) {
            Spot a = corners[k], b = corners[(k + 1) % count];
            if (beyond(edge, a) <= 0) {
                buffer_add(&kept, &a, sizeof a);
            }
            if ((beyond(edge, a) <= 0) != (beyond(edge, b) <= 0)) {
                Spot at = crossing(edge, a, b);
                buffer_add(&kept, &at, sizeof at);
            }
        }
        buffer_free(outline);
        *outline = kept;
    }
}
