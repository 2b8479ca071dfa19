/* Shows the line of a script that a message is about. */
#ifndef MONGE_SCRIPT_EXCERPT_H
#define MONGE_SCRIPT_EXCERPT_H

#include "script/wire.h"

/* Appends "file:line: problem", or "file: problem" for line 0, on one line and safe to show. */
void excerpt_add_problem(Buffer *text, const char *file, int line, Bytes problem);

/* Appends "    3 | code" with no line end; or nothing, if there is no such line or it is blank. */
void excerpt_add_line(Buffer *text, Bytes source, int line);

#endif
