/* A side pane with a slider for each dial of the running script, or of the exercise's example. */
#include <string.h>
#include <sys/param.h>

#include "tutor/shell/studio/studio.h"

enum { VALUE_WIDTH = 7, LEAP = 10, STEPS_EACH_WAY = 10 };

typedef struct {
    int chosen, top;
    Area track;       /* where the bars were painted */
    double low, high; /* the ends of the one that the mouse holds */
} Sliders;

static int count_of(const Studio *studio) {
    return (int)dials_count(&studio->runner.dials);
}

static const Dial *dial_of(const Studio *studio, int index) {
    return dials_at(&studio->runner.dials, (size_t)index);
}

/* An exercise's inputs show once the student asks for them. */
static int rows(Studio *studio, void *state, int width, bool focused) {
    (void)state;
    (void)width;
    bool asked = focused || !studio->runner.exercise || runner_is_varied(&studio->runner);
    return asked ? MAX(count_of(studio), focused ? 2 * !count_of(studio) : 0) : 0;
}

/* A dial with no end is given one some steps away, which it pushes along. */
static void find_ends(const Dial *dial, double *low, double *high) {
    double reach = MAX(STEPS_EACH_WAY * dial->step, fabs(dial->usual));
    *low = isfinite(dial->least) ? dial->least : MIN(dial->usual - reach, dial->value);
    *high = isfinite(dial->most) ? dial->most : MAX(dial->usual + reach, dial->value);
}

static void add_slider(Page *row, const Dial *dial, int names, int track, bool chosen) {
    double low = 0, high = 0;
    find_ends(dial, &low, &high);
    double share = (dial->value - low) / (high - low);
    int knob = share > 0 ? (int)lround(fmin(share, 1) * (track - 1)) : 0;
    const char *name = dial->name + MAX(0, (int)strlen(dial->name) - names);
    page_add(row, chosen ? LOOK_ACCENT | LOOK_REVERSE : INK_PLAIN, name);
    page_repeat(row, INK_PLAIN, " ", names + 1 - page_width(row));
    page_repeat(row, INK_BLUE, "━", knob);
    page_add(row, LOOK_ACCENT, "●");
    page_repeat(row, INK_FAINT, "─", track - knob - 1);
    Look look = dial->value != dial->usual ? LOOK_BOLD : INK_PLAIN;
    if (dial->is_switch) {
        page_add(row, look, dial->value > 0 ? " true" : " false");
    } else {
        page_format(row, look, " %.5g", dial->value + 0.0);
    }
    page_add(row, look, look ? "*" : "");
}

static void paint(Studio *studio, void *state, Area area, bool focused) {
    Sliders *sliders = state;
    const Tutor *tutor = studio->screen.tutor;
    int count = count_of(studio), names = 0;
    for (int i = 0; i < count; i++) {
        names = MAX(names, MIN((int)strlen(dial_of(studio, i)->name), area.width * 2 / 5));
    }
    sliders->chosen = MAX(0, MIN(sliders->chosen, count - 1));
    sliders->top = MIN(MAX(sliders->top, sliders->chosen + 1 - area.height), sliders->chosen);
    sliders->top = MAX(0, MIN(sliders->top, count - area.height));
    sliders->track = (Area){area.left + names + 1, area.top,
                            MAX(2, area.width - names - VALUE_WIDTH - 1), area.height};
    bool writing = studio->screen.keys & (KEYS_TYPING | KEYS_PROMPT);
    Panel panel = {.page.ascii = tutor->ascii,
                   .top = sliders->top,
                   .leads = panel_leads(focused   ? NULL
                                        : writing ? "^T"
                                                  : "t")};
    for (int i = 0; i < count; i++) {
        Page row = {.ascii = tutor->ascii};
        if (i >= sliders->top && i < sliders->top + area.height) {
            add_slider(&row, dial_of(studio, i), names, sliders->track.width,
                       focused && i == sliders->chosen);
        }
        page_add_row(&panel.page, page_row(&row, 0));
        page_add(&panel.page, INK_PLAIN, "\n");
        page_clear(&row);
    }
    if (!count) {
        page_say(&panel.page, INK_PLAIN, "For a slider, write: local size = param(\"size\", 3)",
                 area.width);
    }
    panel_paint_boxed(tutor->terminal, &panel,
                      (Area){area.left - 2, area.top - 1, area.width + 4, area.height + 2},
                      focused);
    page_clear(&panel.page);
}

/* Steps count from the usual value, and are rounded so that ten tenths make exactly one. */
static void turn_to(Studio *studio, int index, double value) {
    const Dial *dial = dial_of(studio, index);
    double steps = round((value - dial->usual) / dial->step);
    double scale = pow(10, fmax(0, 6 - floor(log10(dial->step))));
    value = dial->usual + steps * dial->step;
    runner_turn(&studio->runner, (size_t)index,
                steps == 0 ? dial->usual : round(value * scale) / scale);
}

static void point(Studio *studio, Sliders *sliders, const Input *input) {
    const Area *track = &sliders->track;
    if (input->key == PRESS_WHEEL_UP || input->key == PRESS_WHEEL_DOWN) {
        sliders->chosen += input->key == PRESS_WHEEL_UP ? -1 : 1;
        return;
    }
    if (input->key == PRESS_CLICK) {
        sliders->chosen = MIN(sliders->top + input->top - track->top, count_of(studio) - 1);
        find_ends(dial_of(studio, sliders->chosen), &sliders->low, &sliders->high);
    }
    if (input->key == PRESS_DRAG ||
        (input->key == PRESS_CLICK && panel_holds(*track, input->left, input->top))) {
        double share = fmax(0, fmin(1, (input->left - track->left) / (track->width - 1.0)));
        turn_to(studio, sliders->chosen, sliders->low + share * (sliders->high - sliders->low));
    }
}

static bool take(Studio *studio, void *state, const Input *input, Command command) {
    Sliders *sliders = state;
    if (!count_of(studio)) {
        return false;
    }
    sliders->chosen = MAX(0, MIN(sliders->chosen, count_of(studio) - 1));
    const Dial *dial = dial_of(studio, sliders->chosen);
    if (input_is_mouse(input->key)) {
        point(studio, sliders, input);
    } else if (command == COMMAND_UP || command == COMMAND_DOWN) {
        sliders->chosen += command == COMMAND_UP ? -1 : 1;
    } else if (command == COMMAND_INCREASE || command == COMMAND_DECREASE) {
        int steps = (command == COMMAND_INCREASE ? 1 : -1) * (input->key & WITH_SHIFT ? LEAP : 1);
        turn_to(studio, sliders->chosen, dial->value + steps * dial->step);
    } else if (command == COMMAND_USUAL) {
        for (int i = 0; i < count_of(studio); i++) {
            runner_turn(&studio->runner, (size_t)i, dial_of(studio, i)->usual);
        }
    } else {
        return false;
    }
    return true;
}

const SidePane SLIDERS_PANE = {.title = "Sliders",
                               .size = sizeof(Sliders),
                               .command = COMMAND_SLIDERS,
                               .keys = KEYS_SLIDERS,
                               .rows = rows,
                               .paint = paint,
                               .take = take};
