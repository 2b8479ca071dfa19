/* One student's results, in the forms that CI services and grading platforms read. docs/ci.md
 * describes each form. */
#ifndef MONGE_GRADER_REPORT_SCORECARD_H
#define MONGE_GRADER_REPORT_SCORECARD_H

#include "grader/course.h"
#include "grader/result.h"

/* What is kept of a result. */
typedef struct {
    const Exercise *exercise;
    ResultStatus status;
    double score;
    int line;
    char *file;       /* NULL if there is no answer */
    char *message;    /* what the student may be told */
    char *attachment; /* the path of a picture, or NULL */
    Buffer picture;   /* a data URI, or empty */
} Mark;

typedef struct {
    const char *title;
    bool reveal; /* show hidden cases too */
    bool embed;  /* keep pictures to put inside the report */
    Mark *marks;
    size_t count, picture_bytes;
} Scorecard;

/* No report, and no job summary, is larger: PrairieLearn and GitHub each stop at a megabyte. */
enum { SCORECARD_LIMIT = 1000000 };

/* `file` and `attachment` may be NULL. The exercise must outlive the scorecard. */
bool scorecard_add(Scorecard *card, const Exercise *exercise, const Result *result,
                   const char *file, const char *attachment, Error *error);
void scorecard_free(Scorecard *card);

typedef struct {
    double points, possible;
    size_t passed, faults;
} ScorecardTotal;

/* An exercise that met a fault counts in neither `points` nor `possible`. */
ScorecardTotal scorecard_total(const Scorecard *card);

/* How much a report may hold. */
typedef struct {
    size_t message_bytes; /* of each message */
    size_t marks;         /* only the first so many marks show a picture */
} Room;

/* A mark's message, cut to the room; it stays in `scratch` until that is used again. */
const char *scorecard_message(const Mark *mark, Room room, Buffer *scratch);

typedef void ScorecardWriter(const Scorecard *card, Room room, Buffer *text);
ScorecardWriter scorecard_junit, scorecard_tap, scorecard_github, scorecard_github_summary,
    scorecard_gradescope, scorecard_prairielearn;

/* Fills an empty buffer, dropping pictures and then shortening messages until the report is within
 * the limit. Scores are never dropped. */
bool scorecard_write(const Scorecard *card, ScorecardWriter *writer, Buffer *text, Error *error);

#endif
