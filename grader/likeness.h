/* Whether two pictures show the same line diagram. */
#ifndef MONGE_GRADER_LIKENESS_H
#define MONGE_GRADER_LIKENESS_H

#include "renderer/image.h"

typedef struct {
    bool same;
    bool sizes_differ;
    size_t missing;    /* pixels of the reference's ink with no counterpart */
    size_t extra;      /* pixels of the other's ink with no counterpart */
    size_t recoloured; /* pixels whose counterpart has another colour */
    int x, y;          /* the middle of the largest difference */
} Likeness;

/* Forgives antialiasing, order and a shift of under a pixel; catches one short line missing from
 * a busy sheet. `difference`, if not NULL, receives a picture of it. Fails only without memory. */
bool likeness_compare(const Image *reference, const Image *other, Likeness *likeness,
                      Image *difference, Error *error);

#endif
