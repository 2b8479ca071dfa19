/* A face is a chord if it has corners on the curved surface, and dips between them no deeper than
 * the coarsest facet would. One that has been trimmed has lost those corners, and is known by the
 * gentle creases that it had: they must imply a curve no flatter than the true one. */
#include "geometry/solid/kernel/chords.h"

/* Radians. A surface in finer facets than 64 to a turn may be all but flat, and tells no radius. */
#define FINEST_TURN 0.098

/* How much deeper than the true curve's an estimate from creases may come out. */
#define CREASE_SLACK 1.6

/* Of the turn allowed: how far a chord may face from the facet beside it. */
#define MOST_ASKEW 1.25

enum { MOST_CORNERS = 12 };

/* A sag grows with the square of its facet's turn. */
static double sag_in_turns(Sag sag, int side, double turn) {
    double ratio = turn / greater(sag.turn, FINEST_TURN);
    return sag.side[side] * ratio * ratio;
}

double chords_deepest(const Gauge *gauge, double turn) {
    double deepest = 0;
    for (size_t i = 0; i < 2 * gauge->mesh->face_count; i++) {
        deepest = greater(deepest, sag_in_turns(gauge->sags[i / 2], i % 2 == 1, turn));
    }
    return deepest;
}

/* How a point stands to the facet of the trusted solid that is beside it. */
typedef struct {
    Vector point, normal; /* the facet's normal */
    Sag sag;
    double gap;
    int side;
    bool touches; /* it may be on the true surface */
    bool follows; /* it may be on that, or on a chord of it */
} Standing;

static Standing standing_of(const Chords *chords, double reach, Vector point, Vector normal) {
    double turn = chords->leeway->gentle;
    uint32_t index =
        gauge_nearest(chords->trusted, point, reach, &(Facing){normal, cos(MOST_ASKEW * turn)});
    if (index == NO_INDEX) {
        return (Standing){0};
    }
    const MeshFace *facet = &chords->trusted->mesh->faces[index];
    double height = vector_dot(facet->normal, point) - facet->offset;
    Standing at = {.point = point,
                   .normal = facet->normal,
                   .sag = chords->trusted->sags[index],
                   .gap = fabs(height),
                   .side = height > 0};
    at.touches = at.gap <= at.sag.side[at.side] + chords->margin;
    at.follows = at.touches || at.gap <= sag_in_turns(at.sag, !at.side, turn);
    return at;
}

/* Deepens a sag to reach from a point to the true surface, wherever that may be. */
static void reach_surface(Standing at, Sag *sag) {
    for (int side = 0; side < 2; side++) {
        if (at.sag.side[side] > at.sag.side[!side] / 2) {
            double depth = at.sag.side[side] + (at.side == side ? -at.gap : at.gap);
            sag->side[side] = greater(sag->side[side], depth);
        }
    }
}

/* Whether the surface bends on the way to a corner from the nearest one that touches it. If it runs
 * straight there, as along a cylinder, a face has no cause to leave it. */
static bool bends_towards(Standing corner, const Standing *corners, size_t count) {
    const Standing *from = NULL;
    double least = INFINITY;
    for (const Standing *other = corners; other < corners + count; other++) {
        double distance = vector_distance(other->point, corner.point);
        if (other->touches && distance < least) {
            from = other;
            least = distance;
        }
    }
    return from && fabs(vector_dot(vector_subtract(corner.normal, from->normal),
                                   vector_subtract(corner.point, from->point))) >
                       least * corner.sag.turn / 2;
}

static Sag sag_by_corners(const Chords *chords, double reach, const MeshFace *face) {
    const Mesh *mesh = chords->plotted->mesh;
    MeshLoop loop = mesh->loops[face->first_loop];
    Standing corners[MOST_CORNERS];
    size_t count = loop.count < MOST_CORNERS ? loop.count : MOST_CORNERS;
    for (size_t i = 0; i < count; i++) {
        corners[i] =
            standing_of(chords, reach, mesh->vertices[mesh->corners[loop.first + i]], face->normal);
    }
    Sag sag = {0};
    for (size_t i = 0; i < count; i++) {
        if (corners[i].follows && !corners[i].touches &&
            bends_towards(corners[i], corners, count)) {
            reach_surface(corners[i], &sag);
        }
        for (size_t k = 0; k < i && corners[i].touches; k++) {
            if (!corners[k].touches) {
                continue;
            }
            Vector middle = vector_divide(vector_add(corners[i].point, corners[k].point), 2);
            Standing at = standing_of(chords, reach, middle, face->normal);
            if (!at.follows && at.gap > 0) {
                return (Sag){0};
            }
            reach_surface(at, &sag);
        }
    }
    return sag_padded(sag);
}

static Sag sag_by_creases(const Chords *chords, Standing at, Sag creased) {
    int side = creased.side[1] > creased.side[0];
    double turn = lesser(greater(creased.turn, at.sag.turn), chords->leeway->gentle);
    return creased.side[side] <= CREASE_SLACK * sag_in_turns(at.sag, side, turn) ? creased
                                                                                 : (Sag){0};
}

bool chords_allow(Chords chords) {
    Job *job = chords.plotted->job;
    const Mesh *mesh = chords.plotted->mesh;
    double deepest = chords_deepest(chords.trusted, chords.leeway->gentle);
    if (deepest == 0) {
        return false;
    }
    Gauge creased = gauge_make(job, mesh);
    gauge_estimate(&creased, chords.leeway->gentle);
    double reach = 2 * deepest + chords.margin;
    bool any = false;
    for (uint32_t i = 0; i < mesh->face_count; i++) {
        const MeshFace *face = &mesh->faces[i];
        Vector corners[3];
        mesh_triangle_corners(mesh, face->first_triangle, corners);
        Standing at = standing_of(&chords, reach, gauge_middle(corners), face->normal);
        if (!at.follows) {
            continue;
        }
        Sag untrimmed = leeway_sag(job, chords.leeway, chords.solid, mesh, i);
        Sag sag = sag_greater(sag_by_creases(&chords, at, creased.sags[i]),
                              sag_by_creases(&chords, at, untrimmed));
        sag = sag_greater(sag, sag_by_corners(&chords, reach, face));
        Sag *own = &chords.plotted->sags[i];
        any |= sag.side[0] > own->side[0] || sag.side[1] > own->side[1];
        *own = sag_greater(*own, sag);
    }
    if (any) {
        gauge_file(chords.plotted);
    }
    return any;
}
