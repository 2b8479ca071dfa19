/* One exercise as the student has it now, and the verdict on their answer. */
#ifndef MONGE_TUTOR_SHELL_SCREENS_ATTEMPT_H
#define MONGE_TUTOR_SHELL_SCREENS_ATTEMPT_H

#include "tutor/shell/grading.h"
#include "tutor/shell/studio/code.h"
#include "tutor/shell/studio/exhibit.h"

typedef struct {
    Tutor *tutor;
    const Exercise *original; /* as the course was opened */
    const Exercise *exercise; /* as it was last read */
    uint64_t stamp;           /* of its folder */
    Error fault;              /* why it could not be read again; an empty message if it could */
    char *path;
    const Code *code;
    uint64_t revision; /* of the text that was last seen */
    int64_t due;       /* when to grade that; 0 once it has been sent */
    Verdict verdict;   /* without its scenes, which are in `exhibit` */
    Exhibit *exhibit;  /* NULL if the verdict has no drawing */
    bool graded;       /* there is a verdict */
    bool grading;      /* a newer one is on its way */
    bool changed,
        judged; /* set when anything changes and when a verdict comes, for the screen to clear */
} Attempt;

/* Gives the student the starter if they have no answer. False when memory runs out; close it either
 * way. */
bool attempt_open(Attempt *attempt, Tutor *tutor, const Exercise *exercise, const Code *code);
void attempt_close(Attempt *attempt);

/* Grades again if the exercise has changed, the file was `reloaded`, or the student has paused in
 * their typing. Each of those cancels an older run. */
typedef enum { EDITS_GOING_ON, EDITS_OVER, EDITS_UNWATCHED } Edits;
void attempt_watch(Attempt *attempt, bool reloaded, Edits edits);

/* Makes sure that there is a file to edit, and says so if there cannot be. */
bool attempt_begin(Attempt *attempt);

/* The answer as it was last graded has passed. */
bool attempt_passes(const Attempt *attempt);

Progress attempt_progress(const Attempt *attempt);

#endif
