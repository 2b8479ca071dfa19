#include "script/api/roofs/section.h"

#include "script/api/solids/reading.h"

#define PROFILE_EXAMPLE "{{slope = 70, rise = 2}, {slope = 25}}"

Section section_usual(double eave) {
    return (Section){.side = {.pitches = {{0, eave, 1}}, .pitch_count = 1}};
}

static double read_size(lua_State *lua, int options, const char *name, double usual) {
    double size = reading_number(lua, options, name, usual);
    if (size < 0) {
        value_error(lua, "%s cannot be negative, but it is %f.", name, size);
    }
    value_require(lua, size <= SOLID_LARGEST ? GEOMETRY_OK : GEOMETRY_NOT_FINITE);
    return size;
}

static bool has(lua_State *lua, int options, const char *name) {
    bool found = lua_getfield(lua, options, name) != LUA_TNIL;
    lua_pop(lua, 1);
    return found;
}

static double read_gradient(lua_State *lua, int options) {
    double slope = reading_number(lua, options, "slope", 0);
    if (slope < 0 || slope > 89.9) {
        value_error(lua, "slope should be from 0 (flat) to 89.9 degrees, but it is %f.", slope);
    }
    Vector up = vector_cylindrical(1, slope, 0);
    return slope == 45 ? 1 : up.y / up.x;
}

/* Reads the stretch on top of the stack, and gives where the next starts. */
static RoofPitch read_pitch(lua_State *lua, RoofPitch *pitch, int number, bool last) {
    int stretch = lua_gettop(lua);
    if (!lua_istable(lua, stretch) || !has(lua, stretch, "slope")) {
        value_error(lua, "part %d of the profile needs a slope, as in " PROFILE_EXAMPLE ".",
                    number);
    }
    reading_allow(lua, stretch, "slope, rise, run");
    pitch->gradient = read_gradient(lua, stretch);
    double rise = read_size(lua, stretch, "rise", 0), run = read_size(lua, stretch, "run", 0);
    if (last && (rise > 0 || run > 0)) {
        value_error(lua, "the last part of a profile goes on until it meets another roof, so it "
                         "takes no rise or run. For a flat top, end with {slope = 0}.");
    }
    if (!last && ((rise > 0) == (run > 0) || (rise > 0 && pitch->gradient == 0))) {
        value_error(lua,
                    "part %d of the profile needs either a rise or a run (a run if it is flat), "
                    "as in " PROFILE_EXAMPLE ".",
                    number);
    }
    return rise > 0 ? (RoofPitch){pitch->inset + rise / pitch->gradient, pitch->height + rise, 0}
                    : (RoofPitch){pitch->inset + run, pitch->height + run * pitch->gradient, 0};
}

static void read_profile(lua_State *lua, int options, RoofSide *side) {
    size_t count = lua_getfield(lua, options, "profile") == LUA_TTABLE ? lua_rawlen(lua, -1) : 0;
    if (count < 1 || count > ROOF_MOST_PITCHES) {
        value_error(lua, "profile should be a list of 1 to %d parts, such as " PROFILE_EXAMPLE ".",
                    ROOF_MOST_PITCHES);
    }
    RoofPitch next = side->pitches[0];
    side->pitch_count = (uint32_t)count;
    for (size_t i = 0; i < count; i++) {
        side->pitches[i] = next;
        lua_rawgeti(lua, -1, (lua_Integer)i + 1);
        next = read_pitch(lua, &side->pitches[i], (int)i + 1, i + 1 == count);
        lua_pop(lua, 1);
    }
    lua_pop(lua, 1);
}

Section section_read(lua_State *lua, int options, Section usual) {
    if (!lua_istable(lua, options)) {
        return usual;
    }
    RoofSide *side = &usual.side;
    double was = side->pitches[0].height, eave = read_size(lua, options, "eave", was);
    for (size_t i = 0; i < side->pitch_count && eave != was; i++) {
        side->pitches[i].height = eave + (side->pitches[i].height - was);
    }
    side->overhang = read_size(lua, options, "overhang", side->overhang);
    bool sloped = has(lua, options, "slope"), profiled = has(lua, options, "profile");
    if (sloped && profiled) {
        value_error(lua, "give a slope or a profile, not both.");
    } else if (sloped) {
        side->pitches[0].gradient = read_gradient(lua, options);
        side->pitch_count = 1;
    } else if (profiled) {
        read_profile(lua, options, side);
    }
    usual.gable = has(lua, options, "gable") ? reading_flag(lua, options, "gable")
                                             : usual.gable && !sloped && !profiled;
    return usual;
}

RoofSide section_pop_side(lua_State *lua, const char *name, Section usual) {
    int options = lua_gettop(lua);
    if (!lua_isnil(lua, options) && !lua_istable(lua, options)) {
        value_error(lua,
                    "%s should be a table such as {slope = 30} or {gable = true}, but it is %s.",
                    name, value_describe(lua, options));
    }
    reading_allow(lua, options, SECTION_OPTIONS ", gable");
    Section section = section_read(lua, options, usual);
    section.side.pitch_count = section.gable ? 0 : section.side.pitch_count;
    lua_pop(lua, 1);
    return section.side;
}
