/* Makes and clips convex facets. */
#include "geometry/solid/kernel/soup.h"

#include "geometry/solid/kernel/triangulate.h"

/* The least cosine between the normals of flush facets. It only keeps a sliver from being flush
 * with every plane through its length. */
#define FLUSH_COSINE 0.999999

Vector level_crossing(const Level *level, Vector a, double a_height, Vector b, double b_height) {
    Vector point = vector_along(a, vector_subtract(b, a), a_height / (a_height - b_height));
    /* Square work keeps the very coordinates that were typed. */
    Vector n = level->normal;
    if (n.y == 0 && n.z == 0) {
        point.x = level->offset * n.x + 0.0;
    } else if (n.x == 0 && n.z == 0) {
        point.y = level->offset * n.y + 0.0;
    } else if (n.x == 0 && n.y == 0) {
        point.z = level->offset * n.z + 0.0;
    }
    return point;
}

bool level_beside(Vector from, Vector to, Vector normal, Level *level) {
    Vector right = vector_cross(vector_subtract(to, from), normal);
    double length = sqrt(vector_dot(right, right));
    if (!(length > 0)) {
        return false;
    }
    level->normal = vector_divide(right, length);
    level->offset = vector_dot(level->normal, from);
    return true;
}

void soup_close(Job *job, Soup *soup, Facet model, uint32_t first) {
    model.first = first;
    model.count = soup->points.count - first;
    ARRAY_ADD(job, soup->facets, model);
}

static void reverse(Vector *points, uint32_t count) {
    for (uint32_t i = 0; i < count / 2; i++) {
        Vector point = points[i];
        points[i] = points[count - 1 - i];
        points[count - 1 - i] = point;
    }
}

void soup_flip(Soup *soup, Facet *facet) {
    reverse(soup->points.items + facet->first, facet->count);
    facet->level =
        (Level){vector_subtract((Vector){0, 0, 0}, facet->level.normal), -facet->level.offset};
}

Vector soup_area_vector(Path polygon) {
    Vector sum = {0, 0, 0};
    for (size_t i = 2; i < polygon.count; i++) {
        sum =
            vector_add(sum, vector_cross(vector_subtract(polygon.points[i - 1], polygon.points[0]),
                                         vector_subtract(polygon.points[i], polygon.points[0])));
    }
    return sum;
}

double soup_bulge(Vector a, Vector b, Vector c, Vector normal) {
    Vector chord = vector_subtract(c, a);
    double length = sqrt(vector_dot(chord, chord));
    return length > 0 ? vector_dot(vector_cross(vector_subtract(b, a), chord), normal) / length
                      : -INFINITY;
}

double soup_least_bulge(Path polygon, Vector normal) {
    const Vector *p = polygon.points;
    Vector onward = vector_subtract(p[1], p[0]);
    double least = INFINITY;
    int reversals = 0;
    for (size_t a = polygon.count - 2, b = a + 1, c = 0; c < polygon.count; a = b, b = c++) {
        least = lesser(least, soup_bulge(p[a], p[b], p[c], normal));
        reversals += (vector_dot(vector_subtract(p[b], p[a]), onward) > 0) !=
                     (vector_dot(vector_subtract(p[c], p[b]), onward) > 0);
    }
    return reversals > 2 && polygon.count > 4 ? -INFINITY : least;
}

static bool lies_on(const Vector *points, size_t count, const Level *level, double tolerance) {
    for (size_t i = 0; i < count; i++) {
        if (fabs(level_height(level, points[i])) > tolerance) {
            return false;
        }
    }
    return true;
}

static void add_points(Job *job, Soup *soup, Path polygon, Facet model) {
    for (size_t i = 0; i < polygon.count; i++) {
        ARRAY_ADD(job, soup->points, polygon.points[i]);
    }
    soup_close(job, soup, model, soup->points.count - (uint32_t)polygon.count);
}

static void add_fan(Job *job, Soup *soup, Path polygon, uint32_t surface, double tolerance) {
    Vector middle = {0, 0, 0};
    for (size_t i = 0; i < polygon.count; i++) {
        middle = vector_along(middle, polygon.points[i], 1 / (double)polygon.count);
    }
    surface = surface ? surface : ++soup->surface_count;
    for (size_t a = polygon.count - 1, b = 0; b < polygon.count; a = b++) {
        Vector corners[] = {polygon.points[a], polygon.points[b], middle};
        soup_add_polygon(job, soup, (Path){corners, 3}, surface, tolerance);
    }
}

static void add_concave(Job *job, Soup *soup, Path polygon, Facet model, double tolerance) {
    uint32_t count = (uint32_t)polygon.count;
    Triangles triangles = {0};
    if (!triangulate_loops(job, polygon.points, &(MeshLoop){0, count}, 1, model.level.normal,
                           tolerance, &triangles)) {
        job_fail(job, GEOMETRY_SELF_CROSSING);
    }
    for (uint32_t i = 0; i < triangles.count; i++) {
        const uint32_t *at = triangles.items[i].corners;
        Vector corners[] = {polygon.points[at[0]], polygon.points[at[1]], polygon.points[at[2]]};
        add_points(job, soup, (Path){corners, 3}, model);
    }
    job_free(job, triangles.items);
}

/* A band between two rings folds over where a sweep's path bends tightly. As a fan, its lobes face
 * opposite ways and still close the skin. */
static bool is_folded(Path polygon, Vector normal, double tolerance) {
    int convex = 0;
    for (size_t i = 0; i < 4 && polygon.count == 4; i++) {
        const Vector *p = polygon.points;
        convex += soup_bulge(p[i], p[(i + 1) % 4], p[(i + 2) % 4], normal) > tolerance;
    }
    return polygon.count == 4 && convex < 3;
}

void soup_add_polygon(Job *job, Soup *soup, Path polygon, uint32_t surface, double tolerance) {
    job_spend(job, 16 * polygon.count);
    Vector few[4];
    Vector *points = polygon.count > 4 ? job_allocate(job, polygon.count, sizeof *points) : few;
    Path kept = {points, 0};
    for (size_t a = polygon.count - 1, b = 0; b < polygon.count; a = b++) {
        if (vector_largest(vector_subtract(polygon.points[a], polygon.points[b])) > tolerance) {
            points[kept.count++] = polygon.points[b];
        }
    }
    Facet model = {.surface = surface};
    Vector area = soup_area_vector(kept);
    if (kept.count >= 3 &&
        vector_length(area) > tolerance * boxes_size(boxes_around(points, kept.count)) &&
        vector_unit(area, &model.level.normal)) {
        model.level.offset = vector_dot(model.level.normal, points[0]);
        /* Well within the tolerance, so that no later test finds a corner off its own facet. */
        bool flat = kept.count == 3 || lies_on(points, kept.count, &model.level, tolerance / 8);
        bool convex = kept.count == 3 || soup_least_bulge(kept, model.level.normal) >= -tolerance;
        if (!flat || (!convex && is_folded(kept, model.level.normal, tolerance))) {
            add_fan(job, soup, kept, surface, tolerance);
        } else if (convex) {
            add_points(job, soup, kept, model);
        } else {
            add_concave(job, soup, kept, model, tolerance);
        }
    } else if (kept.count > 3) {
        add_fan(job, soup, kept, surface, tolerance);
    }
    if (points != few) {
        job_free(job, points);
    }
}

static void add_corners(Job *job, Soup *soup, const Vector *vertices, const uint32_t *corners,
                        uint32_t count, bool mirrored, Facet model) {
    for (uint32_t i = 0; i < count; i++) {
        ARRAY_ADD(job, soup->points, vertices[corners[mirrored ? count - 1 - i : i]]);
    }
    uint32_t first = soup->points.count - count;
    model.level.offset = vector_dot(model.level.normal, soup->points.items[first]);
    soup_close(job, soup, model, first);
}

void soup_add_mesh(Job *job, Soup *soup, const Mesh *mesh, const Frame *frame, uint32_t operand) {
    job_spend(job, 8 * (mesh->vertex_count + mesh->face_count));
    Vector *vertices = job_allocate(job, mesh->vertex_count, sizeof *vertices);
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        vertices[i] = frame_point(frame, mesh->vertices[i]);
    }
    bool mirrored = frame_handedness(frame) < 0;
    for (size_t i = 0; i < mesh->face_count; i++) {
        const MeshFace *face = &mesh->faces[i];
        Facet model = {.surface = face->surface ? face->surface + soup->surface_count : 0,
                       .operand = operand};
        if (!vector_unit(mesh_placed_normal(frame, face->normal), &model.level.normal)) {
            job_fail(job, GEOMETRY_SINGULAR);
        }
        MeshLoop outline = mesh->loops[face->first_loop];
        if (face->convex) {
            add_corners(job, soup, vertices, mesh->corners + outline.first, outline.count, mirrored,
                        model);
        }
        for (uint32_t k = 0; k < face->triangle_count && !face->convex; k++) {
            add_corners(job, soup, vertices, mesh->triangles[face->first_triangle + k].corners, 3,
                        mirrored, model);
        }
    }
    soup->surface_count += mesh->surface_count;
    job_free(job, vertices);
}

bool soup_flush(const Soup *soup, const Facet *a, const Facet *b, double tolerance) {
    return fabs(vector_dot(a->level.normal, b->level.normal)) > FLUSH_COSINE &&
           (lies_on(soup->points.items + a->first, a->count, &b->level, tolerance) ||
            lies_on(soup->points.items + b->first, b->count, &a->level, tolerance));
}

uint32_t soup_clip(Job *job, Points *points, uint32_t first, uint32_t count, const Level *level,
                   double side, double tolerance) {
    job_spend(job, 2 * (size_t)count);
    uint32_t start = points->count;
    bool reaches = false;
    Vector a = points->items[first + count - 1];
    double a_height = side * level_height(level, a);
    for (uint32_t i = 0; i < count; i++) {
        Vector b = points->items[first + i];
        double b_height = side * level_height(level, b);
        if (lesser(a_height, b_height) < -tolerance && greater(a_height, b_height) > tolerance) {
            ARRAY_ADD(job, *points, level_crossing(level, a, a_height, b, b_height));
        }
        if (b_height >= -tolerance) {
            ARRAY_ADD(job, *points, b);
        }
        reaches |= b_height > tolerance;
        a = b;
        a_height = b_height;
    }
    if (!reaches || points->count - start < 3) {
        points->count = start;
    }
    return points->count - start;
}
