#include "geometry/status.h"

const char *geometry_status_message(GeometryStatus status) {
    switch (status) {
    case GEOMETRY_OK:
        return "nothing is wrong";
    case GEOMETRY_NOT_FINITE:
        return "a number is too large or is not a number (look for a division by zero)";
    case GEOMETRY_ZERO_DIRECTION:
        return "the direction has length 0, so it points nowhere (are two points the same?)";
    case GEOMETRY_ZERO_NORMAL:
        return "the normal has length 0, so it points nowhere (is it the cross product of "
               "parallel vectors?)";
    case GEOMETRY_COLLINEAR:
        return "the points lie on one line, so they do not fix a plane";
    case GEOMETRY_PARALLEL_AXES:
        return "the x and y axes are parallel; give two different directions";
    case GEOMETRY_BAD_RADIUS:
        return "the radius must be greater than 0";
    case GEOMETRY_TOO_FEW_POINTS:
        return "there are too few points: a polyline needs 2 and a polygon 3";
    case GEOMETRY_NOT_FLAT:
        return "the polygon's corners do not lie in one plane";
    case GEOMETRY_SINGULAR:
        return "the frame squashes space flat (is a scale 0, or are its axes in one plane?)";
    case GEOMETRY_NOT_ROUND:
        return "a circle or sphere would be stretched out of round; scale it equally every way";
    case GEOMETRY_OVERLAP:
        return "the shapes overlap along a stretch, so they do not meet at separate points";
    case GEOMETRY_BAD_SPLINE:
        return "the degree, knots and weights do not suit the control points";
    case GEOMETRY_TOO_INTRICATE:
        return "the result would have too many parts; make it in smaller pieces";
    case GEOMETRY_TOO_MUCH_WORK:
        return "this takes more work than a script may do";
    case GEOMETRY_UNSUPPORTED:
        return "it does not work on these kinds of shape";
    case GEOMETRY_NO_MEMORY:
        return "there is not enough memory";
    }
    return "something unknown is wrong";
}
