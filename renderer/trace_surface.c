/* A surface as its edges, creases and outline, which depend on its shape alone. Isocurves depend on
 * how it was made, so they are only in the overlay, and are never compared. */
#include "geometry/surface/contour.h"
#include "renderer/tracer.h"

#define FLAT_ENOUGH 0.083 /* pixels */
#define CREASE 1e-4       /* radians between the normals on either side */

/* The outline is taken this far round the corner, so that a face seen edge on has none. */
#define GRAZING 1e-7

/* Of the size: how near the lattice keeps in which the outline is sought. */
#define LATTICE_TOLERANCE 1e-3

enum { ISOCURVES = 12, FEWEST_CELLS = 16, MOST_POINTS = 6000, DEEPEST = 8, JOINT_SAMPLES = 7 };

typedef struct {
    Tracer *tracer;
    Field field;
    Vector sight;
} Outline;

static double facing(const Surface *surface, const void *context, Uv at) {
    const Outline *outline = context;
    Vector normal = {0, 0, 0};
    surface_normal(surface, surface_patch_at(surface, at), at, &normal);
    return vector_dot(normal, outline->sight) - GRAZING;
}

static void trace_part(Outline *outline, Link link, Domain shares, Vector from, Vector to,
                       int depth) {
    double share = domain_at(shares, 0.5);
    Vector middle = contour_at(&outline->field, link, share);
    Spot start = tracer_spot(outline->tracer, from);
    Spot side = spot_turn(spot_unit(spot_subtract(tracer_spot(outline->tracer, to), start)));
    Spot bulge = spot_subtract(tracer_spot(outline->tracer, middle), start);
    if (depth < DEEPEST && fabs(spot_dot(side, bulge)) > 4 * FLAT_ENOUGH &&
        !work_exhausted(outline->field.surface->work)) {
        trace_part(outline, link, (Domain){shares.start, share}, from, middle, depth + 1);
        trace_part(outline, link, (Domain){share, shares.end}, middle, to, depth + 1);
    } else {
        tracer_side(outline->tracer, from, middle);
        tracer_side(outline->tracer, middle, to);
    }
}

static void trace_link(void *context, Link link) {
    Outline *outline = context;
    Vector from = contour_at(&outline->field, link, 0);
    Vector to = contour_at(&outline->field, link, 1);
    if (spot_distance(tracer_spot(outline->tracer, from), tracer_spot(outline->tracer, to)) >
        FLAT_ENOUGH / 16) {
        trace_part(outline, link, (Domain){0, 1}, from, to, 0);
    }
}

static void note_status(Tracer *tracer, GeometryStatus status) {
    if (status == GEOMETRY_NO_MEMORY && tracer->linework) {
        tracer->linework->failed = true;
    }
}

static void trace_outline(Tracer *tracer, const Surface *surface, double size) {
    const View *view = &tracer->pane->view;
    Outline outline = {
        tracer, {surface, facing, &outline, false}, vector_cross(view->right, view->up)};
    Lattice lattice;
    GeometryStatus status =
        surface_facet(surface, LATTICE_TOLERANCE * size, FEWEST_CELLS, MOST_POINTS, &lattice);
    if (status == GEOMETRY_OK) {
        status = contour_trace(&outline.field, &lattice, trace_link, &outline);
        surface_free_lattice(&lattice);
    }
    note_status(tracer, status);
}

/* An isocurve that has shrunk to a pole is left out. */
static void trace_isocurve(Tracer *tracer, const Surface *surface, int fixed, double t,
                           double size) {
    Shape made;
    GeometryStatus status = surface_isocurve(surface, fixed, t, &made);
    note_status(tracer, status);
    if (status == GEOMETRY_OK) {
        Curve curve = curve_view(made.block);
        work_add(surface->work, 100 * (int64_t)shape_weight(&made));
        if (curve_size(curve_hull(&curve)) > CURVE_MEETING * size) {
            tracer_curve(tracer, &curve);
        }
        curve_free(&made);
    }
}

/* Whether the normal jumps between the span that ends at one parameter and the span that starts at
 * another, which is the same or across a seam. */
static bool is_creased(const Surface *surface, int way, double arriving, double leaving) {
    for (int i = 0; i < JOINT_SAMPLES; i++) {
        Uv before, after;
        before.t[!way] = domain_at(surface_domain(surface, !way), (i + 0.47) / JOINT_SAMPLES);
        after.t[!way] = before.t[!way];
        before.t[way] = arriving;
        after.t[way] = leaving;
        Patch ending = surface_patch_at(surface, before);
        ending.span[way] = spline_span(surface->knots[way], arriving, true);
        Vector a, b;
        if (surface_normal(surface, ending, before, &a) &&
            surface_normal(surface, surface_patch_at(surface, after), after, &b) &&
            vector_distance(a, b) > CREASE) {
            return true;
        }
    }
    return false;
}

static void trace_edges(Tracer *tracer, const Surface *surface, int way, double size) {
    Knots knots = surface->knots[way];
    Domain domain = surface_domain(surface, way);
    bool closed = surface_is_closed(surface, way);
    if (!closed || is_creased(surface, way, domain.end, domain.start)) {
        trace_isocurve(tracer, surface, way, domain.start, size);
    }
    if (!closed) {
        trace_isocurve(tracer, surface, way, domain.end, size);
    }
    for (size_t i = knots.degree + 1; i < knots.count && !work_exhausted(surface->work); i++) {
        double t = knots.values[i];
        if (t > knots.values[i - 1] && t < domain.end && t == knots.values[i + knots.degree - 1] &&
            is_creased(surface, way, t, t)) {
            trace_isocurve(tracer, surface, way, t, size);
        }
    }
}

void tracer_surface(Tracer *tracer, Block block) {
    Surface surface = surface_view(block);
    Work work = surface_allowance(&surface);
    surface.work = &work;
    double size = curve_size(surface_hull(&surface));
    Mark look = tracer->look;
    bool overlay = tracer->overlay;
    tracer->overlay = false; /* or each curve would take the label and the tint */
    tracer->look.weight = WEIGHT_THIN;
    tracer->look.colour = look.colour == COLOUR_BLACK ? COLOUR_GREY : look.colour;
    for (int way = 0; overlay && way < 2; way++) {
        for (int i = !surface_is_closed(&surface, way); i < ISOCURVES; i++) {
            double t = domain_at(surface_domain(&surface, way), (double)i / ISOCURVES);
            trace_isocurve(tracer, &surface, way, t, size);
        }
    }
    tracer->look = look;
    work.spent = 0; /* what is compared must not depend on whether there is an overlay */
    trace_edges(tracer, &surface, 0, size);
    trace_edges(tracer, &surface, 1, size);
    trace_outline(tracer, &surface, size);
    tracer->overlay = overlay;
    Uv middle = {
        {domain_at(surface_domain(&surface, 0), 0.5), domain_at(surface_domain(&surface, 1), 0.5)}};
    tracer_label(tracer, look.element->label, tracer_spot(tracer, surface_at(&surface, middle)),
                 (Spot){1, -1}, (Spot){0, 0});
}
