/* Keeps an editor and its file in step, and never loses what either held.
 *
 * A save replaces the file atomically. Just before, it reads the file: what someone else has put
 * there goes to a copy beside it first. When a save fails, the text goes to a rescue file in
 * another folder until one succeeds. */
#ifndef MONGE_TUTOR_SHELL_EDITOR_STORAGE_H
#define MONGE_TUTOR_SHELL_EDITOR_STORAGE_H

#include "tutor/shell/editor/editor.h"
#include "tutor/shell/watch.h"

/* Start with all zeros but for `path`, which must outlast it. */
typedef struct {
    const char *path;
    WatchedFile file; /* as it was last read or written */
    Buffer model;     /* the bytes that the editor's text last agreed with */
    uint64_t saved;   /* the revision that they hold */
    Error unreadable; /* why the file's bytes are not text; an empty message if they are */
    Error failure;    /* why the last save failed; an empty message if it did not */
    Buffer rescue;    /* the path of the rescue file, if there is one */
    bool rescued;     /* it holds the text that the last save failed to write */

    /* For the owner to report and clear. */
    Buffer copy;   /* the path where someone else's version was put */
    bool reworded; /* the file's encoding could not hold the text, so it is now UTF-8 */
} Storage;

bool storage_is_unsaved(const Storage *storage, const Editor *editor);

/* Looks at the file, unless there are unsaved edits, and returns whether it has changed. New text
 * comes into the editor as a change that can be undone. If the file has gone, the text stays. */
bool storage_watch(Storage *storage, Editor *editor);

/* Writes the text, whether or not it has changed. */
bool storage_save(Storage *storage, const Editor *editor, bool durable);

void storage_free(Storage *storage);

#endif
