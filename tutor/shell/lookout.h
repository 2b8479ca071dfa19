/* Says when files are worth looking at, so that an idle tutor can sleep. It only ever hastens a
 * look: what has changed is for watch.h to say. This is inotify, and off Linux it is always deaf.
 */
#ifndef MONGE_TUTOR_SHELL_LOOKOUT_H
#define MONGE_TUTOR_SHELL_LOOKOUT_H

#include <stdbool.h>

typedef struct {
    int descriptor; /* readable once something has happened; -1 if it never can be */
    bool deaf;      /* something heeded in this round may change without a sound */
} Lookout;

Lookout lookout_open(void);
void lookout_close(Lookout *lookout);

/* Starts a round of looking, and says whether anything has happened since the last. */
bool lookout_begin(Lookout *lookout);

/* Call these in each round, before looking: a folder may have been replaced since. */
void lookout_heed_folder(Lookout *lookout, const char *folder);
void lookout_heed_file(Lookout *lookout, const char *path);

#endif
