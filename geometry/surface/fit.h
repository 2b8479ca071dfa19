/* Following a function with polynomials through Chebyshev's points. */
#ifndef MONGE_GEOMETRY_SURFACE_FIT_H
#define MONGE_GEOMETRY_SURFACE_FIT_H

#include "geometry/curve/draft.h"
#include "geometry/surface/surface.h"

/* Of the size: how near a fitted surface keeps to the true one; and what is accepted beside a sharp
 * point, where no number of patches could do that. */
#define FIT_TOLERANCE 2e-11
#define FIT_LAST_RESORT 1e-4

/* Start with all zeros but the first three, and free it whatever happens. `sample` may leave by
 * longjmp, since only this holds memory. */
typedef struct {
    Vector (*sample)(void *context, Uv at);
    void *context;
    Work *work;
    Uv worst; /* where it strayed furthest */
    size_t degree[2], spans[2];
    double *breaks[2], *errors[2], *knots[2];
    Control *controls;
} Fit;

/* Gives one parameter its first degree, and the rising values (two or more) between which the
 * function is smooth. Both may be added to. False when memory runs out. */
bool fit_begin(Fit *fit, int way, size_t degree, const double *breaks, size_t count);

/* Fails with BROKEN if there is a jump, a slanting crease or too much detail near `worst`. */
GeometryStatus fit_surface(Fit *fit, Shape *made);
void fit_free(Fit *fit);

/* Like draft_add_sampled, for a function that is costly, and may be noisy where it has a kink: the
 * domain is halved at most `depth` times, and what still strays then is a chord. */
void fit_curve(Draft *draft, Sampler *sample, void *context, Domain domain, double tolerance,
               int depth);

#endif
