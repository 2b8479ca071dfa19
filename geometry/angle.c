#include "geometry/angle.h"

#include <math.h>

/* The sine of an angle and some quarter turns. Folding in degrees rounds nothing, so angles that
 * mirror each other get the very same digits. */
static double turned_sine(double degrees, int quarters) {
    int quotient = 0;
    double rest = remquo(fmod(degrees, 360), 90, &quotient);
    int quarter = (quotient + quarters + 8) % 4;
    double value;
    if (fabs(rest) == 45) {
        value = quarter % 2 ? M_SQRT1_2 : copysign(M_SQRT1_2, rest);
    } else if (quarter % 2) {
        value = fabs(rest) == 30 ? sqrt(0.75) : cos(angle_to_radians(rest));
    } else {
        value = fabs(rest) == 30 ? copysign(0.5, rest) : sin(angle_to_radians(rest));
    }
    return (quarter < 2 ? value : -value) + 0.0; /* adding 0 clears a -0 */
}

double angle_sine(double degrees) {
    return turned_sine(degrees, 0);
}

double angle_cosine(double degrees) {
    return turned_sine(degrees, 1);
}

double angle_to_radians(double degrees) {
    return degrees / 180 * M_PI;
}

double angle_from_radians(double radians) {
    return radians / M_PI * 180;
}
