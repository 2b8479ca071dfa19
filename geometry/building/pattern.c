#include "geometry/building/pattern.h"

#include <math.h>

/* A count that rounding has left this near to a whole or a half is taken to be on it. */
#define NEAR 1e-9

double pattern_total(Pattern pattern, bool weights) {
    double total = 0;
    for (size_t i = 0; i < pattern.count; i++) {
        total += pattern.sizes[i].weight == weights ? pattern.sizes[i].amount : 0;
    }
    return total;
}

double pattern_repeats(Pattern pattern, double length, PatternRounding rounding) {
    double exact = length / (pattern_total(pattern, false) + pattern_total(pattern, true));
    return fmax(1, rounding == PATTERN_UP     ? ceil(exact * (1 - NEAR))
                   : rounding == PATTERN_DOWN ? floor(exact * (1 + NEAR))
                                              : floor(exact * (1 + NEAR) + 0.5));
}

PatternFit pattern_cuts(Pattern pattern, size_t repeats, bool elastic, double length,
                        double tolerance, double *cuts) {
    double fixed = pattern_total(pattern, false), weights = pattern_total(pattern, true);
    double bay = length / (double)repeats, spare = bay - fixed;
    bool scaled = elastic && weights == 0;
    if (!scaled && (spare < -tolerance || (weights == 0 && spare > tolerance))) {
        return spare < 0 ? PATTERN_TOO_LONG : PATTERN_TOO_SHORT;
    }
    double share = weights > 0 && spare > tolerance ? spare / weights : 0;
    size_t last = pattern.count * repeats;
    cuts[0] = 0;
    for (size_t repeat = 0, at = 1; repeat < repeats; repeat++) {
        double reached = 0;
        for (size_t i = 0; i < pattern.count; i++, at++) {
            PatternSize size = pattern.sizes[i];
            double step = size.amount * (size.weight ? share : scaled ? bay / fixed : 1);
            reached += step;
            cuts[at] = step > 0 ? fmin(length, (double)repeat * bay + reached) : cuts[at - 1];
        }
    }
    double end = cuts[last];
    for (size_t at = last; at > 0 && cuts[at] == end; at--) {
        cuts[at] = length;
    }
    return PATTERN_FITS;
}
