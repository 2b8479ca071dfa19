/* How a surface faces and bends at a place, and its area. */
#include "geometry/curve/numeric.h"
#include "geometry/surface/surface.h"
#include "geometry/tolerance.h"

/* Of a span: how far from a pole its curvatures are taken. */
#define BESIDE_POLE 1e-4

/* Of the curvatures: a difference this small may be an error of approximation. */
#define UMBILIC 1e-7

/* Whether the derivatives span a plane, given what they would cover over the whole domain. */
static bool is_regular(const Surface *surface, const Jet *jet) {
    Vector u = vector_scale(jet->first[0], surface_width(surface_domain(surface, 0)));
    Vector v = vector_scale(jet->first[1], surface_width(surface_domain(surface, 1)));
    return vector_length(vector_cross(u, v)) >
           TOLERANCE_ANGLE * (vector_dot(u, u) + vector_dot(v, v));
}

static Uv towards_middle(const Surface *surface, Patch patch, Uv at, double share) {
    Uv middle = surface_within(surface, patch, 0.5, 0.5);
    for (int way = 0; way < 2; way++) {
        at.t[way] += share * copysign(surface_width(surface_span(surface, way, patch.span[way])),
                                      middle.t[way] - at.t[way]);
    }
    return at;
}

bool surface_normal(const Surface *surface, Patch patch, Uv at, Vector *normal) {
    Jet jet = surface_derive(surface, patch, at, 1);
    if (is_regular(surface, &jet)) {
        return vector_unit(vector_cross(jet.first[0], jet.first[1]), normal);
    }
    Uv beside = towards_middle(surface, patch, at, BESIDE_POLE);
    jet = surface_derive(surface, patch, beside, 1);
    if (!is_regular(surface, &jet) ||
        !vector_unit(vector_cross(jet.first[0], jet.first[1]), normal)) {
        return false;
    }
    /* At a pole the product vanishes, and its rate of growth points along the limit. */
    jet = surface_derive(surface, patch, at, 2);
    Vector growth = {0, 0, 0};
    for (int way = 0; way < 2; way++) {
        growth = vector_along(growth,
                              vector_add(vector_cross(jet.second[way], jet.first[1]),
                                         vector_cross(jet.first[0], jet.second[way + 1])),
                              beside.t[way] - at.t[way]);
    }
    if (vector_unit(growth, &growth) && vector_distance(growth, *normal) < 100 * BESIDE_POLE) {
        *normal = growth;
    }
    return true;
}

bool surface_frame(const Surface *surface, Uv at, Frame *frame) {
    Patch patch = surface_patch_at(surface, at);
    Jet jet = surface_derive(surface, patch, at, 1);
    frame->origin = jet.point;
    if (!surface_normal(surface, patch, at, &frame->z)) {
        return false;
    }
    bool shrunk =
        vector_length(jet.first[0]) * surface_width(surface_domain(surface, 0)) <=
        TOLERANCE_ANGLE * vector_length(jet.first[1]) * surface_width(surface_domain(surface, 1));
    Vector along = shrunk ? vector_cross(jet.first[1], frame->z) : jet.first[0];
    if (!vector_unit(vector_cross(frame->z, along), &frame->y)) {
        frame->y = vector_perpendicular(frame->z);
    }
    frame->x = vector_cross(frame->y, frame->z);
    return true;
}

/* The second fundamental form is written in the frame's axes, where it is a symmetric matrix. */
bool surface_principal(const Surface *surface, Uv at, Principal *principal) {
    Patch patch = surface_patch_at(surface, at);
    Jet jet = surface_derive(surface, patch, at, 2);
    if (!is_regular(surface, &jet)) {
        at = towards_middle(surface, patch, at, BESIDE_POLE);
        jet = surface_derive(surface, patch, at, 2);
    }
    Frame frame;
    if (!is_regular(surface, &jet) || !surface_frame(surface, at, &frame)) {
        return false;
    }
    double speed = vector_length(jet.first[0]), height = vector_dot(jet.first[1], frame.y);
    double lean = vector_dot(jet.first[1], frame.x) / speed, form[3];
    for (int k = 0; k < 3; k++) {
        form[k] = -vector_dot(jet.second[k], frame.z);
    }
    double xx = form[0] / (speed * speed), xy = (form[1] - lean * form[0]) / (speed * height);
    double yy = (form[2] - 2 * lean * form[1] + lean * lean * form[0]) / (height * height);
    double mean = (xx + yy) / 2, spread = hypot((xx - yy) / 2, xy);
    double dust = TOLERANCE_GAP * (fabs(mean) + spread +
                                   1 / (speed * surface_width(surface_domain(surface, 0)) +
                                        height * surface_width(surface_domain(surface, 1))));
    xy = fabs(xy) > dust ? xy : 0;
    double turn = spread > UMBILIC * fabs(mean) + dust ? atan2(2 * xy, xx - yy) * (90 / M_PI) : 0;
    principal->direction[0] = frame_vector(&frame, vector_cylindrical(1, turn, 0));
    principal->direction[1] = vector_cross(frame.z, principal->direction[0]);
    principal->curvature[0] = fabs(mean + spread) > dust ? mean + spread : 0;
    principal->curvature[1] = fabs(mean - spread) > dust ? mean - spread : 0;
    return isfinite(mean + spread);
}

static double patch_area(const Surface *surface, Patch patch, size_t parts) {
    double sum = 0, share = 1 / (double)parts;
    for (size_t i = 0; i < parts * NUMERIC_NODES && !work_exhausted(surface->work); i++) {
        for (size_t j = 0; j < parts * NUMERIC_NODES; j++) {
            Node u = numeric_nodes[i / parts], v = numeric_nodes[j / parts];
            Uv at = surface_within(surface, patch, ((double)(i % parts) + u.at) * share,
                                   ((double)(j % parts) + v.at) * share);
            Jet jet = surface_derive(surface, patch, at, 1);
            sum += u.weight * v.weight * vector_length(vector_cross(jet.first[0], jet.first[1]));
        }
    }
    return sum * share * share * surface_width(surface_span(surface, 0, patch.span[0])) *
           surface_width(surface_span(surface, 1, patch.span[1]));
}

double surface_area(const Surface *surface) {
    enum { MOST_PARTS = 32 };
    double total = 0;
    for (Patch patch = {0}; surface_next_patch(surface, &patch);) {
        double area = patch_area(surface, patch, 1), before = INFINITY;
        for (size_t parts = 2; parts <= MOST_PARTS && fabs(area - before) > 1e-8 * area;
             parts *= 2) {
            before = area;
            area = patch_area(surface, patch, parts);
        }
        total += area;
    }
    return total;
}
