/* Grades a whole class, or merges the shards of one. docs/grading.md describes what is written. */
#ifndef MONGE_GRADER_CLASS_CLASS_H
#define MONGE_GRADER_CLASS_CLASS_H

#include "grader/class/reports/publish.h"
#include "grader/class/syllabus.h"
#include "script/launcher.h"

typedef struct {
    const char *submissions; /* a folder or a zip */
    const Syllabus *syllabus;
    Launcher *const *launchers; /* one for each job */
    size_t jobs;
    size_t shard, shard_count; /* 1 and 1 for the whole class */
    bool pictures;

    /* Called on one thread at a time, at the start and after each student. */
    void (*progress)(size_t done, size_t total, void *data);
    void *data;
} ClassRun;

/* Both leave a summary for summary_free, even on failure. A fault in grading one answer is no
 * failure here: the summary lists it. */
bool class_grade(const ClassRun *run, const Publishing *publishing, Summary *summary, Error *error);

/* `shards` are folders that class_grade wrote. */
bool class_merge(const char *const *shards, size_t count, const Publishing *publishing,
                 Summary *summary, Error *error);

#endif
