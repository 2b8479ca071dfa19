/* Checks a course as one would code, and draws its reference pictures. */
#ifndef MONGE_GRADER_AUDIT_H
#define MONGE_GRADER_AUDIT_H

#include <stdint.h>

#include "script/launcher.h"

/* What was found about one lesson or exercise, or about the course as a whole. */
typedef struct {
    const char *id;
    const char *note;          /* what was done, in a few words */
    const char *const *faults; /* each "file:line: what is wrong" */
    size_t fault_count;
    int hints, edge_cases, mistakes, alternatives; /* of an exercise; all -1 otherwise */
} Finding;

typedef struct {
    const char *root;       /* as for course_locate_authored */
    const char *const *ids; /* of units, lessons or exercises; with none, everything */
    size_t id_count;
    int64_t seed;
    bool bless;  /* draw the references, in place of checking */
    bool mutate; /* also try small changes to each solution */
    void (*report)(const Finding *finding, void *data);
    void *data;
} Audit;

/* Reports each finding as it is made. False if the audit itself could not go on. */
bool audit_run(Launcher *launcher, const Audit *audit, Error *error);

#endif
