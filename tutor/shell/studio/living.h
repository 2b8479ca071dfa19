/* The model of a free script that is still alive. A slider that is a graph's input moves it without
 * another run. */
#ifndef MONGE_TUTOR_SHELL_STUDIO_LIVING_H
#define MONGE_TUTOR_SHELL_STUDIO_LIVING_H

#include "script/live.h"
#include "script/model/model.h"

/* What is kept of the run. All zeros is a script that cannot be turned. */
typedef struct {
    bool turnable;
    Buffer dials, views, printed;
} Living;

/* Fills in the model after a live_run, whose reply this replaces. */
void living_begin(Living *living, Session *session, const Request *ran, const LiveReport *report,
                  Model *model);

/* Brings the script to these dials, and fills in what a run would, apart from the values and shapes
 * of its lines. False, with both left empty, if it must be run again. */
bool living_turn(Living *living, Session *session, const Request *ran, const Buffer *dials,
                 LiveReport *report, Model *model);

void living_free(Living *living);

#endif
