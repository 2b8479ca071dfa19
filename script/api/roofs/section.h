/* Reads the options that say what a side looks like in section. */
#ifndef MONGE_SCRIPT_API_ROOFS_SECTION_H
#define MONGE_SCRIPT_API_ROOFS_SECTION_H

#include "script/roofs.h"

#define SECTION_OPTIONS "eave, slope, profile, overhang"

/* Heights are from the ground. A gable keeps a profile, for a side that undoes `gable`. */
typedef struct {
    RoofSide side;
    bool gable;
} Section;

/* At 45 degrees, with no overhang. */
Section section_usual(double eave);

/* `usual`, changed by the options at an index. Their names are the caller's to check. */
Section section_read(lua_State *lua, int options, Section usual);

/* Pops one side's own options, or nil, and gives its section as roof_side_along takes it. */
RoofSide section_pop_side(lua_State *lua, const char *name, Section usual);

#endif
