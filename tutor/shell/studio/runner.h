/* Runs the editor's text in the background as it changes, and keeps what the last run told. */
#ifndef MONGE_TUTOR_SHELL_STUDIO_RUNNER_H
#define MONGE_TUTOR_SHELL_STUDIO_RUNNER_H

#include "script/live.h"
#include "script/model/model.h"
#include "tutor/shell/editor/document.h"
#include "tutor/shell/studio/exhibit.h"

typedef struct Rig Rig;

/* Start one with all zeros but for `tutor`. */
typedef struct {
    Tutor *tutor;
    const Exercise *exercise; /* whose example the text is run on; NULL for a free script */
    Rig *rig;
    bool paused;
    bool wanted;       /* a run is due although the text is the same */
    bool turned;       /* or only the dials have changed */
    bool running;      /* one is on its way */
    uint64_t revision; /* of the text that was last sent */

    LiveReport report; /* of the last run, without its scenes */
    Model model;       /* of a free script */
    bool propagated;   /* a turn did without a run, so the report tells nothing of lines */
    Buffer printed;    /* by the last run that got as far as starting */
    Buffer caveat;     /* what is odd about the varied inputs */
    Buffer dials;      /* the example's, then the script's; turn them with runner_turn */
    Exhibit *exhibit;  /* NULL before the first run */
    Exhibit *good;     /* of the last run that ended well */
    bool dimmed;       /* the exhibit is that one, because the text now draws nothing */
    unsigned arrivals; /* counts the runs that have come back */
    unsigned rested;   /* that count at the last runner_rest */
} Runner;

/* Those of a free script. */
Limits runner_limits(void);

/* Starts a run if one is due, and cancels the one before. While paused, an edit starts none.
 * Turning the inputs of a graph recomputes what they lead to, in the script that is alive. */
void runner_update(Runner *runner, const Document *document);

/* Gets a worker ready for the next run. Call this when the picture has caught up. */
void runner_rest(Runner *runner);

/* Sets a dial, within its range. */
void runner_turn(Runner *runner, size_t index, double value);

/* Sets each dial that is named in a list. */
void runner_adopt(Runner *runner, const Buffer *dials);
bool runner_is_varied(const Runner *runner);

/* The receiver is called on the main thread, and may take the report's parts over. */
typedef void ErrandReceiver(void *context, LiveReport *report);

/* Asks something more of the script as it last ran (see script/lua/errands.lua). If that script has
 * been ended, it is run again first. A newer run cancels the errand. */
void runner_send(Runner *runner, const char *errand, const char *text, ErrandReceiver *receive,
                 void *context);

void runner_close(Runner *runner);

#endif
