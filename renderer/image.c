#include "renderer/image.h"

#include <stdlib.h>
#include <string.h>

#include "support/pages.h"

bool image_allocate(long width, long height, Image *image, Error *error) {
    *image = (Image){0};
    if (width < 1 || height < 1 || width > IMAGE_SIDE_LIMIT || height > IMAGE_SIDE_LIMIT) {
        return ERROR_SET(error, "the picture is %ld by %ld pixels, but the limit is %s%d by %d",
                         width, height, width < 1 || height < 1 ? "from 1 by 1 to " : "",
                         IMAGE_SIDE_LIMIT, IMAGE_SIDE_LIMIT);
    }
    uint32_t *pixels = pages_allocate((size_t)width * (size_t)height * sizeof *pixels);
    if (!pixels) {
        return ERROR_SET(error, "not enough memory for %ld by %ld pixels", width, height);
    }
    *image = (Image){(int)width, (int)height, pixels};
    return true;
}

size_t image_area(const Image *image) {
    return (size_t)image->width * (size_t)image->height;
}

size_t image_run(const Image *image, size_t start) {
    enum { STRIDE = 8 };
    const uint32_t *first = image->pixels + start;
    size_t run = 1, most = image_area(image) - start;
    while (run + STRIDE <= most &&
           memcmp(first + run - 1, first + run, STRIDE * sizeof *first) == 0) {
        run += STRIDE;
    }
    while (run < most && first[run] == *first) {
        run++;
    }
    return run;
}

bool image_create(int width, int height, Image *image, Error *error) {
    if (!image_allocate(width, height, image, error)) {
        return false;
    }
    memset(image->pixels, 0xFF, image_area(image) * sizeof *image->pixels);
    return true;
}

void image_free(Image *image) {
    free(image->pixels);
    *image = (Image){0};
}
