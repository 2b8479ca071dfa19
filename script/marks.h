/* Gives each loop of a script a hidden local, in which script/loops.c counts the loop's steps:
 *
 *     do local _monge_while_3 = 0 while ... end end
 *
 * The number is the loop's line. Being a local, the mark starts afresh whenever the loop does, and
 * is in sight only while it runs. No line moves, and what the script does is unchanged. */
#ifndef MONGE_SCRIPT_MARKS_H
#define MONGE_SCRIPT_MARKS_H

#include "support/buffer.h"

#define MARK_PREFIX "_monge_"
#define MARK_WHILE MARK_PREFIX "while_" /* also for repeat */
#define MARK_FOR MARK_PREFIX "for_"     /* a spare local follows it */
#define MARK_GOTO                                                                                  \
    MARK_PREFIX "goto_" /* lasts to the block's end; a jump back sets the next local */

/* Adds the marked source, which must have a zero after its end. Only a source that compiles is
 * sure to keep its meaning. The result may not compile, as when it has too many locals. */
void marks_add(const char *source, size_t size, Buffer *marked);

#endif
