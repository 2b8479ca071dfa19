#include "tutor/shell/studio/runner.h"

#include <stdlib.h>
#include <string.h>

#include "grader/preview.h"
#include "script/trade.h"
#include "tutor/shell/studio/living.h"

enum { PRINTED_LIMIT = 64 << 20, PRINTED_SHOWN = 16 << 10 };

/* What only the running thread touches. It is its own last job, and so outlasts the others. */
struct Rig {
    Job disposal;
    Session session; /* where the last run is alive */
    Session spare;   /* for the next one; or else, until that is prepared, the one before */
    Stock stock;     /* the solids that outlast a run */
    bool prepared;
    Limits spare_limits;
    Preview *preview;
    Request request;
    Buffer source, turns, only_case;
    bool posed;
    Living living;
};

typedef struct {
    Job job;
    Tutor *tutor;
    Rig *rig;
    const Exercise *exercise;
    Buffer text, turns;
    Buffer dials; /* all of them, if nothing else has changed */
    LiveReport report;
    Model model;
    bool propagated;
    Example example;
    Exhibit *exhibit;

    const char *errand;
    ErrandReceiver *receive;
    void *context;
} Run;

static void fail(LiveReport *report, const Error *error) {
    live_report_free(report);
    report->kind = OUTCOME_REFUSED;
    buffer_add_text(&report->problem, error->message);
}

Limits runner_limits(void) {
    Limits limits = limits_default();
    limits.printed = PRINTED_LIMIT;
    return limits;
}

static bool pose(Run *run, const Tools *tools, Error *error) {
    Rig *rig = run->rig;
    if (run->exercise) {
        rig->preview =
            rig->preview ? rig->preview : preview_create(tools->launcher, tools->cancel, error);
        return rig->preview && preview_pose(rig->preview, run->exercise, &rig->turns, &run->example,
                                            &rig->request, error);
    }
    const Inputs *inputs = run->tutor->inputs;
    if (!rig->only_case.size) {
        wire_put_bytes(&rig->only_case, inputs ? wire_bytes_of(&inputs->values) : wire_text(NULL));
    }
    rig->request = (Request){.limits = runner_limits(), .cases = wire_bytes_of(&rig->only_case)};
    return true;
}

static void move_scene(Scene *to, Scene *from) {
    *to = *from;
    *from = (Scene){0};
}

static bool fill_exhibit(Run *run, Error *error) {
    Exhibit *exhibit = run->exhibit;
    LiveReport *report = &run->report;
    move_scene(&exhibit->made, &report->made);
    if (run->exercise) {
        scene_free(&report->drawn);
        move_scene(&exhibit->given, &run->example.given);
        move_scene(&exhibit->expected, &run->example.expected);
        exhibit->views = run->example.views;
        exhibit->foreign = !run->example.draws;
        exhibit->returned = report->returned;
        return preview_draw(run->rig->preview, run->rig->session.reply.outcomes, &exhibit->yours,
                            error);
    }
    move_scene(&exhibit->yours, &report->drawn);
    exhibit->views = views_suited_to(&exhibit->yours);
    if (report->views.size && !views_parse(report->views.data, &exhibit->views, error) &&
        report->kind == OUTCOME_DONE) {
        report->kind = OUTCOME_RAISED;
        buffer_format(&report->problem, "view: %s", error->message);
    }
    return true;
}

/* Keeps the end, which is what a person looks for in long output. */
static void shorten(Buffer *printed) {
    if (printed->size > PRINTED_SHOWN) {
        const char *tail = printed->data + printed->size - PRINTED_SHOWN;
        Buffer kept = {0};
        buffer_format(&kept, "…%s", strchr(tail, '\n') ? strchr(tail, '\n') : tail);
        buffer_free(printed);
        *printed = kept;
    }
}

static void swap(Buffer *a, Buffer *b) {
    Buffer kept = *a;
    *a = *b;
    *b = kept;
}

static bool run_afresh(Rig *rig, LiveReport *report, Error *error) {
    Session old = rig->session;
    rig->session = rig->spare;
    rig->spare = old;
    if (!rig->prepared || memcmp(&rig->spare_limits, &rig->request.limits, sizeof(Limits)) != 0) {
        session_end(&rig->session);
    }
    rig->prepared = rig->living.turnable = false;
    return live_run(&rig->session, rig->request, &rig->turns, report, error);
}

static void run_preparation(Job *job, const Tools *tools) {
    (void)tools;
    Rig *rig = ((Run *)job)->rig;
    if (rig->posed && !rig->prepared) {
        rig->spare_limits = rig->request.limits;
        live_prepare(&rig->spare, rig->spare_limits);
        rig->prepared = true;
    }
}

static void run_script(Job *job, const Tools *tools) {
    Run *run = (Run *)job;
    Rig *rig = run->rig;
    Error error;
    bool same = strcmp(buffer_text(&rig->source), buffer_text(&run->text)) == 0;
    swap(&rig->source, &run->text);
    swap(&rig->turns, &run->turns);
    rig->session.launcher = rig->spare.launcher = tools->launcher;
    rig->session.cancel = rig->spare.cancel = tools->cancel;
    rig->session.stock = rig->spare.stock = &rig->stock;
    rig->posed = pose(run, tools, &error);
    rig->request.source = wire_bytes_of(&rig->source);
    run->propagated = same && living_turn(&rig->living, &rig->session, &rig->request, &run->dials,
                                          &run->report, &run->model);
    bool ran = run->propagated || (rig->posed && run_afresh(rig, &run->report, &error));
    shorten(&run->report.printed);
    if (ran && !run->propagated && !run->exercise) {
        living_begin(&rig->living, &rig->session, &rig->request, &run->report, &run->model);
    }
    if (!ran || !fill_exhibit(run, &error)) {
        fail(&run->report, &error);
    }
}

static void run_errand(Job *job, const Tools *tools) {
    (void)tools;
    Run *run = (Run *)job;
    Rig *rig = run->rig;
    Error error = {"the script has not run, so it has no values yet."};
    rig->living.turnable = false; /* An errand may change anything. */
    bool alive = rig->posed && live_is_alive(&rig->session);
    if (rig->posed && !alive && run_afresh(rig, &run->report, &error)) {
        alive = live_is_alive(&rig->session) ||
                ERROR_SET(&error, "the script was stopped, so its values are gone.");
    }
    live_report_free(&run->report);
    if (!alive || !live_errand(&rig->session, rig->request, run->errand, buffer_text(&run->text),
                               &run->report, &error)) {
        fail(&run->report, &error);
    }
    shorten(&run->report.printed);
}

static void add_new_dials(Buffer *dials, const Buffer *more) {
    for (size_t i = 0; i < dials_count(more) && dials_count(dials) < DIAL_LIMIT; i++) {
        if (!dials_find(dials, dials_at(more, i)->name)) {
            buffer_add(dials, dials_at(more, i), sizeof(Dial));
        }
    }
}

/* A run that fails early has not reached all of its params, and their sliders should not jump. */
static void take_dials(Runner *runner, Run *run) {
    add_new_dials(&run->example.dials, &run->report.dials);
    if (run->report.kind != OUTCOME_DONE) {
        add_new_dials(&run->example.dials, &runner->dials);
    }
    swap(&runner->dials, &run->example.dials);
    for (size_t i = 0; runner->turned && i < dials_count(&runner->dials); i++) {
        Dial *dial = dials_at(&runner->dials, i);
        const Dial *meanwhile = dials_find(&run->example.dials, dial->name);
        if (meanwhile && meanwhile->usual == dial->usual) {
            dial->value = fmax(dial->least, fmin(dial->most, meanwhile->value));
        }
    }
}

static void replace_exhibit(Tutor *tutor, Exhibit **place, Exhibit *exhibit) {
    Exhibit *old = *place;
    *place = exhibit_hold(exhibit);
    exhibit_drop(tutor, old);
}

static void deliver_run(Job *job) {
    Run *run = (Run *)job;
    Runner *runner = job->owner;
    bool done = run->report.kind == OUTCOME_DONE;
    take_dials(runner, run);
    swap(&runner->caveat, &run->example.caveat);
    if (run->report.kind != OUTCOME_REFUSED) {
        swap(&runner->printed, &run->report.printed);
        model_free(&runner->model);
        runner->model = run->model;
        run->model = (Model){0};
    }
    runner->propagated = run->propagated;
    live_report_free(&runner->report);
    runner->report = run->report;
    run->report = (LiveReport){0};
    if (done) {
        replace_exhibit(runner->tutor, &runner->good, run->exhibit);
    }
    runner->dimmed =
        !done && !run->exhibit->yours.count && runner->good && runner->good->yours.count;
    replace_exhibit(runner->tutor, &runner->exhibit, runner->dimmed ? runner->good : run->exhibit);
    runner->running = false;
    runner->arrivals++;
    runner->tutor->changed = true;
}

static void deliver_errand(Job *job) {
    Run *run = (Run *)job;
    run->receive(run->context, &run->report);
    run->tutor->changed = true;
}

static void free_run(Job *job) {
    Run *run = (Run *)job;
    buffer_free(&run->text);
    buffer_free(&run->turns);
    buffer_free(&run->dials);
    model_free(&run->model);
    live_report_free(&run->report);
    preview_free_example(&run->example);
    exhibit_drop(run->tutor, run->exhibit);
    free(run);
}

/* NULL when memory runs out. */
static Run *create(Runner *runner, const char *text) {
    runner->rig = runner->rig ? runner->rig : calloc(1, sizeof(Rig));
    Run *run = calloc(1, sizeof *run);
    Exhibit *exhibit = calloc(1, sizeof *exhibit);
    if (!runner->rig || !run || !exhibit) {
        free(run);
        free(exhibit);
        tutor_tell(runner->tutor, INK_RED, "The machine is out of memory, so nothing was run.");
        return NULL;
    }
    *run = (Run){{run_script, deliver_run, free_run, runner, NULL},
                 runner->tutor,
                 runner->rig,
                 runner->exercise,
                 .exhibit = exhibit};
    buffer_add_text(&run->text, text);
    return run;
}

static bool is_turned(const Dial *dial) {
    return dial->value != dial->usual;
}

void runner_update(Runner *runner, const Document *document) {
    bool afresh = runner->wanted || (!runner->paused && runner->revision != document->revision);
    /* Cancelling would end the script that is alive, so a graph's turns wait and go as one. */
    bool waiting = runner->running && runner->model.network.node_count > 0;
    if (!afresh && (!runner->turned || waiting)) {
        return;
    }
    afresh |= runner->running;
    runner->wanted = runner->turned = false;
    runner->revision = document->revision;
    background_cancel(runner->tutor->runner, runner);
    Run *run = create(runner, buffer_text(&document->text));
    runner->running = run != NULL;
    if (run) {
        for (size_t i = 0; i < dials_count(&runner->dials); i++) {
            const Dial *dial = dials_at(&runner->dials, i);
            buffer_add(&run->turns, dial, is_turned(dial) ? sizeof *dial : 0);
        }
        buffer_add(&run->dials, runner->dials.data, afresh ? 0 : runner->dials.size);
        background_add(runner->tutor->runner, &run->job);
    }
}

void runner_rest(Runner *runner) {
    Run *run = runner->running || runner->rested == runner->arrivals ? NULL : create(runner, "");
    if (run) {
        /* A run that comes meanwhile waits for it, and so does not cancel it. */
        run->job = (Job){run_preparation, NULL, free_run, runner->tutor, NULL};
        runner->rested = runner->arrivals;
        background_add(runner->tutor->runner, &run->job);
    }
}

void runner_turn(Runner *runner, size_t index, double value) {
    Dial *dial = dials_at(&runner->dials, index);
    value = fmax(dial->least, fmin(dial->most, value));
    if (isfinite(value) && value != dial->value) {
        dial->value = value;
        runner->turned = true;
        /* An example's diagram follows its inputs even while the answer is broken. */
        replace_exhibit(runner->tutor, &runner->good, runner->exercise ? NULL : runner->good);
    }
}

void runner_adopt(Runner *runner, const Buffer *dials) {
    for (size_t i = 0; i < dials_count(&runner->dials); i++) {
        const Dial *dial = dials_find(dials, dials_at(&runner->dials, i)->name);
        if (dial) {
            runner_turn(runner, i, dial->value);
        }
    }
}

bool runner_is_varied(const Runner *runner) {
    bool varied = false;
    for (size_t i = 0; i < dials_count(&runner->dials); i++) {
        varied |= is_turned(dials_at(&runner->dials, i));
    }
    return varied;
}

void runner_send(Runner *runner, const char *errand, const char *text, ErrandReceiver *receive,
                 void *context) {
    Run *run = create(runner, text);
    if (run) {
        run->job.run = run_errand;
        run->job.deliver = deliver_errand;
        run->errand = errand;
        run->receive = receive;
        run->context = context;
        background_add(runner->tutor->runner, &run->job);
    }
}

static void dismantle(Job *job, const Tools *tools) {
    (void)tools;
    Rig *rig = (Rig *)job;
    session_end(&rig->session);
    session_end(&rig->spare);
    trade_free(&rig->stock);
    preview_free(rig->preview);
    rig->preview = NULL;
}

static void free_rig(Job *job) {
    Rig *rig = (Rig *)job;
    dismantle(job, NULL);
    buffer_free(&rig->source);
    buffer_free(&rig->turns);
    buffer_free(&rig->only_case);
    living_free(&rig->living);
    free(rig);
}

void runner_close(Runner *runner) {
    Tutor *tutor = runner->tutor;
    background_cancel(tutor->runner, runner);
    if (runner->rig) {
        runner->rig->disposal = (Job){dismantle, NULL, free_rig, tutor, NULL};
        background_add(tutor->runner, &runner->rig->disposal);
    }
    exhibit_drop(tutor, runner->exhibit);
    exhibit_drop(tutor, runner->good);
    live_report_free(&runner->report);
    model_free(&runner->model);
    buffer_free(&runner->printed);
    buffer_free(&runner->caveat);
    buffer_free(&runner->dials);
}
