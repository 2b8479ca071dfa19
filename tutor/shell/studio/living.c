#include "tutor/shell/studio/living.h"

#include "script/model/ask.h"
#include "support/text.h"
#include "tutor/shell/studio/settings.h"

static void copy(Buffer *to, const Buffer *from) {
    buffer_truncate(to, 0);
    buffer_add(to, from->data, from->size);
}

void living_begin(Living *living, Session *session, const Request *ran, const LiveReport *report,
                  Model *model) {
    living->turnable = report->kind <= OUTCOME_RAISED && live_is_alive(session) &&
                       model_ask(session, ran, MODEL_NETWORK, model, NULL) &&
                       model->network.node_count > 0;
    copy(&living->dials, &report->dials);
    copy(&living->views, &report->views);
    copy(&living->printed, &report->printed);
}

bool living_turn(Living *living, Session *session, const Request *ran, const Buffer *dials,
                 LiveReport *report, Model *model) {
    Settings changes = settings_of(dials, &living->dials);
    living->turnable = living->turnable && changes.count > 0 &&
                       model_set(session, ran, changes.items, changes.count, model, &report->drawn);
    buffer_free(&changes.text);
    if (!living->turnable) {
        live_report_free(report);
        model_free(model);
        return false;
    }
    const Outcome *outcome = session->reply.outcomes;
    if (outcome->views.size) {
        buffer_truncate(&living->views, 0);
        text_add_safe(&living->views, outcome->views.data, outcome->views.size);
    }
    copy(&living->dials, dials);
    copy(&report->dials, dials);
    copy(&report->views, &living->views);
    copy(&report->printed, &living->printed);
    text_add_safe(&report->printed, outcome->printed.data, outcome->printed.size);
    copy(&report->problem, &model->problem);
    report->kind = model->problem.size ? OUTCOME_RAISED : OUTCOME_DONE;
    report->line = model->line;
    return true;
}

void living_free(Living *living) {
    buffer_free(&living->dials);
    buffer_free(&living->views);
    buffer_free(&living->printed);
}
