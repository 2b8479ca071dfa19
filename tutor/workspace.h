/* A student's folder: their answers, as UNIT/ID.lua, and their progress.
 *
 *   02-vectors/project-vector.lua   an answer
 *   pictures/project-vector/        its diagrams
 *   gallery/my-tree-roof.lua        their copy of a model from the gallery
 *   earlier-answers/                copies kept by a reset, as ID-DATE-TIME-N.txt
 *   .monge/                         progress; this folder marks a workspace
 *
 * One thread at a time may use a Workspace.
 *
 * Nothing here ever overwrites an answer. Every change to progress is written at once, atomically
 * and under a lock, on top of what another tutor may have written meanwhile. */
#ifndef MONGE_TUTOR_WORKSPACE_H
#define MONGE_TUTOR_WORKSPACE_H

#include "grader/course.h"
#include "support/buffer.h"

typedef struct Workspace Workspace;

/* Where the workspace is: `given` if not NULL, else the one that the current folder is in, else
 * ~/monge. An absolute path to free(), or NULL on failure. It need not exist yet. */
char *workspace_locate(const char *given, Error *error);

/* With `writable`, makes the workspace if it is new, and sets a damaged progress file aside.
 * Without, nothing is ever written, progress changes only in memory, and a missing workspace reads
 * as empty. Progress from a newer release is refused, untouched. NULL on failure. */
Workspace *workspace_open(const char *root, bool writable, Error *error);
void workspace_close(Workspace *workspace);
const char *workspace_root(const Workspace *workspace);

/* True when progress was damaged or lost although there are answers. The caller then grades each
 * answer, records it, and calls workspace_rebuilt; until then this stays true, across restarts. */
bool workspace_needs_rebuilding(const Workspace *workspace);
bool workspace_rebuilt(Workspace *workspace, Error *error);

/* The path of an exercise's answer, to free(), whether or not it exists. An answer is found again
 * after its unit was renumbered or the exercise moved to another unit. */
char *workspace_answer_path(const Workspace *workspace, const Exercise *exercise);

/* Copies the starter there if there is no answer yet. */
bool workspace_begin(Workspace *workspace, const Exercise *exercise, Error *error);

/* Keeps a copy of the answer under a new name, appended to `kept`; then restores the starter.
 * If there was no answer, nothing is appended. */
bool workspace_reset(Workspace *workspace, const Exercise *exercise, Buffer *kept, Error *error);

/* A folder for an exercise's pictures, to free(); it may not exist yet. */
char *workspace_picture_folder(const Workspace *workspace, const Exercise *exercise);

/* Where their copy of a file of the gallery goes, to free(). It is named so that nobody takes it
 * for the answer to an exercise of the same name. */
char *workspace_gallery_path(const Workspace *workspace, const char *name);

/* Progress, by the id of a lesson or an exercise. */
typedef struct {
    bool done;  /* a lesson was read, or an exercise has passed; this is never taken back */
    bool tried; /* an answer other than the starter was graded */
    int hints;  /* how many have been shown */
} Progress;

Progress workspace_progress(const Workspace *workspace, const char *id);

/* Merges: flags only turn on and `hints` only grows. If writing fails, the change is kept in
 * memory and goes out with the next write that succeeds, or on closing. */
bool workspace_record(Workspace *workspace, const char *id, Progress progress, Error *error);

/* The id of the step where the student left off; NULL in a new workspace. */
const char *workspace_place(const Workspace *workspace);
bool workspace_set_place(Workspace *workspace, const char *id, Error *error);

#endif
