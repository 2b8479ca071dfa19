/* Whether two pictures show the same line diagram. docs/comparison.md has the method. */
#ifndef MONGE_GRADER_LIKENESS_H
#define MONGE_GRADER_LIKENESS_H

#include "renderer/image.h"

/* The evidence, in pixels, at which neighbouring unmatched pixels become a difference. */
enum { LIKENESS_THRESHOLD = 4 };

typedef struct {
    bool same;
    bool sizes_differ;
    size_t missing;    /* pixels of the reference's ink with no counterpart */
    size_t extra;      /* pixels of the other's ink with no counterpart */
    size_t recoloured; /* pixels whose counterpart has another colour */
    int x, y;          /* the middle of the largest difference */
    double evidence;   /* for the largest difference, even one too slight to count */
} Likeness;

/* Forgives antialiasing, order and a shift of under a pixel; catches one short line missing from
 * a busy sheet. `difference`, if not NULL, receives a picture of it. Pictures of different
 * sizes differ, and are laid top left to top left. Fails only without memory. */
bool likeness_compare(const Image *reference, const Image *other, Likeness *likeness,
                      Image *difference, Error *error);

#endif
