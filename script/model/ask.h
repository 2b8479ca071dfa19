/* While a script's process is alive, its model can be asked for, and a graph's inputs set without
 * running the script again. Such a request names the function "(model)", which compile.lua answers
 * with graph_answer.lua. */
#ifndef MONGE_SCRIPT_MODEL_ASK_H
#define MONGE_SCRIPT_MODEL_ASK_H

#include "script/model/model.h"
#include "script/model/schedule.h"
#include "script/session.h"

/* Appends settings, "NAME=VALUE", as one case of a request. Fails on one of another form. */
bool model_put_settings(const char *const *settings, size_t count, Buffer *cases, Error *error);

/* Asks the session's worker, which has run a whole script with the request `ran` and not been
 * stopped. This replaces the session's reply. Free the model either way. */
bool model_ask(Session *session, const Request *ran, ModelDetail detail, Model *model,
               Error *error);

/* The same for the schedule of its parts. Free the rows either way. */
bool schedule_ask(Session *session, const Request *ran, Schedule *schedule, Error *error);

/* Sets inputs as one change, and appends the whole drawing, as it then is, to `scene`. Only nodes
 * downstream are run, and the network marks them. The session's reply has what they printed.
 *
 * False means that the script must be run again with those settings, which also reports any error
 * in them: a name is no graph's input, the script itself set it or read a value that follows from
 * it, the script did not reach its end, or a limit was broken. Free the model either way. */
bool model_set(Session *session, const Request *ran, const char *const *settings, size_t count,
               Model *model, Scene *scene);

#endif
