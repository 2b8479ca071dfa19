/* The wash is the one part of a drawing that is made of pixels: the nearest facet at each. */
#include <float.h>
#include <stdlib.h>

#include "geometry/solid/kernel/boxes.h"
#include "renderer/hidden/opaque.h"

/* A wash only helps the eye, so past this many coats of the pane it is left out. */
#define MOST_COATS 400.0

/* From above the viewer's left shoulder, so that the three faces of an isometric box all differ. */
static const Vector LIGHT = {-0.37, -0.66, 0.654};

static uint32_t wash_of(const Facet *facet) {
    bool plain = facet->colour <= COLOUR_BLACK;
    double strength = 0, light = 1;
    if (facet->finish == FINISH_SHADED) {
        strength = plain ? 0 : 0.38;
        light = fmin(1, 0.73 + 0.3 * vector_dot(facet->normal, LIGHT));
    } else if (facet->finish != FINISH_PAPER) {
        strength = (plain ? 0.06 : 0.13) * (facet->finish == FINISH_CUT ? 2 : 1);
    }
    uint32_t ink = linework_colour(facet->colour), pixel = 0xFF000000;
    for (int shift = 0; shift < 24; shift += 8) {
        double level = 255 + strength * ((double)(ink >> shift & 255) - 255);
        pixel |= (uint32_t)(level * light) << shift;
    }
    return pixel;
}

/* The first pixel whose middle is past a place, from 0 to `count`. */
static int pixel_after(double place, int count) {
    return (int)lesser(greater(place + 0.5, 0), count);
}

/* Returns how many pixels it tried. `depths` is NULL when all facets look alike. */
static double coat(const Veil *veil, const Facet *facet, uint32_t pixel, Wash *wash, float *depths,
                   Span *rows) {
    int top = pixel_after(facet->top, wash->height);
    int count = pixel_after(facet->bottom, wash->height) - top;
    veil_scan(veil, facet, top + 0.5, 1, count, rows);
    Vector normal = facet->normal;
    double tried = 4 * count, slope = -normal.x / normal.z;
    /* A filled shape that lies on a face shows over it. */
    double offset = facet->offset + (facet->finish == FINISH_TINTED ? VEIL_LOOSE : 0);
    for (int i = 0; i < count; i++) {
        size_t row = (size_t)(top + i) * (size_t)wash->width;
        double start = (offset - normal.y * (top + i + 0.5) - normal.x / 2) / normal.z;
        int end = pixel_after(rows[i].to + 1e-4, wash->width);
        int x = pixel_after(rows[i].from - 1e-4, wash->width);
        for (; !depths && x < end; x++, tried++) {
            wash->area += !wash->pixels[row + (size_t)x];
            wash->pixels[row + (size_t)x] = pixel;
        }
        for (; x < end; x++, tried++) {
            float depth = (float)(start + x * slope);
            if (depth > depths[row + (size_t)x] + VEIL_FLUSH) {
                wash->area += !wash->pixels[row + (size_t)x];
                depths[row + (size_t)x] = depth;
                wash->pixels[row + (size_t)x] = pixel;
            }
        }
    }
    return tried;
}

void opaque_wash(Veil *veil, bool coloured, Linework *linework) {
    if (!veil->filings) {
        return;
    }
    Wash wash = {.width = (int)veil->size.x + 1, .height = (int)veil->size.y + 1};
    size_t area = (size_t)wash.width * (size_t)wash.height;
    wash.pixels = calloc(area, sizeof *wash.pixels);
    bool varied = false;
    for (size_t i = 0; coloured && !varied && i < veil_facet_count(veil); i++) {
        varied = veil_facet(veil, i)->finish != FINISH_PAPER;
    }
    float *depths = varied ? malloc(area * sizeof *depths) : NULL;
    Span *rows = veil_scratch(veil, &veil->outline, (size_t)wash.height * sizeof *rows);
    double left = MOST_COATS * fmax((double)area, SHEET_WIDTH * SHEET_HEIGHT);
    if (wash.pixels && (depths || !varied) && rows) {
        for (size_t i = 0; varied && i < area; i++) {
            depths[i] = -FLT_MAX;
        }
        for (size_t i = 0; i < veil_facet_count(veil) && left > 0; i++) {
            const Facet *facet = veil_facet(veil, i);
            if (facet->filed) {
                left -=
                    coat(veil, facet, varied ? wash_of(facet) : WASH_PAPER, &wash, depths, rows);
            }
        }
    } else {
        linework->failed = true;
    }
    free(depths);
    free(linework->wash.pixels);
    linework->wash = wash;
    if (left <= 0) {
        free(wash.pixels);
        linework->wash.pixels = NULL;
    }
}
