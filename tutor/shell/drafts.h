/* Exercises as they stand on disk now, so that an author sees each change in the running tutor. */
#ifndef MONGE_TUTOR_SHELL_DRAFTS_H
#define MONGE_TUTOR_SHELL_DRAFTS_H

#include "tutor/shell/tutor.h"

/* The present form of one of the course's exercises, whose folder has this watch_folder stamp.
 * It lasts until drafts_free, because a job or the judge may still hold an older one. NULL if the
 * files cannot be read. */
const Exercise *drafts_latest(Tutor *tutor, const Exercise *exercise, uint64_t stamp, Error *error);

/* Call this once the background thread has stopped. */
void drafts_free(Tutor *tutor);

#endif
