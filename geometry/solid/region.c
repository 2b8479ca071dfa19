/* Makes, checks and measures regions. */
#include "geometry/solid/region.h"

#include <stdlib.h>

#include "geometry/path.h"
#include "geometry/solid/kernel/soup.h"
#include "geometry/solid/kernel/triangulate.h"

size_t region_size(size_t loop_count, size_t point_count) {
    return sizeof(RegionHeader) + point_count * (sizeof(Vector) + 1) +
           loop_count * sizeof(MeshLoop);
}

Region region_view(Block block) {
    const RegionHeader *header = block.bytes;
    const Vector *points = (const Vector *)(header + 1);
    const MeshLoop *loops = (const MeshLoop *)(points + header->point_count);
    return (Region){header->normal,
                    points,
                    loops,
                    (const uint8_t *)(loops + header->loop_count),
                    header->loop_count,
                    header->point_count};
}

/* A zeroed block, to be filled through its view. */
static Block allocate(Vector normal, uint32_t loop_count, uint32_t point_count) {
    size_t size = region_size(loop_count, point_count);
    RegionHeader *header = calloc(1, size);
    if (header) {
        *header = (RegionHeader){normal, loop_count, point_count};
    }
    return (Block){header, header ? size : 0};
}

typedef struct {
    const Outline *outlines;
    size_t count;
    Points points;
    ARRAY(uint8_t) smooth;
    ARRAY(MeshLoop) loops;
    Block made;
} Drafting;

static void add_loop(Job *job, Drafting *drafting, Outline outline, bool reversed,
                     double tolerance) {
    Path path = outline.path;
    MeshLoop loop = {drafting->points.count, 0};
    for (size_t i = 0; i < path.count; i++) {
        size_t at = reversed ? (path.count - i) % path.count : i;
        Vector next = path.points[(at + (reversed ? path.count - 1 : 1)) % path.count];
        if (vector_largest(vector_subtract(next, path.points[at])) > 4 * tolerance) {
            ARRAY_ADD(job, drafting->points, path.points[at]);
            ARRAY_ADD(job, drafting->smooth, outline.smooth && outline.smooth[at]);
            loop.count++;
        }
    }
    job_require(job, loop.count < 3 ? GEOMETRY_TOO_FEW_POINTS : GEOMETRY_OK);
    ARRAY_ADD(job, drafting->loops, loop);
}

/* Whether one side runs through another, or ends on it short of its ends. */
static bool clashes(Segment side, Segment other, Vector normal, double tolerance) {
    Vector run = vector_subtract(side.to, side.from);
    double heights[2], length = vector_length(run);
    for (int i = 0; i < 2; i++) {
        Vector point = i ? other.to : other.from;
        double place = vector_dot(vector_subtract(point, side.from), run) / length;
        heights[i] = soup_bulge(side.from, point, side.to, normal);
        if (fabs(heights[i]) <= tolerance) {
            if (place > tolerance && place < length - tolerance) {
                return true;
            }
            heights[i] = 0;
        }
    }
    return heights[0] * heights[1] < 0 &&
           soup_bulge(other.from, side.from, other.to, normal) *
                   soup_bulge(other.from, side.to, other.to, normal) <
               0;
}

static void refuse_crossings(Job *job, const Drafting *drafting, Vector normal, double tolerance) {
    uint32_t count = drafting->points.count;
    Segment *sides = job_allocate(job, count, sizeof *sides);
    Bounds *boxes = job_allocate(job, count, sizeof *boxes);
    for (uint32_t i = 0; i < drafting->loops.count; i++) {
        MeshLoop loop = drafting->loops.items[i];
        for (uint32_t k = 0; k < loop.count; k++) {
            Segment side = path_side((Path){drafting->points.items + loop.first, loop.count}, k);
            sides[loop.first + k] = side;
            boxes[loop.first + k] =
                boxes_widen(boxes_include((Bounds){side.from, side.from}, side.to), tolerance);
        }
    }
    BoxTree tree = boxes_tree(job, boxes, count);
    Indices near = {0};
    for (uint32_t i = 0; i < count; i++) {
        boxes_near(job, &tree, boxes[i], &near);
        job_spend(job, 12 * (size_t)near.count);
        for (uint32_t k = 0; k < near.count; k++) {
            if (clashes(sides[i], sides[near.items[k]], normal, tolerance)) {
                job_fail(job, GEOMETRY_SELF_CROSSING);
            }
        }
    }
    /* The sweep finds what is left: a hole outside, or a crossing just at a corner. */
    Triangles triangles = {0};
    if (!triangulate_loops(job, drafting->points.items, drafting->loops.items,
                           drafting->loops.count, normal, tolerance, &triangles)) {
        job_fail(job, GEOMETRY_SELF_CROSSING);
    }
}

static void draft(Job *job, void *data) {
    Drafting *drafting = data;
    Path outer = drafting->outlines[0].path;
    Bounds box = boxes_around(outer.points, outer.count);
    double tolerance = boxes_tolerance(box);
    Plane plane;
    job_require(job, outer.count < 3 ? GEOMETRY_TOO_FEW_POINTS : GEOMETRY_OK);
    job_require(job, boxes_magnitude(box) <= SOLID_LARGEST ? GEOMETRY_OK : GEOMETRY_NOT_FINITE);
    job_require(job, path_plane(outer, &plane));
    for (size_t i = 0; i < drafting->count; i++) {
        Outline outline = drafting->outlines[i];
        job_spend(job, 30 * outline.path.count);
        bool clockwise = vector_dot(soup_area_vector(outline.path), plane.normal) < 0;
        add_loop(job, drafting, outline, clockwise == (i == 0), tolerance);
    }
    for (uint32_t i = 0; i < drafting->points.count; i++) {
        Vector arm = vector_subtract(drafting->points.items[i], plane.origin);
        job_require(job, fabs(vector_dot(arm, plane.normal)) <= tolerance ? GEOMETRY_OK
                                                                          : GEOMETRY_NOT_FLAT);
    }
    refuse_crossings(job, drafting, plane.normal, tolerance);
    drafting->made = allocate(plane.normal, drafting->loops.count, drafting->points.count);
    if (!drafting->made.bytes) {
        job_fail(job, GEOMETRY_NO_MEMORY);
    }
    Region region = region_view(drafting->made);
    for (uint32_t i = 0; i < region.point_count; i++) {
        ((Vector *)region.points)[i] = drafting->points.items[i];
        ((uint8_t *)region.smooth)[i] = drafting->smooth.items[i];
    }
    for (uint32_t i = 0; i < region.loop_count; i++) {
        ((MeshLoop *)region.loops)[i] = drafting->loops.items[i];
    }
}

GeometryStatus region_make(SolidContext *context, const Outline *loops, size_t count, Block *made) {
    Drafting drafting = {.outlines = loops, .count = count};
    GeometryStatus status = count ? job_run(context, draft, &drafting) : GEOMETRY_TOO_FEW_POINTS;
    *made = drafting.made;
    return status;
}

GeometryStatus region_of_face(const Mesh *mesh, size_t index, const Frame *frame, Block *made) {
    const MeshFace *face = &mesh->faces[index];
    const MeshLoop *loops = mesh->loops + face->first_loop;
    uint32_t count = 0;
    for (uint32_t i = 0; i < face->loop_count; i++) {
        count += loops[i].count;
    }
    *made = allocate(face->normal, face->loop_count, count);
    if (!made->bytes) {
        return GEOMETRY_NO_MEMORY;
    }
    Region region = region_view(*made);
    for (uint32_t i = 0, at = 0; i < face->loop_count; i++) {
        ((MeshLoop *)region.loops)[i] = (MeshLoop){at, loops[i].count};
        for (uint32_t k = 0; k < loops[i].count; k++) {
            ((Vector *)region.points)[at++] = mesh->vertices[mesh->corners[loops[i].first + k]];
        }
    }
    return region_place(frame, (void *)made->bytes, made->size);
}

GeometryStatus region_place(const Frame *frame, void *bytes, size_t size) {
    Region region = region_view((Block){bytes, size});
    Vector *points = (Vector *)region.points;
    uint8_t *smooth = (uint8_t *)region.smooth;
    for (uint32_t i = 0; i < region.point_count; i++) {
        points[i] = frame_point(frame, points[i]);
    }
    /* A mirror would leave the loops running the wrong way round the front. */
    for (uint32_t i = 0; i < region.loop_count && frame_determinant(frame) < 0; i++) {
        MeshLoop loop = region.loops[i];
        for (uint32_t a = loop.first + 1, b = loop.first + loop.count - 1; a < b; a++, b--) {
            Vector point = points[a];
            points[a] = points[b];
            points[b] = point;
            uint8_t flag = smooth[a];
            smooth[a] = smooth[b];
            smooth[b] = flag;
        }
    }
    return vector_unit(mesh_placed_normal(frame, region.normal), &((RegionHeader *)bytes)->normal)
               ? GEOMETRY_OK
               : GEOMETRY_SINGULAR;
}

double region_area(const Region *region) {
    double twice = 0;
    for (size_t i = 0; i < region->loop_count; i++) {
        twice += vector_dot(soup_area_vector(region_loop(region, i)), region->normal);
    }
    return twice / 2;
}

Vector region_centroid(const Region *region) {
    Vector moment = {0, 0, 0}, start = region->points[0];
    for (size_t i = 0; i < region->loop_count; i++) {
        for (size_t k = 0; k < region->loops[i].count; k++) {
            Segment side = path_side(region_loop(region, i), k);
            Vector a = vector_subtract(side.from, start), b = vector_subtract(side.to, start);
            moment = vector_along(moment, vector_add(a, b),
                                  vector_dot(vector_cross(a, b), region->normal));
        }
    }
    return vector_settle(start, vector_divide(moment, 6 * region_area(region)));
}
