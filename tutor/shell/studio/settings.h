/* Between dials and settings, which are "NAME=VALUE" as `monge run --set` takes them. The three
 * dials of a point or a vector make one setting, "at=1,2,0". */
#ifndef MONGE_TUTOR_SHELL_STUDIO_SETTINGS_H
#define MONGE_TUTOR_SHELL_STUDIO_SETTINGS_H

#include "script/dials.h"

typedef struct {
    const char *items[DIAL_LIMIT];
    size_t count;
    Buffer text; /* that they point into; free it afterwards */
} Settings;

/* A script given these has exactly the values of the dials. With `before` (may be NULL), only those
 * that differ from that list are given. */
Settings settings_of(const Buffer *dials, const Buffer *before);

/* Turns the dials of a setting, within their ranges. False, with nothing turned, if they are not in
 * the list or the value is of another type. */
bool settings_apply(Buffer *dials, const char *setting);

/* A copy of a list, to free, with every dial at its usual value. */
Buffer settings_usual(const Buffer *dials);

#endif
