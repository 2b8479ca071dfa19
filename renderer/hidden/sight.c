/* Which stretches of a segment are hidden. It is walked through the grid, and in each tile is tried
 * against the facets that could be before it, until none of it is left there. */
#include <string.h>

#include "geometry/solid/kernel/boxes.h"
#include "renderer/hidden/veil.h"

/* Facets hide this far past their sides, so that nothing shows through a joint. */
#define OVERLAP 1.3e-4

typedef struct {
    Veil *veil;
    Vector a, b;
    double slack;
    Span *spans;
    size_t count, capacity;
} Sight;

static bool make_room(Sight *sight) {
    Buffer *buffer = &sight->veil->spans;
    if (sight->count == sight->capacity && !buffer_extend(buffer, buffer->size + sizeof(Span))) {
        sight->veil->failed = true;
        return false;
    }
    sight->spans = (void *)buffer->data;
    sight->capacity = buffer->size / sizeof(Span);
    return true;
}

/* Joins it to those that it meets. New spans mostly come last, so the search starts there. */
static void add_span(Sight *sight, Span span) {
    if (!make_room(sight)) {
        return;
    }
    Span *spans = sight->spans;
    size_t end = sight->count;
    while (end > 0 && spans[end - 1].from > span.to) {
        end--;
    }
    size_t first = end;
    for (; first > 0 && spans[first - 1].to >= span.from; first--) {
        span =
            (Span){lesser(span.from, spans[first - 1].from), greater(span.to, spans[first - 1].to)};
    }
    if (end < sight->count) {
        memmove(&spans[first + 1], &spans[end], (sight->count - end) * sizeof *spans);
    }
    sight->veil->work -= (int64_t)(sight->count - first) / 4;
    sight->count += first + 1 - end;
    spans[first] = span;
}

static bool is_hidden(const Sight *sight, Span span) {
    size_t i = sight->count;
    while (i > 0 && sight->spans[i - 1].from > span.from) {
        i--;
    }
    sight->veil->work -= (int64_t)(sight->count - i) / 4;
    return i > 0 && sight->spans[i - 1].to >= span.to;
}

static bool hides(const Sight *sight, const Facet *facet, Span *span) {
    Vector a = sight->a, b = sight->b;
    double level = facet->offset - facet->slack - sight->slack;
    *span = (Span){0, 1};
    if (!span_keep(span, level - vector_dot(facet->normal, a),
                   level - vector_dot(facet->normal, b))) {
        return false;
    }
    const Vector *corners = veil_corners(sight->veil, facet);
    sight->veil->work -= facet->count / 2;
    for (uint32_t k = 0, before = facet->count - 1; k < facet->count; before = k++) {
        Vector p = corners[before];
        double x = corners[k].x - p.x, y = corners[k].y - p.y;
        double overlap = OVERLAP * (fabs(x) + fabs(y));
        if (!span_keep(span, x * (a.y - p.y) - y * (a.x - p.x) + overlap,
                       x * (b.y - p.y) - y * (b.x - p.x) + overlap)) {
            return false;
        }
    }
    return true;
}

static void visit(Sight *sight, const Tile *tile, Span within) {
    Veil *veil = sight->veil;
    if (tile->count == 0 || is_hidden(sight, within)) {
        return;
    }
    Vector p = veil_between(sight->a, sight->b, within.from);
    Vector q = veil_between(sight->a, sight->b, within.to);
    Vector low = least_of(p, q), high = greatest_of(p, q);
    if (high.z < tile->floor) {
        add_span(sight, within);
        return;
    }
    float depth = (float)(low.z + VEIL_FLUSH / 2);
    const Filing *first = veil->filings + tile->first, *filing = first;
    for (; filing < first + tile->count; filing++) {
        if (filing->nearest <= depth) {
            continue;
        }
        Facet *facet = veil_facet(veil, filing->facet);
        if (facet->left > high.x || facet->right < low.x || facet->top > high.y ||
            facet->bottom < low.y || facet->asked == veil->asked) {
            continue;
        }
        facet->asked = veil->asked;
        veil->work--;
        Span span;
        if (hides(sight, facet, &span)) {
            add_span(sight, span);
            if (is_hidden(sight, within)) {
                break;
            }
        }
    }
    veil->work -= (filing - first) / 2;
}

/* The walk along one axis of the grid. */
typedef struct {
    int index, step;
    double next, stride; /* where the segment leaves this tile, and how much of it crosses one */
} Walk;

static Walk walk_from(double start, double end, double t, int count) {
    double run = end - start;
    int index = (int)lesser(greater(start + t * run, 0), count - 1);
    if (fabs(run) < 1e-12) {
        return (Walk){index, 0, INFINITY, 0};
    }
    return (Walk){index, run > 0 ? 1 : -1, (index + (run > 0) - start) / run, 1 / fabs(run)};
}

const Span *veil_hidden(Veil *veil, Vector a, Vector b, double slack, size_t *count) {
    *count = 0;
    if (!veil->filings) {
        return NULL;
    }
    Spot from = spot_scale(spot_subtract(veil_spot(a), veil->corner), 1 / veil->pitch);
    Spot to = spot_scale(spot_subtract(veil_spot(b), veil->corner), 1 / veil->pitch);
    Span rest = {0, 1};
    if (!span_keep(&rest, from.x, to.x) || !span_keep(&rest, from.y, to.y) ||
        !span_keep(&rest, veil->columns - from.x, veil->columns - to.x) ||
        !span_keep(&rest, veil->rows - from.y, veil->rows - to.y)) {
        return NULL;
    }
    Sight sight = {veil, a, b, slack, (void *)veil->spans.data, 0, veil->spans.size / sizeof(Span)};
    Walk across = walk_from(from.x, to.x, rest.from, veil->columns);
    Walk down = walk_from(from.y, to.y, rest.from, veil->rows);
    veil->asked++;
    while (across.index >= 0 && across.index < veil->columns && down.index >= 0 &&
           down.index < veil->rows && veil_spend(veil, 1)) {
        Walk *walk = across.next < down.next ? &across : &down;
        double end = lesser(greater(walk->next, rest.from), rest.to);
        visit(&sight, &veil->tiles[down.index * veil->columns + across.index],
              (Span){rest.from, end});
        rest.from = end;
        if (end >= rest.to || is_hidden(&sight, rest)) {
            break;
        }
        walk->index += walk->step;
        walk->next += walk->stride;
    }
    *count = sight.count;
    return sight.spans;
}
