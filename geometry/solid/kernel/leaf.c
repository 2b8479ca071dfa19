/* Every round primitive is rings of corners around Z, joined by flat quadrilaterals. */
#include "geometry/solid/kernel/leaf.h"

#include "geometry/angle.h"
#include "geometry/solid/kernel/boxes.h"

typedef struct {
    Job *job;
    Soup soup;
    double tolerance;
    uint32_t sides, surface;
    Vector *spokes; /* the corners of a ring of radius 1 */
} Lathe;

typedef struct {
    double radius, z;
} Ring;

static double signed_power(double value, double exponent) {
    return exponent == 1 ? value : copysign(pow(fabs(value), exponent), value);
}

static bool is_smooth(double sides) {
    return 360 / sides <= SOLID_SMOOTH_TURN;
}

static void set_spokes(Lathe *lathe, double sides, double exponent) {
    lathe->sides = (uint32_t)sides;
    lathe->surface = lathe->soup.surface_count = is_smooth(sides);
    lathe->spokes = job_allocate(lathe->job, lathe->sides, sizeof(Vector));
    for (uint32_t i = 0; i < lathe->sides; i++) {
        lathe->spokes[i] = (Vector){signed_power(angle_cosine(360 * i / sides), exponent),
                                    signed_power(angle_sine(360 * i / sides), exponent), 0};
    }
}

static Vector corner(const Lathe *lathe, Ring ring, uint32_t index) {
    return vector_along((Vector){0, 0, ring.z}, lathe->spokes[index], ring.radius);
}

static void add_band(Lathe *lathe, Ring low, Ring high) {
    for (uint32_t a = lathe->sides - 1, b = 0; b < lathe->sides; a = b++) {
        Vector corners[] = {corner(lathe, low, a), corner(lathe, low, b), corner(lathe, high, b),
                            corner(lathe, high, a)};
        soup_add_polygon(lathe->job, &lathe->soup, (Path){corners, 4}, lathe->surface,
                         lathe->tolerance);
    }
}

static void add_cap(Lathe *lathe, Ring ring, bool top) {
    Vector *corners = job_allocate(lathe->job, lathe->sides, sizeof *corners);
    for (uint32_t i = 0; i < lathe->sides; i++) {
        corners[i] = corner(lathe, ring, top ? i : lathe->sides - 1 - i);
    }
    soup_add_polygon(lathe->job, &lathe->soup, (Path){corners, lathe->sides}, 0, lathe->tolerance);
}

static void add_frustum(Lathe *lathe, const double *numbers) {
    Ring bottom = {numbers[0], 0}, top = {numbers[1], numbers[2]};
    set_spokes(lathe, numbers[3], 1);
    add_band(lathe, bottom, top);
    add_cap(lathe, bottom, false);
    add_cap(lathe, top, true);
}

/* An even count of bands puts a ring on the equator. */
static void add_ball(Lathe *lathe, const double *numbers) {
    set_spokes(lathe, numbers[2], numbers[0]);
    uint32_t bands = 2 * ((lathe->sides + 3) / 4);
    Ring low = {0, -1};
    for (uint32_t i = 1; i <= bands; i++) {
        double latitude = 180.0 * i / bands - 90;
        Ring high = {signed_power(angle_cosine(latitude), numbers[1]),
                     signed_power(angle_sine(latitude), numbers[1])};
        add_band(lathe, low, high);
        low = high;
    }
}

static void add_torus(Lathe *lathe, const double *numbers) {
    set_spokes(lathe, numbers[2], 1);
    bool smooth_ring = lathe->surface, smooth_tube = is_smooth(numbers[3]);
    Ring low = {numbers[0] + numbers[1], 0};
    for (uint32_t i = 1; i <= (uint32_t)numbers[3]; i++) {
        double angle = 360 * i / numbers[3];
        Ring high = {numbers[0] + numbers[1] * angle_cosine(angle), numbers[1] * angle_sine(angle)};
        if (smooth_ring && !smooth_tube) {
            lathe->surface = lathe->soup.surface_count = i;
        }
        add_band(lathe, low, high);
        low = high;
    }
}

static void add_box(Job *job, Soup *soup, Bounds box) {
    static const int faces[6][4] = {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4},
                                    {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}};
    static const Vector normals[6] = {{-1, 0, 0}, {1, 0, 0},  {0, -1, 0},
                                      {0, 1, 0},  {0, 0, -1}, {0, 0, 1}};
    for (uint32_t i = 0; i < 6; i++) {
        for (int k = 0; k < 4; k++) {
            ARRAY_ADD(job, soup->points, boxes_corner(box, faces[i][k]));
        }
        Level level = {normals[i], vector_dot(normals[i], i % 2 ? box.high : box.low)};
        soup_close(job, soup, (Facet){.level = level}, 4 * i);
    }
}

static void add_faces(Job *job, Soup *soup, const Solid *leaf, double tolerance) {
    const double *numbers = leaf->numbers;
    for (size_t at = FACES_FIRST; at < leaf->number_count; at += 2 + 3 * (size_t)numbers[at]) {
        soup->surface_count = (uint32_t)greater(soup->surface_count, numbers[at + 1]);
    }
    for (size_t at = FACES_FIRST; at < leaf->number_count; at += 2 + 3 * (size_t)numbers[at]) {
        Path polygon = {(const Vector *)(numbers + at + 2), (size_t)numbers[at]};
        soup_add_polygon(job, soup, polygon, (uint32_t)numbers[at + 1], tolerance);
    }
    double volume = 0;
    for (uint32_t i = 0; i < soup->facets.count; i++) {
        const Vector *points = soup->points.items + soup->facets.items[i].first;
        volume += vector_dot(soup_area_vector((Path){points, soup->facets.items[i].count}),
                             vector_subtract(points[0], leaf->reach.low));
    }
    for (uint32_t i = 0; i < soup->facets.count && volume < 0; i++) {
        soup_flip(soup, &soup->facets.items[i]);
    }
}

Soup leaf_facets(Job *job, const Solid *leaf, double tolerance) {
    Lathe lathe = {.job = job, .tolerance = tolerance};
    switch (leaf->kind) {
    case SOLID_BOX:
        add_box(job, &lathe.soup, leaf->reach);
        break;
    case SOLID_FRUSTUM:
        add_frustum(&lathe, leaf->numbers);
        break;
    case SOLID_BALL:
        add_ball(&lathe, leaf->numbers);
        break;
    case SOLID_TORUS:
        add_torus(&lathe, leaf->numbers);
        break;
    case SOLID_FACES:
        add_faces(job, &lathe.soup, leaf, tolerance);
        break;
    case SOLID_ENDLESS:
        job_fail(job, GEOMETRY_ENDLESS);
    default:
        break;
    }
    return lathe.soup;
}
