/* The outline of a parametric model, and a layout of it in which it flows from left to right.
 * Scripts fill one and pictures and panes read it, so like a scene it sits below both. */
#ifndef MONGE_GEOMETRY_NETWORK_NETWORK_H
#define MONGE_GEOMETRY_NETWORK_NETWORK_H

#include <stdbool.h>
#include <stddef.h>

#include "geometry/status.h"

typedef enum {
    NODE_STALE, /* not computed, because the script stopped first */
    NODE_OK,
    NODE_FAILED,
    NODE_BLOCKED, /* something upstream failed */
    NODE_STATE_COUNT
} NodeState;

typedef struct {
    char name[64], value[40]; /* UTF-8; the value is in few words, and may be empty */
    int line;                 /* that declared it, or 0 */
    NodeState state;
    bool is_input;
    bool changed; /* set or recomputed by the last change */
} NetworkNode;

/* `to` needs `from`. Links may repeat, and form cycles. */
typedef struct {
    size_t from, to;
} NetworkLink;

typedef struct {
    NetworkNode *nodes;
    NetworkLink *links;
    size_t node_count, link_count;
} Network;

/* Leaves the network empty. */
void network_free(Network *network);

enum { NETWORK_PLACE_LIMIT = 1000000 };

/* In one column, a node is at least two rows from anything else, and a waypoint one. */
typedef struct {
    int column, row;
    size_t node; /* which it is; or for a waypoint, whose value passes through */
} NetworkPlace;

/* From one place to another in the next column, unless it closes a cycle and so runs backward. */
typedef struct {
    size_t from, to;
    bool backward;
} NetworkHop;

/* The first places are the nodes, in order. The rest are waypoints, which carry links across the
 * columns between their ends; the links from one node share them. */
typedef struct {
    NetworkPlace *places;
    NetworkHop *hops;
    size_t place_count, hop_count;
    int columns, rows;
} NetworkLayout;

/* Depends on the links alone, so nothing moves when values change. It does not recurse, and takes
 * time n log n in places and hops. Fails with TOO_INTRICATE past NETWORK_PLACE_LIMIT places. */
GeometryStatus network_lay_out(const Network *network, NetworkLayout *layout);
void network_layout_free(NetworkLayout *layout);

#endif
