/* Carrying points and curves onto a surface. */
#include "geometry/surface/fit.h"
#include "geometry/surface/meet.h"

enum { SCANS = 64, HALVINGS = 40, DEEPEST = 14 };

/* Of the size: how near an image keeps to the true one, and the least leap that breaks it. */
#define IMAGE_TOLERANCE 1e-9
#define LEAP 1e-4

typedef struct {
    ProjectionKind kind;
    double slack, start; /* in multiples of the line's direction */
    double rank;
    Vector point;
} Choice;

static void choose_hit(void *context, Found found) {
    Choice *choice = context;
    double t = found.measure, rank = fabs(t - choice->start);
    if (choice->kind == PROJECTION_ALONG) {
        /* Hits ahead rank below zero, and so before all those behind. */
        rank = t >= -choice->slack ? -1 / (rank + choice->slack) : rank;
    } else if (t < 0) {
        return;
    }
    if (rank < choice->rank) {
        choice->rank = rank;
        choice->point = found.point;
    }
}

bool surface_project_point(const Finder *finder, Projection projection, Vector point,
                           Vector *image) {
    if (projection.kind == PROJECTION_NEAREST) {
        Found found = finder_nearest(finder, point);
        *image = found.point;
        return isfinite(found.measure);
    }
    bool along = projection.kind == PROJECTION_ALONG;
    Line line = along ? (Line){point, projection.by}
                      : (Line){projection.by, vector_subtract(point, projection.by)};
    Choice choice = {projection.kind, 4 * finder->touching,
                     along ? 0 : vector_length(line.direction), INFINITY, point};
    if (vector_unit(line.direction, &line.direction)) {
        finder_pierce(finder, line, choose_hit, &choice);
    }
    *image = choice.point;
    return choice.rank < INFINITY;
}

typedef struct {
    double t;
    bool lands;
    Vector point;
} Image;

typedef struct {
    const Finder *finder;
    Projection projection;
    const Curve *curve;
    Image start;  /* of the stretch that is being followed */
    Vector last;  /* the latest image, which stands in for a miss too brief to have been noticed */
    Domain eased; /* the part being fitted, if it ends at a break; otherwise empty */
    CurveReport *report;
    void *context;
    GeometryStatus status;
} Casting;

static Image image_at(const Casting *casting, double t) {
    Image image = {.t = t};
    image.lands = surface_project_point(casting->finder, casting->projection,
                                        curve_at(casting->curve, t), &image.point);
    return image;
}

/* At the surface's outline an image runs away as a square root does. Slowing to a stop there makes
 * it smooth again. */
static Vector sample_image(void *context, double t) {
    Casting *casting = context;
    double width = surface_width(casting->eased);
    if (width > 0) {
        double share = (t - casting->eased.start) / width;
        t = domain_at(casting->eased, share * share * (3 - 2 * share));
    }
    Image image = image_at(casting, t);
    casting->last = image.lands ? image.point : casting->last;
    return casting->last;
}

static void finish_stretch(Casting *casting, double end) {
    const Finder *finder = casting->finder;
    Knots knots = casting->curve->knots;
    Draft draft = {.work = finder->surface->work};
    casting->last = casting->start.point;
    for (size_t span = knots.degree; casting->start.lands && span < knots.count; span++) {
        Domain part = {fmax(knots.values[span], casting->start.t),
                       fmin(knots.values[span + 1], end)};
        if (part.start < part.end) {
            bool whole = part.start == knots.values[span] && part.end == knots.values[span + 1];
            casting->eased = whole ? (Domain){0, 0} : part;
            fit_curve(&draft, sample_image, casting, part,
                      IMAGE_TOLERANCE * finder->size + finder->touching, DEEPEST);
        }
    }
    if (draft.count == 0 || casting->status != GEOMETRY_OK) {
        casting->status = casting->status == GEOMETRY_OK ? draft.status : casting->status;
        draft_free(&draft);
        return;
    }
    Shape made;
    casting->status = draft_to_curve(&draft, &made);
    if (casting->status == GEOMETRY_OK) {
        Curve image = curve_view(made.block);
        if (curve_size(curve_hull(&image)) > 100 * IMAGE_TOLERANCE * finder->size) {
            casting->report(casting->context, made);
        } else {
            curve_free(&made);
        }
    }
}

static double leap(Image a, Image b) {
    return a.lands != b.lands ? INFINITY : a.lands ? vector_distance(a.point, b.point) : 0;
}

/* Halves towards any edge or leap between two images, until the halves are about equal. */
static void find_breaks(Casting *casting, Image low, Image high, int halvings) {
    double whole = leap(low, high);
    if (whole <= LEAP * casting->finder->size || work_exhausted(casting->finder->surface->work)) {
        return;
    }
    if (halvings == 0) {
        finish_stretch(casting, low.t);
        casting->start = high;
        return;
    }
    Image middle = image_at(casting, domain_at((Domain){low.t, high.t}, 0.5));
    if (leap(low, middle) >= 0.6 * whole) {
        find_breaks(casting, low, middle, halvings - 1);
    }
    if (leap(middle, high) >= 0.6 * whole) {
        find_breaks(casting, middle, high, halvings - 1);
    }
}

GeometryStatus surface_project_curve(const Finder *finder, Projection projection,
                                     const Curve *curve, CurveReport *report, void *context) {
    Casting casting = {.finder = finder,
                       .projection = projection,
                       .curve = curve,
                       .report = report,
                       .context = context};
    Domain domain = curve_domain(curve);
    Image low = casting.start = image_at(&casting, domain.start);
    for (size_t span = curve->knots.degree; span < curve->knots.count; span++) {
        Domain part = curve_span(curve, span);
        int scans = (int)ceil(SCANS * (surface_width(part) / surface_width(domain)));
        for (int i = 1; i <= scans && !work_exhausted(finder->surface->work); i++) {
            Image high = image_at(&casting, domain_at(part, (double)i / scans));
            find_breaks(&casting, low, high, HALVINGS);
            low = high;
        }
    }
    finish_stretch(&casting, domain.end);
    return work_exhausted(finder->surface->work) ? GEOMETRY_TOO_MUCH_WORK : casting.status;
}
