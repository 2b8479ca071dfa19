/* The code pane: an editor on a file, which saves by itself, with searching and completion. */
#ifndef MONGE_TUTOR_SHELL_STUDIO_CODE_H
#define MONGE_TUTOR_SHELL_STUDIO_CODE_H

#include "tutor/shell/editor/completion.h"
#include "tutor/shell/editor/storage.h"
#include "tutor/shell/tutor.h"

/* Start one with all zeros but for `tutor` and `storage.path`. */
typedef struct {
    Tutor *tutor;
    Editor editor;
    Storage storage;
    int64_t save_due; /* 0 when nothing waits to be saved */

    Completion completion; /* on show while it has candidates */
    bool choosing;         /* the student has moved through them, so Enter takes one */
    bool writing;          /* the last key put in a character */

    bool finding, missed;
    Buffer query;
    size_t find_from;

    int64_t clicked; /* when the last click came */
} Code;

/* Saves if it is time to, or else looks at the file. Returns whether the file has changed. */
bool code_watch(Code *code);

/* Saves any edits now, and says so if it cannot. */
bool code_save(Code *code);

/* Takes what the student pressed while typing or finding. False if it is not for the code. */
bool code_take(Code *code, const Input *input, Command command, bool shifted);
void code_point(Code *code, const Input *input);

/* Paints the list of candidates beside the cursor, within an area. */
void code_paint_completion(const Code *code, Area area);

/* Adds what the student needs to know of searching, completing or the call that they are writing;
 * perhaps nothing. */
void code_add_advice(const Code *code, Page *page);

/* Saves, and frees all. Text that cannot be saved is left in the tutor's parting words. */
void code_close(Code *code);

#endif
