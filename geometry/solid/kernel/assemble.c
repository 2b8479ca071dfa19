/* Chains each face's seams into loops, drops the vertices that cutting left along straight edges,
 * fills the faces with triangles, and tells creases from smooth edges. */
#include "geometry/solid/kernel/assemble.h"

#include <stdlib.h>

#include "geometry/angle.h"
#include "geometry/solid/kernel/stitch.h"
#include "geometry/solid/kernel/triangulate.h"

/* Degrees past which even one surface has a crease, as where a curve closes in a cusp. */
#define FOLD 70

typedef struct {
    Job *job;
    const Soup *soup;
    double tolerance;
    Stitching stitching;
    bool *needless;       /* for each stitched vertex */
    uint32_t *renumbered; /* its index in the mesh */
    uint32_t *leaving;    /* the first of the face's unused seams from it */
    uint32_t *trodden;    /* its place in the trail */
    uint32_t *next_seam;  /* in a list by face, and later in one by vertex */
    Indices trail, operands;
    Points vertices, outline;
    ARRAY(MeshFace) faces;
    ARRAY(MeshLoop) loops, runs;
    Indices corners;
    Triangles triangles;
    ARRAY(MeshEdge) edges;
} Assembly;

/* A vertex is needless if it has just two neighbours, and lies straight between them. */
static void find_needless(Assembly *assembly) {
    const Stitching *stitching = &assembly->stitching;
    const Vector *at = stitching->vertices.items;
    uint32_t count = stitching->vertices.count;
    uint32_t(*neighbours)[3] = (uint32_t(*)[3])job_indices(assembly->job, 3 * (size_t)count);
    for (uint32_t i = 0; i < 2 * stitching->seams.count; i++) {
        Seam seam = stitching->seams.items[i / 2];
        uint32_t *known = neighbours[i % 2 ? seam.to : seam.from];
        uint32_t other = i % 2 ? seam.from : seam.to;
        if (known[0] != other && known[1] != other) {
            known[known[0] == NO_INDEX ? 0 : known[1] == NO_INDEX ? 1 : 2] = other;
        }
    }
    for (uint32_t i = 0; i < count; i++) {
        if (neighbours[i][1] != NO_INDEX && neighbours[i][2] == NO_INDEX) {
            Vector a = vector_subtract(at[neighbours[i][0]], at[i]);
            Vector b = vector_subtract(at[neighbours[i][1]], at[i]);
            assembly->needless[i] =
                vector_dot(a, b) < 0 &&
                vector_largest(vector_cross(a, b)) <=
                    4 * assembly->tolerance * vector_largest(vector_subtract(a, b));
        }
    }
    job_free(assembly->job, neighbours);
}

/* Makes a loop of the trail from `start` on, and shortens the trail to there. */
static void close_loop(Assembly *assembly, uint32_t start) {
    Job *job = assembly->job;
    uint32_t corners = 0;
    for (uint32_t i = start; i < assembly->trail.count; i++) {
        corners += !assembly->needless[assembly->trail.items[i]];
        assembly->trodden[assembly->trail.items[i]] = NO_INDEX;
    }
    if (corners >= 3) {
        ARRAY_ADD(job, assembly->loops, (MeshLoop){assembly->corners.count, corners});
    }
    for (uint32_t i = start; i < assembly->trail.count && corners >= 3; i++) {
        uint32_t vertex = assembly->trail.items[i];
        if (assembly->needless[vertex]) {
            continue;
        }
        if (assembly->renumbered[vertex] == NO_INDEX) {
            assembly->renumbered[vertex] = assembly->vertices.count;
            ARRAY_ADD(job, assembly->vertices, assembly->stitching.vertices.items[vertex]);
        }
        ARRAY_ADD(job, assembly->corners, assembly->renumbered[vertex]);
    }
    assembly->trail.count = start;
}

/* As many of a face's seams leave each vertex as arrive, so a walk ends only where it began. */
static void walk_from(Assembly *assembly, uint32_t vertex) {
    while (assembly->leaving[vertex] != NO_INDEX) {
        uint32_t seam = assembly->leaving[vertex];
        assembly->leaving[vertex] = assembly->next_seam[seam];
        assembly->trodden[vertex] = assembly->trail.count;
        ARRAY_ADD(assembly->job, assembly->trail, vertex);
        vertex = assembly->stitching.seams.items[seam].to;
        if (assembly->trodden[vertex] != NO_INDEX) {
            close_loop(assembly, assembly->trodden[vertex]);
        }
    }
}

/* Lays out a face's loops as `runs` of `outline`, then brings its outer loop to the front. */
static void lay_out(Assembly *assembly, const MeshFace *face) {
    MeshLoop *loops = assembly->loops.items + face->first_loop;
    assembly->outline.count = assembly->runs.count = 0;
    double greatest = 0;
    uint32_t outer = 0;
    for (uint32_t i = 0; i < face->loop_count; i++) {
        MeshLoop run = {assembly->outline.count, loops[i].count};
        ARRAY_ADD(assembly->job, assembly->runs, run);
        for (uint32_t k = 0; k < run.count; k++) {
            ARRAY_ADD(assembly->job, assembly->outline,
                      assembly->vertices.items[assembly->corners.items[loops[i].first + k]]);
        }
        Path path = {assembly->outline.items + run.first, run.count};
        double area = vector_dot(soup_area_vector(path), face->normal);
        outer = area > greatest ? i : outer;
        greatest = greater(area, greatest);
    }
    MeshLoop first = loops[0];
    loops[0] = loops[outer];
    loops[outer] = first;
}

static void fill(Assembly *assembly, MeshFace *face) {
    const uint32_t *corners =
        assembly->corners.items + assembly->loops.items[face->first_loop].first;
    lay_out(assembly, face);
    Path outline = {assembly->outline.items, assembly->outline.count};
    double bulge = face->loop_count == 1 ? soup_least_bulge(outline, face->normal) : -INFINITY;
    face->convex = bulge >= -assembly->tolerance;
    Triangles *triangles = &assembly->triangles;
    face->first_triangle = triangles->count;
    if (bulge > assembly->tolerance || outline.count == 3) {
        for (uint32_t i = 2; i < outline.count; i++) {
            ARRAY_ADD(assembly->job, *triangles, (MeshTriangle){{0, i - 1, i}});
        }
    } else if (!triangulate_loops(assembly->job, outline.points, assembly->runs.items,
                                  face->loop_count, face->normal, assembly->tolerance, triangles)) {
        job_fail(assembly->job, GEOMETRY_UNRESOLVED);
    }
    face->triangle_count = triangles->count - face->first_triangle;
    for (uint32_t i = face->first_triangle; i < triangles->count; i++) {
        for (int k = 0; k < 3; k++) {
            triangles->items[i].corners[k] = corners[triangles->items[i].corners[k]];
        }
    }
}

/* The face takes its plane from the facet with its longest seam. */
static void add_face(Assembly *assembly, uint32_t first_seam, Indices *starts) {
    const Stitching *stitching = &assembly->stitching;
    const Facet *facets = assembly->soup->facets.items;
    const Facet *model = &facets[stitching->seams.items[first_seam].owner];
    const Facet *earliest = &facets[sets_find(stitching->faces, (uint32_t)(model - facets))];
    double longest = 0;
    starts->count = 0;
    for (uint32_t i = first_seam, next; i != NO_INDEX; i = next) {
        Seam seam = stitching->seams.items[i];
        next = assembly->next_seam[i];
        assembly->next_seam[i] = assembly->leaving[seam.from];
        assembly->leaving[seam.from] = i;
        ARRAY_ADD(assembly->job, *starts, seam.from);
        double length = vector_largest(vector_subtract(stitching->vertices.items[seam.from],
                                                       stitching->vertices.items[seam.to]));
        model = length > longest ? &facets[seam.owner] : model;
        longest = greater(length, longest);
    }
    MeshFace face = {.normal = model->level.normal,
                     .offset = model->level.offset,
                     .first_loop = assembly->loops.count,
                     .surface = earliest->surface};
    for (uint32_t i = 0; i < starts->count; i++) {
        walk_from(assembly, starts->items[i]);
    }
    face.loop_count = assembly->loops.count - face.first_loop;
    if (face.loop_count > 0) {
        fill(assembly, &face);
        ARRAY_ADD(assembly->job, assembly->faces, face);
        ARRAY_ADD(assembly->job, assembly->operands, earliest->operand);
    }
}

static void add_faces(Assembly *assembly) {
    const Stitching *stitching = &assembly->stitching;
    uint32_t *first_seams = job_indices(assembly->job, assembly->soup->facets.count);
    for (uint32_t i = stitching->seams.count; i-- > 0;) {
        uint32_t face = sets_find(stitching->faces, stitching->seams.items[i].owner);
        assembly->next_seam[i] = first_seams[face];
        first_seams[face] = i;
    }
    Indices starts = {0};
    for (uint32_t i = 0; i < assembly->soup->facets.count; i++) {
        if (first_seams[i] != NO_INDEX) {
            add_face(assembly, first_seams[i], &starts);
        }
    }
}

static void add_edges(Assembly *assembly) {
    Seams *seams = &assembly->stitching.seams;
    seams->count = 0;
    for (uint32_t i = 0; i < assembly->faces.count; i++) {
        const MeshFace *face = &assembly->faces.items[i];
        for (uint32_t k = 0; k < face->loop_count; k++) {
            MeshLoop loop = assembly->loops.items[face->first_loop + k];
            const uint32_t *corners = assembly->corners.items + loop.first;
            for (uint32_t a = loop.count - 1, b = 0; b < loop.count; a = b++) {
                ARRAY_ADD(assembly->job, *seams, (Seam){corners[a], corners[b], i});
            }
        }
    }
    const uint32_t *partners = stitch_partners(assembly->job, seams);
    if (!partners) {
        job_fail(assembly->job, GEOMETRY_UNRESOLVED);
    }
    for (uint32_t i = 0; i < seams->count; i++) {
        Seam seam = seams->items[i];
        if (partners[i] > i) {
            ARRAY_ADD(
                assembly->job, assembly->edges,
                (MeshEdge){seam.from, seam.to, seam.owner, seams->items[partners[i]].owner, false});
        }
    }
}

/* An edge between the curved surfaces of two operands. */
typedef struct {
    uint32_t low, high;
    double cosine;
} Meeting;

static int sharpest_first(const void *first, const void *second) {
    const Meeting *a = first, *b = second;
    if (a->low != b->low || a->high != b->high) {
        return (a->low != b->low ? a->low < b->low : a->high < b->high) ? -1 : 1;
    }
    return (a->cosine > b->cosine) - (a->cosine < b->cosine);
}

/* Two operands' surfaces are one if they meet gently all the way: the halves of a cylinder do,
 * and the barrels of a vault, though level with each other at the crown, do not. */
static uint32_t *join_surfaces(Assembly *assembly) {
    ARRAY(Meeting) meetings = {0};
    for (uint32_t i = 0; i < assembly->edges.count; i++) {
        MeshEdge edge = assembly->edges.items[i];
        const MeshFace *a = &assembly->faces.items[edge.left];
        const MeshFace *b = &assembly->faces.items[edge.right];
        if (a->surface && b->surface &&
            assembly->operands.items[edge.left] != assembly->operands.items[edge.right]) {
            bool rising = a->surface < b->surface;
            ARRAY_ADD(assembly->job, meetings,
                      (Meeting){(rising ? a : b)->surface, (rising ? b : a)->surface,
                                vector_dot(a->normal, b->normal)});
        }
    }
    if (meetings.count > 1) {
        qsort(meetings.items, meetings.count, sizeof(Meeting), sharpest_first);
    }
    uint32_t *sets = job_indices(assembly->job, (size_t)assembly->soup->surface_count + 1);
    for (uint32_t i = 0; i < meetings.count; i++) {
        const Meeting *meeting = &meetings.items[i];
        bool sharpest =
            i == 0 || meeting[-1].low != meeting->low || meeting[-1].high != meeting->high;
        if (sharpest && meeting->cosine >= angle_cosine(SOLID_SMOOTH_TURN)) {
            sets_join(sets, meeting->low, meeting->high);
        }
    }
    return sets;
}

/* Numbers the surfaces from 1, marks the smooth edges, and gives the count of surfaces. */
static uint32_t mark_smooth(Assembly *assembly) {
    uint32_t *sets = join_surfaces(assembly), count = 0;
    uint32_t *numbers = job_indices(assembly->job, (size_t)assembly->soup->surface_count + 1);
    MeshFace *faces = assembly->faces.items;
    numbers[0] = 0;
    for (uint32_t i = 0; i < assembly->faces.count; i++) {
        uint32_t *number = &numbers[sets_find(sets, faces[i].surface)];
        faces[i].surface = *number = *number == NO_INDEX ? ++count : *number;
    }
    double fold = angle_cosine(FOLD);
    for (uint32_t i = 0; i < assembly->edges.count; i++) {
        MeshEdge *edge = &assembly->edges.items[i];
        const MeshFace *a = &faces[edge->left], *b = &faces[edge->right];
        edge->smooth =
            a->surface && a->surface == b->surface && vector_dot(a->normal, b->normal) > fold;
    }
    return count;
}

const Mesh *assemble_mesh(Job *job, const Soup *soup, double tolerance) {
    Assembly assembly = {job, soup, tolerance, .stitching = stitch_soup(job, soup, tolerance)};
    uint32_t vertex_count = assembly.stitching.vertices.count;
    job_spend(job, 24 * (size_t)assembly.stitching.seams.count);
    assembly.needless = job_allocate(job, vertex_count, sizeof(bool));
    assembly.renumbered = job_indices(job, vertex_count);
    assembly.leaving = job_indices(job, vertex_count);
    assembly.trodden = job_indices(job, vertex_count);
    assembly.next_seam = job_indices(job, assembly.stitching.seams.count);
    find_needless(&assembly);
    add_faces(&assembly);
    add_edges(&assembly);
    uint32_t surface_count = mark_smooth(&assembly);
    const Mesh *mesh = mesh_copy(&(Mesh){.vertices = assembly.vertices.items,
                                         .faces = assembly.faces.items,
                                         .loops = assembly.loops.items,
                                         .corners = assembly.corners.items,
                                         .triangles = assembly.triangles.items,
                                         .edges = assembly.edges.items,
                                         .vertex_count = assembly.vertices.count,
                                         .face_count = assembly.faces.count,
                                         .loop_count = assembly.loops.count,
                                         .corner_count = assembly.corners.count,
                                         .triangle_count = assembly.triangles.count,
                                         .edge_count = assembly.edges.count,
                                         .surface_count = surface_count});
    /* What is no thicker than welding can move a corner is a skin, and no solid. */
    if (mesh && mesh->face_count > 0 && mesh->volume <= 2 * tolerance * mesh->area) {
        mesh_release(mesh);
        mesh = mesh_copy(&(Mesh){0});
    }
    if (!mesh) {
        job_fail(job, GEOMETRY_NO_MEMORY);
    }
    return mesh;
}
