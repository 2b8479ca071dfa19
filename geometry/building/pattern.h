/* Where the cuts of a split or a tiling fall along a length. */
#ifndef MONGE_GEOMETRY_BUILDING_PATTERN_H
#define MONGE_GEOMETRY_BUILDING_PATTERN_H

#include <stdbool.h>
#include <stddef.h>

/* Not negative. A weight shares what the absolute sizes leave. */
typedef struct {
    double amount;
    bool weight;
} PatternSize;

typedef struct {
    const PatternSize *sizes;
    size_t count;
} Pattern;

typedef enum { PATTERN_FITS, PATTERN_TOO_LONG, PATTERN_TOO_SHORT } PatternFit;
typedef enum { PATTERN_NEAREST, PATTERN_UP, PATTERN_DOWN } PatternRounding;

/* The sum of the weights, or of the absolute sizes. */
double pattern_total(Pattern pattern, bool weights);

/* How many repeats go into a length, taking weights as sizes: at least 1. The total is not 0. */
double pattern_repeats(Pattern pattern, double length, PatternRounding rounding);

/* Writes the count * repeats + 1 ends of the pieces, from 0 to exactly the length; the ends of a
 * size of 0 are equal. With `elastic`, a pattern that has no weights is scaled to fit. */
PatternFit pattern_cuts(Pattern pattern, size_t repeats, bool elastic, double length,
                        double tolerance, double *cuts);

#endif
