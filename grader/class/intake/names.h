/* What the names of handed-in files say: whose they are, and which exercise they answer. */
#ifndef MONGE_GRADER_CLASS_INTAKE_NAMES_H
#define MONGE_GRADER_CLASS_INTAKE_NAMES_H

#include <stdint.h>

#include "grader/course.h"
#include "script/wire.h"

typedef enum { PLATFORM_FOLDER, PLATFORM_CANVAS, PLATFORM_MOODLE } Platform;

/* All of it points into the path that was read. */
typedef struct {
    Platform platform;
    Bytes name, id;
    const char *rest; /* the path as the student named it */
    int64_t upload;   /* Canvas's attachment id, which grows with time */
    bool late;
} Owner;

/* Whether the first part of a path is named as Moodle or Canvas names things. */
bool names_platform_owner(const char *path, Owner *owner);

/* What systems and Monge itself leave behind: hidden files, __MACOSX, Thumbs.db, yours.png. */
bool names_is_litter(const char *path);

/* Whether a path is absolute, or climbs with "..". */
bool names_leads_outside(const char *path);

bool names_is_zip(const char *path);

/* The better fit is the greater. */
typedef enum {
    FIT_DOCUMENT, /* project-vector.docx, which the judge will ask to have saved as text */
    FIT_GUESSED,  /* my-project-vector.lua, project-vector/answer.lua */
    FIT_TEXT,     /* project-vector.txt */
    FIT_SCRIPT    /* Project_Vector (2).lua.txt */
} Fit;

typedef struct {
    const Exercise *exercise; /* NULL if the file answers none */
    Fit fit;
    int64_t version; /* 2 for "-2" and " (2)"; -1 for a copy; else 0 */
} Match;

Match names_match(const Course *course, const char *path);

#endif
