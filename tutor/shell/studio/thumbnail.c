#include "tutor/shell/studio/thumbnail.h"

#include <stdlib.h>
#include <string.h>

#include "script/run.h"
#include "tutor/shell/studio/camera.h"
#include "tutor/shell/studio/runner.h"
#include "tutor/shell/studio/settings.h"

typedef struct {
    Job job;
    Tutor *tutor;
    Thumbnail thumbnail;
    bool ran;
    Buffer source;
    Settings settings;
    ThumbnailReceiver *receive;
} Making;

static void run_variation(Making *making, const Tools *tools) {
    Thumbnail *thumbnail = &making->thumbnail;
    Limits limits = runner_limits();
    RunRequest request = {.name = "line",
                          .source = buffer_text(&making->source),
                          .settings = making->settings.items,
                          .setting_count = making->settings.count,
                          .inputs = making->tutor->inputs,
                          .limits = &limits,
                          .cancel = tools->cancel,
                          .model = MODEL_REPORTS,
                          .lenient = true};
    RunResult result;
    Error error;
    bool ran = run_script(tools->launcher, &request, &result, &error);
    const char *problem = ran ? buffer_text(&result.problem) : error.message;
    thumbnail->failed = *problem;
    if (ran && result.line) {
        buffer_add_text(&thumbnail->caption, "Line ");
        problem += strlen(request.name) + 1;
    }
    buffer_add(&thumbnail->caption, problem, strcspn(problem, "\n"));
    for (size_t i = 0; !thumbnail->failed && i < result.model.report_count; i++) {
        const Report *report = &result.model.reports[i];
        buffer_format(&thumbnail->caption, "%s%s %s", i ? "  " : "", report->name, report->text);
    }
    thumbnail->exhibit->yours = result.scene;
    result.scene = (Scene){0};
    run_result_free(&result);
}

static void run(Job *job, const Tools *tools) {
    Making *making = (Making *)job;
    Thumbnail *thumbnail = &making->thumbnail;
    Framing *framing = &thumbnail->framing;
    if (!making->ran) {
        run_variation(making, tools);
    }
    Layers layers = {.yours = &thumbnail->exhibit->yours};
    if (!layers.yours->count || atomic_load(tools->cancel)) {
        return;
    }
    Camera camera = {.view = framing->view.name[0] ? framing->view
                                                   : views_suited_to(layers.yours).items[0]};
    Sheet sheet = camera_frame(&camera, &layers, framing->columns, framing->rows, false);
    thumbnail->own_size = thumbnail->failed || !isfinite(camera.size) ? 0 : camera.size;
    if (framing->size > camera.size) {
        camera.size = framing->size;
        camera.held = true;
        sheet = camera_frame(&camera, &layers, framing->columns, framing->rows, false);
    }
    framing->size = fmax(framing->size, thumbnail->own_size);
    thumbnail->picture = picture_make(making->tutor->terminal, &layers, &sheet,
                                      (Emphasis){.dimmed = thumbnail->failed});
}

static void deliver(Job *job) {
    Making *making = (Making *)job;
    making->receive(job->owner, &making->thumbnail);
    making->thumbnail = (Thumbnail){0};
    making->tutor->changed = true;
}

static void free_making(Job *job) {
    Making *making = (Making *)job;
    thumbnail_free(making->tutor, &making->thumbnail);
    buffer_free(&making->source);
    buffer_free(&making->settings.text);
    free(making);
}

bool thumbnail_start(Screen *screen, const Thumbnail *old, const char *source, const Buffer *dials,
                     Framing framing, ThumbnailReceiver *receive) {
    Making *making = malloc(sizeof *making);
    Exhibit *exhibit = old->exhibit ? exhibit_hold(old->exhibit) : calloc(1, sizeof *exhibit);
    if (!making || !exhibit) {
        free(making);
        exhibit_drop(screen->tutor, exhibit);
        return false;
    }
    *making = (Making){{run, deliver, free_making, screen, NULL},
                       screen->tutor,
                       {old->number, exhibit, .failed = old->failed, .framing = framing},
                       old->exhibit != NULL,
                       .settings = settings_of(dials, NULL),
                       .receive = receive};
    buffer_add_text(&making->source, source);
    buffer_add_text(&making->thumbnail.caption, buffer_text(&old->caption));
    background_add(screen->tutor->background, &making->job);
    return true;
}

void thumbnail_free(Tutor *tutor, Thumbnail *thumbnail) {
    exhibit_drop(tutor, thumbnail->exhibit);
    buffer_free(&thumbnail->caption);
    picture_free(&thumbnail->picture);
    *thumbnail = (Thumbnail){0};
}
