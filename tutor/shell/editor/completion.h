/* What could go on from the word before the cursor, and how the call around it is used. */
#ifndef MONGE_TUTOR_SHELL_EDITOR_COMPLETION_H
#define MONGE_TUTOR_SHELL_EDITOR_COMPLETION_H

#include "script/reference.h"
#include "tutor/shell/editor/document.h"

enum { COMPLETION_LIMIT = 60 };

typedef struct {
    char name[48];
    const Entry *entry; /* NULL for the script's own name, and for a keyword */
    int line;           /* where the script first has the name; 0 if it is not the script's */
} Candidate;

typedef struct {
    Span word; /* what a candidate replaces */
    Candidate candidates[COMPLETION_LIMIT];
    int count, chosen;
} Completion;

/* Offers methods after a colon, fields after a dot, and otherwise names, the script's own first. A
 * word that is already a name comes first of all. There is nothing in a comment or a string. */
void completion_find(Completion *completion, const Document *document, size_t cursor);

/* What is known of the function whose brackets hold the cursor. False if there is none. */
bool completion_call(const Document *document, size_t cursor, Candidate *function);

/* Appends its signature, a newline and its summary. For the script's own name, those are the line
 * that first has it, and the comment above that. */
void completion_describe(const Candidate *candidate, const Document *document, Buffer *words);

#endif
