/* Sugiyama's method: columns by longest path, waypoints for long links, and then sweeps that move
 * each place towards the mean row of its neighbours. */
#include "geometry/network/network.h"

#include <math.h>
#include <stdlib.h>

enum { SWEEPS = 9, UNSEEN = -2, OPEN = -1 };

void network_free(Network *network) {
    free(network->nodes);
    free(network->links);
    *network = (Network){0};
}

void network_layout_free(NetworkLayout *layout) {
    free(layout->places);
    free(layout->hops);
    *layout = (NetworkLayout){0};
}

typedef struct {
    size_t first_link; /* into it, counted from 1; the walk uses these up */
    size_t caller;     /* on the walk */
    size_t waypoint;   /* its first */
    int column;
    int nearest, farthest; /* the columns of what needs it; 0 if nothing does */
    bool needs;
} Visit;

static void walk_from(const Network *network, const size_t *next_link, Visit *visits, size_t root) {
    visits[root].column = OPEN;
    for (size_t node = root, depth = 1; depth > 0;) {
        Visit *visit = &visits[node];
        if (!visit->first_link) {
            visit->column = visit->nearest;
            visit->nearest = 0;
            node = visit->caller;
            depth--;
            continue;
        }
        size_t from = network->links[visit->first_link - 1].from;
        if (visits[from].column == UNSEEN) {
            visits[from].column = OPEN;
            visits[from].caller = node;
            node = from;
            depth++;
        } else { /* While a node is open, `nearest` gathers its own column. */
            int after = visits[from].column + 1;
            visit->nearest = after > visit->nearest ? after : visit->nearest;
            visit->first_link = next_link[visit->first_link - 1];
        }
    }
}

static void find_columns(const Network *network, size_t *next_link, Visit *visits) {
    for (size_t i = 0; i < network->node_count; i++) {
        visits[i].column = UNSEEN;
    }
    for (size_t i = network->link_count; i > 0; i--) {
        Visit *visit = &visits[network->links[i - 1].to];
        next_link[i - 1] = visit->first_link;
        visit->first_link = i;
        visit->needs = true;
    }
    for (size_t i = 0; i < network->node_count; i++) {
        if (visits[i].column == UNSEEN) {
            walk_from(network, next_link, visits, i);
        }
    }
    for (size_t i = 0; i < network->link_count; i++) {
        Visit *from = &visits[network->links[i].from];
        int column = visits[network->links[i].to].column;
        if (column > from->column) {
            from->nearest = !from->nearest || column < from->nearest ? column : from->nearest;
            from->farthest = column > from->farthest ? column : from->farthest;
        }
    }
    /* An input stands just before the first thing that needs it. */
    for (size_t i = 0; i < network->node_count; i++) {
        if (!visits[i].needs && visits[i].nearest) {
            visits[i].column = visits[i].nearest - 1;
        }
    }
}

static size_t waypoints_of(const Visit *visit) {
    return visit->farthest ? (size_t)(visit->farthest - visit->column - 1) : 0;
}

static GeometryStatus find_hops(const Network *network, Visit *visits, NetworkLayout *layout) {
    size_t count = network->node_count;
    for (size_t i = 0; i < network->node_count; i++) {
        visits[i].waypoint = count;
        count += waypoints_of(&visits[i]);
    }
    if (count > NETWORK_PLACE_LIMIT) {
        return GEOMETRY_TOO_INTRICATE;
    }
    layout->place_count = count;
    layout->places = calloc(count + 1, sizeof(NetworkPlace));
    layout->hops = calloc(count + network->link_count + 1, sizeof(NetworkHop));
    if (!layout->places || !layout->hops) {
        return GEOMETRY_NO_MEMORY;
    }
    for (size_t i = 0; i < network->node_count; i++) {
        const Visit *visit = &visits[i];
        layout->places[i] = (NetworkPlace){visit->column, 0, i};
        layout->columns = visit->column < layout->columns ? layout->columns : visit->column + 1;
        for (size_t k = 0; k < waypoints_of(visit); k++) {
            size_t place = visit->waypoint + k;
            layout->places[place] = (NetworkPlace){visit->column + 1 + (int)k, 0, i};
            layout->hops[layout->hop_count++] = (NetworkHop){k ? place - 1 : i, place, false};
        }
    }
    for (size_t i = 0; i < network->link_count; i++) {
        NetworkLink link = network->links[i];
        int span = visits[link.to].column - visits[link.from].column;
        size_t from = span > 1 ? visits[link.from].waypoint + (size_t)span - 2 : link.from;
        layout->hops[layout->hop_count++] = (NetworkHop){from, link.to, span < 1};
    }
    return GEOMETRY_OK;
}

typedef struct {
    size_t place;
    int column, offset; /* the least distance from the top of its column */
    double wanted;
    size_t pooled; /* how many, ending with this one, move as one */
} Seat;

typedef struct {
    NetworkLayout *layout;
    size_t node_count;
    Seat *seats;                  /* by column */
    size_t *first_hop, *next_hop; /* two lists a place, of hops in and out, counted from 1 */
} Seating;

static int by_column_and_wish(const void *left, const void *right) {
    const Seat *a = left, *b = right;
    return a->column != b->column   ? (a->column > b->column) - (a->column < b->column)
           : a->wanted != b->wanted ? (a->wanted > b->wanted) - (a->wanted < b->wanted)
                                    : (a->place > b->place) - (a->place < b->place);
}

static double wanted_row(const Seating *seating, size_t place, size_t side) {
    const NetworkLayout *layout = seating->layout;
    double sum = 0, count = 0;
    for (size_t at = seating->first_hop[2 * place + side]; at;
         at = seating->next_hop[2 * (at - 1) + side]) {
        sum += layout->places[side ? layout->hops[at - 1].to : layout->hops[at - 1].from].row;
        count++;
    }
    return count > 0 ? sum / count : layout->places[place].row;
}

/* Least squares under the spacing, by pooling neighbours that would be too close. */
static void seat_column(const Seating *seating, Seat *seats, size_t count, size_t side) {
    for (size_t i = 0; i < count; i++) {
        seats[i].wanted = wanted_row(seating, seats[i].place, side);
    }
    qsort(seats, count, sizeof *seats, by_column_and_wish);
    for (size_t i = 0; i < count; i++) {
        Seat *seat = &seats[i];
        bool thin =
            i && seat->place >= seating->node_count && seat[-1].place >= seating->node_count;
        seat->offset = i ? seat[-1].offset + (thin ? 1 : 2) : 0;
        seat->wanted -= seat->offset;
        seat->pooled = 1;
        while (seat->pooled <= i && seats[i - seat->pooled].wanted > seat->wanted) {
            const Seat *above = &seats[i - seat->pooled];
            seat->pooled += above->pooled;
            seat->wanted +=
                (above->wanted - seat->wanted) * (double)above->pooled / (double)seat->pooled;
        }
    }
    for (size_t end = count; end > 0; end -= seats[end - 1].pooled) {
        for (size_t i = end - seats[end - 1].pooled; i < end; i++) {
            seating->layout->places[seats[i].place].row =
                (int)floor(seats[end - 1].wanted + 0.5) + seats[i].offset;
        }
    }
}

/* Side 0 goes rightward, following the hops in; side 1 goes back, following those out. */
static void sweep(const Seating *seating, size_t side) {
    size_t total = seating->layout->place_count;
    for (size_t done = 0, count = 0; done < total; done += count) {
        const Seat *edge = &seating->seats[side ? total - 1 - done : done];
        count = 1;
        while (done + count < total &&
               (side ? edge - count : edge + count)->column == edge->column) {
            count++;
        }
        seat_column(seating, &seating->seats[side ? total - done - count : done], count, side);
    }
}

static void settle(Seating *seating) {
    NetworkLayout *layout = seating->layout;
    for (size_t i = 0; i < 2 * layout->hop_count; i++) {
        NetworkHop hop = layout->hops[i / 2];
        size_t *first = &seating->first_hop[i % 2 ? 2 * hop.from + 1 : 2 * hop.to];
        if (!hop.backward) {
            seating->next_hop[i] = *first;
            *first = i / 2 + 1;
        }
    }
    for (size_t i = 0; i < layout->place_count; i++) {
        seating->seats[i] = (Seat){.place = i, .column = layout->places[i].column};
    }
    qsort(seating->seats, layout->place_count, sizeof(Seat), by_column_and_wish);
    for (size_t i = 0; i <= SWEEPS; i++) {
        sweep(seating, i % 2);
    }
    int top = layout->places[0].row;
    for (size_t i = 0; i < layout->place_count; i++) {
        top = layout->places[i].row < top ? layout->places[i].row : top;
    }
    for (size_t i = 0; i < layout->place_count; i++) {
        int row = layout->places[i].row -= top;
        layout->rows = row < layout->rows ? layout->rows : row + 1;
    }
}

static GeometryStatus find_rows(size_t node_count, NetworkLayout *layout) {
    Seating seating = {layout, node_count, calloc(layout->place_count + 1, sizeof(Seat)),
                       calloc(2 * layout->place_count + 1, sizeof(size_t)),
                       calloc(2 * layout->hop_count + 1, sizeof(size_t))};
    bool room = seating.seats && seating.first_hop && seating.next_hop;
    if (room) {
        settle(&seating);
    }
    free(seating.seats);
    free(seating.first_hop);
    free(seating.next_hop);
    return room ? GEOMETRY_OK : GEOMETRY_NO_MEMORY;
}

GeometryStatus network_lay_out(const Network *network, NetworkLayout *layout) {
    *layout = (NetworkLayout){0};
    Visit *visits = calloc(network->node_count + 1, sizeof *visits);
    size_t *next_link = calloc(network->link_count + 1, sizeof *next_link);
    GeometryStatus status = GEOMETRY_NO_MEMORY;
    if (visits && next_link) {
        find_columns(network, next_link, visits);
        status = find_hops(network, visits, layout);
    }
    free(visits);
    free(next_link);
    status = status == GEOMETRY_OK ? find_rows(network->node_count, layout) : status;
    if (status != GEOMETRY_OK) {
        network_layout_free(layout);
    }
    return status;
}
