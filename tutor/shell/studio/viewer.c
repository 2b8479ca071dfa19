#include "tutor/shell/studio/viewer.h"

#include <stdlib.h>
#include <string.h>

#include "renderer/cells.h"
#include "renderer/export/export.h"
#include "support/file.h"
#include "tutor/shell/panel.h"

#define PAN_STEP 0.1
#define ZOOM_STEP 1.25
#define ORBIT_STEP 15.0
#define ORBIT_A_PIXEL 0.5
#define EXPORT_PIXELS 1200.0
#define CROWDED 0.2 /* a picture with more crowding than this is hard to read */

/* One piece of work on what is displayed: a picture, a pick or an export. */
typedef struct {
    Job job;
    Tutor *tutor;
    Display display;
    Camera camera;
    Area area;
    bool steady;
    unsigned moves;
    Sheet sheet;
    Picture picture;
    Spot click;
    int line;
    Buffer path;
    const char *ending;
    size_t omitted;
    Error error;
} Chore;

static Display hold(Display display) {
    exhibit_hold(display.exhibit);
    exhibit_hold(display.marked);
    return display;
}

static void drop(Tutor *tutor, Display display) {
    exhibit_drop(tutor, display.exhibit);
    exhibit_drop(tutor, display.marked);
}

static Layers layers_of(Display display) {
    const Exhibit *exhibit = display.exhibit;
    switch (display.showing) {
    case SHOW_SCRIPT:
        return (Layers){.yours = &exhibit->yours};
    case SHOW_ANSWER:
        return (Layers){.given = &exhibit->given, .expected = &exhibit->yours};
    default:
        return (Layers){&exhibit->given, &exhibit->expected,
                        display.showing == SHOW_COMPARISON ? &exhibit->yours : NULL};
    }
}

static void free_chore(Job *job) {
    Chore *chore = (Chore *)job;
    drop(chore->tutor, chore->display);
    picture_free(&chore->picture);
    buffer_free(&chore->path);
    free(chore);
}

/* NULL if there is nothing on display, or no memory. */
static Chore *create(Viewer *viewer, Display display, Job job) {
    Chore *chore = display.exhibit ? malloc(sizeof *chore) : NULL;
    if (chore) {
        *chore = (Chore){job,          viewer->tutor,  hold(display), viewer->camera,
                         viewer->area, viewer->steady, viewer->moves, .sheet = viewer->sheet};
    }
    return chore;
}

static void look(Chore *chore, View view, Emphasis emphasis) {
    Layers layers = layers_of(chore->display);
    bool steady = chore->steady && strcmp(view.name, chore->camera.view.name) == 0;
    chore->camera.view = view;
    chore->sheet =
        camera_frame(&chore->camera, &layers, chore->area.width, chore->area.height, steady);
    picture_free(&chore->picture);
    chore->picture = picture_make(chore->tutor->terminal, &layers, &chore->sheet, emphasis);
}

/* Lines run together in a small pane of characters, so an exercise's picture that is crowded gives
 * way to the first of its other views that is not. */
static void seek_clearer(Chore *chore, Camera camera, Emphasis emphasis) {
    const Views *views = &chore->display.exhibit->views;
    for (int i = 1; views->count > 1 && i <= views->count && chore->picture.crowding > CROWDED;
         i++) {
        chore->camera = camera;
        look(chore, views->items[i % views->count], emphasis);
    }
}

/* One view can hide a mistake, so a comparison moves to one that shows it. */
static void run_painting(Job *job, const Tools *tools) {
    (void)tools;
    Chore *chore = (Chore *)job;
    const Display *display = &chore->display;
    const Views *views = &display->exhibit->views;
    const Camera camera = chore->camera;
    Scene marked = {0};
    exhibit_gather(display->exhibit, display->line, &marked);
    Emphasis emphasis = {display->marked ? &display->marked->made : &marked,
                         .dimmed = display->dimmed};
    View first = camera.turned ? camera.view : views->items[0];
    for (int i = 0; display->showing == SHOW_COMPARISON && i < views->count; i++) {
        first = strcmp(views->items[i].name, camera.view.name) == 0 ? camera.view : first;
    }
    look(chore, first, emphasis);
    if ((display->showing == SHOW_AIM || display->showing == SHOW_ANSWER) && !camera.turned) {
        seek_clearer(chore, camera, emphasis);
    }
    bool seeking = display->showing == SHOW_COMPARISON && !camera.turned && views->count > 1;
    for (int i = 0; seeking && !chore->picture.differs && i <= views->count; i++) {
        if (i == views->count || strcmp(views->items[i].name, first.name) != 0) {
            chore->camera = camera;
            look(chore, i < views->count ? views->items[i] : first, emphasis);
        }
    }
    scene_free(&marked);
}

static void deliver_painting(Job *job) {
    Chore *chore = (Chore *)job;
    Viewer *viewer = job->owner;
    Picture picture = viewer->picture;
    Display shown = viewer->shown;
    viewer->picture = chore->picture;
    viewer->shown = chore->display;
    chore->picture = picture;
    chore->display = shown;
    viewer->sheet = chore->sheet;
    viewer->camera = chore->moves == viewer->moves ? chore->camera : viewer->camera;
    viewer->busy = false;
    viewer->tutor->changed = true;
}

/* One picture is made at a time, so a slow one skips the states that came and went meanwhile. */
static void start_painting(Viewer *viewer) {
    Chore *chore = create(viewer, viewer->wanted,
                          (Job){run_painting, deliver_painting, free_chore, viewer, NULL});
    if (chore) {
        viewer->stale = false;
        viewer->busy = true;
        viewer->steady =
            viewer->wanted.showing != SHOW_SCRIPT || viewer->wanted.exhibit->yours.count;
        background_add(viewer->tutor->painter, &chore->job);
    }
}

void viewer_show(Viewer *viewer, Display display) {
    Display old = viewer->wanted;
    if (display.exhibit && display.exhibit->views.count == 0) {
        display = (Display){0};
    }
    viewer->stale |= old.exhibit != display.exhibit || old.showing != display.showing ||
                     old.caption != display.caption || old.dimmed != display.dimmed ||
                     old.line != display.line || old.marked != display.marked;
    viewer->wanted = hold(display);
    drop(viewer->tutor, old);
}

static void add_labels(const Viewer *viewer, const char *state, const char *tip, Page *labels) {
    const Display *shown = &viewer->shown;
    if (shown->exhibit) {
        const char *after = state ? state : shown->caption ? shown->caption : "";
        drawing_add_view_name(labels, LOOK_BOLD, &viewer->sheet.panes[0].view,
                              viewer->area.width - (int)strlen(after) - (*after ? 4 : 2));
        page_format(labels, INK_PLAIN, "%s%s", shown->caption ? ": " : "",
                    shown->caption && !state ? shown->caption : "");
    } else {
        page_add(labels, LOOK_BOLD, "Nothing drawn yet");
    }
    page_format(labels, INK_ORANGE | LOOK_BOLD, "%s%s\n", state && !shown->caption ? ": " : "",
                state ? state : "");
    if (shown->exhibit && shown->showing == SHOW_COMPARISON && !shown->dimmed) {
        drawing_add_key(labels);
    } else if (shown->exhibit) {
        page_add(labels, INK_FAINT, tip);
    }
}

void viewer_paint(Viewer *viewer, Area box, bool focused, const char *state, const char *tip) {
    Area inside = {box.left + 1, box.top + 1, box.width - 2, box.height - 2};
    if (inside.width != viewer->area.width || inside.height != viewer->area.height) {
        viewer->stale = true;
        viewer->steady = false;
    }
    viewer->area = inside;
    viewer->stale |= !viewer->busy && picture_is_stale(viewer->tutor->terminal, &viewer->picture);
    if (viewer->stale && !viewer->busy && inside.width > 0 && inside.height > 0) {
        start_painting(viewer);
    }
    Page labels = {.ascii = viewer->tutor->ascii};
    add_labels(viewer, state, tip, &labels);
    picture_put(viewer->tutor->terminal, &viewer->picture, inside);
    panel_paint_box(
        viewer->tutor->terminal, box,
        (Box){.title = page_row(&labels, 0), .footer = page_row(&labels, 1), .focused = focused});
    page_clear(&labels);
}

static void moved(Viewer *viewer) {
    viewer->moves++;
    viewer->stale = true;
}

bool viewer_obey(Viewer *viewer, Command command) {
    Camera *camera = &viewer->camera;
    int across = (command == COMMAND_LEFT) - (command == COMMAND_RIGHT);
    int up = (command == COMMAND_DOWN) - (command == COMMAND_UP);
    int around = (command == COMMAND_ORBIT_RIGHT) - (command == COMMAND_ORBIT_LEFT);
    int over = (command == COMMAND_ORBIT_UP) - (command == COMMAND_ORBIT_DOWN);
    if (!viewer->shown.exhibit) {
        return false;
    }
    if (across || up) {
        camera_pan(camera, across * PAN_STEP, up * PAN_STEP);
    } else if (around || over) {
        camera_orbit(camera, around * ORBIT_STEP, over * ORBIT_STEP);
    } else if (command == COMMAND_INCREASE || command == COMMAND_DECREASE) {
        camera_zoom(camera, command == COMMAND_INCREASE ? ZOOM_STEP : 1 / ZOOM_STEP);
    } else if (command == COMMAND_USUAL) {
        *camera = (Camera){.view = camera->view, .turned = camera->turned};
    } else if (command == COMMAND_VIEW) {
        camera_turn(camera, &viewer->shown.exhibit->views);
    } else {
        return false;
    }
    moved(viewer);
    return true;
}

static void run_picking(Job *job, const Tools *tools) {
    (void)tools;
    Chore *chore = (Chore *)job;
    chore->line =
        exhibit_pick(chore->display.exhibit, &chore->sheet, chore->click.x, chore->click.y);
}

static void deliver_picking(Job *job) {
    Viewer *viewer = job->owner;
    const Chore *chore = (Chore *)job;
    viewer->picked = chore->line && chore->display.stand_in ? chore->display.stand_in : chore->line;
    viewer->tutor->changed = true;
}

void viewer_point(Viewer *viewer, const Input *input) {
    double x = (input->left - viewer->grip.left) * CELL_WIDTH;
    double y = (input->top - viewer->grip.top) * CELL_HEIGHT;
    if (input->key == PRESS_WHEEL_UP || input->key == PRESS_WHEEL_DOWN) {
        viewer_obey(viewer, input->key == PRESS_WHEEL_UP ? COMMAND_INCREASE : COMMAND_DECREASE);
    } else if (input->key == PRESS_DRAG && viewer->shown.exhibit) {
        input->other_button
            ? camera_orbit(&viewer->camera, -x * ORBIT_A_PIXEL, y * ORBIT_A_PIXEL)
            : camera_pan(&viewer->camera, x / viewer->sheet.height, -y / viewer->sheet.height);
        moved(viewer);
    } else if (input->key == PRESS_RELEASE && viewer->grip.key == PRESS_CLICK) {
        Chore *chore = create(viewer, viewer->shown,
                              (Job){run_picking, deliver_picking, free_chore, viewer, NULL});
        if (chore) {
            chore->click = picture_spot(&viewer->picture, input->left - viewer->area.left,
                                        input->top - viewer->area.top);
            background_add(viewer->tutor->painter, &chore->job);
        }
    }
    viewer->grip = *input;
}

static void run_export(Job *job, const Tools *tools) {
    (void)tools;
    Chore *chore = (Chore *)job;
    Layers layers = layers_of(chore->display);
    double enlargement = EXPORT_PIXELS / fmax(chore->sheet.width, chore->sheet.height);
    Sheet sheet = camera_frame(&chore->camera, &layers, (int)ceil(chore->area.width * enlargement),
                               (int)ceil(chore->area.height * enlargement), false);
    size_t stem = chore->path.size;
    buffer_add_text(&chore->path, chore->ending);
    for (int number = 2; file_exists(buffer_text(&chore->path)); number++) {
        buffer_truncate(&chore->path, stem);
        buffer_format(&chore->path, "-%d%s", number, chore->ending);
    }
    export_write(&(ExportRequest){layers, &sheet, false}, buffer_text(&chore->path),
                 &chore->omitted, &chore->error);
}

static void deliver_export(Job *job) {
    Chore *chore = (Chore *)job;
    if (chore->error.message[0]) {
        tutor_tell(chore->tutor, INK_RED, "The drawing was not exported. %s", chore->error.message);
    } else {
        tutor_tell_path(chore->tutor, "Wrote the drawing to ", buffer_text(&chore->path));
        if (chore->omitted > 0) {
            tutor_tell(chore->tutor, INK_PLAIN,
                       "Shapes that this format cannot hold were left out.");
        }
    }
}

void viewer_next_format(Viewer *viewer) {
    size_t *format = &viewer->tutor->export_format;
    *format = export_ending(*format + 1) ? *format + 1 : 0;
    tutor_tell(viewer->tutor, INK_PLAIN, "o now exports a %s file. O changes that again.",
               export_ending(*format));
}

void viewer_export(Viewer *viewer, const char *stem) {
    /* It is the tutor's, so that it is still written if the student moves on at once. */
    Chore *chore = create(viewer, viewer->shown,
                          (Job){run_export, deliver_export, free_chore, viewer->tutor, NULL});
    if (chore) {
        buffer_add_text(&chore->path, stem);
        chore->ending = export_ending(viewer->tutor->export_format);
        background_add(viewer->tutor->painter, &chore->job);
    } else {
        tutor_tell(viewer->tutor, INK_PLAIN, "There is no drawing to export yet.");
    }
}

void viewer_close(Viewer *viewer) {
    background_cancel(viewer->tutor->painter, viewer);
    drop(viewer->tutor, viewer->wanted);
    drop(viewer->tutor, viewer->shown);
    picture_free(&viewer->picture);
}
