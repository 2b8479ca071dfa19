/* Finds the shortest bridge between two skew lines with the geometry core. */
#include <stdio.h>

#include "geometry/relation.h"

int main(void) {
    Shape first = {.kind = SHAPE_LINE, .line = {{2, 1, 7}, {-4, 4, -8}}};
    Shape second = {.kind = SHAPE_LINE, .line = {{3, 5, 2}, {6, -3, -3}}};
    Vector from, to;
    GeometryStatus status = relation_closest(&first, &second, &from, &to);
    if (status != GEOMETRY_OK) {
        fprintf(stderr, "%s\n", geometry_status_message(status));
        return 1;
    }
    printf("%.10f\n", vector_distance(from, to));
    return 0;
}
