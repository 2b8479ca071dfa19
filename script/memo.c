#include "script/memo.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { CHAINS = 1024 };

struct MemoEntry {
    MemoEntry *next;
    Buffer request, reply; /* the reply is empty until it is known */
    bool claimed;
};

struct Memo {
    pthread_mutex_t lock; /* for all that follows */
    pthread_cond_t settled;
    size_t used, most;
    MemoEntry *chains[CHAINS];
};

Memo *memo_create(size_t bytes) {
    Memo *memo = calloc(1, sizeof *memo);
    if (memo) {
        memo->most = bytes;
        pthread_mutex_init(&memo->lock, NULL);
        pthread_cond_init(&memo->settled, NULL);
    }
    return memo;
}

static void free_entry(MemoEntry *entry) {
    buffer_free(&entry->request);
    buffer_free(&entry->reply);
    free(entry);
}

void memo_free(Memo *memo) {
    if (!memo) {
        return;
    }
    for (size_t i = 0; i < CHAINS; i++) {
        for (MemoEntry *entry = memo->chains[i], *next; entry; entry = next) {
            next = entry->next;
            free_entry(entry);
        }
    }
    pthread_cond_destroy(&memo->settled);
    pthread_mutex_destroy(&memo->lock);
    free(memo);
}

/* Adds the entry if it is not there. NULL if there is no room for it. */
static MemoEntry *find(Memo *memo, const Buffer *request) {
    size_t hash = 0;
    for (size_t i = 0; i < request->size; i++) {
        hash = hash * 31 + (unsigned char)request->data[i];
    }
    MemoEntry **link = &memo->chains[hash % CHAINS];
    for (; *link; link = &(*link)->next) {
        const Buffer *known = &(*link)->request;
        if (known->size == request->size && memcmp(known->data, request->data, known->size) == 0) {
            return *link;
        }
    }
    MemoEntry *entry = memo->used < memo->most ? calloc(1, sizeof *entry) : NULL;
    if (!entry) {
        return NULL;
    }
    buffer_add(&entry->request, request->data, request->size);
    if (entry->request.failed) {
        free_entry(entry);
        return NULL;
    }
    memo->used += entry->request.capacity;
    *link = entry;
    return entry;
}

bool memo_recall(Memo *memo, Buffer *message, MemoEntry **claim) {
    pthread_mutex_lock(&memo->lock);
    MemoEntry *entry = find(memo, message);
    while (entry && entry->claimed) {
        pthread_cond_wait(&memo->settled, &memo->lock);
    }
    bool known = entry && entry->reply.size > 0;
    *claim = known ? NULL : entry;
    if (known) {
        buffer_truncate(message, 0);
        buffer_add(message, entry->reply.data, entry->reply.size);
    } else if (entry) {
        entry->claimed = true;
    }
    pthread_mutex_unlock(&memo->lock);
    return known;
}

void memo_settle(Memo *memo, MemoEntry *claim, const Buffer *reply) {
    if (!claim) {
        return;
    }
    pthread_mutex_lock(&memo->lock);
    if (reply) {
        buffer_add(&claim->reply, reply->data, reply->size);
    }
    if (claim->reply.failed) {
        buffer_free(&claim->reply);
    }
    memo->used += claim->reply.capacity;
    claim->claimed = false;
    pthread_cond_broadcast(&memo->settled);
    pthread_mutex_unlock(&memo->lock);
}
