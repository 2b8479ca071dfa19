/* What an instructor should look at: files that were left out, and choices that were made. */
#ifndef MONGE_GRADER_CLASS_INTAKE_NOTES_H
#define MONGE_GRADER_CLASS_INTAKE_NOTES_H

#include <jansson.h>

/* Appends {kind, file, text} to an array. `kind` is "unplaced", "ambiguous" or "unsteady". After
 * 10,000 notes, one more says that the list stops. */
void notes_add(json_t *notes, const char *kind, const char *file, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* A name as a string of one line that is safe to show, and of no great length. */
json_t *notes_name(const char *name);

#endif
