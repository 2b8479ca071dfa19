/* A result is a Heading, then any mesh's arrays, each padded so that the next is aligned. */
#include "script/trade.h"

#include <string.h>
#include <sys/param.h>

#include "geometry/solid/figure.h"

enum { VERTICES, FACES, LOOPS, CORNERS, TRIANGLES, EDGES, ARRAY_COUNT };
enum { LEAST_LENDING = 1 << 20 };

static const size_t ITEM_BYTES[ARRAY_COUNT] = {sizeof(Vector),       sizeof(MeshFace),
                                               sizeof(MeshLoop),     sizeof(uint32_t),
                                               sizeof(MeshTriangle), sizeof(MeshEdge)};

typedef struct {
    SolidKey key;
    uint64_t work, has_mesh, surface_count, counts[ARRAY_COUNT];
} Heading;

static size_t padded(size_t size) {
    return (size + sizeof(double) - 1) / sizeof(double) * sizeof(double);
}

static void put_result(const SolidResult *result, bool with_mesh, Buffer *bytes) {
    const Mesh *mesh = result->mesh;
    const void *const arrays[ARRAY_COUNT] = {mesh->vertices, mesh->faces,     mesh->loops,
                                             mesh->corners,  mesh->triangles, mesh->edges};
    Heading heading = {result->key,
                       result->work,
                       with_mesh,
                       mesh->surface_count,
                       {mesh->vertex_count, mesh->face_count, mesh->loop_count, mesh->corner_count,
                        mesh->triangle_count, mesh->edge_count}};
    buffer_add(bytes, &heading, sizeof heading);
    for (int i = 0; with_mesh && i < ARRAY_COUNT; i++) {
        size_t size = heading.counts[i] * ITEM_BYTES[i];
        buffer_add(bytes, arrays[i], size);
        buffer_add(bytes, &(double){0}, padded(size) - size);
    }
}

void trade_put(const SolidCache *cache, uint64_t since, size_t most, Buffer *bytes) {
    for (const SolidResult *result = solid_cache_older(cache, NULL); result && result->used > since;
         result = solid_cache_older(cache, result)) {
        if (result->mesh->bytes <= most) {
            most -= result->mesh->bytes;
            put_result(result, result->kept > since, bytes);
        }
    }
}

static bool is_flag(const bool *flag) {
    return *(const unsigned char *)flag <= 1;
}

static bool is_within(uint32_t first, uint32_t count, size_t total, size_t *claimed) {
    *claimed += count;
    return (size_t)first + count <= total && *claimed <= total;
}

static bool has_sound_faces(const Mesh *mesh) {
    size_t loops = 0, triangles = 0, corners = 0;
    bool sound = true;
    for (const MeshFace *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        sound &=
            vector_is_finite(face->normal) && vector_largest(face->normal) < 2 &&
            isfinite(face->offset) && is_flag(&face->convex) &&
            face->surface <= mesh->surface_count && face->loop_count > 0 &&
            is_within(face->first_loop, face->loop_count, mesh->loop_count, &loops) &&
            is_within(face->first_triangle, face->triangle_count, mesh->triangle_count, &triangles);
    }
    for (const MeshLoop *loop = mesh->loops; loop < mesh->loops + mesh->loop_count; loop++) {
        sound &=
            loop->count >= 3 && is_within(loop->first, loop->count, mesh->corner_count, &corners);
    }
    return sound;
}

static bool is_sound(const Mesh *mesh) {
    bool sound = has_sound_faces(mesh);
    for (size_t i = 0; i < mesh->vertex_count; i++) {
        sound &= vector_is_finite(mesh->vertices[i]) &&
                 vector_largest(mesh->vertices[i]) <= SOLID_LARGEST;
    }
    for (size_t i = 0; i < mesh->corner_count; i++) {
        sound &= mesh->corners[i] < mesh->vertex_count;
    }
    for (size_t i = 0; i < 3 * mesh->triangle_count; i++) {
        sound &= mesh->triangles[i / 3].corners[i % 3] < mesh->vertex_count;
    }
    for (const MeshEdge *edge = mesh->edges; edge < mesh->edges + mesh->edge_count; edge++) {
        sound &= MAX(edge->from, edge->to) < mesh->vertex_count &&
                 MAX(edge->left, edge->right) < mesh->face_count && is_flag(&edge->smooth);
    }
    return sound;
}

/* NULL if it is not sound, and then it is evaluated afresh when it is needed. */
static const Mesh *get_mesh(Reader *reader, const Heading *heading) {
    const void *arrays[ARRAY_COUNT];
    const uint64_t *counts = heading->counts;
    for (int i = 0; i < ARRAY_COUNT; i++) {
        size_t size = padded(counts[i] * ITEM_BYTES[i]);
        if (counts[i] > reader->rest.size || size > reader->rest.size) {
            reader->failed = true;
            return NULL;
        }
        arrays[i] = reader->rest.data;
        reader->rest = (Bytes){reader->rest.data + size, reader->rest.size - size};
    }
    Mesh draft = {.vertices = arrays[VERTICES],
                  .faces = arrays[FACES],
                  .loops = arrays[LOOPS],
                  .corners = arrays[CORNERS],
                  .triangles = arrays[TRIANGLES],
                  .edges = arrays[EDGES],
                  .vertex_count = counts[VERTICES],
                  .face_count = counts[FACES],
                  .loop_count = counts[LOOPS],
                  .corner_count = counts[CORNERS],
                  .triangle_count = counts[TRIANGLES],
                  .edge_count = counts[EDGES],
                  .surface_count = (uint32_t)heading->surface_count};
    return heading->surface_count <= PROTOCOL_TRADE_BYTES && is_sound(&draft) ? mesh_copy(&draft)
                                                                              : NULL;
}

size_t trade_get(Bytes bytes, bool owed, SolidCache **cache) {
    Buffer aligned = {0};
    buffer_add(&aligned, bytes.data, bytes.size);
    size_t named = 0;
    for (Reader reader = {.rest = wire_bytes_of(&aligned)}; reader.rest.size && !reader.failed;) {
        Heading heading;
        wire_get_raw(&reader, &heading, sizeof heading);
        const Mesh *mesh = heading.has_mesh ? get_mesh(&reader, &heading) : NULL;
        if (mesh) {
            *cache = *cache ? *cache : solid_cache_new(SOLID_CACHE_BYTES);
            solid_cache_keep(*cache, (SolidResult){heading.key, mesh, heading.work, .owed = owed});
        }
        mesh_release(mesh);
        const SolidResult *known = solid_cache_find(*cache, heading.key);
        named += known ? known->mesh->bytes : 0;
    }
    buffer_free(&aligned);
    return named;
}

/* Leaves the session's reply as it is. Returns the size of the meshes that the worker has used. */
static size_t exchange(Session *session, Limits limits, Bytes lent) {
    Session aside = {.launcher = session->launcher,
                     .cancel = session->cancel,
                     .process = session->process,
                     .channel = session->channel,
                     .stock = NULL};
    size_t used = 0;
    Request request = {limits, lent, .case_count = 1, .purpose = PURPOSE_TRADE};
    if (session_ask(&aside, &request, NULL)) {
        used = trade_get(aside.reply.outcomes->values, false, &session->stock->cache);
    }
    session->process = aside.process;
    session->channel = aside.channel;
    session->stocked = solid_cache_time(session->stock->cache);
    aside.process = 0;
    session_end(&aside);
    return used;
}

void trade_lend(Session *session, Limits limits) {
    const Stock *stock = session->stock;
    Buffer lent = {0};
    session->stocked = session->process ? session->stocked : 0;
    if (stock) {
        trade_put(stock->cache, session->stocked, stock->lending, &lent);
    }
    if (lent.size && !lent.failed) {
        exchange(session, limits, wire_bytes_of(&lent));
    }
    buffer_free(&lent);
}

/* Twice what a whole run used is lent, which leaves room for the edit before to be undone. */
bool trade_ask(Session *session, const Request *request, Error *error) {
    Stock *stock = session->stock;
    if (request->purpose == PURPOSE_WATCH) {
        trade_lend(session, request->limits);
    }
    if (!session_ask(session, request, error)) {
        return false;
    }
    if (stock && session->process) {
        size_t wanted = 2 * exchange(session, request->limits, wire_text(NULL)) + LEAST_LENDING;
        bool whole =
            request->purpose == PURPOSE_WATCH && session->reply.outcomes->kind == OUTCOME_DONE;
        stock->lending = MIN(MAX(wanted, whole ? 0 : stock->lending), PROTOCOL_TRADE_BYTES);
    }
    return true;
}

void trade_attach(const Session *session, Scene *scene) {
    if (session->stock && !scene->cache) {
        scene->cache = session->stock->cache;
    }
}

/* A stock that has no cache yet takes the one that the scene has made. */
void trade_detach(const Session *session, Scene *scene) {
    if (session->stock && (!session->stock->cache || scene->cache == session->stock->cache)) {
        session->stock->cache = scene->cache;
        scene->cache = NULL;
    }
}

bool trade_get_scene(const Session *session, Bytes drawing, int64_t limit, Scene *scene) {
    trade_attach(session, scene);
    bool got = wire_get_scene(drawing, limit, scene);
    trade_detach(session, scene);
    return got;
}

void trade_free(Stock *stock) {
    solid_cache_free(stock->cache);
    *stock = (Stock){0};
}
