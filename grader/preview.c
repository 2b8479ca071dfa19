#include "grader/preview.h"

#include <stdlib.h>

#include "geometry/solid/cache.h"
#include "geometry/solid/figure.h"
#include "grader/judge.h"
#include "grader/native/native.h"
#include "script/transfer.h"
#include "support/text.h"

struct Preview {
    Host *host;
    Session pattern;
    const Exercise *exercise;
    Buffer cases;
    SolidCache *solids; /* outlasts the answers, so that an edit evaluates only what it changed */
};

typedef struct {
    Preview *preview;
    const Exercise *exercise;
    const Buffer *turns;
    Example *example;
    Request *request;
} Posing;

typedef struct {
    const Outcome *outcome;
    Scene *yours;
} Drawing;

Preview *preview_create(Launcher *launcher, const atomic_bool *cancel, Error *error) {
    Preview *preview = calloc(1, sizeof *preview);
    if (!preview) {
        error_format(error, "out of memory");
        return NULL;
    }
    preview->pattern = (Session){.launcher = launcher, .cancel = cancel};
    preview->host = native_host_create(&preview->pattern, error);
    if (!preview->host) {
        free(preview);
        return NULL;
    }
    return preview;
}

void preview_free(Preview *preview) {
    if (preview) {
        host_free(preview->host);
        buffer_free(&preview->cases);
        solid_cache_free(preview->solids);
        free(preview);
    }
}

static void describe_posing(lua_State *lua, void *data) {
    const Posing *posing = data;
    native_set_text(lua, "folder", posing->exercise->folder);
    native_set_integer(lua, "seed", JUDGE_DEFAULT_SEED);
    native_set_flag(lua, "afresh", posing->exercise != posing->preview->exercise);
    native_set_bytes(lua, "key", wire_bytes_of(posing->turns));
    dials_push_turns(lua, wire_bytes_of(posing->turns));
    lua_setfield(lua, -2, "turns");
}

/* The module keeps its answer, so the request can borrow from it. */
static void read_pose(lua_State *lua, void *data) {
    const Posing *posing = data;
    Example *example = posing->example;
    Buffer *cases = &posing->preview->cases;
    buffer_truncate(cases, 0);
    lua_getfield(lua, 1, "dials");
    dials_put(lua, -1, cases);
    dials_get(wire_bytes_of(cases), &example->dials);
    buffer_truncate(cases, 0);
    wire_put_bytes(cases, native_get_bytes(lua, 1, "packed"));
    *posing->request = (Request){.limits = native_limits(lua, 1),
                                 .function = native_get_bytes(lua, 1, "name"),
                                 .forbidden = native_get_bytes(lua, 1, "forbidden"),
                                 .probe = native_get_bytes(lua, 1, "probe"),
                                 .cases = wire_bytes_of(cases),
                                 .case_count = 1};
    Bytes caveat = native_get_bytes(lua, 1, "caveat");
    text_add_safe(&example->caveat, caveat.data, caveat.size);
    example->draws = native_get_flag(lua, 1, "draws");
    wire_get_scene(native_get_bytes(lua, 1, "given"), INT64_MAX, &example->given);
    wire_get_scene(native_get_bytes(lua, 1, "expected"), INT64_MAX, &example->expected);
    Sheet sheet = {0};
    sheet_from_text(native_get_bytes(lua, 1, "sheet").data, &sheet);
    for (int i = 0; i < sheet.count; i++) {
        example->views.items[example->views.count++] = sheet.panes[i].view;
    }
}

bool preview_pose(Preview *preview, const Exercise *exercise, const Buffer *turns, Example *example,
                  Request *request, Error *error) {
    *example = (Example){0};
    bool posed = native_call(preview->host, "grader.preview", "pose", describe_posing, read_pose,
                             &(Posing){preview, exercise, turns, example, request}, error);
    preview->exercise = posed ? exercise : preview->exercise;
    return posed;
}

static void describe_outcome(lua_State *lua, void *data) {
    const Outcome *outcome = ((const Drawing *)data)->outcome;
    int64_t weight = 0;
    bool sound = native_check_drawing(lua, outcome->drawing, &weight);
    native_set_bytes(lua, "drawing", sound ? outcome->drawing : wire_text(NULL));
    lua_newtable(lua);
    int count = transfer_push(lua, outcome->values);
    for (int i = count; i > 0; i--) {
        lua_rawseti(lua, -1 - i, i);
    }
    lua_setfield(lua, -2, "values");
    native_set_text(lua, "kind", outcome->kind == OUTCOME_DONE && count >= 0 ? "done" : "raised");
}

static void read_drawing(lua_State *lua, void *data) {
    wire_get_scene(native_bytes(lua, 1), INT64_MAX, ((Drawing *)data)->yours);
}

bool preview_draw(Preview *preview, const Outcome *outcome, Scene *yours, Error *error) {
    preview->solids = preview->solids ? preview->solids : solid_cache_new(SOLID_CACHE_BYTES);
    scene_lend_cache(yours, preview->solids);
    bool drawn = native_call(preview->host, "grader.preview", "draw", describe_outcome,
                             read_drawing, &(Drawing){outcome, yours}, error);
    scene_return_cache(yours, preview->solids);
    return drawn;
}

void preview_free_example(Example *example) {
    scene_free(&example->given);
    scene_free(&example->expected);
    buffer_free(&example->dials);
    buffer_free(&example->caveat);
}
