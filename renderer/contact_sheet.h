/* Many scenes side by side, all through one camera, each with a caption. */
#ifndef MONGE_RENDERER_CONTACT_SHEET_H
#define MONGE_RENDERER_CONTACT_SHEET_H

#include "renderer/image.h"
#include "renderer/sheet.h"

/* The text is UTF-8 on one line. It is wrapped, and cut short if it is very long. */
typedef struct {
    const Scene *scene;
    const char *title, *caption;
    bool failed; /* it is marked, and frames the camera only if all have failed */
} Thumbnail;

typedef struct {
    Views views;
    int width, height; /* of each drawing */
    size_t columns, jobs;
} ContactSheet;

/* Whether so many (at least 1) stay within IMAGE_SIDE_LIMIT, whatever their captions. */
bool contact_sheet_fits(const ContactSheet *sheet, size_t count);

bool contact_sheet_picture(const ContactSheet *sheet, const Thumbnail *thumbnails, size_t count,
                           Image *image, Error *error);

#endif
