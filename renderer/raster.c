#include "renderer/raster.h"

enum { ONE = 1 << 16 };

static int held(double value, int high) {
    return value < 0 ? 0 : value > high ? high : (int)value;
}

static void cover(uint8_t *pixel, int amount) {
    *pixel = amount > *pixel ? (uint8_t)amount : *pixel;
}

static void draw_disc(const Raster *raster, Spot centre, double radius) {
    int left = held(centre.x - radius, raster->width),
        right = held(centre.x + radius + 1, raster->width);
    int bottom = held(centre.y + radius + 1, raster->height);
    for (int y = held(centre.y - radius, raster->height); y < bottom; y++) {
        for (int x = left; x < right; x++) {
            uint8_t *pixel = &raster->pixels[y * raster->stride + x];
            if (*pixel < 255) {
                double depth = radius + 0.5 - spot_distance(centre, (Spot){x + 0.5, y + 0.5});
                cover(pixel, held(255 * depth, 255));
            }
        }
    }
}

void raster_line(const Raster *raster, Spot a, Spot b, double width) {
    double length = spot_distance(a, b);
    if (length < 0.5) {
        draw_disc(raster, spot_between(a, b, 0.5), width / 2);
        return;
    }
    /* A steep line is drawn as a level one on the raster turned over. */
    bool steep = fabs(b.y - a.y) > fabs(b.x - a.x);
    int columns = steep ? raster->height : raster->width,
        rows = steep ? raster->width : raster->height;
    ptrdiff_t along = steep ? raster->stride : 1, across = steep ? 1 : raster->stride;
    if (steep) {
        a = (Spot){a.y, a.x};
        b = (Spot){b.y, b.x};
    }
    double slope = (b.y - a.y) / (b.x - a.x), thickness = width * length / fabs(b.x - a.x);
    int first = held((a.x < b.x ? a.x : b.x) + 0.5 - width / 3, columns);
    int end = held((a.x < b.x ? b.x : a.x) + 0.5 + width / 3, columns);
    /* In fixed point, from here on. */
    int top = (int)(ONE * (a.y + slope * (first + 0.5 - a.x) - thickness / 2));
    int rise = (int)(ONE * slope) * raster->skip, depth = (int)(ONE * thickness);
    for (int x = first; x < end; x += raster->skip, top += rise) {
        int low = top > 0 ? top : 0, high = top + depth < rows * ONE ? top + depth : rows * ONE;
        uint8_t *column = raster->pixels + x * along;
        while (low < high) {
            int y = low / ONE, next = (y + 1) * ONE < high ? (y + 1) * ONE : high;
            cover(&column[y * across], (next - low - 1) >> 8);
            low = next;
        }
    }
}
