/* The records of a run, kept on disk so that memory does not grow with them and so that a run can
 * be resumed.
 *
 * Each record is a line of journal.jsonl as soon as it is made. A finished run leaves them in
 * results.json, also one to a line, and removes the journal. The next run reads both. */
#ifndef MONGE_GRADER_CLASS_JOURNAL_H
#define MONGE_GRADER_CLASS_JOURNAL_H

#include <jansson.h>

#include "support/buffer.h"
#include "support/error.h"

#define JOURNAL_FILE "journal.jsonl"
#define RESULTS_FILE "results.json"

typedef struct Journal Journal;

/* Opens the journal of a folder for `count` records. Fails if another run is using it. Threads may
 * share it until the records are read back. */
Journal *journal_open(const char *out, size_t count, Error *error);

/* With `finished`, removes its file. */
void journal_close(Journal *journal, bool finished);

/* The latest record that an earlier run made for this page, or NULL; the caller's to release. */
json_t *journal_previous(const Journal *journal, const char *page);

/* An object whose keys are the pages of earlier runs. */
json_t *journal_previous_pages(const Journal *journal);

bool journal_add(Journal *journal, size_t position, const json_t *record, Error *error);

/* Reads a record back, and sets `line` to its text. */
json_t *journal_get(const Journal *journal, size_t position, Buffer *line, Error *error);

/* Appends JSON on one line. */
void journal_spell(const json_t *value, Buffer *text);

/* The record on a line of either file, or NULL if the line holds none. */
json_t *journal_parse(const char *line, size_t size);

#endif
