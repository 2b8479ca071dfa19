/* One student's work: the file that answers each exercise, found at any depth and inside zips. */
#ifndef MONGE_GRADER_CLASS_INTAKE_HANDIN_H
#define MONGE_GRADER_CLASS_INTAKE_HANDIN_H

#include "grader/class/intake/roster.h"
#include "grader/class/syllabus.h"

enum { HANDIN_MERITS = 6 };

typedef struct {
    char *path;                    /* within the submissions; NULL if there is no answer */
    char *name;                    /* what the student called the file */
    Buffer bytes;                  /* cut off one byte past the limit on source */
    bool late, guessed, untouched; /* the last: it is empty, or still the starter */
    int64_t merits[HANDIN_MERITS]; /* which of two files is graded, the weightiest first */
    json_t *rivals;                /* the paths that were passed over */
} Answer;

typedef struct {
    Answer *answers; /* one for each exercise of the syllabus */
    size_t count;
    json_t *notes;
    bool troubled; /* the disk or the download failed, so these may not be the right files */
    Error trouble;
} Handin;

/* `out` is the absolute folder of the results: it is never searched, and holds working files.
 * False only when memory runs out. Threads may share the roster. */
bool handin_gather(const Roster *roster, const Student *student, const Syllabus *syllabus,
                   const char *out, Handin *handin);
void handin_free(Handin *handin);

#endif
