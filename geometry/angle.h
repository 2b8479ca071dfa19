/* Trigonometry in degrees. Results are exact wherever the true value is 0, 1/2 or 1, so that
 * quarter turns leave no dust in coordinates. */
#ifndef MONGE_GEOMETRY_ANGLE_H
#define MONGE_GEOMETRY_ANGLE_H

double angle_sine(double degrees);
double angle_cosine(double degrees);
double angle_to_radians(double degrees);
double angle_from_radians(double radians);

#endif
