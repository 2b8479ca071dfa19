/* The named views, and reading a list of them. */
#include "renderer/sheet.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "geometry/angle.h"
#include "renderer/stage.h"

static const char SEPARATORS[] = ", \t\n";

static const struct {
    const char *name, *alias;
    double azimuth, altitude;
} NAMED[] = {
    {"plan", "top", -90, 90},       {"front", "front", -90, 0},
    {"side", "right", 0, 0},        {"iso", "isometric", -45, 35.264389682754654},
    {"left", "left", 180, 0},       {"back", "back", 90, 0},
    {"bottom", "bottom", -90, -90},
};
enum { NAMED_PLAN = 0, NAMED_ISO = 3, NAMED_COUNT = sizeof NAMED / sizeof *NAMED };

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
static void add_view(Views *views, View view) {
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
static size_t read_name(const char *text, Views *views) {
    size_t length = strcspn(text, SEPARATORS), understood = 0;
    for (int i = 0; i < NAMED_COUNT; i++) {
        if (is_word(text, length, NAMED[i].name) || is_word(text, length, NAMED[i].alias) ||
            (i <= NAMED_ISO && is_word(text, length, "sheet"))) {
            add_view(views, view_named(i));
            understood = length;
        }
    }
    return understood;
}

static size_t read_angles(const char *text, Views *views) {
    char *middle, *end;
    double azimuth = strtod(text, &middle);
    const char *second = middle + (*middle == '/' ? 1 : strspn(middle, SEPARATORS));
    double altitude = strtod(second, &end);
    if (middle == text || second == middle || end == second || strcspn(end, SEPARATORS) > 0 ||
        !(fabs(azimuth) <= 360 && fabs(altitude) <= 90)) {
        return 0;
    }
    add_view(views, view_from(azimuth, altitude));
    return (size_t)(end - text);
}

bool views_parse(const char *text, Views *views, Error *error) {
    Views found = {0};
    const char *cursor = text + strspn(text, SEPARATORS);
    do {
        size_t length = read_name(cursor, &found);
        length = length ? length : read_angles(cursor, &found);
        if (!length) {
            return ERROR_SET(error,
                             "\"%.*s\" is not a view: use plan, front, side, left, back, bottom, "
                             "iso, sheet, or AZIMUTH/ALTITUDE in degrees (up to 360 and 90), "
                             "such as 30/20",
                             (int)strcspn(cursor, SEPARATORS), cursor);
        }
        cursor += length + strspn(cursor + length, SEPARATORS);
    } while (*cursor);
    if (found.count > SHEET_VIEW_LIMIT) {
        return ERROR_SET(error, "a sheet holds at most %d views", SHEET_VIEW_LIMIT);
    }
    *views = found;
    return true;
}

Views views_suited_to(const Scene *scene) {
    return (Views){{view_named(stage_is_flat(scene) ? NAMED_PLAN : NAMED_ISO)}, 1};
}
