/* What a script leaves behind when it ends: its graphs and its reported values. ask.h gets it. */
#ifndef MONGE_SCRIPT_MODEL_MODEL_H
#define MONGE_SCRIPT_MODEL_MODEL_H

#include "geometry/network/network.h"
#include "support/buffer.h"

enum { MODEL_REPORT_LIMIT = 1000 };

typedef enum { MODEL_NOTHING, MODEL_REPORTS, MODEL_NETWORK /* and reports */ } ModelDetail;

typedef struct {
    char name[64], text[208];
    double number; /* in full; not finite if the value is something else */
} Report;

/* All zeros is empty. Its text is on one line and safe to show. */
typedef struct {
    Report *reports; /* the first MODEL_REPORT_LIMIT */
    size_t report_count;
    Network network; /* all the script's graphs, without their prototypes */
    Buffer problem;  /* why the first failing node fails; empty if none does */
    int line;        /* of that */
} Model;

void model_free(Model *model);

#endif
