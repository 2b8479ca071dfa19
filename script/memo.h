/* The replies to requests that run the course's own scripts, such as a solution on its cases. They
 * depend on the request alone, so each is worked out once, however many threads ask. */
#ifndef MONGE_SCRIPT_MEMO_H
#define MONGE_SCRIPT_MEMO_H

#include "script/wire.h"

typedef struct Memo Memo;
typedef struct MemoEntry MemoEntry;

/* It stops growing at `bytes`. NULL when memory runs out. */
Memo *memo_create(size_t bytes);
void memo_free(Memo *memo);

/* Takes a request in `message`. If its reply is known, or another thread is about to know it, puts
 * that there instead and gives true. Otherwise the caller must pass `*claim` to memo_settle. */
bool memo_recall(Memo *memo, Buffer *message, MemoEntry **claim);

/* With no reply, as when the machine failed, the next to ask tries again. */
void memo_settle(Memo *memo, MemoEntry *claim, const Buffer *reply);

#endif
