/* Rendering drawings and comparing their pixels. A sheet passes as its text. */
#include <string.h>

#include "grader/likeness.h"
#include "grader/native/native.h"
#include "renderer/diagram.h"

/* views(text) -> nothing, or what is wrong with them */
static int check_views(lua_State *lua) {
    Views views;
    Error error;
    if (views_parse(luaL_checkstring(lua, 1), &views, &error)) {
        return 0;
    }
    lua_pushstring(lua, error.message);
    return 1;
}

static bool read_scene(Bytes drawing, Scene *scene, Error *error) {
    return wire_get_scene(drawing, INT64_MAX, scene) || ERROR_SET(error, "out of memory");
}

/* sheet(views, drawing) -> a sheet that frames it; views may be nil */
static int fit_sheet(lua_State *lua) {
    Bytes named = native_bytes(lua, 1);
    Bytes drawing = native_bytes(lua, 2);
    Scene scene = {0};
    Error error;
    Buffer text = {0};
    bool fitted = read_scene(drawing, &scene, &error);
    Views views = views_suited_to(&scene);
    fitted = fitted && (named.size == 0 || views_parse(named.data, &views, &error));
    if (fitted) {
        Sheet sheet = sheet_fit(&views, (const Scene *[]){&scene}, 1, SHEET_WIDTH, SHEET_HEIGHT);
        sheet_to_text(&sheet, &text);
    }
    scene_free(&scene);
    return fitted ? native_push_buffer(lua, &text) : native_fault(lua, error.message);
}

static bool render(const char *sheet_text, Bytes drawing, Image *image, bool *outside,
                   Error *error) {
    Sheet sheet;
    Scene scene = {0};
    bool drawn = (sheet_from_text(sheet_text, &sheet) || ERROR_SET(error, "a sheet is damaged")) &&
                 read_scene(drawing, &scene, error) &&
                 diagram_linework(&(Layers){.expected = &scene}, &sheet, image, outside, error);
    scene_free(&scene);
    return drawn;
}

/* Frees the reference. Pushes whether the drawing looks like it, and whether it leaves the frame.
 */
static int push_likeness(lua_State *lua, Image *reference, const char *sheet, Bytes drawing) {
    Image image = {0};
    Likeness likeness = {0};
    Error error;
    bool outside = false;
    bool compared = render(sheet, drawing, &image, &outside, &error) &&
                    likeness_compare(reference, &image, &likeness, NULL, &error);
    image_free(reference);
    image_free(&image);
    if (!compared) {
        return native_fault(lua, error.message);
    }
    lua_pushboolean(lua, likeness.same);
    lua_pushboolean(lua, outside);
    return 2;
}

/* look_alike(sheet, expected, actual) -> same, outside */
static int look_alike(lua_State *lua) {
    const char *sheet = luaL_checkstring(lua, 1);
    Bytes actual = native_bytes(lua, 3);
    Image reference = {0};
    Error error;
    if (!render(sheet, native_bytes(lua, 2), &reference, NULL, &error)) {
        return native_fault(lua, error.message);
    }
    return push_likeness(lua, &reference, sheet, actual);
}

/* look_like_file(path, sheet, drawing) -> the sheet used, same, outside. The picture's own sheet is
 * used if it carries one, so that a better way of framing leaves old references true. */
static int look_like_file(lua_State *lua) {
    const char *sheet = luaL_checkstring(lua, 2);
    Bytes drawing = native_bytes(lua, 3);
    Buffer *note = &host_of(lua)->scratch;
    Image reference = {0};
    Sheet carried;
    Error error;
    buffer_truncate(note, 0);
    if (!image_read(luaL_checkstring(lua, 1), &reference, note, &error)) {
        error_format(&error, "%s. monge bless draws it.", error.message);
        return native_fault(lua, error.message);
    }
    sheet = sheet_from_text(buffer_text(note), &carried) ? buffer_text(note) : sheet;
    push_likeness(lua, &reference, sheet, drawing);
    lua_pushstring(lua, sheet);
    lua_insert(lua, -3);
    return 3;
}

/* same_views(sheet, sheet) -> whether they hold the same views in one order, however framed */
static int same_views(lua_State *lua) {
    Sheet first, second;
    bool same = sheet_from_text(luaL_checkstring(lua, 1), &first) &&
                sheet_from_text(luaL_checkstring(lua, 2), &second) && first.count == second.count;
    for (int i = 0; same && i < first.count; i++) {
        const View *a = &first.panes[i].view, *b = &second.panes[i].view;
        same = strcmp(a->name, b->name) == 0 && a->hidden == b->hidden && a->shaded == b->shaded;
    }
    lua_pushboolean(lua, same);
    return 1;
}

/* write_reference(path, sheet, drawing) */
static int write_reference(lua_State *lua) {
    const char *path = luaL_checkstring(lua, 1);
    const char *sheet = luaL_checkstring(lua, 2);
    Image image = {0};
    Error error;
    bool written = render(sheet, native_bytes(lua, 3), &image, NULL, &error) &&
                   image_write(&image, sheet, path, &error);
    image_free(&image);
    return written ? 0 : native_fault(lua, error.message);
}

static int load_cairo(lua_State *lua) {
    (void)lua;
    diagram_load();
    return 0;
}

const luaL_Reg native_pictures[] = {{"load_cairo", load_cairo},
                                    {"check_views", check_views},
                                    {"sheet", fit_sheet},
                                    {"look_alike", look_alike},
                                    {"look_like_file", look_like_file},
                                    {"same_views", same_views},
                                    {"write_reference", write_reference},
                                    {0}};
