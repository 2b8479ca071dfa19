/* Grades answers. The tutor, `check` and `grade` all come through here.
 *
 * A judge works out an exercise's cases and expected results once, and keeps them. It belongs to
 * one thread at a time; several judges may share a launcher. */
#ifndef MONGE_GRADER_JUDGE_H
#define MONGE_GRADER_JUDGE_H

#include <stdatomic.h>
#include <stdint.h>

#include "grader/course.h"
#include "grader/result.h"
#include "script/launcher.h"
#include "script/memo.h"

enum { JUDGE_DEFAULT_SEED = 1 };

typedef struct Judge Judge;

/* `cancel` may be NULL. While another thread holds it true, grading ends within moments with
 * RESULT_FAULT, and the judge stays usable. Returns NULL on failure. */
Judge *judge_create(Launcher *launcher, int64_t seed, const atomic_bool *cancel, Error *error);
void judge_free(Judge *judge);

/* Judges that share a memo run a solution or a known mistake once between them. */
void judge_share(Judge *judge, Memo *memo);

/* Grades a file's bytes, in any encoding; `name` is what messages call the file. The result is
 * always filled in, and is the caller's to free. */
void judge_grade(Judge *judge, const Exercise *exercise, const char *name, const void *bytes,
                 size_t size, Result *result);

/* The same for a file on disk. One that cannot be read is RESULT_ERROR. */
void judge_grade_file(Judge *judge, const Exercise *exercise, const char *path, Result *result);

/* Drops what the judge has worked out, so that it reads the course's files again. */
void judge_forget(Judge *judge);

#endif
