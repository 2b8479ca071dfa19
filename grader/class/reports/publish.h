/* Turns a class's records into its reports. Grading and merging both end here, which is why they
 * write the same bytes. */
#ifndef MONGE_GRADER_CLASS_REPORTS_PUBLISH_H
#define MONGE_GRADER_CLASS_REPORTS_PUBLISH_H

#include "grader/class/journal.h"
#include "grader/class/reports/worksheet.h"

#define NOTES_FILE "notes.txt"

typedef struct {
    const char *out;
    const char *assignment; /* the column's name for Canvas; NULL for the course's title */
    Worksheet worksheet;
} Publishing;

/* A folder of results in the making. Add `count` records to the journal, and write their pages. */
typedef struct {
    const Publishing *publishing;
    char *out;      /* absolute */
    json_t *header; /* results.json without its students */
    size_t count;
    Journal *journal;
    bool finished;
} Edition;

typedef struct {
    bool published; /* all but the worksheet, at least */
    size_t students, standings[STANDING_COUNT];
    size_t exercises, unanswered; /* the second: those that nobody handed in */
    size_t reused;                /* answers that an earlier run had graded */
    bool unfiltered;
    json_t *notes; /* the first few */
    size_t note_count;
    json_t *faults;   /* from each of the first few messages to the number of answers it stopped */
    Buffer worksheet; /* what worksheet_fill reported */
} Summary;

/* Takes the header, which may be NULL for want of memory. Call publish_close even on failure. */
bool publish_begin(const Publishing *publishing, json_t *header, Edition *edition, Error *error);

/* Writes the reports, and removes the pages and pictures that only earlier runs had use for. */
bool publish_finish(Edition *edition, Summary *summary, Error *error);
void publish_close(Edition *edition);

void summary_free(Summary *summary);

#endif
