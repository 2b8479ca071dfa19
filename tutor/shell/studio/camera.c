#include "tutor/shell/studio/camera.h"

#include <stdio.h>
#include <string.h>

#include "renderer/cells.h"
#include "renderer/trace.h"

#define SLACK 2.0 /* how much too small a drawing may become before it is framed again */
#define SMALLEST 1e-9
#define LARGEST 1e12

static Sheet aimed(Sheet sheet, const Camera *camera) {
    sheet.scale = sheet.height / camera->size;
    sheet.panes[0].centre = camera->centre;
    return sheet;
}

static bool still_suits(const Sheet *sheet, const Sheet *fitted, const Layers *layers) {
    const Scene *main = layers->given || layers->expected ? layers->expected : layers->yours;
    return sheet->scale * SLACK > fitted->scale && sheet->scale < fitted->scale * SLACK &&
           !(layers->given && trace_outside(layers->given, sheet)) &&
           !(main && trace_outside(main, sheet));
}

Sheet camera_frame(Camera *camera, const Layers *layers, int columns, int rows, bool steady) {
    Sheet fitted = cells_fit(layers, &camera->view, columns, rows);
    if (camera->size > 0 && (camera->held || steady)) {
        Sheet sheet = aimed(fitted, camera);
        if (camera->held || still_suits(&sheet, &fitted, layers)) {
            return sheet;
        }
    }
    camera->centre = fitted.panes[0].centre;
    camera->size = fitted.height / fitted.scale;
    return fitted;
}

void camera_pan(Camera *camera, double across, double up) {
    camera->centre = vector_along(camera->centre, camera->view.right, -across * camera->size);
    camera->centre = vector_along(camera->centre, camera->view.up, -up * camera->size);
    camera->held = camera->turned = camera->size > 0;
}

void camera_zoom(Camera *camera, double factor) {
    double size = camera->size / factor;
    camera->size = (factor > 1 ? size > SMALLEST : size < LARGEST) ? size : camera->size;
    camera->held = camera->turned = camera->size > 0;
}

void camera_orbit(Camera *camera, double around, double up) {
    const View *view = &camera->view;
    double rise = vector_cross(view->right, view->up).z;
    double azimuth = atan2(-view->right.x, view->right.y) * 180 / M_PI + around;
    double altitude = atan2(rise, view->up.z) * 180 / M_PI + up;
    char name[32];
    snprintf(name, sizeof name, "%ld/%ld", lround(remainder(azimuth, 360)),
             lround(fmax(-90, fmin(90, altitude))));
    Views views;
    if (views_parse(name, &views, NULL)) {
        View turned = views.items[0];
        turned.hidden = view->hidden;
        turned.shaded = view->shaded;
        turned.cut = view->cut;
        camera->view = turned;
        camera->turned = true;
        camera->held = camera->size > 0;
    }
}

static int find(const View *views, int count, const View *view) {
    int index = 0;
    while (index < count && strcmp(views[index].name, view->name) != 0) {
        index++;
    }
    return index;
}

void camera_turn(Camera *camera, const Views *own) {
    Views standard = {0};
    views_parse("sheet", &standard, NULL);
    View all[2 * SHEET_VIEW_LIMIT];
    int count = 0;
    for (int i = 0; i < own->count + standard.count; i++) {
        const View *view = i < own->count ? &own->items[i] : &standard.items[i - own->count];
        if (find(all, count, view) == count) {
            all[count++] = *view;
        }
    }
    int next = find(all, count, &camera->view) + 1;
    *camera = (Camera){.view = next < count ? all[next]
                               : count      ? all[0]
                                            : camera->view,
                       .turned = true};
}
