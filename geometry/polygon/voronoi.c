/* Voronoi cells, each found by itself, so that sites in rows or rings need no consistent choice of
 * triangles. */
#include <stdlib.h>

#include "geometry/path.h"
#include "geometry/polygon/polygon.h"
#include "geometry/tolerance.h"

static GeometryStatus refuse(Voronoi *voronoi, VoronoiFault fault, size_t culprit) {
    voronoi->fault = fault;
    voronoi->culprit = culprit;
    return GEOMETRY_UNSUPPORTED;
}

/* Whether a point is on the inner side of each of the boundary's sides. */
static bool holds(Path boundary, Vector normal, Vector point, double gap) {
    bool inside = true;
    for (size_t i = 0; inside && i < boundary.count; i++) {
        Segment side = path_side(boundary, i);
        Vector inward = vector_cross(normal, vector_subtract(side.to, side.from));
        inside =
            vector_dot(vector_subtract(point, side.from), inward) >= -gap * vector_length(inward);
    }
    return inside;
}

/* Keeps what is behind a plane, in at most `room` corners. */
static size_t cut_convex(Path cell, Plane wall, double gap, Vector *kept, size_t room) {
    size_t count = 0;
    for (size_t i = 0; i < cell.count && count + 2 <= room; i++) {
        Segment side = path_side(cell, i);
        double a = vector_dot(vector_subtract(side.from, wall.origin), wall.normal);
        double b = vector_dot(vector_subtract(side.to, wall.origin), wall.normal);
        if (a <= gap) {
            kept[count++] = side.from;
        }
        if (fmin(a, b) < -gap && fmax(a, b) > gap) {
            kept[count++] =
                vector_along(side.from, vector_subtract(side.to, side.from), a / (a - b));
        }
    }
    return count;
}

/* The boundary, cut by each bisector in turn. `store` holds two cells of `room` corners. */
static GeometryStatus find_flat_cell(Voronoi *voronoi, const Vector *sites, size_t own, Path cell,
                                     double gap, Vector *store, size_t room) {
    size_t count = voronoi->sites.count, cuts = 0;
    double reach = INFINITY; /* the square of the distance beyond which a site cuts nothing off */
    work_add(voronoi->work, 2 * (int64_t)count);
    for (size_t k = 1; k < count && !work_exhausted(voronoi->work); k++) {
        /* Neighbours in the list are often neighbours in the plane, so they go first. */
        size_t other = (own + (k % 2 ? (k + 1) / 2 : count - k / 2)) % count;
        Vector step = vector_subtract(sites[other], sites[own]);
        if (vector_dot(step, step) >= reach) {
            continue;
        }
        Plane wall = {vector_along(sites[own], step, 0.5), step};
        if (vector_length(step) <= 16 * gap || !vector_unit(step, &wall.normal)) {
            return refuse(voronoi, VORONOI_REPEATED, other);
        }
        Vector *kept = store + cuts++ % 2 * room;
        cell = (Path){kept, cut_convex(cell, wall, gap, kept, room)};
        work_add(voronoi->work, 6 * (int64_t)cell.count);
        reach = 0;
        for (size_t i = 0; i < cell.count; i++) {
            Vector spoke = vector_subtract(kept[i], sites[own]);
            reach = fmax(reach, 4 * vector_dot(spoke, spoke));
        }
    }
    voronoi->report(voronoi->context, cell);
    return work_exhausted(voronoi->work) ? GEOMETRY_TOO_MUCH_WORK : GEOMETRY_OK;
}

GeometryStatus voronoi_in_plane(Voronoi *voronoi, Path boundary) {
    Plane plane;
    Tolerance tolerance = {0};
    GeometryStatus status = path_plane(boundary, &plane);
    if (status == GEOMETRY_OK) {
        status = tolerance_within(shape_bounds(&(Shape){.kind = SHAPE_POLYGON, .path = boundary}),
                                  &tolerance);
    }
    size_t count = voronoi->sites.count, room = boundary.count + count + 2;
    double gap = tolerance.distance;
    work_add(voronoi->work, 6 * (int64_t)(boundary.count * room));
    status = work_exhausted(voronoi->work) ? GEOMETRY_TOO_MUCH_WORK : status;
    for (size_t i = 0; status == GEOMETRY_OK && i < boundary.count; i++) {
        if (!holds(boundary, plane.normal, boundary.points[i], gap)) {
            return refuse(voronoi, VORONOI_CONCAVE, 0);
        }
    }
    Vector *sites = calloc(count + 2 * room, sizeof *sites);
    status = sites ? status : GEOMETRY_NO_MEMORY;
    for (size_t i = 0; status == GEOMETRY_OK && i < count; i++) {
        Vector site = voronoi->sites.points[i];
        double height = vector_dot(vector_subtract(site, plane.origin), plane.normal);
        sites[i] = vector_along(site, plane.normal, -height);
        if (!holds(boundary, plane.normal, sites[i], gap)) {
            status = refuse(voronoi, VORONOI_STRAY, i);
        }
    }
    for (size_t i = 0; status == GEOMETRY_OK && i < count; i++) {
        status = find_flat_cell(voronoi, sites, i, boundary, gap, sites + count, room);
    }
    free(sites);
    return status;
}

/* Another site, projected stereographically from the one whose cell is sought. Circles through
 * that one become lines, so the cell's corners answer to the sides of these images' convex hull. */
typedef struct {
    double x, y;
    Vector chord; /* from the one to the other */
} Image;

typedef struct {
    Vector *corners;
    size_t count, room;
    Work *work;
} Ring;

/* How far to the right of the way from a to b, times its length; 0 where rounding could explain it.
 */
static double rightness(const Image *a, const Image *b, const Image *p) {
    double dx = b->x - a->x, dy = b->y - a->y, x = p->x - a->x, y = p->y - a->y;
    double area = dy * x - dx * y;
    return area > TOLERANCE_GAP * (fabs(dx) + fabs(dy)) * (fabs(x) + fabs(y)) ? area : 0;
}

/* Quickhull: adds a corner for each side of the hull from a to b. */
static void wrap(Ring *ring, Image a, Image b, Image *images, size_t count) {
    size_t outside = 0;
    Image far = a;
    double most = 0;
    work_add(ring->work, 20 + 3 * (int64_t)count);
    for (size_t i = 0; i < count; i++) {
        Image image = images[i];
        double area = rightness(&a, &b, &image);
        if (area > 0) {
            images[i] = images[outside];
            images[outside++] = image;
            far = area > most ? image : far;
            most = fmax(most, area);
        }
    }
    if (outside > 0 && !work_exhausted(ring->work)) {
        /* Each side's images are a part of the last's that leaves out `far`, so this ends. */
        size_t at = 0;
        while (images[at].x != far.x || images[at].y != far.y) {
            at++;
        }
        images[at] = images[outside - 1];
        images[outside - 1] = far;
        wrap(ring, a, far, images, outside - 1);
        wrap(ring, far, b, images, outside - 1);
        return;
    }
    Vector corner;
    if (vector_unit(vector_cross(a.chord, b.chord), &corner) && ring->count < ring->room &&
        (ring->count == 0 ||
         vector_distance(corner, ring->corners[ring->count - 1]) > TOLERANCE_ANGLE)) {
        ring->corners[ring->count++] = corner;
    }
}

static GeometryStatus find_round_cell(Voronoi *voronoi, Sphere sphere, Vector *sites, size_t own,
                                      Image *images) {
    size_t count = 0, ends[2] = {0, 0}, total = voronoi->sites.count;
    Vector x = vector_perpendicular(sites[own]), y = vector_cross(sites[own], x);
    work_add(voronoi->work, 4 * (int64_t)total);
    for (size_t i = 0; i < total; i++) {
        Vector chord = vector_subtract(sites[i], sites[own]);
        double square = vector_dot(chord, chord);
        if (i == own) {
            continue;
        }
        if (square <= TOLERANCE_ANGLE * TOLERANCE_ANGLE) {
            return refuse(voronoi, VORONOI_REPEATED, i);
        }
        images[count] =
            (Image){vector_dot(chord, x) / square, vector_dot(chord, y) / square, chord};
        ends[0] = images[count].x < images[ends[0]].x ? count : ends[0];
        ends[1] = images[count].x > images[ends[1]].x ? count : ends[1];
        count++;
    }
    Ring ring = {sites + total, 0, total, voronoi->work};
    Image left = images[ends[0]], right = images[ends[1]];
    wrap(&ring, left, right, images, count);
    wrap(&ring, right, left, images, count);
    ring.count -= ring.count > 1 &&
                  vector_distance(ring.corners[0], ring.corners[ring.count - 1]) <= TOLERANCE_ANGLE;
    if (work_exhausted(voronoi->work)) {
        return GEOMETRY_TOO_MUCH_WORK;
    }
    if (ring.count < 3) {
        return refuse(voronoi, VORONOI_ONE_RING, own);
    }
    for (size_t i = 0; i < ring.count; i++) {
        ring.corners[i] = vector_along(sphere.centre, ring.corners[i], sphere.radius);
    }
    voronoi->report(voronoi->context, (Path){ring.corners, ring.count});
    return GEOMETRY_OK;
}

GeometryStatus voronoi_on_sphere(Voronoi *voronoi, Sphere sphere) {
    size_t count = voronoi->sites.count;
    if (count < 4) {
        return refuse(voronoi, VORONOI_ONE_RING, 0);
    }
    Vector *sites = calloc(2 * count, sizeof *sites);
    Image *images = calloc(count, sizeof *images);
    GeometryStatus status = sites && images ? GEOMETRY_OK : GEOMETRY_NO_MEMORY;
    for (size_t i = 0; status == GEOMETRY_OK && i < count; i++) {
        if (!vector_unit(vector_subtract(voronoi->sites.points[i], sphere.centre), &sites[i])) {
            status = refuse(voronoi, VORONOI_STRAY, i);
        }
    }
    for (size_t i = 0; status == GEOMETRY_OK && i < count; i++) {
        status = find_round_cell(voronoi, sphere, sites, i, images);
    }
    free(sites);
    free(images);
    return status;
}
