/* Asks the grader's Lua which files make up a pack, a new course or a new exercise. */
#ifndef MONGE_GRADER_PACK_GATHER_H
#define MONGE_GRADER_PACK_GATHER_H

#include <stdint.h>

#include "grader/pack/bundle.h"
#include "script/launcher.h"

typedef enum {
    GATHER_PUBLIC,      /* the students' copy of the course */
    GATHER_WHOLE,       /* its exercises with their solutions and marking, under course/ */
    GATHER_NEW_COURSE,  /* a small example; `root` need not exist */
    GATHER_NEW_EXERCISE /* the same for one exercise, whose UNIT/ID is the only id */
} GatherKind;

typedef struct {
    GatherKind kind;
    const char *root;
    const char *const *ids; /* of units, lessons or exercises; with none, everything */
    size_t id_count;
    int64_t seed;
    Launcher *launcher; /* only GATHER_PUBLIC runs scripts */
} Gathering;

/* Adds the files to the bundle, and the id of each exercise among them to `exercises`, a line each.
 */
bool gather_files(const Gathering *gathering, Bundle *bundle, Buffer *exercises, Error *error);

#endif
