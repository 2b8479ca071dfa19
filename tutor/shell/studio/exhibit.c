#include "tutor/shell/studio/exhibit.h"

#include <limits.h>
#include <stdlib.h>

#include "renderer/cells.h"
#include "renderer/pen.h"
#include "renderer/trace.h"

#define REACH (1.5 * CELL_HEIGHT)
#define SAME_DISTANCE 0.01

Exhibit *exhibit_hold(Exhibit *exhibit) {
    if (exhibit) {
        exhibit->other_holders++;
    }
    return exhibit;
}

static void empty(Job *job, const Tools *tools) {
    (void)tools;
    Exhibit *exhibit = (Exhibit *)job;
    scene_free(&exhibit->given);
    scene_free(&exhibit->expected);
    scene_free(&exhibit->yours);
    scene_free(&exhibit->made);
}

static void dispose(Job *job) {
    empty(job, NULL);
    free(job);
}

void exhibit_drop(Tutor *tutor, Exhibit *exhibit) {
    if (exhibit && exhibit->other_holders-- == 0) {
        exhibit->disposal = (Job){empty, NULL, dispose, tutor, NULL};
        tutor->painter ? background_add(tutor->painter, &exhibit->disposal)
                       : dispose(&exhibit->disposal);
    }
}

void exhibit_gather(const Exhibit *exhibit, int line, Scene *marked) {
    const Scene *const scenes[] = {&exhibit->made, exhibit->foreign ? NULL : &exhibit->yours, NULL};
    for (size_t i = 0; line && scenes[i]; i++) {
        size_t drawn = 0;
        /* A line that draws is shown by what it drew, which may be placed as its value is not. */
        for (size_t k = 0; i == 0 && scenes[1] && k < scenes[1]->count && !drawn; k++) {
            drawn += scenes[1]->elements[k].line == line;
        }
        for (size_t k = 0; !drawn && k < scenes[i]->count; k++) {
            Element element = scenes[i]->elements[k];
            if (element.line == line) {
                element.label = element.role == ROLE_SHAPE ? NULL : element.label;
                scene_add(marked, &element);
            }
        }
    }
}

typedef struct {
    Spot aim;
    const Mark *mark;
    double distance;
    int line;
} Nearest;

static void measure(void *context, Spot a, Spot b) {
    Nearest *nearest = context;
    Spot along = spot_subtract(b, a);
    double square = spot_dot(along, along);
    double t = square > 0 ? spot_dot(spot_subtract(nearest->aim, a), along) / square : 0;
    /* A point usually lies on a line, and would otherwise never be the nearer. */
    double favour = nearest->mark->kind == MARK_DOT ? CELL_HEIGHT / 2.0 : 0;
    double distance = spot_distance(nearest->aim, spot_between(a, b, fmax(0, fmin(1, t)))) - favour;
    if (distance < nearest->distance - SAME_DISTANCE / 2) {
        nearest->distance = distance;
        nearest->line = nearest->mark->element->line;
    }
}

static Nearest find_nearest(const Scene *scene, const Sheet *sheet, Spot aim) {
    Nearest nearest = {.aim = aim, .distance = REACH};
    Linework linework = {.size = {sheet->width, sheet->height}};
    trace_scene(scene, sheet, sheet->panes, TONE_PLAIN, true, &linework);
    Pen pen = {measure, &nearest, linework.size, pen_tolerance(0.4, linework_ink(&linework)),
               false};
    for (size_t i = 0; i < linework_count(&linework); i++) {
        const Mark *mark = nearest.mark = linework_mark(&linework, i);
        if (mark->element && mark_is_line(mark)) {
            pen_draw(&pen, mark);
        } else if (mark->element && mark->kind != MARK_TINT) {
            measure(&nearest, mark->a, mark->a);
        }
    }
    linework_free(&linework);
    return nearest;
}

/* Scripts often draw everything on their last line, so the line that made a thing is preferred. */
int exhibit_pick(const Exhibit *exhibit, const Sheet *sheet, double x, double y) {
    Nearest drawn = find_nearest(&exhibit->yours, sheet, (Spot){x, y});
    Nearest made = find_nearest(&exhibit->made, sheet, (Spot){x, y});
    if (drawn.distance >= REACH) {
        return 0;
    }
    return fabs(made.distance - drawn.distance) < SAME_DISTANCE ? made.line
           : exhibit->foreign                                   ? exhibit->returned
                                                                : drawn.line;
}

int exhibit_next_line(const Exhibit *exhibit, int line, bool backwards) {
    const Scene *const scenes[] = {&exhibit->made, exhibit->foreign ? NULL : &exhibit->yours, NULL};
    unsigned least = UINT_MAX;
    int next = 0;
    for (size_t i = 0; scenes[i]; i++) {
        for (size_t k = 0; k < scenes[i]->count; k++) {
            int other = scenes[i]->elements[k].line;
            /* Unsigned, a line the wrong way is further off than any the right way. */
            unsigned gap = (unsigned)(backwards ? line - other : other - line) - 1;
            if (other && gap <= least) {
                least = gap;
                next = other;
            }
        }
    }
    return next;
}
