/* Grades answers in the background, and records how they fared. */
#ifndef MONGE_TUTOR_SHELL_GRADING_H
#define MONGE_TUTOR_SHELL_GRADING_H

#include "tutor/shell/tutor.h"

typedef struct {
    Result result;
    bool untouched;  /* the answer is still the starter */
    bool first_pass; /* the exercise had never passed before */
} Verdict;

/* The receiver may take the result over, by leaving all zeros in its place. */
typedef void VerdictReceiver(void *owner, Verdict *verdict);

/* Grades a copy of `bytes`, the contents of the file at `path`; or the starter if that is NULL.
 * The exercise must last as long as the tutor. */
void grading_start(Tutor *tutor, const Exercise *exercise, const char *path, const Buffer *bytes,
                   VerdictReceiver *receive, void *owner);

/* Later grading reads the course's files afresh. */
void grading_forget(Tutor *tutor);

/* If progress was lost, grades every answer in the workspace, one at a time so that the student's
 * own work is not held up. */
void grading_rebuild(Tutor *tutor);

#endif
