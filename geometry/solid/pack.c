/* The bytes are doubles. Each node comes after its operands: its kind, its counts of numbers and
 * operands, the numbers, and the operands' places. The root's frame ends them. */
#include "geometry/solid/pack.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/solid/kernel/job.h"

enum { HEADER_NUMBERS = 3, FRAME_NUMBERS = 12 };

typedef struct {
    const Solid *solid;
    size_t next_operand;
} Visit;

typedef struct {
    const Solid *root;
    ARRAY(const Solid *) written;
    uint32_t *slots; /* of `written`, by key */
    size_t mask;
    ARRAY(double) numbers;
    Block packed;
} Packing;

static uint32_t *slot_of(const Packing *packing, const Solid *solid) {
    size_t at = solid->key.words[0] & packing->mask;
    while (packing->slots[at] != NO_INDEX &&
           memcmp(&packing->written.items[packing->slots[at]]->key, &solid->key,
                  sizeof solid->key) != 0) {
        at = (at + 1) & packing->mask;
    }
    return &packing->slots[at];
}

static void make_room(Job *job, Packing *packing) {
    job_free(job, packing->slots);
    packing->mask = 4 * packing->mask + 3;
    packing->slots = job_indices(job, packing->mask + 1);
    for (uint32_t i = 0; i < packing->written.count; i++) {
        *slot_of(packing, packing->written.items[i]) = i;
    }
}

static void write_node(Job *job, Packing *packing, const Solid *solid) {
    ARRAY_ADD(job, packing->numbers, solid->kind);
    ARRAY_ADD(job, packing->numbers, (double)solid->number_count);
    ARRAY_ADD(job, packing->numbers, (double)solid->operand_count);
    while (packing->numbers.capacity - packing->numbers.count < solid->number_count) {
        packing->numbers.items =
            job_grow(job, packing->numbers.items, &packing->numbers.capacity, sizeof(double));
    }
    memcpy(packing->numbers.items + packing->numbers.count, solid->numbers,
           solid->number_count * sizeof(double));
    packing->numbers.count += (uint32_t)solid->number_count;
    for (size_t i = 0; i < solid->operand_count; i++) {
        ARRAY_ADD(job, packing->numbers, *slot_of(packing, solid->operands[i]));
    }
    ARRAY_ADD(job, packing->written, solid);
    *slot_of(packing, solid) = packing->written.count - 1;
    if (packing->written.count > packing->mask / 2) {
        make_room(job, packing);
    }
}

static void pack(Job *job, void *data) {
    Packing *packing = data;
    ARRAY(Visit) visits = {0};
    make_room(job, packing);
    ARRAY_ADD(job, visits, (Visit){packing->root, 0});
    while (visits.count > 0) {
        Visit *visit = &visits.items[visits.count - 1];
        if (visit->next_operand == visit->solid->operand_count) {
            write_node(job, packing, visit->solid);
            visits.count--;
            continue;
        }
        const Solid *operand = visit->solid->operands[visit->next_operand++];
        if (*slot_of(packing, operand) == NO_INDEX) {
            ARRAY_ADD(job, visits, (Visit){operand, 0});
        }
    }
    size_t size = packing->numbers.count * sizeof(double);
    char *bytes = malloc(size + sizeof(Frame));
    if (!bytes) {
        job_fail(job, GEOMETRY_NO_MEMORY);
    }
    memcpy(bytes, packing->numbers.items, size);
    memcpy(bytes + size, &packing->root->frame, sizeof(Frame));
    packing->packed = (Block){bytes, size + sizeof(Frame)};
}

GeometryStatus solid_pack(const Solid *solid, Block *packed) {
    Packing packing = {.root = solid, .mask = 3};
    GeometryStatus status = job_run(&(SolidContext){NULL, UINT64_MAX, SIZE_MAX}, pack, &packing);
    *packed = packing.packed;
    return status;
}

static bool read_count(double number, size_t limit, size_t *count) {
    *count = number >= 0 && number < (double)limit ? (size_t)number : 0;
    return limit > 0 && (double)*count == number;
}

static GeometryStatus share_leaf(SolidLeaves *leaves, SolidKind kind, const double *numbers,
                                 size_t count, const Solid **leaf) {
    uint64_t hash = 0;
    for (size_t i = 0; i < count; i++) {
        uint64_t word;
        memcpy(&word, &numbers[i], sizeof word);
        hash = (hash ^ hash >> 32 ^ word) * UINT64_C(0x9e3779b97f4a7c15);
    }
    const Solid **slot = &leaves->slots[(hash >> 56) % (sizeof leaves->slots / sizeof(void *))];
    GeometryStatus status = GEOMETRY_OK;
    if (!*slot || (*slot)->kind != kind || (*slot)->number_count != count ||
        memcmp((const void *)(*slot)->numbers, (const void *)numbers, count * sizeof(double)) !=
            0) {
        solid_release(*slot);
        status = solid_make(kind, numbers, count, NULL, 0, NULL, slot);
    }
    *leaf = *slot ? solid_retain(*slot) : NULL;
    return status;
}

void solid_leaves_free(SolidLeaves *leaves) {
    for (size_t i = 0; i < sizeof leaves->slots / sizeof(void *); i++) {
        solid_release(leaves->slots[i]);
        leaves->slots[i] = NULL;
    }
}

/* Reads the node at `*at` into nodes[count], using the places after that for its operands. */
static GeometryStatus read_node(SolidLeaves *leaves, const double **at, const double *end,
                                const Solid **nodes, size_t count) {
    const double *header = *at, *numbers = header + HEADER_NUMBERS;
    size_t kind = 0, number_count = 0, operand_count = 0;
    if (numbers > end || !read_count(header[0], SOLID_KIND_COUNT, &kind) ||
        !read_count(header[1], (size_t)(end - numbers) + 1, &number_count) ||
        !read_count(header[2], (size_t)(end - numbers) - number_count + 1, &operand_count)) {
        return GEOMETRY_UNSUPPORTED;
    }
    const Solid **operands = nodes + count + 1;
    for (size_t i = 0, place = 0; i < operand_count; i++) {
        if (!read_count(numbers[number_count + i], count, &place)) {
            return GEOMETRY_UNSUPPORTED;
        }
        operands[i] = nodes[place];
    }
    *at = numbers + number_count + operand_count;
    if (leaves && operand_count == 0 && *at != end) {
        return share_leaf(leaves, (SolidKind)kind, numbers, number_count, &nodes[count]);
    }
    /* Only the root's frame matters, and the others' could overflow by being worked out anew. */
    Frame frame = *at == end ? *(const Frame *)end : frame_identity();
    return solid_make((SolidKind)kind, numbers, number_count, operands, operand_count, &frame,
                      &nodes[count]);
}

GeometryStatus solid_unpack(Block packed, const Solid **solid) {
    return solid_unpack_among(NULL, packed, solid);
}

GeometryStatus solid_unpack_among(SolidLeaves *leaves, Block packed, const Solid **solid) {
    *solid = NULL;
    size_t length = packed.size / sizeof(double), count = 0;
    if (packed.size % sizeof(double) != 0 || length < HEADER_NUMBERS + FRAME_NUMBERS) {
        return GEOMETRY_UNSUPPORTED;
    }
    const Solid **nodes = calloc(length, sizeof(void *));
    const double *at = packed.bytes, *end = at + length - FRAME_NUMBERS;
    GeometryStatus status = nodes ? GEOMETRY_OK : GEOMETRY_NO_MEMORY;
    while (at < end && status == GEOMETRY_OK) {
        status = read_node(leaves, &at, end, nodes, count);
        count += status == GEOMETRY_OK;
    }
    if (status == GEOMETRY_OK && count > 0) {
        *solid = solid_retain(nodes[count - 1]);
    }
    while (count > 0) {
        solid_release(nodes[--count]);
    }
    free(nodes);
    return status;
}
