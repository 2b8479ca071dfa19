/* Marching squares, with every point solved for on the true surface. */
#include "geometry/surface/contour.h"

#include <float.h>
#include <stdlib.h>

enum { MOST_STEPS = 50 };

typedef struct {
    Uv at;
    double value;
} Probe;

static Uv between(Uv a, Uv b, double share) {
    return (Uv){
        {domain_at((Domain){a.t[0], b.t[0]}, share), domain_at((Domain){a.t[1], b.t[1]}, share)}};
}

static Probe probe_at(const Field *field, Uv at) {
    for (int way = 0; way < 2; way++) {
        Domain domain = surface_domain(field->surface, way);
        at.t[way] = fmin(fmax(at.t[way], domain.start), domain.end);
    }
    return (Probe){at, field->value(field->surface, field->context, at)};
}

/* False position, halving the value at an end that stays put. The order of the two probes does not
 * matter, so both cells beside a side find the same place. */
static Uv find_zero(const Field *field, Probe a, Probe b) {
    Probe low = a.value > 0 ? b : a, high = a.value > 0 ? a : b;
    double shares[2] = {0, 1}, values[2] = {low.value, high.value}, share = 0;
    int last = -1;
    for (int i = 0; i < MOST_STEPS && values[0] != 0; i++) {
        double next = shares[0] + (shares[1] - shares[0]) * (values[0] / (values[0] - values[1]));
        if (!(fabs(next - share) > 64 * DBL_EPSILON)) {
            break;
        }
        share = next;
        double value = probe_at(field, between(low.at, high.at, share)).value;
        int side = value > 0;
        values[!side] /= side == last ? 2 : 1;
        shares[side] = share;
        values[side] = value;
        last = side;
    }
    return between(low.at, high.at, share);
}

/* The corners run anticlockwise. Where their signs alternate, the middle says which are joined. */
static void cross_cell(const Field *field, const Probe corners[4], LinkReport *report,
                       void *context) {
    Uv places[4],
        cell = {{corners[2].at.t[0] - corners[0].at.t[0], corners[2].at.t[1] - corners[0].at.t[1]}};
    bool leaving[4];
    int count = 0;
    for (int i = 0; i < 4; i++) {
        if ((corners[i].value > 0) != (corners[(i + 1) % 4].value > 0)) {
            leaving[count] = corners[i].value > 0;
            places[count++] = find_zero(field, corners[i], corners[(i + 1) % 4]);
        }
    }
    bool apart =
        count == 4 && !(probe_at(field, between(corners[0].at, corners[2].at, 0.5)).value > 0);
    for (int i = 0; i < count; i++) {
        if (leaving[i]) {
            report(context, (Link){places[i], places[(i + (apart ? 3 : 1)) % count], cell});
        }
    }
}

GeometryStatus contour_trace(const Field *field, const Lattice *lattice, LinkReport *report,
                             void *context) {
    size_t columns = lattice->count[1];
    Probe *store = calloc(2 * columns, sizeof *store);
    if (!store) {
        return GEOMETRY_NO_MEMORY;
    }
    for (size_t i = 0; i < lattice->count[0]; i++) {
        Probe *row = store + i % 2 * columns, *last = store + (i + 1) % 2 * columns;
        for (size_t j = 0; j < columns && !work_exhausted(field->surface->work); j++) {
            row[j] = probe_at(field, (Uv){{lattice->lines[0][i], lattice->lines[1][j]}});
            if (i > 0 && j > 0) {
                cross_cell(field, (Probe[]){last[j - 1], row[j - 1], row[j], last[j]}, report,
                           context);
            }
        }
    }
    free(store);
    return work_exhausted(field->surface->work) ? GEOMETRY_TOO_MUCH_WORK : GEOMETRY_OK;
}

/* The least of a dip between two probes of one sign, or the first place found that has the other.
 */
static Probe find_dip(const Field *field, Probe a, Probe b) {
    const double golden = 0.3819660112501051;
    bool positive = a.value > 0;
    Probe best = probe_at(field, between(a.at, b.at, golden));
    for (int i = 0; i < MOST_STEPS && (best.value > 0) == positive && best.value != 0; i++) {
        Probe next = probe_at(field, between(best.at, b.at, golden));
        if ((next.value > 0) != positive || fabs(next.value) < fabs(best.value)) {
            a = best;
            best = next;
        } else {
            b = a;
            a = next;
        }
    }
    return best;
}

/* Looks ever further to the side on which the sign should change. Where two contours cross, the
 * strip between them is thin enough to step over, and shows only as a dip in the values. */
Vector contour_at(const Field *field, Link link, double share) {
    int widenings = field->thorough ? 9 : 7;
    Uv at = between(link.from, link.to, share);
    if (share == 0 || share == 1) {
        return surface_at(field->surface, at);
    }
    Probe start = probe_at(field, at), earlier = start, last = start;
    double reach = (start.value > 0 ? -1.0 : 1.0) / 32, aspect = link.cell.t[0] / link.cell.t[1];
    Uv left = {
        {(link.from.t[1] - link.to.t[1]) * aspect, (link.to.t[0] - link.from.t[0]) / aspect}};
    for (int i = 0; i < widenings && start.value != 0; i++) {
        Probe far =
            probe_at(field, (Uv){{at.t[0] + reach * left.t[0], at.t[1] + reach * left.t[1]}});
        if (field->thorough && (far.value > 0) == (start.value > 0) &&
            fabs(far.value) > fabs(last.value) && fabs(last.value) <= fabs(earlier.value)) {
            far = find_dip(field, earlier, far);
            if ((far.value > 0) == (start.value > 0)) {
                return surface_at(field->surface, far.at);
            }
        }
        if ((far.value > 0) != (start.value > 0)) {
            return surface_at(field->surface, find_zero(field, start, far));
        }
        earlier = last;
        last = far;
        reach *= 2;
    }
    return surface_at(field->surface, at);
}
