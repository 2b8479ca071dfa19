/* Meshes pass between a worker and whoever asks it, so that a solid is evaluated once: not again to
 * be drawn, and not again by the next run's worker.
 *
 * A worker is charged for a lent mesh what that cost to make, so a script meets its limits as it
 * would alone. Meshes that come back are checked to be safe to read, but not to be true: they are
 * for one person's own pictures, and never for a grade. */
#ifndef MONGE_SCRIPT_TRADE_H
#define MONGE_SCRIPT_TRADE_H

#include "geometry/solid/cache.h"
#include "script/session.h"

/* What one person's runs have evaluated. All zeros is empty. For one thread at a time. */
struct Stock {
    SolidCache *cache; /* made with the first mesh */
    size_t lending;    /* how many bytes of the latest a new worker is given */
};

/* As session_ask. If the session has a stock, that is lent before, and added to afterwards. */
bool trade_ask(Session *session, const Request *request, Error *error);

/* Lends ahead of need, starting the worker if there is anything to lend. */
void trade_lend(Session *session, Limits limits);

/* Between these, what is added to a scene takes its meshes from the session's stock, if any. */
void trade_attach(const Session *session, Scene *scene);
void trade_detach(const Session *session, Scene *scene);

/* As wire_get_scene, with the stock attached. */
bool trade_get_scene(const Session *session, Bytes drawing, int64_t limit, Scene *scene);

void trade_free(Stock *stock);

/* Appends the results that a cache has used since a time, the latest first, up to `most` bytes.
 * Only those that it has kept since then bring their meshes. */
void trade_put(const SolidCache *cache, uint64_t since, size_t most, Buffer *bytes);

/* Keeps such results from untrusted bytes, as far as they are sound, making the cache if need be.
 * Returns the size of the meshes that they name. */
size_t trade_get(Bytes bytes, bool owed, SolidCache **cache);

#endif
