/* Time on a clock that never goes back. Only the difference of two readings means anything. */
#ifndef MONGE_SUPPORT_CLOCK_H
#define MONGE_SUPPORT_CLOCK_H

#include <stdint.h>

double clock_seconds(void);
int64_t clock_milliseconds(void);

#endif
