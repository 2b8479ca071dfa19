/* Every way of choosing one value for each of some params. Combinations are numbered, with the last
 * param changing fastest, so any one can be had without making those before it. */
#ifndef MONGE_TUTOR_VARIATIONS_COMBINATIONS_H
#define MONGE_TUTOR_VARIATIONS_COMBINATIONS_H

#include <stdint.h>

#include "tutor/variations/recordings.h"

enum { COMBINATIONS_AXIS_LIMIT = 256, COMBINATIONS_VALUE_LIMIT = 4096 };

/* One param's settings, each "NAME=VALUE", in the order that they came. */
typedef struct {
    char **settings;
    size_t count;
} Axis;

/* All zeros is empty, and has the one combination of no settings. */
typedef struct {
    Axis axes[COMBINATIONS_AXIS_LIMIT];
    size_t count;
} Combinations;

/* Adds "NAME=VALUE", unless that param has the value already. These fail past the limits. */
bool combinations_add(Combinations *combinations, const char *setting, Error *error);

/* Adds "NAME=V1,V2". If there is a semicolon, that separates them instead: "at=0,0;4,2". */
bool combinations_add_list(Combinations *combinations, const char *list, Error *error);

/* Adds every recorded value. */
bool combinations_add_recordings(Combinations *combinations, const Recordings *recordings,
                                 Error *error);

/* The place of a setting's param among the axes, or their count if it has none. */
size_t combinations_find(const Combinations *combinations, const char *setting);
void combinations_remove(Combinations *combinations, size_t axis);

/* 0 if there are too many for 64 bits. */
uint64_t combinations_count(const Combinations *combinations);

/* Fills in one borrowed setting for each axis. */
void combinations_at(const Combinations *combinations, uint64_t number, const char **settings);

/* Chooses `count` different numbers below `total`, which is at least as many, evenly and in rising
 * order. The same seed gives the same ones. It takes time in the square of the count. */
void combinations_sample(uint64_t total, uint64_t seed, uint64_t *numbers, size_t count);

void combinations_free(Combinations *combinations);

#endif
