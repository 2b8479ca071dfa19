/* The screen of `monge studio`: a studio on any script, with no task and no verdict. */
#include <string.h>

#include "support/file.h"
#include "tutor/shell/studio/studio.h"

static void add_output(Studio *studio, Page *page, int width) {
    const Model *model = &studio->runner.model;
    Page reports = {.ascii = page->ascii};
    for (size_t i = 0; i < model->report_count; i++) {
        page_add(&reports, INK_PLAIN, i ? "   " : "");
        page_format(&reports, LOOK_JOINED, "%s ", model->reports[i].name);
        page_add(&reports, LOOK_BOLD, model->reports[i].text);
    }
    page_pour(page, &reports, INK_PLAIN, "", width);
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

/* Whether Esc has nothing left to undo but the visit itself. */
static bool is_leaving(const Screen *screen) {
    return screen->below && !studio_offers(screen, COMMAND_CLOSE);
}

static void obey(Screen *screen, Command command) {
    Studio *studio = (Studio *)screen;
    if (command == COMMAND_RECORD) {
        recorder_record(studio);
    } else if (command == COMMAND_BROWSE) {
        browser_open(studio);
    } else if (command != COMMAND_CLOSE || !is_leaving(screen)) {
        studio_obey(screen, command);
    } else if (code_save(&studio->code)) {
        tutor_pop(screen->tutor);
    }
}

static bool offers(const Screen *screen, Command command) {
    return studio_offers(screen, command) || (command == COMMAND_CLOSE && is_leaving(screen));
}

static void release(Screen *screen) {
    studio_close((Studio *)screen);
}

static const StudioKind WORDS = {
    .keys = KEYS_STUDIO, .result = add_output, .adjust = adjust, .export_stem = add_stem};

static const ScreenKind SKETCHBOOK = {.draw = studio_draw,
                                      .obey = obey,
                                      .take = studio_take,
                                      .offers = offers,
                                      .watch = watch,
                                      .release = release,
                                      .uses_mouse = true};

static Studio *push(Tutor *tutor, const char *path) {
    Studio *studio = tutor_push(tutor, &SKETCHBOOK, sizeof *studio, KEYS_STUDIO);
    if (studio && !studio_open(studio, &WORDS, path, NULL)) {
        tutor_pop(tutor);
        return NULL;
    }
    if (studio) {
        studio->screen.title = "Studio";
        studio_watch(studio);
    }
    return studio;
}

void sketchbook_open(Tutor *tutor, const char *path) {
    Studio *studio = push(tutor, path);
    if (studio) {
        studio_edit(studio);
    }
}

void sketchbook_visit(Tutor *tutor, const char *path) {
    push(tutor, path);
}
