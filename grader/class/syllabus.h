/* What a class is graded on: some exercises of a course, with a seed. */
#ifndef MONGE_GRADER_CLASS_SYLLABUS_H
#define MONGE_GRADER_CLASS_SYLLABUS_H

#include <jansson.h>

#include "grader/class/digest.h"
#include "grader/course.h"
#include "support/buffer.h"

typedef struct {
    const Exercise *exercise;
    Digest digest; /* of all its files */
    Buffer starter;
} Assigned;

typedef struct {
    const Course *course;
    Assigned *assigned; /* in the course's order */
    size_t count;
    int64_t seed;
    const char *program; /* Monge's version */
} Syllabus;

/* Fills in `assigned`, given the rest. `only` is ids of exercises or units with commas between, or
 * NULL for all. Call syllabus_free even after a failure. */
bool syllabus_choose(Syllabus *syllabus, const char *only, Error *error);
void syllabus_free(Syllabus *syllabus);

/* The fields that open results.json. */
json_t *syllabus_as_json(const Syllabus *syllabus);

#endif
