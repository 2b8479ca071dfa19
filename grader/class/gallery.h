/* The pictures of a class. Each is named after what it shows, so one that many students share is
 * drawn and stored once, whichever job, shard or run comes to it first. */
#ifndef MONGE_GRADER_CLASS_GALLERY_H
#define MONGE_GRADER_CLASS_GALLERY_H

#include <jansson.h>

#include "grader/result.h"

#define GALLERY_FOLDER "pictures"

/* Makes sure that a result's pictures are under `out`, and fills an object with their paths from
 * there: yours, expected and difference. One that cannot be drawn is left out; one that cannot be
 * written is an error. `program` is Monge's version. */
bool gallery_add(const char *out, const char *program, const Result *result, json_t *pictures,
                 Error *error);

/* Whether a path is one that gallery_add could have given. */
bool gallery_is_picture(const char *path);

/* Whether all of an object's pictures are under `out`. */
bool gallery_holds(const char *out, json_t *pictures);

/* Copies an object's pictures from one folder of results to another. */
bool gallery_copy(const char *from, const char *out, json_t *pictures, Error *error);

/* Removes the pictures whose paths are not keys of `wanted`. */
void gallery_prune(const char *out, const json_t *wanted);

#endif
