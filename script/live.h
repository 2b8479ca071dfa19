/* A run for the editor: it says what each line did, and the script stays alive afterwards, so that
 * more can be asked of it. */
#ifndef MONGE_SCRIPT_LIVE_H
#define MONGE_SCRIPT_LIVE_H

#include "script/dials.h"
#include "script/session.h"

/* What a run or an errand told. All text is safe to show. */
typedef struct {
    OutcomeKind kind;
    int line; /* of the problem, or 0 */
    Buffer problem, printed, views;
    Scene drawn;         /* up to the problem, if there was one */
    Scene made;          /* the shapes that lines made, whether or not they were drawn */
    Buffer dials;        /* of the params */
    int returned;        /* the last line that returned a value, or 0 */
    Buffer notes, words; /* read them with live_note */
} LiveReport;

/* Runs a request of one case in a session that is new or prepared. `turns` is a list of
 * dials. The session's reply then holds the outcome as it came. False as for session_ask; free the
 * report either way. */
bool live_run(Session *session, Request request, const Buffer *turns, LiveReport *report,
              Error *error);

/* Starts a new worker ahead of need, for a run under these limits. Starting takes longer than most
 * scripts do. If it fails, that run tries again and says why. */
void live_prepare(Session *session, Limits limits);

/* Whether the script of the last live_run can take an errand. It cannot once it broke a limit. */
bool live_is_alive(const Session *session);

/* Calls a function of script/lua/errands.lua in the script that is alive, under the limits and
 * rules of `request`. What that returns is the note and the shapes of line 0. */
bool live_errand(Session *session, Request request, const char *name, const char *text,
                 LiveReport *report, Error *error);

/* A line's values in words, from the first time that it ran; NULL if it has none. `repeated` (may
 * be NULL) says whether it ran again. */
const char *live_note(const LiveReport *report, int line, bool *repeated);

void live_report_free(LiveReport *report);

#endif
