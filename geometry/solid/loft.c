/* Lofts: the sections are brought to one count of points, and rings are put between them. */
#include <stdlib.h>

#include "geometry/path.h"
#include "geometry/solid/kernel/skin.h"
#include "geometry/solid/shaping.h"
#include "geometry/tolerance.h"

#define RINGS_A_SPAN 8

/* Shares of a section's length that are this near are one point. */
#define SAME_SHARE 1e-7

/* A place on every section: a share of the way round. */
typedef struct {
    double share;
    bool smooth;
} Mark;

typedef struct {
    Loft loft;
    ARRAY(Mark) marks;
    Points rings; /* one for each section */
    uint32_t width;
    Skin skin;
    const Solid *made;
} Lofting;

static int by_share(const void *first, const void *second) {
    const Mark *a = first, *b = second;
    return (a->share > b->share) - (a->share < b->share);
}

static Vector middle_of(Path path) {
    Vector sum = {0, 0, 0};
    for (size_t i = 0; i < path.count; i++) {
        sum = vector_add(sum, path.points[i]);
    }
    return vector_divide(sum, (double)path.count);
}

static void check_section(Job *job, const Loft *loft, size_t index) {
    const Outline *section = &loft->sections[index];
    if (section->path.count == 1 && (index == 0 || index + 1 == loft->count)) {
        return;
    }
    Block region;
    GeometryStatus status = region_make(job->context, section, 1, &region);
    free((void *)region.bytes);
    job_require(job, status == GEOMETRY_NOT_FLAT ? GEOMETRY_OK : status);
}

/* A copy that runs the same way round as the section before, and unless the two can be joined as
 * given, starts from the corner that lies most nearly the same way from its middle. */
static Outline aligned(Job *job, Outline section, Path before) {
    Path path = section.path;
    size_t count = path.count, start = 0;
    bool reversed = vector_dot(soup_area_vector(path), soup_area_vector(before)) < 0;
    if (before.count > 1 && (before.count != count || section.smooth)) {
        Vector wanted = vector_subtract(before.points[0], middle_of(before)),
               middle = middle_of(path);
        double best = INFINITY;
        for (size_t i = 0; i < count; i++) {
            double angle = 0;
            if (vector_angle(wanted, vector_subtract(path.points[i], middle), &angle) &&
                angle < best - 1e-6) {
                best = angle;
                start = i;
            }
        }
    }
    Vector *points = job_allocate(job, count, sizeof *points);
    bool *smooth = job_allocate(job, count, sizeof *smooth);
    for (size_t i = 0; i < count; i++) {
        size_t at = (reversed ? start + count - i : start + i) % count;
        points[i] = path.points[at];
        smooth[i] = count == 1 || (section.smooth && section.smooth[at]);
    }
    return (Outline){{points, count}, smooth};
}

/* The share of the way round at which each corner lies, and 1. */
static double *list_shares(Job *job, Path path, bool by_length) {
    double *shares = job_allocate(job, path.count + 1, sizeof *shares);
    for (size_t i = 0; i < path.count; i++) {
        Segment side = path_side(path, i);
        shares[i + 1] =
            shares[i] + (by_length && path.count > 1 ? vector_distance(side.from, side.to) : 1);
    }
    for (size_t i = 1; i <= path.count; i++) {
        shares[i] /= shares[path.count];
    }
    return shares;
}

static void merge_marks(Lofting *lofting) {
    Mark *marks = lofting->marks.items;
    qsort(marks, lofting->marks.count, sizeof *marks, by_share);
    for (uint32_t i = 0; i < lofting->marks.count && marks[i].share < 1 - SAME_SHARE; i++) {
        if (i > 0 && marks[i].share - marks[lofting->width - 1].share < SAME_SHARE) {
            marks[lofting->width - 1].smooth &= marks[i].smooth;
        } else {
            marks[lofting->width++] = marks[i];
        }
    }
}

/* Gives every section a point for every corner of any. */
static void list_rings(Job *job, Lofting *lofting) {
    size_t count = lofting->loft.count, usual = 1;
    Outline *sections = job_allocate(job, count, sizeof *sections);
    bool by_length = false;
    for (size_t i = 0; i < count; i++) {
        check_section(job, &lofting->loft, i);
        sections[i] = aligned(job, lofting->loft.sections[i], i ? sections[i - 1].path : (Path){0});
        size_t corners = sections[i].path.count;
        by_length |= usual > 1 && corners > 1 && corners != usual;
        usual = corners > 1 ? corners : usual;
    }
    job_require(job, usual > 1 ? GEOMETRY_OK : GEOMETRY_NO_VOLUME);
    double **shares = job_allocate(job, count, sizeof *shares);
    for (size_t i = 0; i < count; i++) {
        shares[i] = list_shares(job, sections[i].path, by_length);
        for (size_t k = 0; k < sections[i].path.count; k++) {
            ARRAY_ADD(job, lofting->marks, (Mark){shares[i][k], sections[i].smooth[k]});
        }
    }
    merge_marks(lofting);
    for (size_t i = 0; i < count; i++) {
        for (uint32_t k = 0, at = 0; k < lofting->width; k++) {
            double share = lofting->marks.items[k].share;
            while (at + 1 < sections[i].path.count && shares[i][at + 1] < share + SAME_SHARE) {
                at++;
            }
            Segment side = path_side(sections[i].path, at);
            double t = greater(share - shares[i][at], 0) / (shares[i][at + 1] - shares[i][at]);
            ARRAY_ADD(job, lofting->rings,
                      vector_along(side.from, vector_subtract(side.to, side.from), t));
        }
    }
}

/* Where the line of one point of the rings is, between a section and the next. A smooth loft is a
 * Catmull-Rom cubic, whose ends carry on as parabolas. */
static Vector between(const Lofting *lofting, size_t span, uint32_t point, double t) {
    size_t width = lofting->width, count = lofting->loft.count;
    const Vector *at = lofting->rings.items + span * width + point;
    Vector chord = vector_subtract(at[width], at[0]), straight = vector_along(at[0], chord, t);
    if (!lofting->loft.smooth || count == 2) {
        return straight;
    }
    Vector early = span > 0 ? vector_subtract(vector_subtract(at[0], *(at - width)), chord) : chord;
    Vector late = span + 2 < count
                      ? vector_subtract(chord, vector_subtract(at[2 * width], at[width]))
                      : early;
    early = span > 0 ? early : late;
    return vector_along(vector_along(straight, early, t * (1 - t) * (1 - t) / 2), late,
                        t * t * (1 - t) / 2);
}

/* A guide: the point of the rings that it runs through, and how far along it each section is. */
typedef struct {
    Path path;
    uint32_t point;
    double *shares, *stations;
} Guide;

static Vector guide_at(const Guide *guide, double share) {
    size_t low = 0, high = guide->path.count - 1;
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        *(guide->shares[middle] <= share ? &low : &high) = middle;
    }
    double length = guide->shares[high] - guide->shares[low];
    Segment side = path_side(guide->path, low);
    return vector_along(side.from, vector_subtract(side.to, side.from),
                        length > 0 ? (share - guide->shares[low]) / length : 0);
}

/* Gives the distance from a point to a guide, and the share at its nearest place. */
static double find_on_guide(Job *job, const Guide *guide, Vector point, double *share) {
    double best = INFINITY;
    job_spend(job, 8 * guide->path.count);
    for (size_t i = 0; i + 1 < guide->path.count; i++) {
        Segment side = path_side(guide->path, i);
        Vector run = vector_subtract(side.to, side.from);
        double t = vector_dot(vector_subtract(point, side.from), run) / vector_dot(run, run);
        t = lesser(greater(t, 0), 1);
        double distance = vector_distance(point, vector_along(side.from, run, t));
        if (distance < best) {
            best = distance;
            *share = guide->shares[i] + t * (guide->shares[i + 1] - guide->shares[i]);
        }
    }
    return best;
}

static Guide fit_guide(Job *job, const Lofting *lofting, Path path) {
    job_require(job, path.count >= 2 ? GEOMETRY_OK : GEOMETRY_TOO_FEW_POINTS);
    Guide guide = {path, 0, list_shares(job, path, true),
                   job_allocate(job, lofting->loft.count, sizeof(double))};
    double best = INFINITY, share = 0;
    for (uint32_t point = 0; point < lofting->width; point++) {
        double miss = 0;
        for (size_t i = 0; i < lofting->loft.count; i++) {
            miss += find_on_guide(job, &guide, lofting->rings.items[i * lofting->width + point],
                                  &share);
        }
        guide.point = miss < best ? point : guide.point;
        best = lesser(miss, best);
    }
    for (size_t i = 0; i < lofting->loft.count; i++) {
        (void)find_on_guide(job, &guide, lofting->rings.items[i * lofting->width + guide.point],
                            &guide.stations[i]);
    }
    return guide;
}

/* How far a guide stands from the unguided skin. It is nothing at the sections themselves. */
static Vector guide_pull(const Lofting *lofting, const Guide *guide, size_t span, double t) {
    double from = guide->stations[span], to = guide->stations[span + 1];
    Vector pull = vector_subtract(guide_at(guide, from + t * (to - from)),
                                  between(lofting, span, guide->point, t));
    pull = vector_along(
        pull, vector_subtract(between(lofting, span, guide->point, 0), guide_at(guide, from)),
        1 - t);
    return vector_along(
        pull, vector_subtract(between(lofting, span, guide->point, 1), guide_at(guide, to)), t);
}

/* Each point takes the pulls of the guides before and after it round the ring, the nearer more. */
static void add_ring(Job *job, Lofting *lofting, const Guide *guides, size_t span, double t) {
    const Mark *marks = lofting->marks.items;
    size_t count = lofting->loft.guide_count;
    job_spend(job, lofting->width * (count ? 200 + 4 * count : 20));
    for (uint32_t point = 0; point < lofting->width; point++) {
        Vector at = between(lofting, span, point, t);
        size_t nearest[2] = {0, 0};
        double gaps[2] = {2, 2};
        for (size_t i = 0; i < 2 * count; i++) {
            double gap = marks[point].share - marks[guides[i / 2].point].share;
            gap = i % 2 ? 1 - (gap - floor(gap)) : gap - floor(gap);
            nearest[i % 2] = gap < gaps[i % 2] ? i / 2 : nearest[i % 2];
            gaps[i % 2] = lesser(gap, gaps[i % 2]);
        }
        for (int side = 0; side < 2 && count > 0; side++) {
            at = vector_along(at, guide_pull(lofting, &guides[nearest[side]], span, t),
                              gaps[1 - side] / (gaps[0] + gaps[1]));
        }
        ARRAY_ADD(job, lofting->skin.points, at);
    }
    ARRAY_ADD(job, lofting->skin.smooth,
              t > 0 || lofting->loft.smooth || lofting->loft.faceted || count > 0);
}

static void build(Job *job, void *data) {
    Lofting *lofting = data;
    const Loft *loft = &lofting->loft;
    job_require(job, loft->count >= 2 ? GEOMETRY_OK : GEOMETRY_NO_VOLUME);
    list_rings(job, lofting);
    Guide *guides = job_allocate(job, loft->guide_count, sizeof *guides);
    for (size_t i = 0; i < loft->guide_count; i++) {
        guides[i] = fit_guide(job, lofting, loft->guides[i].path);
    }
    int steps = loft->guide_count ? 2 * RINGS_A_SPAN : loft->smooth ? RINGS_A_SPAN : 1;
    for (size_t span = 0; span + 1 < loft->count; span++) {
        for (int step = 0; step < steps + (span + 2 == loft->count); step++) {
            add_ring(job, lofting, guides, span, (double)step / steps);
        }
    }
    uint8_t *smooth = job_allocate(job, lofting->width, 1);
    for (uint32_t i = 0; i < lofting->width; i++) {
        smooth[i] = lofting->marks.items[i].smooth;
    }
    MeshLoop loop = {0, lofting->width};
    lofting->skin.pattern =
        (Region){.loops = &loop, .smooth = smooth, .loop_count = 1, .point_count = loop.count};
    lofting->made = skin_finish(job, &lofting->skin, true);
    lofting->skin.pattern = (Region){0};
}

GeometryStatus solid_loft(SolidContext *context, Loft loft, const Solid **made) {
    Lofting lofting = {.loft = loft};
    GeometryStatus status = job_run(context, build, &lofting);
    *made = lofting.made;
    return status;
}
