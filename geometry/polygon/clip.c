/* Every side is cut wherever another polygon meets it, and a part is kept if the result lies on
 * its left and not on its right. Sides that run together, as flush ones do, are decided by their
 * directions. The work is done in the plane's own coordinates, with every polygon anticlockwise. */
#include <stdlib.h>

#include "geometry/path.h"
#include "geometry/polygon/polygon.h"
#include "geometry/tolerance.h"
#include "support/buffer.h"

typedef struct {
    Path path;
    Bounds box;
} Figure;

/* The result is what is in the first figure and in any of the others. */
typedef struct {
    Frame frame;
    Figure *figures;
    size_t count;
    double gap;
    Work *work;
    Buffer corners, cuts, kept;
} Overlay;

static double turn(Vector a, Vector b) {
    return a.x * b.y - a.y * b.x;
}

static Vector run_of(Segment side) {
    return vector_subtract(side.to, side.from);
}

static Vector flatten(const Frame *frame, Vector point) {
    Vector offset = vector_subtract(point, frame->origin);
    return (Vector){vector_dot(offset, frame->x), vector_dot(offset, frame->y), 0};
}

static Vector mean_normal(Path path) {
    Vector sum = {0, 0, 0};
    for (size_t i = 1; i + 1 < path.count; i++) {
        sum = vector_add(sum, vector_cross(vector_subtract(path.points[i], path.points[0]),
                                           vector_subtract(path.points[i + 1], path.points[0])));
    }
    return sum;
}

static bool box_meets(Bounds box, Vector a, Vector b, double gap) {
    return fmin(a.x, b.x) <= box.high.x + gap && fmax(a.x, b.x) >= box.low.x - gap &&
           fmin(a.y, b.y) <= box.high.y + gap && fmax(a.y, b.y) >= box.low.y - gap;
}

/* Whether a point is on a side, and at what share of it. */
static bool lies_on(Segment side, Vector point, double gap, double *share) {
    Vector run = run_of(side), offset = vector_subtract(point, side.from);
    double square = vector_dot(run, run), across = turn(run, offset);
    *share = square > gap * gap ? vector_dot(offset, run) / square : -1;
    return *share >= 0 && *share <= 1 && across * across <= gap * gap * square;
}

typedef struct {
    bool left, right, along;
} Sides;

static Sides sides_in(const Overlay *overlay, const Figure *figure, Vector point, Vector run) {
    bool inside = false;
    if (box_meets(figure->box, point, point, overlay->gap)) {
        work_add(overlay->work, 4 * (int64_t)figure->path.count);
        for (size_t i = 0; i < figure->path.count; i++) {
            Segment side = path_side(figure->path, i);
            double share = 0;
            if (lies_on(side, point, overlay->gap, &share)) {
                bool same = vector_dot(run, run_of(side)) > 0;
                return (Sides){same, !same, true};
            }
            if ((side.from.y > point.y) != (side.to.y > point.y)) {
                inside ^= (turn(run_of(side), vector_subtract(point, side.from)) > 0) ==
                          (side.to.y > side.from.y);
            }
        }
    }
    return (Sides){inside, inside, false};
}

/* A part that several figures share belongs to the first of them. */
static bool bounds_result(const Overlay *overlay, size_t own, Vector point, Vector run) {
    Sides first = {0}, others = {0};
    work_add(overlay->work, 2 * (int64_t)overlay->count);
    for (size_t k = 0; k < overlay->count; k++) {
        Sides sides = k == own ? (Sides){true, false, true}
                               : sides_in(overlay, &overlay->figures[k], point, run);
        if (sides.along && k < own) {
            return false;
        }
        Sides *sum = k ? &others : &first;
        sum->left |= sides.left;
        sum->right |= sides.right;
    }
    return first.left && others.left && !(first.right && others.right);
}

static void add_cuts(Overlay *overlay, Segment side, Path other) {
    Vector run = run_of(side);
    double margin = overlay->gap * vector_length(run);
    work_add(overlay->work, 4 * (int64_t)other.count);
    for (size_t i = 0; i < other.count; i++) {
        Segment cutter = path_side(other, i);
        double a = turn(run, vector_subtract(cutter.from, side.from));
        double b = turn(run, vector_subtract(cutter.to, side.from)), share = 0;
        bool through = fmin(a, b) < -margin && fmax(a, b) > margin;
        Vector point = vector_along(cutter.from, run_of(cutter), through ? a / (a - b) : 0);
        if (lies_on(side, point, overlay->gap, &share)) {
            buffer_add(&overlay->cuts, &share, sizeof share);
        }
    }
}

static int compare_shares(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void sift_side(Overlay *overlay, size_t own, Segment side) {
    buffer_truncate(&overlay->cuts, 0);
    buffer_add(&overlay->cuts, &(double){1}, sizeof(double));
    work_add(overlay->work, 20 + 2 * (int64_t)overlay->count);
    for (size_t k = 0; k < overlay->count; k++) {
        if (k != own && box_meets(overlay->figures[k].box, side.from, side.to, overlay->gap)) {
            add_cuts(overlay, side, overlay->figures[k].path);
        }
    }
    double *shares = (void *)overlay->cuts.data;
    size_t count = overlay->cuts.size / sizeof *shares;
    if (count > 1) {
        qsort(shares, count, sizeof *shares, compare_shares);
    }
    Segment part = {side.from, side.from};
    for (size_t i = 0; i < count && !work_exhausted(overlay->work); i++) {
        part.to = vector_along(side.from, run_of(side), shares[i]);
        if (vector_distance(part.from, part.to) > 2 * overlay->gap) {
            if (bounds_result(overlay, own, vector_along(part.from, run_of(part), 0.5),
                              run_of(side))) {
                buffer_add(&overlay->kept, &part, sizeof part);
            }
            part.from = part.to;
        }
    }
}

static GeometryStatus open_overlay(Overlay *overlay, Path first) {
    Plane plane;
    Tolerance tolerance = {0};
    GeometryStatus status = path_plane(first, &plane);
    if (status != GEOMETRY_OK) {
        return status;
    }
    Vector x = vector_perpendicular(plane.normal);
    overlay->frame = (Frame){first.points[0], x, vector_cross(plane.normal, x), plane.normal};
    status =
        tolerance_within(shape_bounds(&(Shape){.kind = SHAPE_POLYGON, .path = first}), &tolerance);
    overlay->gap = tolerance.distance;
    return status;
}

/* Leaves the parts that bound the result in `kept`. A polygon with no area is left out. */
static GeometryStatus sift(Overlay *overlay, Path first, const Path *others, size_t count) {
    size_t total = first.count;
    for (size_t k = 0; k < count; k++) {
        total += others[k].count;
    }
    work_add(overlay->work, 12 * (int64_t)total);
    if (work_exhausted(overlay->work)) {
        return GEOMETRY_TOO_MUCH_WORK;
    }
    Vector *corners = buffer_extend(&overlay->corners, total * sizeof *corners);
    overlay->figures = calloc(count + 1, sizeof(Figure));
    if (!corners || !overlay->figures) {
        return GEOMETRY_NO_MEMORY;
    }
    for (size_t k = 0; k <= count; k++) {
        Path path = k ? others[k - 1] : first;
        Figure figure = {{corners, path.count}, bounds_empty()};
        double area = vector_dot(mean_normal(path), overlay->frame.z);
        for (size_t i = 0; i < path.count; i++) {
            *corners = flatten(&overlay->frame, path.points[area > 0 ? i : path.count - 1 - i]);
            figure.box = bounds_include(figure.box, *corners++);
        }
        if (k == 0 ||
            fabs(area) > overlay->gap * vector_distance(figure.box.low, figure.box.high)) {
            overlay->figures[overlay->count++] = figure;
        }
    }
    for (size_t k = 0; k < overlay->count; k++) {
        Path path = overlay->figures[k].path;
        for (size_t i = 0; i < path.count && !work_exhausted(overlay->work); i++) {
            sift_side(overlay, k, path_side(path, i));
        }
    }
    return GEOMETRY_OK;
}

static GeometryStatus close_overlay(Overlay *overlay, GeometryStatus status) {
    bool failed = overlay->cuts.failed || overlay->kept.failed || overlay->corners.failed;
    buffer_free(&overlay->corners);
    buffer_free(&overlay->cuts);
    buffer_free(&overlay->kept);
    free(overlay->figures);
    if (work_exhausted(overlay->work)) {
        return GEOMETRY_TOO_MUCH_WORK;
    }
    return failed ? GEOMETRY_NO_MEMORY : status;
}

GeometryStatus polygon_covered_area(Path window, const Path *polygons, size_t count, Work *work,
                                    double *area) {
    Overlay overlay = {.work = work};
    GeometryStatus status = open_overlay(&overlay, window);
    status = status == GEOMETRY_OK ? sift(&overlay, window, polygons, count) : status;
    const Segment *parts = (void *)overlay.kept.data;
    *area = 0;
    for (size_t i = 0; i < overlay.kept.size / sizeof *parts; i++) {
        *area += turn(parts[i].from, parts[i].to) / 2;
    }
    return close_overlay(&overlay, status);
}

/* Of the parts that start where one ends, the one that turns most to the left, so that pieces which
 * touch at a corner stay apart. `count` if there is none. */
static size_t find_next(const Overlay *overlay, Segment last, const Segment *parts, size_t count) {
    size_t best = count;
    double most = -INFINITY;
    work_add(overlay->work, 2 * (int64_t)count);
    for (size_t i = 0; i < count; i++) {
        if (vector_largest(vector_subtract(parts[i].from, last.to)) <= 64 * overlay->gap) {
            Vector a = run_of(last), b = run_of(parts[i]);
            double angle = atan2(turn(a, b), vector_dot(a, b));
            best = angle > most ? i : best;
            most = fmax(most, angle);
        }
    }
    return best;
}

/* Corners along a straight side are dropped. */
static void report_loop(Overlay *overlay, const Segment *parts, size_t count, PathReport *report,
                        void *context) {
    buffer_truncate(&overlay->corners, 0);
    for (size_t i = 0; i < count; i++) {
        double share = 0;
        Segment across = {parts[(i + count - 1) % count].from, parts[i].to};
        if (!lies_on(across, parts[i].from, overlay->gap, &share)) {
            Vector corner =
                vector_settle(overlay->frame.origin, frame_vector(&overlay->frame, parts[i].from));
            buffer_add(&overlay->corners, &corner, sizeof corner);
        }
    }
    Path loop = {(void *)overlay->corners.data, overlay->corners.size / sizeof(Vector)};
    if (loop.count >= 3) {
        report(context, loop);
    }
}

/* Sorts the parts into loops where they lie. */
static void join_loops(Overlay *overlay, PathReport *report, void *context) {
    Segment *parts = (void *)overlay->kept.data;
    size_t count = overlay->kept.size / sizeof *parts, start = 0;
    for (size_t i = 0; i < count && !work_exhausted(overlay->work); i++) {
        size_t next = i + 1 + find_next(overlay, parts[i], parts + i + 1, count - i - 1);
        if (next == count || (i > start && find_next(overlay, parts[i], parts + start, 1) == 0)) {
            report_loop(overlay, parts + start, i + 1 - start, report, context);
            start = i + 1;
        } else {
            Segment following = parts[next];
            parts[next] = parts[i + 1];
            parts[i + 1] = following;
        }
    }
}

/* A square in the polygon's plane that covers all of it in front of another plane. No corners if
 * there is none of it there. */
static Path square_in_front(const Overlay *overlay, Path subject, Plane plane, Vector *corners) {
    const Frame *frame = &overlay->frame;
    Vector up = vector_along(plane.normal, frame->z, -vector_dot(plane.normal, frame->z));
    double reach = path_length(subject, true), slope = vector_length(up);
    double height = vector_dot(vector_subtract(frame->origin, plane.origin), plane.normal);
    if (slope <= TOLERANCE_ANGLE || fabs(height) > reach * slope) {
        return (Path){subject.points, height >= -overlay->gap ? subject.count : 0};
    }
    up = vector_divide(up, slope);
    for (int i = 0; i < 4; i++) {
        corners[i] =
            vector_along(vector_along(frame->origin, up, i < 2 ? -height / slope : 2 * reach),
                         vector_cross(up, frame->z), i % 3 ? reach : -reach);
    }
    return (Path){corners, 4};
}

GeometryStatus polygon_clip(Path subject, const Shape *window, Work *work, PathReport *report,
                            void *context) {
    Overlay overlay = {.work = work};
    GeometryStatus status = open_overlay(&overlay, subject);
    if (status == GEOMETRY_OK) {
        Vector corners[4];
        Path other = window->kind == SHAPE_PLANE
                         ? square_in_front(&overlay, subject, window->plane, corners)
                         : window->path;
        status = sift(&overlay, subject, &other, other.count > 0);
        join_loops(&overlay, report, context);
    }
    return close_overlay(&overlay, status);
}

double polygon_warp(Path path) {
    Plane plane;
    Vector normal;
    if (path_plane(path, &plane) != GEOMETRY_NOT_FLAT || !vector_unit(mean_normal(path), &normal)) {
        return 0;
    }
    double low = 0, high = 0;
    for (size_t i = 1; i < path.count; i++) {
        double height = vector_dot(vector_subtract(path.points[i], path.points[0]), normal);
        low = fmin(low, height);
        high = fmax(high, height);
    }
    return high - low;
}
