/* What is asked of a worker, and what it answers. Each message is its size, then its bytes. */
#ifndef MONGE_SCRIPT_PROTOCOL_H
#define MONGE_SCRIPT_PROTOCOL_H

#include "script/limits.h"
#include "script/wire.h"

enum { PROTOCOL_CASE_LIMIT = 2000, PROTOCOL_TRADE_BYTES = 32 << 20 };

typedef enum {
    PURPOSE_RUN,
    PURPOSE_WATCH,  /* run one case with a witness, and keep what the script leaves behind */
    PURPOSE_ERRAND, /* pass that, with `source` as its text, to `function` of errands.lua */
    PURPOSE_TRADE,  /* take the meshes in `source`, and give new ones as values: see trade.h */
    PURPOSE_COUNT
} Purpose;

/* The script is run afresh for each case. With a function's name, a case is the values to call it
 * with; without, it is names and values in turn for param(). */
typedef struct {
    Limits limits;
    Bytes source;
    Bytes function;
    Bytes forbidden; /* names for api_forbid, each ending in a newline */
    Bytes cases;     /* each written with wire_put_bytes */
    int case_count;
    Purpose purpose;
    Bytes turns; /* for a witness: a list of dials */
    Bytes probe; /* a Lua function to call in place of `function`, with it and the case */
} Request;

typedef enum {
    OUTCOME_DONE,
    OUTCOME_RAISED,  /* an error in this case; the other cases still ran */
    OUTCOME_REFUSED, /* the script cannot be run on any case */
    OUTCOME_STOPPED, /* a limit or a rule was broken, and the worker is gone */
    OUTCOME_COUNT
} OutcomeKind;

/* How one case went. */
typedef struct {
    OutcomeKind kind;
    int index; /* of the case, from 0 */
    int line;
    Bytes problem;
    Bytes values, drawing, printed, views;
    union {
        Bytes parameters; /* of PURPOSE_RUN */
        Bytes report;     /* of the others, as worker/witness.h describes it */
    };
} Outcome;

/* Either one outcome for each case in order, or fewer of which the last is REFUSED or STOPPED. */
typedef struct {
    bool filtered;
    Outcome *outcomes;
    int count;
} Reply;

void protocol_put_request(Buffer *message, const Request *request);
bool protocol_get_request(Bytes message, Request *request);

/* A reply is a byte for `filtered`, then its outcomes. */
void protocol_put_outcome(Buffer *message, const Outcome *outcome);

/* Reads untrusted bytes, which the reply borrows. Free `outcomes` with free(), also on failure. */
bool protocol_get_reply(Bytes message, int case_count, Reply *reply);

/* The most that an honest reply can hold. */
int64_t protocol_reply_limit(const Request *request);

#endif
