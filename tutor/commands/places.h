/* The course and the workspace that the options name. */
#ifndef MONGE_TUTOR_COMMANDS_PLACES_H
#define MONGE_TUTOR_COMMANDS_PLACES_H

#include "tutor/options.h"
#include "tutor/workspace.h"

typedef enum {
    ACCESS_NONE,     /* no workspace */
    ACCESS_READ,     /* a missing one reads as empty */
    ACCESS_EXISTING, /* it must be there; it is written to if it can be */
    ACCESS_CREATE
} Access;

typedef struct {
    Course course;
    Workspace *workspace;
} Places;

/* `only` is as for course_open. On failure there is nothing to close. */
bool places_open(const Options *options, const char *only, Access access, Places *places,
                 Error *error);
void places_close(Places *places);

#endif
