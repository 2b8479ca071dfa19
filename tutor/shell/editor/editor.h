/* A modeless editor: a document with a cursor, a selection and a window onto it. */
#ifndef MONGE_TUTOR_SHELL_EDITOR_EDITOR_H
#define MONGE_TUTOR_SHELL_EDITOR_EDITOR_H

#include "tutor/shell/editor/rows.h"
#include "tutor/shell/keys.h"

/* What the last change was, so that a run of the same kind is undone as one. */
typedef enum { STROKE_OTHER, STROKE_TYPING, STROKE_ERASING, STROKE_NUDGING } Stroke;

/* Start with all zeros. */
typedef struct {
    Document document;
    size_t cursor, anchor; /* the selection lies between them */
    int goal;              /* one more than the column that moving up and down aims for, or 0 */
    Stroke stroke;
    bool full; /* a change was refused for its size; for the owner to report and clear */

    Rows rows;
    Area area;     /* where the text was last painted */
    int top;       /* the first row on show */
    bool roaming;  /* the window was scrolled away from the cursor */
    Buffer looks;  /* one for each byte */
    uint64_t seen; /* the revision that they are for */
} Editor;

/* Makes the text equal to another by the least change, which can be undone. */
void editor_adopt(Editor *editor, const Buffer *text);

/* Moves the cursor, and unfolds what hides it. With `selecting` the anchor stays. */
void editor_move(Editor *editor, size_t offset, bool selecting);
void editor_go_to_line(Editor *editor, int line);
int editor_line(const Editor *editor);
Span editor_selection(const Editor *editor);

/* Replaces a span, and leaves the cursor after the new text. False if it was refused. */
bool editor_replace(Editor *editor, Span span, const char *bytes, size_t size, bool joined);

void editor_type(Editor *editor, uint32_t character);

/* Takes any bytes: line ends become LF, and controls are left out. It indents nothing. */
void editor_paste(Editor *editor, const Buffer *bytes);

/* Puts the selection, or else the cursor's line, in `clipboard`. */
void editor_copy(Editor *editor, Buffer *clipboard, bool cutting);

/* Each returns false for a command that is not its own. */
bool editor_travel(Editor *editor, Command command, bool selecting);
bool editor_change(Editor *editor, Command command);

/* Selects the word at the cursor. */
void editor_select_word(Editor *editor);

/* Selects the nearest match from an offset on, or before it, going round the ends. Capitals matter
 * only if the query has one. */
bool editor_find(Editor *editor, const char *query, size_t from, bool backwards);

/* Folds the function around the cursor, or unfolds it. False if there is none. */
bool editor_fold(Editor *editor);

/* Adds so many units of its last digit to the number at the cursor. False if there is none. */
bool editor_nudge(Editor *editor, int units);

/* Paints numbered rows, with a pointer at line `faulty` (0 for none). */
void editor_paint(Editor *editor, Terminal *terminal, Area area, int faulty);

/* How many rows the text needs in an area of this width. */
int editor_height(Editor *editor, int width);

/* Where on the screen the cursor was painted. False if it is out of view. */
bool editor_cursor_place(const Editor *editor, int *left, int *top);
size_t editor_offset_at(Editor *editor, int left, int top);

void editor_free(Editor *editor);

#endif
