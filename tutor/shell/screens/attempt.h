/* One exercise as the student has it now: their file, kept in step with the disk, and its verdict.
 */
#ifndef MONGE_TUTOR_SHELL_SCREENS_ATTEMPT_H
#define MONGE_TUTOR_SHELL_SCREENS_ATTEMPT_H

#include "tutor/shell/grading.h"
#include "tutor/shell/watch.h"

typedef struct {
    Tutor *tutor;
    const Exercise *original; /* as the course was opened */
    const Exercise *exercise; /* as it was last read */
    uint64_t stamp;           /* of its folder */
    Error fault;              /* why it could not be read again; an empty message if it could */
    char *path;
    WatchedFile file;
    Buffer source; /* the file as text */
    Verdict verdict;
    bool graded;  /* there is a verdict */
    bool grading; /* a newer one is on its way */
    bool changed,
        judged; /* set when anything changes and when a verdict comes, for the screen to clear */
} Attempt;

/* Gives the student the starter if they have no answer, and starts grading. False when memory runs
 * out; close it either way. */
bool attempt_open(Attempt *attempt, Tutor *tutor, const Exercise *exercise);
void attempt_close(Attempt *attempt);

/* Grades again if the answer or the exercise has changed, cancelling an older run. */
void attempt_watch(Attempt *attempt);

/* Makes sure that there is a file to edit, and says so if there cannot be. */
bool attempt_begin(Attempt *attempt);

/* The answer as it stands has passed. */
bool attempt_passes(const Attempt *attempt);

Progress attempt_progress(const Attempt *attempt);

#endif
