/* Signals, turned into events that the main loop can poll for. */
#ifndef MONGE_TUTOR_SHELL_SIGNALS_H
#define MONGE_TUTOR_SHELL_SIGNALS_H

#include "support/error.h"

typedef enum {
    SIGNAL_NONE,
    SIGNAL_REDRAW, /* the terminal was resized, or the process continued */
    SIGNAL_INTERRUPT,
    SIGNAL_SUSPEND,
    SIGNAL_CHILD,
    SIGNAL_END
} Signal;

/* Call this before curses starts, which then installs no handlers of its own. */
bool signals_start(Error *error);
void signals_stop(void);

/* Should the process crash, it first puts back the terminal's modes as they were at signals_start
 * and writes `farewell`. */
void signals_set_farewell(const char *farewell);

/* Readable while a signal waits. */
int signals_descriptor(void);

/* The next signal, without waiting. */
Signal signals_take(void);

/* Stops the process as Ctrl-Z would have, and returns when it is continued. */
void signals_suspend(void);

#endif
