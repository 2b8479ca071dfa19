/* Writes JUnit XML a suite at a time, so that memory does not grow with a class:
 *
 *     Junit junit = {0};
 *     junit_begin(&junit, "Monge");
 *     for each suite:
 *         junit_add_case(&junit, ...) for each case
 *         junit_end_suite(&junit, name);
 *     junit_end(&junit);
 *
 * The document gathers in `text`. At any time a caller may write that out and truncate it to 0.
 * Every string may hold any bytes. No times are given, so that the same grades make the same file.
 */
#ifndef MONGE_GRADER_REPORT_JUNIT_H
#define MONGE_GRADER_REPORT_JUNIT_H

#include "support/buffer.h"

typedef enum { JUNIT_PASS, JUNIT_FAILURE, JUNIT_ERROR, JUNIT_SKIPPED } JunitOutcome;

/* All but `name` may be NULL or 0. GitLab keeps one case of each `classname` and `name`. */
typedef struct {
    const char *name, *classname;
    const char *file;
    int line;
    JunitOutcome outcome;
    const char *message, *details; /* why it did not pass: in brief, and in full */
    const char *attachment;        /* the path of a picture */
} JunitCase;

typedef struct {
    Buffer text;
    Buffer cases; /* of the open suite, whose counts must come before them */
    size_t counts[JUNIT_SKIPPED + 1];
} Junit;

void junit_begin(Junit *junit, const char *name);
void junit_add_case(Junit *junit, const JunitCase *test);
void junit_end_suite(Junit *junit, const char *name);
void junit_end(Junit *junit);

void junit_free(Junit *junit);

#endif
