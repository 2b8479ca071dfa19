/* What the commands that run any script share: their options for limits and pictures, and reading
 * the script and its inputs. */
#ifndef MONGE_TUTOR_COMMANDS_PLAN_H
#define MONGE_TUTOR_COMMANDS_PLAN_H

#include "renderer/sheet.h"
#include "script/inputs.h"
#include "script/limits.h"
#include "tutor/options.h"

typedef struct {
    Limits limits;
    int width, height;
    Views views; /* none unless --view was given */
    const char *out;
} Plan;

/* Reads --limit, --size (in place of the width and height given), --view and --out. */
bool plan_read(const Options *options, int width, int height, Plan *plan, Error *error);

/* Reads the files of --input. Free the inputs either way. */
bool plan_read_inputs(const Options *options, Inputs *inputs, Error *error);
void plan_free_inputs(Inputs *inputs);

/* Whether a path has an ending such as ".png", in either case. */
bool plan_ends_in(const char *path, const char *ending);

/* Complains on failure. A file that is there but is no script is the script's failure; one that is
 * not there is wrong usage. Free the source either way. */
ExitStatus plan_read_script(const char *path, Buffer *source);

#endif
