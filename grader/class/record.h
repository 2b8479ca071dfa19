/* A student's record: all that the reports say of them, as one JSON object. It holds no time and
 * nothing of other students, so it is the same in any job, shard or run. */
#ifndef MONGE_GRADER_CLASS_RECORD_H
#define MONGE_GRADER_CLASS_RECORD_H

#include "grader/class/intake/handin.h"
#include "grader/judge.h"

/* What one job grades with. */
typedef struct {
    const Syllabus *syllabus;
    const Roster *roster;
    const char *out; /* absolute */
    bool pictures;
    Judge *judge;
    size_t reused; /* answers so far that an earlier run had graded */
} Marker;

/* Appends a name for the student's files that is theirs alone and safe on any system. */
void record_page(const Student *student, Buffer *page);

/* Grades a student, taking from `previous` (which may be NULL) each result whose file, exercise and
 * seed have not changed. NULL if the machine failed so that the run cannot go on. */
json_t *record_make(Marker *marker, const Student *student, const char *page, json_t *previous,
                    Error *error);

#endif
