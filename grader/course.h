/* A course: units of lessons and exercises, in order. docs/course-format.md has the files. */
#ifndef MONGE_GRADER_COURSE_H
#define MONGE_GRADER_COURSE_H

#include <stddef.h>

#include "support/error.h"

typedef struct {
    char *id;     /* "vectors" */
    char *folder; /* "02-vectors" */
    char *title;
} Unit;

typedef struct {
    char *id; /* "vectors/dot-product" */
    const Unit *unit;
    char *title; /* its first heading */
    char *path;  /* Markdown; ![caption](name.lua) is a figure, a script in the same folder */
} Lesson;

typedef struct {
    char *id; /* "project-vector" */
    const Unit *unit;
    char *folder;
    char *starter, *solution, *reference; /* paths; a pack has no file at `solution` */
    char *title;
    char *task; /* Markdown, as the hints are */
    char **hints;
    size_t hint_count;
    char **forbidden; /* as the student is told them */
    size_t forbidden_count;
    double points;
} Exercise;

/* One stop on the way through the course: exactly one of the two is set. */
typedef struct {
    const Lesson *lesson;
    const Exercise *exercise;
} Step;

typedef struct {
    char *root; /* absolute */
    char *title;
    bool packed; /* it is a students' pack, which has only the public cases */
    Unit *units;
    size_t unit_count;
    Lesson *lessons;
    size_t lesson_count;
    Exercise *exercises;
    size_t exercise_count;
    Step *steps;
    size_t step_count;
} Course;

/* The absolute path of the course at `root`, or of the built-in one if that is NULL; to free(). */
char *course_locate(const char *root, Error *error);

/* The nearest folder, from the current one upwards, that has course.lua and exercises; to free().
 * NULL if there is none. */
char *course_enclosing(void);

/* As course_locate, for an author: with no `root`, the enclosing course comes first. */
char *course_locate_authored(const char *root, Error *error);

/* Reads the course at `root`, or the built-in one if that is NULL. With `only`, the course holds
 * just the exercise of that id and no lessons, which is quicker; an unknown id is then an error
 * that suggests a near one. */
bool course_open(const char *root, const char *only, Course *course, Error *error);
void course_close(Course *course);

/* NULL if there is none. */
const Exercise *course_find(const Course *course, const char *id);

#endif
