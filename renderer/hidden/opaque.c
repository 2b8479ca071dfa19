/* Each kind of opaque shape as facets. One drawn in a broken line is a phantom, and hides nothing.
 */
#include "renderer/hidden/opaque.h"

#include "geometry/solid/kernel/boxes.h"
#include "geometry/solid/region.h"
#include "geometry/surface/surface.h"
#include "renderer/hidden/area.h"
#include "renderer/hidden/part.h"

/* Each edge adds to the veil's allowance, so that a large fair model is never refused. */
enum { STEPS_AN_EDGE = 100, MOST_WORK = 400000000, DISC_CORNERS = 128 };

/* But each facet is kept in memory, so there are at most this many. */
enum { MOST_FACETS = 2000000 };

#define SURFACE_SAG 0.21 /* pixels */

enum { FEWEST_CELLS = 8, MOST_POINTS = 30000, STEPS_A_POINT = 120 };

static bool hides_alone(const Element *element) {
    ShapeKind kind = element->shape.kind;
    return element->role == ROLE_SHAPE && element->style.dash == DASH_SOLID &&
           (kind == SHAPE_SOLID || kind == SHAPE_SURFACE ||
            (kind == SHAPE_REGION && element->style.fill));
}

bool opaque_any(const Scene *scene) {
    for (size_t i = 0; scene && i < scene->count; i++) {
        if (hides_alone(&scene->elements[i])) {
            return true;
        }
    }
    return false;
}

static bool is_flat(Path path) {
    Vector area = {0, 0, 0}, normal;
    double size = 0, height = 0;
    for (size_t i = 1; i < path.count; i++) {
        Vector arm = vector_subtract(path.points[i], path.points[0]);
        area = vector_add(area,
                          vector_cross(vector_subtract(path.points[i - 1], path.points[0]), arm));
        size = fmax(size, vector_largest(arm));
    }
    if (!vector_unit(area, &normal)) {
        return false;
    }
    for (size_t i = 1; i < path.count; i++) {
        height =
            fmax(height, fabs(vector_dot(normal, vector_subtract(path.points[i], path.points[0]))));
    }
    return height <= 1e-6 * size;
}

bool opaque_takes_fill(const Element *element) {
    const Shape *shape = &element->shape;
    return element->role == ROLE_SHAPE && element->style.dash == DASH_SOLID &&
           element->style.fill &&
           (shape->kind == SHAPE_REGION || shape->kind == SHAPE_CIRCLE ||
            (shape->kind == SHAPE_POLYGON && is_flat(shape->path)));
}

static void gather_solid(Veil *veil, const Element *element, int layer, Facet look) {
    const SolidFigure *solid = &element->shape.solid;
    for (size_t i = 0; i < solid->part_count && veil_spend(veil, 1); i++) {
        const SolidPart *part = &solid->parts[i];
        veil->work += STEPS_AN_EDGE * (int64_t)part->mesh->edge_count;
        veil->work = veil->work < MOST_WORK ? veil->work : MOST_WORK;
        Body body = {element, boxes_placed(&part->frame, part->mesh->bounds),
                     (uint32_t)veil_facet_count(veil), 0, layer};
        SeenPart seen;
        if (part_see(veil, part, &seen)) {
            part_cover(veil, &seen, look);
        }
        body.end = (uint32_t)veil_facet_count(veil);
        if (body.end > body.first) {
            buffer_add(&veil->bodies, &body, sizeof body);
        }
        veil->work = body.end > MOST_FACETS ? -1 : veil->work;
    }
    veil->failed |= veil->bodies.failed;
}

/* A line on a surface may lie behind its facets, so each allows for how far it strays. */
static void gather_cell(Veil *veil, const Surface *surface, const Lattice *lattice, size_t i,
                        size_t k, Facet look) {
    const Vector *row = lattice->points + i * lattice->count[1] + k,
                 *next = row + lattice->count[1];
    Vector a = veil_point(veil, row[0]), b = veil_point(veil, next[0]);
    Vector c = veil_point(veil, next[1]), d = veil_point(veil, row[1]);
    Uv middle = {{(lattice->lines[0][i] + lattice->lines[0][i + 1]) / 2,
                  (lattice->lines[1][k] + lattice->lines[1][k + 1]) / 2}};
    Vector normal = {0, 0, 0}, on = veil_point(veil, surface_at(surface, middle));
    vector_unit(vector_cross(vector_subtract(c, a), vector_subtract(d, b)), &normal);
    double stray = greater(fabs(vector_dot(normal, vector_subtract(on, a))),
                           fabs(vector_dot(normal, vector_subtract(on, b))));
    look.slack = (float)lesser(2 * SURFACE_SAG + 1.5 * stray, 1e9);
    part_cover_polygon(veil, (Vector[]){a, b, c}, 3, &look);
    part_cover_polygon(veil, (Vector[]){a, c, d}, 3, &look);
}

static void gather_surface(Veil *veil, Block block, Facet look) {
    Surface surface = surface_view(block);
    Work work = surface_allowance(&surface);
    surface.work = &work;
    Lattice lattice;
    GeometryStatus status = surface_facet(&surface, SURFACE_SAG / vector_length(veil->space.x),
                                          FEWEST_CELLS, MOST_POINTS, &lattice);
    veil->failed |= status == GEOMETRY_NO_MEMORY;
    if (status != GEOMETRY_OK) {
        veil->work = -1;
        return;
    }
    for (size_t i = 0; i + 1 < lattice.count[0]; i++) {
        for (size_t k = 0; k + 1 < lattice.count[1] && veil_spend(veil, STEPS_A_POINT); k++) {
            gather_cell(veil, &surface, &lattice, i, k, look);
        }
    }
    surface_free_lattice(&lattice);
}

/* What a section removes of a loop is pressed on to the blade, where it encloses nothing. */
static void add_loop(Veil *veil, Path loop) {
    Vector first = {0, 0, 0}, last = first;
    size_t count = 0;
    for (size_t i = 0, before = loop.count - 1; i < loop.count; before = i++) {
        Vector a = veil_point(veil, loop.points[before]), b = veil_point(veil, loop.points[i]);
        Span kept = {0, 1};
        if (veil->cut && !span_keep(&kept, VEIL_FLUSH - veil_before_blade(veil, a),
                                    VEIL_FLUSH - veil_before_blade(veil, b))) {
            continue;
        }
        Vector ends[] = {kept.from > 0 ? veil_between(a, b, kept.from) : a,
                         kept.to < 1 ? veil_between(a, b, kept.to) : b};
        for (size_t k = kept.from == 0; k < 2; last = ends[k++]) {
            if (count++ == 0) {
                first = ends[k];
            } else {
                buffer_add(&veil->rim, &(Segment){last, ends[k]}, sizeof(Segment));
            }
        }
    }
    if (count > 0) {
        buffer_add(&veil->rim, &(Segment){last, first}, sizeof(Segment));
    }
}

static void gather_fill(Veil *veil, const Shape *shape, Facet look) {
    buffer_truncate(&veil->rim, 0);
    if (shape->kind == SHAPE_POLYGON) {
        add_loop(veil, shape->path);
    } else if (shape->kind == SHAPE_REGION) {
        Region region = region_view(shape->block);
        for (size_t i = 0; i < region.loop_count; i++) {
            add_loop(veil, region_loop(&region, i));
        }
    } else {
        Vector corners[DISC_CORNERS];
        Frame frame = opaque_circle_frame(shape->circle);
        for (int i = 0; i < DISC_CORNERS; i++) {
            double turn = 2 * M_PI * i / DISC_CORNERS;
            corners[i] = frame_point(&frame, (Vector){cos(turn), sin(turn), 0});
        }
        add_loop(veil, (Path){corners, DISC_CORNERS});
    }
    veil->failed |= veil->rim.failed;
    look.finish = FINISH_TINTED;
    area_cover(veil, (const void *)veil->rim.data, veil->rim.size / sizeof(Segment), &look);
}

Frame opaque_circle_frame(Circle circle) {
    Vector x = vector_scale(vector_perpendicular(circle.normal), circle.radius);
    return (Frame){circle.centre, x, vector_cross(circle.normal, x), circle.normal};
}

void opaque_gather(Veil *veil, const Scene *scene, int layer, bool shaded) {
    for (size_t i = 0; scene && i < scene->count && veil_spend(veil, 1); i++) {
        const Element *element = &scene->elements[i];
        Facet look = {.colour = (uint8_t)element->style.colour,
                      .finish = shaded || element->style.fill ? FINISH_SHADED : FINISH_PAPER};
        if (opaque_takes_fill(element)) {
            gather_fill(veil, &element->shape, look);
        } else if (hides_alone(element) && element->shape.kind == SHAPE_SURFACE) {
            gather_surface(veil, element->shape.block, look);
        } else if (hides_alone(element)) {
            gather_solid(veil, element, layer, look);
        }
    }
}
