#include "script/wire.h"

#include <stdlib.h>
#include <string.h>

#include "geometry/solid/pack.h"
#include "script/limits.h"

/* Unless it has a block, a shape is nothing but doubles. */
static const size_t shape_sizes[SHAPE_KIND_COUNT] = {
    [SHAPE_POINT] = sizeof(Vector),    [SHAPE_VECTOR] = sizeof(Vector),
    [SHAPE_LINE] = sizeof(Line),       [SHAPE_RAY] = sizeof(Line),
    [SHAPE_SEGMENT] = sizeof(Segment), [SHAPE_PLANE] = sizeof(Plane),
    [SHAPE_CIRCLE] = sizeof(Circle),   [SHAPE_SPHERE] = sizeof(Sphere),
    [SHAPE_FRAME] = sizeof(Frame)};

Bytes wire_bytes_of(const Buffer *buffer) {
    return (Bytes){buffer_text(buffer), buffer->size};
}

Bytes wire_text(const char *text) {
    return text ? (Bytes){text, strlen(text)} : (Bytes){"", 0};
}

void wire_put_byte(Buffer *buffer, int byte) {
    buffer_add(buffer, &(unsigned char){(unsigned char)byte}, 1);
}

void wire_put_integer(Buffer *buffer, int64_t integer) {
    buffer_add(buffer, &integer, sizeof integer);
}

void wire_put_bytes(Buffer *buffer, Bytes bytes) {
    wire_put_integer(buffer, (int64_t)bytes.size);
    buffer_add(buffer, bytes.data, bytes.size);
}

static void put_solid(Buffer *buffer, const SolidFigure *solid) {
    Block made = {NULL, 0};
    buffer->failed |= solid->tree && solid_pack(solid->tree, &made) != GEOMETRY_OK;
    Block packed = solid->tree ? made : solid->packed;
    wire_put_bytes(buffer, (Bytes){packed.bytes, packed.size});
    free((void *)made.bytes);
}

void wire_put_shape(Buffer *buffer, const Shape *shape) {
    wire_put_byte(buffer, (int)shape->kind);
    if (shape_has_block(shape)) {
        Block block = shape_block(shape);
        wire_put_bytes(buffer, (Bytes){block.bytes, block.size});
    } else if (shape->kind == SHAPE_SOLID) {
        put_solid(buffer, &shape->solid);
    } else {
        buffer_add(buffer, &shape->frame, shape_sizes[shape->kind]);
    }
}

static bool is_anchored(const Element *element) {
    return element->shape.kind == SHAPE_VECTOR || element->role == ROLE_DIMENSION;
}

enum { LABELLED = 1, LAYERED = 2 };

void wire_put_element(Buffer *buffer, const Element *element) {
    Style style = element->style;
    const unsigned char looks[] = {(unsigned char)element->role,
                                   (unsigned char)style.colour,
                                   (unsigned char)style.weight,
                                   (unsigned char)style.dash,
                                   style.fill,
                                   (element->label ? LABELLED : 0) |
                                       (*element->layer ? LAYERED : 0)};
    buffer_add(buffer, looks, sizeof looks);
    wire_put_integer(buffer, element->line);
    wire_put_shape(buffer, &element->shape);
    if (is_anchored(element)) {
        buffer_add(buffer, &element->anchor, sizeof element->anchor);
    }
    if (element->label) {
        wire_put_bytes(buffer, wire_text(element->label));
    }
    if (*element->layer) {
        buffer_add(buffer, element->layer, sizeof element->layer);
    }
}

static Bytes take(Reader *reader, size_t size) {
    if (reader->failed || size > reader->rest.size) {
        reader->failed = true;
        return (Bytes){"", 0};
    }
    Bytes taken = {reader->rest.data, size};
    reader->rest = (Bytes){taken.data + size, reader->rest.size - size};
    return taken;
}

void wire_get_raw(Reader *reader, void *into, size_t size) {
    Bytes taken = take(reader, size);
    memset(into, 0, size);
    memcpy(into, taken.data, taken.size);
}

int wire_get_byte(Reader *reader, int count) {
    unsigned char byte = 0;
    wire_get_raw(reader, &byte, 1);
    reader->failed = reader->failed || byte >= count;
    return reader->failed ? 0 : byte;
}

int64_t wire_get_count(Reader *reader, int64_t most) {
    int64_t count = 0;
    wire_get_raw(reader, &count, sizeof count);
    reader->failed = reader->failed || count < 0 || count > most;
    return reader->failed ? 0 : count;
}

Bytes wire_get_bytes(Reader *reader) {
    return take(reader, (size_t)wire_get_count(reader, (int64_t)reader->rest.size));
}

/* The bytes of a shape that are in the scratch buffer. */
static Block held_bytes(const Shape *shape) {
    return shape->kind == SHAPE_SOLID ? shape->solid.packed : shape_block(shape);
}

static void hold_bytes(Shape *shape, Block block) {
    if (shape->kind == SHAPE_SOLID) {
        shape->solid = (SolidFigure){.packed = block};
    } else {
        shape_set_block(shape, block);
    }
}

/* A solid is left for the caller to check. */
static Shape get_shape(Reader *reader, Buffer *scratch) {
    Shape shape = {.kind = (ShapeKind)wire_get_byte(reader, SHAPE_KIND_COUNT)};
    buffer_truncate(scratch, 0);
    if (shape_has_block(&shape) || shape.kind == SHAPE_SOLID) {
        Bytes bytes = wire_get_bytes(reader);
        buffer_add(scratch, bytes.data, bytes.size);
        hold_bytes(&shape, (Block){scratch->data, scratch->size});
        reader->failed = reader->failed || scratch->failed || held_bytes(&shape).size != bytes.size;
    } else {
        wire_get_raw(reader, &shape.frame, shape_sizes[shape.kind]);
    }
    reader->failed =
        reader->failed || (shape.kind != SHAPE_SOLID && shape_check(&shape) != GEOMETRY_OK);
    return reader->failed ? (Shape){0} : shape;
}

static bool check_solid(Reader *reader, const Shape *shape) {
    reader->failed =
        reader->failed || (shape->kind == SHAPE_SOLID && shape_check(shape) != GEOMETRY_OK);
    return !reader->failed;
}

Shape wire_get_shape(Reader *reader, Buffer *scratch) {
    Shape shape = get_shape(reader, scratch);
    return check_solid(reader, &shape) ? shape : (Shape){0};
}

static bool suits_role(const Element *element) {
    const Shape *shape = &element->shape;
    switch (element->role) {
    case ROLE_LABEL:
        return shape->kind == SHAPE_POINT && element->label;
    case ROLE_ANGLE:
        return shape->kind == SHAPE_POLYLINE && shape->path.count == 3;
    case ROLE_DIMENSION:
        return shape->kind == SHAPE_SEGMENT;
    default:
        return true;
    }
}

static Element get_element(Reader *reader, Buffer *scratch) {
    Element element = {.role = (Role)wire_get_byte(reader, ROLE_COUNT)};
    element.style.colour = (Colour)wire_get_byte(reader, COLOUR_COUNT);
    element.style.weight = (Weight)wire_get_byte(reader, WEIGHT_COUNT);
    element.style.dash = (Dash)wire_get_byte(reader, DASH_COUNT);
    element.style.fill = wire_get_byte(reader, 2);
    int texts = wire_get_byte(reader, (LABELLED | LAYERED) + 1);
    element.line = (int)wire_get_count(reader, LIMIT_SOURCE_BYTES + 2);
    element.shape = get_shape(reader, scratch);
    if (is_anchored(&element)) {
        wire_get_raw(reader, &element.anchor, sizeof element.anchor);
    }
    if (texts & LABELLED) {
        Bytes label = wire_get_bytes(reader);
        size_t start = scratch->size;
        buffer_add(scratch, label.data, label.size);
        reader->failed = reader->failed || scratch->failed || label.size > WIRE_LABEL_LIMIT;
        element.label = buffer_text(scratch) + start;
        if (!reader->failed) {
            hold_bytes(&element.shape, (Block){scratch->data, start}); /* It may have moved. */
        }
    }
    if (texts & LAYERED) {
        wire_get_raw(reader, element.layer, sizeof element.layer);
        element.layer[sizeof element.layer - 1] = 0;
    }
    reader->failed = reader->failed || !vector_is_finite(element.anchor) || !suits_role(&element);
    return reader->failed ? (Element){0} : element;
}

Element wire_get_element(Reader *reader, Buffer *scratch) {
    Element element = get_element(reader, scratch);
    return check_solid(reader, &element.shape) ? element : (Element){0};
}

int64_t wire_element_weight(const Element *element) {
    size_t weight = shape_weight(&element->shape);
    size_t bulk = held_bytes(&element->shape).size / (WIRE_ELEMENT_BYTES / 2);
    return (int64_t)(weight > bulk ? weight : bulk) +
           (element->label && strlen(element->label) > 48);
}

bool wire_get_scene(Bytes drawing, int64_t limit, Scene *scene) {
    Reader reader = {.rest = drawing};
    Buffer scratch = {0};
    SolidLeaves leaves = {0};
    while (reader.rest.size > 0 && !reader.failed) {
        Element element = get_element(&reader, &scratch);
        const Solid *tree = NULL;
        if (element.shape.kind == SHAPE_SOLID) {
            reader.failed =
                solid_unpack_among(&leaves, element.shape.solid.packed, &tree) != GEOMETRY_OK;
            element.shape.solid = (SolidFigure){.tree = tree};
        }
        limit -= wire_element_weight(&element);
        reader.failed = reader.failed || limit < 0 || !scene_add(scene, &element);
        solid_release(tree);
    }
    solid_leaves_free(&leaves);
    buffer_free(&scratch);
    return !reader.failed;
}
