/* Who is in a class, and which of the submitted files are whose. Only names are read here, so a
 * shard opens no files but its own students'. */
#ifndef MONGE_GRADER_CLASS_INTAKE_ROSTER_H
#define MONGE_GRADER_CLASS_INTAKE_ROSTER_H

#include <jansson.h>

#include "grader/class/intake/archive.h"
#include "grader/class/intake/names.h"

/* An entry of the download, or a file or folder at the top of the submissions. */
typedef struct {
    char *path;     /* within the submissions; a folder's ends in a slash */
    char *key;      /* the same for all of one student's items */
    Owner owner;    /* points into `path` */
    uint64_t index; /* in the download */
} Item;

typedef struct {
    char *name; /* with the platform's id after it, if two students share a name */
    const Item *items;
    size_t item_count;
} Student;

typedef struct {
    char *folder;      /* that holds the items; NULL when they are in... */
    Archive *download; /* ...a zip */
    Item *items;
    size_t item_count;
    Student *students; /* in order of name */
    size_t count;
    json_t *notes; /* about files that are nobody's */
} Roster;

/* Reads a folder or a zip, passing over the folder `out`. It is an error to find no student. */
bool roster_open(const char *path, const Course *course, const char *out, Roster *roster,
                 Error *error);
void roster_close(Roster *roster);

#endif
