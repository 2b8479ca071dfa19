/* The nodes of solids' trees: checking, digesting, sharing and moving them. */
#include "geometry/solid/solid.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/solid/kernel/boxes.h"
#include "geometry/solid/mesh.h"
#include "geometry/tolerance.h"

static bool is_whole(double number, double least, double most) {
    return number >= least && number <= most && number == floor(number);
}

static bool is_sides(double number) {
    return is_whole(number, 3, SOLID_MOST_SIDES);
}

static bool is_gentle(double degrees) {
    return degrees >= 0 && degrees <= SOLID_SMOOTH_TURN;
}

static GeometryStatus check_faces(Solid *solid) {
    size_t count = solid->number_count;
    if (count < FACES_FIRST || !is_whole(solid->numbers[FACES_TANGLED], 0, 1) ||
        !is_gentle(solid->numbers[FACES_AROUND]) || !is_gentle(solid->numbers[FACES_MERIDIAN]) ||
        solid->numbers[FACES_STRAY] < 0) {
        return GEOMETRY_UNSUPPORTED;
    }
    for (size_t at = FACES_FIRST; at < count;) {
        size_t room = count - at < 2 ? 0 : (count - at - 2) / 3;
        if (!is_whole(solid->numbers[at], 3, (double)room) ||
            !is_whole(solid->numbers[at + 1], 0, (double)count)) {
            return GEOMETRY_TOO_FEW_POINTS;
        }
        size_t end = at + 2 + 3 * (size_t)solid->numbers[at];
        for (at += 2; at < end; at += 3) {
            solid->reach = boxes_include(solid->reach, solid_vector(solid, at));
        }
    }
    return GEOMETRY_OK;
}

static GeometryStatus check_planes(const Solid *solid) {
    if (!is_whole((double)solid->number_count / 6, 1, SOLID_MOST_PLANES)) {
        return GEOMETRY_TOO_MUCH_WORK;
    }
    for (size_t at = 0; at < solid->number_count; at += 6) {
        if (fabs(vector_length(solid_vector(solid, at + 3)) - 1) > TOLERANCE_ANGLE) {
            return GEOMETRY_ZERO_NORMAL;
        }
    }
    return GEOMETRY_OK;
}

static GeometryStatus check_round(Solid *solid, bool sized, bool sided, Vector high, double low) {
    solid->reach = (Bounds){{-high.x, -high.y, low}, high};
    return !sized ? GEOMETRY_NO_VOLUME : sided ? GEOMETRY_OK : GEOMETRY_BAD_SIDES;
}

/* Also sets the reach. */
static GeometryStatus check_leaf(Solid *solid) {
    const double *n = solid->numbers;
    size_t count = solid->number_count;
    if (solid->kind == SOLID_BOX && count == 6) {
        solid->reach = (Bounds){solid_vector(solid, 0), solid_vector(solid, 3)};
        return n[0] < n[3] && n[1] < n[4] && n[2] < n[5] ? GEOMETRY_OK : GEOMETRY_NO_VOLUME;
    }
    if (solid->kind == SOLID_FRUSTUM && count == 4) {
        double radius = fmax(n[0], n[1]);
        return check_round(solid, n[0] >= 0 && n[1] >= 0 && radius > 0 && n[2] > 0, is_sides(n[3]),
                           (Vector){radius, radius, n[2]}, 0);
    }
    if (solid->kind == SOLID_BALL && count == 3) {
        return check_round(solid, n[0] > 0 && n[1] > 0, is_sides(n[2]), (Vector){1, 1, 1}, -1);
    }
    if (solid->kind == SOLID_TORUS && count == 4) {
        if (n[1] > 0 && n[0] <= n[1]) {
            return GEOMETRY_CROSSES_AXIS;
        }
        return check_round(solid, n[1] > 0, is_sides(n[2]) && is_sides(n[3]),
                           (Vector){n[0] + n[1], n[0] + n[1], n[1]}, -n[1]);
    }
    if (solid->kind == SOLID_FACES) {
        return check_faces(solid);
    }
    if (solid->kind == SOLID_ENDLESS) {
        return check_planes(solid);
    }
    return solid->kind == SOLID_EMPTY && count == 0 ? GEOMETRY_OK : GEOMETRY_UNSUPPORTED;
}

static GeometryStatus check_placed(Solid *solid) {
    if (solid->number_count != 12 || solid->operand_count != 1 ||
        solid->operands[0]->kind == SOLID_PLACED) {
        return GEOMETRY_UNSUPPORTED;
    }
    Frame move;
    const Solid *inner = solid_unplaced(solid, &move);
    solid->reach = boxes_placed(&move, inner->reach);
    solid->frame = frame_compose(&move, &inner->frame);
    return frame_handedness(&move) ? GEOMETRY_OK : GEOMETRY_SINGULAR;
}

static GeometryStatus check_boolean(Solid *solid) {
    if (solid->number_count != 0) {
        return GEOMETRY_UNSUPPORTED;
    }
    solid->frame = solid->operands[0]->frame;
    solid->reach = solid->operands[0]->reach;
    for (size_t i = 1; i < solid->operand_count && solid->kind != SOLID_SUBTRACT; i++) {
        const Solid *operand = solid->operands[i];
        solid->reach = solid->kind == SOLID_UNION ? boxes_join(solid->reach, operand->reach)
                                                  : boxes_common(solid->reach, operand->reach);
        if (solid_is_boolean(operand) && operand->height > solid->operands[solid->head]->height) {
            solid->head = i;
        }
    }
    return GEOMETRY_OK;
}

static GeometryStatus check_branch(Solid *solid) {
    GeometryStatus status = solid->kind == SOLID_PLACED ? check_placed(solid)
                            : solid_is_boolean(solid)   ? check_boolean(solid)
                                                        : GEOMETRY_UNSUPPORTED;
    for (size_t i = 0; i < solid->operand_count; i++) {
        const Solid *operand = solid->operands[i];
        if (operand->kind == SOLID_ENDLESS) {
            return GEOMETRY_ENDLESS;
        }
        solid->bulk += operand->bulk;
        bool chained = i == solid->head && solid_is_boolean(solid) && solid_is_boolean(operand);
        size_t nesting = operand->nesting + !chained;
        solid->nesting = nesting > solid->nesting ? nesting : solid->nesting;
        solid->height = operand->height >= solid->height ? operand->height + 1 : solid->height;
    }
    return solid->nesting > SOLID_MOST_NESTING ? GEOMETRY_TOO_DEEP : status;
}

static GeometryStatus check(Solid *solid, const Frame *frame) {
    for (size_t i = 0; i < solid->number_count; i++) {
        if (!(fabs(solid->numbers[i]) <= SOLID_LARGEST)) {
            return GEOMETRY_NOT_FINITE;
        }
    }
    GeometryStatus status = solid->operand_count ? check_branch(solid) : check_leaf(solid);
    if (status != GEOMETRY_OK) {
        return status;
    }
    const double *n = solid->numbers;
    solid->bulk += solid->kind == SOLID_FRUSTUM ? n[3]
                   : solid->kind == SOLID_BALL  ? n[2] * n[2] / 2
                   : solid->kind == SOLID_TORUS ? n[2] * n[3]
                                                : 1 + (double)solid->number_count / 4;
    if (frame) {
        solid->frame = *frame;
    }
    if (!frame_is_finite(&solid->frame) || boxes_magnitude(solid->reach) > SOLID_LARGEST) {
        return GEOMETRY_NOT_FINITE;
    }
    return frame_handedness(&solid->frame) ? GEOMETRY_OK : GEOMETRY_SINGULAR;
}

static uint64_t turned(uint64_t word, int bits) {
    return word << bits | word >> (64 - bits);
}

/* The mixing round of SipHash, over a state twice as wide as the key that is taken from it. */
static inline void mix(uint64_t state[4]) {
    state[0] += state[1];
    state[1] = turned(state[1], 13) ^ state[0];
    state[0] = turned(state[0], 32);
    state[2] += state[3];
    state[3] = turned(state[3], 16) ^ state[2];
    state[0] += state[3];
    state[3] = turned(state[3], 21) ^ state[0];
    state[2] += state[1];
    state[1] = turned(state[1], 17) ^ state[2];
    state[2] = turned(state[2], 32);
}

static inline void absorb(uint64_t state[4], uint64_t word) {
    state[3] ^= word;
    mix(state);
    mix(state);
    state[0] ^= word;
}

static SolidKey digest(const Solid *solid) {
    uint64_t state[4] = {0x736f6d6570736575, 0x646f72616e646f6d, 0x6c7967656e657261, solid->kind};
    absorb(state, solid->number_count);
    for (size_t i = 0; i < solid->number_count; i++) {
        uint64_t word;
        memcpy(&word, &solid->numbers[i], sizeof word);
        absorb(state, word);
    }
    for (size_t i = 0; i < solid->operand_count; i++) {
        absorb(state, solid->operands[i]->key.words[0]);
        absorb(state, solid->operands[i]->key.words[1]);
    }
    absorb(state, solid->operand_count);
    absorb(state, 0);
    return (SolidKey){{state[0] ^ state[1], state[2] ^ state[3]}};
}

GeometryStatus solid_make(SolidKind kind, const double *numbers, size_t number_count,
                          const Solid *const *operands, size_t operand_count, const Frame *frame,
                          const Solid **made) {
    *made = NULL;
    if ((unsigned)kind >= SOLID_KIND_COUNT) {
        return GEOMETRY_UNSUPPORTED;
    }
    size_t bytes = sizeof(Solid) + number_count * sizeof(double) + operand_count * sizeof(void *);
    Solid *solid = calloc(1, bytes);
    if (!solid) {
        return GEOMETRY_NO_MEMORY;
    }
    double *own_numbers = (double *)(solid + 1);
    const Solid **own_operands = (const Solid **)(own_numbers + number_count);
    if (number_count > 0) {
        memcpy(own_numbers, numbers, number_count * sizeof(double));
    }
    for (size_t i = 0; i < number_count; i++) {
        own_numbers[i] += 0.0; /* -0 and 0 are one content */
    }
    for (size_t i = 0; i < operand_count; i++) {
        own_operands[i] = solid_retain(operands[i]);
    }
    *solid = (Solid){.kind = kind,
                     .numbers = own_numbers,
                     .operands = own_operands,
                     .number_count = number_count,
                     .operand_count = operand_count,
                     .frame = frame_identity(),
                     .reach = bounds_empty(),
                     .bytes = bytes,
                     .references = 1};
    GeometryStatus status = check(solid, frame);
    if (status != GEOMETRY_OK) {
        solid_release(solid);
        return status;
    }
    solid->key = digest(solid);
    *made = solid;
    return GEOMETRY_OK;
}

const Solid *solid_retain(const Solid *solid) {
    atomic_fetch_add(&((Solid *)solid)->references, 1);
    return solid;
}

static Solid *let_go(const Solid *held, Solid *doomed) {
    Solid *solid = (Solid *)held;
    if (!solid || atomic_fetch_sub(&solid->references, 1) != 1) {
        return doomed;
    }
    solid->next_to_free = doomed;
    return solid;
}

void solid_release(const Solid *solid) {
    for (Solid *doomed = let_go(solid, NULL); doomed;) {
        Solid *rest = doomed->next_to_free;
        for (size_t i = 0; i < doomed->operand_count; i++) {
            rest = let_go(doomed->operands[i], rest);
        }
        free(doomed);
        doomed = rest;
    }
}

const Solid *solid_unplaced(const Solid *solid, Frame *move) {
    if (solid->kind != SOLID_PLACED) {
        *move = frame_identity();
        return solid;
    }
    *move = (Frame){solid_vector(solid, 0), solid_vector(solid, 3), solid_vector(solid, 6),
                    solid_vector(solid, 9)};
    return solid->operands[0];
}

static GeometryStatus place_planes(const Frame *move, const Solid *solid, const Frame *frame,
                                   const Solid **placed) {
    Plane *planes = calloc(solid->number_count / 6, sizeof *planes);
    if (!planes) {
        return GEOMETRY_NO_MEMORY;
    }
    for (size_t i = 0; i < solid->number_count / 6; i++) {
        planes[i] = (Plane){.origin = frame_point(move, solid_vector(solid, 6 * i))};
        (void)vector_unit(mesh_placed_normal(move, solid_vector(solid, 6 * i + 3)),
                          &planes[i].normal);
    }
    GeometryStatus status = solid_make(SOLID_ENDLESS, (const double *)planes, solid->number_count,
                                       NULL, 0, frame, placed);
    free(planes);
    return status;
}

static GeometryStatus place(const Frame *move, const Solid *solid, const Frame *frame,
                            const Solid **placed) {
    *placed = NULL;
    if (solid->kind == SOLID_ENDLESS) {
        return place_planes(move, solid, frame, placed);
    }
    Frame before;
    const Solid *inner = solid_unplaced(solid, &before);
    union {
        Frame frame;
        double numbers[12];
    } whole = {frame_compose(move, &before)};
    return solid_make(SOLID_PLACED, whole.numbers, 12, &inner, 1, frame, placed);
}

GeometryStatus solid_place(const Frame *move, const Solid *solid, const Solid **placed) {
    Frame frame = frame_compose(move, &solid->frame);
    return place(move, solid, &frame, placed);
}

GeometryStatus solid_with_frame(const Solid *solid, const Frame *frame, const Solid **framed) {
    Frame still = frame_identity();
    return place(&still, solid, frame, framed);
}
