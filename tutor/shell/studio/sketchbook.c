/* The screen of `monge studio`: a studio on any script, with no task and no verdict. */
#include <string.h>

#include "support/file.h"
#include "tutor/shell/studio/studio.h"

static void add_output(Studio *studio, Page *page, int width) {
    page_say(page, INK_PLAIN, buffer_text(&studio->runner.printed), width);
}

static void add_stem(Studio *studio, Buffer *stem) {
    const char *path = studio->code.storage.path, *ending = strrchr(file_name(path), '.');
    buffer_add(stem, path,
               ending && ending > file_name(path) ? (size_t)(ending - path) : strlen(path));
}

static void adjust(Studio *studio, Display *display, int *faulty) {
    (void)faulty;
    if (display->exhibit && !display->dimmed) {
        display->caption = !display->exhibit->yours.count ? "try draw(circle(ORIGIN, 1))"
                           : studio->runner.report.kind != OUTCOME_DONE ? "up to the error"
                                                                        : NULL;
    }
}

static void watch(Screen *screen) {
    studio_watch((Studio *)screen);
}

static void release(Screen *screen) {
    studio_close((Studio *)screen);
}

static const StudioKind WORDS = {
    .keys = KEYS_STUDIO, .result = add_output, .adjust = adjust, .export_stem = add_stem};

static const ScreenKind SKETCHBOOK = {.draw = studio_draw,
                                      .obey = studio_obey,
                                      .take = studio_take,
                                      .offers = studio_offers,
                                      .watch = watch,
                                      .release = release,
                                      .uses_mouse = true};

void sketchbook_open(Tutor *tutor, const char *path) {
    Studio *studio = tutor_push(tutor, &SKETCHBOOK, sizeof *studio, KEYS_STUDIO);
    if (studio && !studio_open(studio, &WORDS, path, NULL)) {
        tutor_pop(tutor);
    } else if (studio) {
        studio->screen.title = "Studio";
        studio_watch(studio);
        studio_edit(studio);
    }
}
