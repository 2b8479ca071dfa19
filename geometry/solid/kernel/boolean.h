/* A whole chain of Booleans in one pass over its operands' facets. */
#ifndef MONGE_GEOMETRY_SOLID_KERNEL_BOOLEAN_H
#define MONGE_GEOMETRY_SOLID_KERNEL_BOOLEAN_H

#include "geometry/solid/kernel/soup.h"

/* One operand, and what it does to the result so far, which starts empty. */
typedef struct {
    SolidKind operation;
    uint32_t first, count; /* its facets, whose `operand` is this step's index */
    bool tangled;          /* it may pass through itself, and fills whatever it winds around */
} Step;

/* The facets that bound the result, which is known to lie within `reach`. */
Soup boolean_run(Job *job, const Soup *soup, const Step *steps, uint32_t count, Bounds reach,
                 double tolerance);

#endif
