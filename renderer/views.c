/* The named views, reading a list of them, and their titles. */
#include "renderer/sheet.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "geometry/angle.h"
#include "renderer/stage.h"
#include "support/buffer.h"

static const char SEPARATORS[] = ", \t\n", ENDINGS[] = ", \t\n:";
static const char *const HIDDEN_WORDS[HIDDEN_COUNT] = {"removed", "dashed", "wire"};

static const struct {
    const char *name, *alias;
    double azimuth, altitude;
} NAMED[] = {
    {"plan", "top", -90, 90},       {"front", "front", -90, 0},
    {"side", "right", 0, 0},        {"iso", "isometric", -45, 35.264389682754654},
    {"left", "left", 180, 0},       {"back", "back", 90, 0},
    {"bottom", "bottom", -90, -90},
};
enum { NAMED_PLAN, NAMED_FRONT, NAMED_SIDE, NAMED_ISO, NAMED_COUNT = sizeof NAMED / sizeof *NAMED };

static View view_from(double azimuth, double altitude) {
    double sine = angle_sine(azimuth), cosine = angle_cosine(azimuth), rise = angle_sine(altitude);
    View view = {.right = {-sine, cosine, 0},
                 .up = {-rise * cosine, -rise * sine, angle_cosine(altitude)}};
    snprintf(view.name, sizeof view.name, "%g/%g", azimuth, altitude);
    return view;
}

static View view_named(int index) {
    View view = view_from(NAMED[index].azimuth, NAMED[index].altitude);
    snprintf(view.name, sizeof view.name, "%s", NAMED[index].name);
    return view;
}

/* Counts past the limit, so that the caller can report it once. A repeated view is dropped. */
static void add_view(Views *views, View view, Cut cut) {
    view.cut = cut;
    if (cut.axis) {
        size_t length = strlen(view.name);
        snprintf(view.name + length, sizeof view.name - length, cut.middle ? ":%c" : ":%c=%g",
                 'w' + cut.axis, cut.at);
    }
    for (int i = 0; i < views->count && i < SHEET_VIEW_LIMIT; i++) {
        if (strcmp(views->items[i].name, view.name) == 0) {
            return;
        }
    }
    if (views->count < SHEET_VIEW_LIMIT) {
        views->items[views->count] = view;
    }
    views->count++;
}

static bool is_word(const char *text, size_t length, const char *word) {
    return strlen(word) == length && strncasecmp(text, word, length) == 0;
}

/* Each of these returns how many bytes it understood. */
static size_t read_cut(const char *text, Cut *cut) {
    int letter = *text == ':' ? tolower((unsigned char)text[1]) : 0;
    if (letter < 'x' || letter > 'z') {
        return 0;
    }
    char *end = NULL;
    *cut = (Cut){letter - 'w', text[2] != '=', text[2] == '=' ? strtod(text + 3, &end) : 0};
    return cut->middle ? 2 : end > text + 3 && fabs(cut->at) < 1e100 ? (size_t)(end - text) : 0;
}

static size_t read_look(const char *text, View *look) {
    size_t length = strcspn(text, SEPARATORS);
    for (int i = 0; i < HIDDEN_COUNT; i++) {
        if (is_word(text, length, HIDDEN_WORDS[i])) {
            look->hidden = (Hidden)i;
            return length;
        }
    }
    bool shaded = is_word(text, length, "shaded");
    look->shaded |= shaded;
    return shaded ? length : 0;
}

static size_t read_name(const char *text, Views *views) {
    Cut cut = {0};
    size_t length = strcspn(text, ENDINGS), understood = 0;
    size_t whole = length + read_cut(text + length, &cut);
    if (strcspn(text + whole, SEPARATORS) > 0) {
        return 0;
    }
    if (is_word(text, length, "section")) {
        cut = cut.axis ? cut : (Cut){2, true, 0};
        add_view(views, view_named(NAMED_ISO - cut.axis), cut);
        return whole;
    }
    for (int i = 0; i < NAMED_COUNT; i++) {
        if (is_word(text, length, NAMED[i].name) || is_word(text, length, NAMED[i].alias) ||
            (i <= NAMED_ISO && is_word(text, length, "sheet"))) {
            add_view(views, view_named(i), cut);
            understood = whole;
        }
    }
    return understood;
}

static size_t read_angles(const char *text, Views *views) {
    char *middle, *end;
    double azimuth = strtod(text, &middle);
    const char *second = middle + (*middle == '/' ? 1 : strspn(middle, SEPARATORS));
    double altitude = strtod(second, &end);
    Cut cut = {0};
    const char *rest = end + read_cut(end, &cut);
    if (middle == text || second == middle || end == second || strcspn(rest, SEPARATORS) > 0 ||
        !(fabs(azimuth) <= 360 && fabs(altitude) <= 90)) {
        return 0;
    }
    add_view(views, view_from(azimuth, altitude), cut);
    return (size_t)(rest - text);
}

bool views_parse(const char *text, Views *views, Error *error) {
    Views found = {0};
    View look = {0};
    const char *cursor = text + strspn(text, SEPARATORS);
    do {
        size_t length = read_name(cursor, &found);
        length = length ? length : read_angles(cursor, &found);
        length = length ? length : read_look(cursor, &look);
        if (!length) {
            return ERROR_SET(error,
                             "\"%.*s\" is not a view: use plan, front, side, left, back, bottom, "
                             "iso, sheet, or AZIMUTH/ALTITUDE in degrees (up to 360 and 90), "
                             "such as 30/20. A section is section, or section:z=1.5. Add dashed, "
                             "wire or shaded to change the look",
                             (int)strcspn(cursor, SEPARATORS), cursor);
        }
        cursor += length + strspn(cursor + length, SEPARATORS);
    } while (*cursor);
    if (found.count > SHEET_VIEW_LIMIT) {
        return ERROR_SET(error, "a sheet holds at most %d views", SHEET_VIEW_LIMIT);
    }
    if (found.count == 0) {
        add_view(&found, view_named(NAMED_ISO), look.cut);
    }
    for (int i = 0; i < found.count; i++) {
        found.items[i].hidden = look.hidden;
        found.items[i].shaded = look.shaded;
    }
    *views = found;
    return true;
}

Vector views_cut_axis(const View *view) {
    return (Vector){view->cut.axis == 1, view->cut.axis == 2, view->cut.axis == 3};
}

/* Where the viewer of a view given by its angles stands, in the words of the named views. */
static void add_standpoint(Buffer *title, const View *view) {
    Vector eye = vector_cross(view->right, view->up);
    const char *depth = eye.y < -STAGE_ALIGNED ? "front" : eye.y > STAGE_ALIGNED ? "back" : "";
    const char *side = eye.x < -STAGE_ALIGNED ? "left" : eye.x > STAGE_ALIGNED ? "right" : "";
    bool corner = *depth && *side;
    if (!*depth && !*side) {
        buffer_add_text(title, eye.z > 0 ? "top" : "bottom");
        return;
    }
    /* A corner is usually seen from above, so that goes without saying. */
    const char *height = eye.z < -STAGE_ALIGNED             ? "below "
                         : eye.z > STAGE_ALIGNED && !corner ? "above "
                                                            : "";
    buffer_format(title, "%s%s%s%s", height, depth, corner ? "-" : "", side);
}

static void add_angles(Buffer *title, const View *view) {
    char *slash = NULL;
    double azimuth = strtod(view->name, &slash), altitude = strtod(slash + 1, NULL);
    buffer_format(title, " (%g° round, %g° %s)", azimuth, fabs(altitude),
                  altitude < 0 ? "down" : "up");
}

void views_title(const View *view, bool brief, char title[VIEW_TITLE_SIZE]) {
    size_t length = strcspn(view->name, ":");
    bool facing =
        fabs(vector_dot(views_cut_axis(view), vector_cross(view->right, view->up))) > 0.999;
    Buffer words = {0};
    if (facing || (brief && view->cut.axis)) {
        buffer_add_text(&words, facing ? "section" : "cutaway");
    } else if (strchr(view->name, '/')) {
        add_standpoint(&words, view);
        if (!brief) {
            add_angles(&words, view);
        }
    } else if (is_word(view->name, length, "iso")) {
        buffer_add_text(&words, "isometric");
    } else {
        buffer_add(&words, view->name, length);
    }
    if (view->cut.axis && !brief) {
        buffer_format(&words, "%s at %c = %.4g", facing ? "" : ", cut", 'w' + view->cut.axis,
                      view->cut.at + 0.0);
    }
    snprintf(title, VIEW_TITLE_SIZE, "%s", buffer_text(&words));
    title[0] = (char)toupper((unsigned char)title[0]);
    buffer_free(&words);
}

Views views_suited_to(const Scene *scene) {
    return (Views){{view_named(stage_is_flat(scene) ? NAMED_PLAN : NAMED_ISO)}, 1};
}
