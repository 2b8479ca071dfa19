/* The two files that are written for each student. */
#ifndef MONGE_GRADER_CLASS_REPORTS_PAGES_H
#define MONGE_GRADER_CLASS_REPORTS_PAGES_H

#include <jansson.h>

#include "support/error.h"

#define FEEDBACK_FOLDER "feedback"

/* Writes students/PAGE.html, for the instructor, and feedback/PAGE.txt, which holds nothing of a
 * hidden case and can go to the student. */
bool pages_write(const char *out, const json_t *header, const json_t *record, Error *error);

void pages_remove(const char *out, const char *page);

#endif
