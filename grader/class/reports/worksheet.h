/* Fills in a copy of the grading worksheet that Moodle exports. Its headings are in the site's
 * language, so the columns are known by what they hold. */
#ifndef MONGE_GRADER_CLASS_REPORTS_WORKSHEET_H
#define MONGE_GRADER_CLASS_REPORTS_WORKSHEET_H

#include "grader/class/reports/tally.h"
#include "support/buffer.h"
#include "support/error.h"

typedef struct {
    const char *path;                     /* NULL for no worksheet */
    const char *id_column, *grade_column; /* a heading or a number from 1; NULL to find it */
} Worksheet;

/* Appends the copy: the same bytes but for the grades, and an apostrophe before any formula. UTF-16
 * and UTF-32 become UTF-8. `report` is given some lines that say what was and was not filled in. */
bool worksheet_fill(const Worksheet *worksheet, const Tally *tally, Buffer *copy, Buffer *report,
                    Error *error);

#endif
