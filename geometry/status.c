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
        return "the shapes overlap, or one carries on from the other as the same curve, so they do "
               "not cross at separate points";
    case GEOMETRY_BAD_SPLINE:
        return "the degree, knots and weights do not suit the control points";
    case GEOMETRY_BROKEN:
        return "the result would have a gap in it";
    case GEOMETRY_NO_SOLUTION:
        return "no shape was found that does all that is asked";
    case GEOMETRY_TOO_INTRICATE:
        return "the result would have too many parts; make it in smaller pieces";
    case GEOMETRY_TOO_MUCH_WORK:
        return "this takes more work than a script may do";
    case GEOMETRY_NO_VOLUME:
        return "it would have no thickness; its width, depth and height must each be greater than "
               "0";
    case GEOMETRY_BAD_SIDES:
        return "the number of sides must be a whole number from 3 to 4096";
    case GEOMETRY_SELF_CROSSING:
        return "the outline crosses or touches itself or a hole, or a hole is not inside it (are "
               "the corners in order around it?)";
    case GEOMETRY_CROSSES_AXIS:
        return "the shape that is turned reaches across the axis; keep it all on one side";
    case GEOMETRY_OPEN_MESH:
        return "the faces do not close up into a solid: some edge has a face on only one side (is "
               "a face missing?)";
    case GEOMETRY_ENDLESS:
        return "the solid would go on for ever; intersect a half-space with a solid, or subtract "
               "it from one";
    case GEOMETRY_TOO_DEEP:
        return "solids are nested inside each other more than 1000 deep; gather the parts in a "
               "list and combine them once";
    case GEOMETRY_UNRESOLVED:
        return "some faces are almost but not quite in the same place; make them meet exactly, or "
               "move them clearly apart";
    case GEOMETRY_UNSUPPORTED:
        return "it does not work on these kinds of shape";
    case GEOMETRY_NO_MEMORY:
        return "there is not enough memory";
    }
    return "something unknown is wrong";
}
