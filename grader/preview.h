/* An exercise's example, drawn for an answer that is still being typed. It gives no verdict, and
 * the example's inputs may be varied. A preview belongs to one thread at a time. */
#ifndef MONGE_GRADER_PREVIEW_H
#define MONGE_GRADER_PREVIEW_H

#include "grader/course.h"
#include "renderer/sheet.h"
#include "script/dials.h"
#include "script/session.h"

typedef struct Preview Preview;

/* The example with some of its dials turned. */
typedef struct {
    Scene given, expected;
    Views views;
    Buffer dials;
    Buffer caveat; /* why nothing is expected of these inputs; empty if something is */
    bool draws;    /* the answer draws, rather than returns a value */
} Example;

/* `cancel` may be NULL. NULL on failure. */
Preview *preview_create(Launcher *launcher, const atomic_bool *cancel, Error *error);
void preview_free(Preview *preview);

/* Sets the example up, and fills in all of a request but its source. The request is good until the
 * next call. Another Exercise is read afresh from its folder. Free the example either way. */
bool preview_pose(Preview *preview, const Exercise *exercise, const Buffer *turns, Example *example,
                  Request *request, Error *error);

/* Appends the diagram of what an answer made of the example that was last posed. */
bool preview_draw(Preview *preview, const Outcome *outcome, Scene *yours, Error *error);

void preview_free_example(Example *example);

#endif
