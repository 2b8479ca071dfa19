/* DXF of release 12, which needs no handles and which every CAD program reads. */
#include <stdlib.h>
#include <string.h>

#include "geometry/normal_frame.h"
#include "renderer/export/backend.h"
#include "support/text.h"

#define TEXT_PIXELS 11.0

/* Further layers are not declared, which the format allows. */
enum { MOST_LAYERS = 1000 };

static const char *const LINE_TYPES[DASH_COUNT] = {"CONTINUOUS", "DASHED", "DOTTED", "CENTER"};

/* The nearest in AutoCAD's index of colours. */
static const int COLOURS[COLOUR_COUNT] = {7, 7, 8, 150, 40, 112, 20, 221, 141};

typedef struct {
    Buffer names; /* each between newlines */
    Buffer table;
    int count;
} LayerTable;

static void declare_layer(Export *export, const char *name) {
    LayerTable *layers = export->state;
    Buffer key = {0};
    buffer_format(&key, "\n%s\n", name);
    if (layers && layers->count < MOST_LAYERS &&
        !strstr(buffer_text(&layers->names), buffer_text(&key))) {
        buffer_add_text(&layers->names, buffer_text(&key));
        buffer_format(&layers->table, "0\nLAYER\n2\n%s\n70\n0\n62\n%d\n6\nCONTINUOUS\n", name,
                      COLOURS[export->style.colour]);
        layers->count++;
    }
    buffer_free(&key);
}

static void open_entity(Export *export, const char *kind, const char *layer) {
    declare_layer(export, layer);
    buffer_format(&export->out, "0\n%s\n8\n%s\n", kind, layer);
    if (export->style.colour != COLOUR_DEFAULT) {
        buffer_format(&export->out, "62\n%d\n", COLOURS[export->style.colour]);
    }
    if (export->style.dash != DASH_SOLID) {
        buffer_format(&export->out, "6\n%s\n", LINE_TYPES[export->style.dash]);
    }
}

static void add_place(Export *export, int code, Vector at) {
    export_require(export, vector_is_finite(at) ? GEOMETRY_OK : GEOMETRY_NOT_FINITE);
    buffer_format(&export->out, "%d\n%.15g\n%d\n%.15g\n%d\n%.15g\n", code, at.x + 0.0, code + 10,
                  at.y + 0.0, code + 20, at.z + 0.0);
}

static void begin(Export *export) {
    export->state = calloc(1, sizeof(LayerTable));
    export_require(export, export->state ? GEOMETRY_OK : GEOMETRY_NO_MEMORY);
    declare_layer(export, "0");
}

static void add_skin(Export *export, const Skin *skin) {
    for (size_t i = 0; i < skin->triangle_count; i++) {
        Triangle triangle = skin->triangles[i];
        open_entity(export, "3DFACE", export->layer);
        for (int k = 0; k < 4; k++) {
            add_place(export, 10 + k, skin->points[triangle.corners[k < 3 ? k : 2]]);
        }
        /* The third corner comes twice, so the last side is the format's fourth. */
        buffer_format(&export->out, "70\n%u\n", (triangle.inner & 3) | (triangle.inner & 4) << 1);
    }
}

/* A level path is a 2D polyline, which CAD programs can offset and hatch. */
static void add_path(Export *export, Path path, bool closed) {
    if (path.count == 2) {
        open_entity(export, "LINE", export->layer);
        add_place(export, 10, path.points[0]);
        add_place(export, 11, path.points[1]);
        return;
    }
    bool level = true;
    for (size_t i = 1; i < path.count; i++) {
        level &= path.points[i].z == path.points[0].z;
    }
    open_entity(export, "POLYLINE", export->layer);
    buffer_format(&export->out, "66\n1\n70\n%d\n", (level ? 0 : 8) + closed);
    add_place(export, 10, (Vector){0, 0, level ? path.points[0].z : 0});
    for (size_t i = 0; i < path.count; i++) {
        buffer_format(&export->out, "0\nVERTEX\n8\n%s\n70\n%d\n", export->layer, level ? 0 : 32);
        add_place(export, 10, path.points[i]);
    }
    buffer_format(&export->out, "0\nSEQEND\n8\n%s\n", export->layer);
}

static void add_arc(Export *export, Arc arc) {
    if (arc.circle.normal.z < 0) {
        arc = (Arc){arc.circle, arc.to, arc.from};
        arc.circle.normal = vector_scale(arc.circle.normal, -1);
    }
    Frame own = frame_about_normal(arc.circle.normal);
    Vector centre = arc.circle.centre;
    bool whole = vector_distance(arc.from, arc.to) == 0;
    open_entity(export, whole ? "CIRCLE" : "ARC", export->layer);
    add_place(
        export, 10,
        (Vector){vector_dot(centre, own.x), vector_dot(centre, own.y), vector_dot(centre, own.z)});
    buffer_format(&export->out, "40\n%.15g\n", arc.circle.radius);
    for (int i = 0; i < 2 && !whole; i++) {
        Vector arm = vector_subtract(i ? arc.to : arc.from, centre);
        double degrees = atan2(vector_dot(arm, own.y), vector_dot(arm, own.x)) * (45 / atan(1));
        buffer_format(&export->out, "%d\n%.12f\n", 50 + i, fmod(degrees + 360, 360));
    }
    add_place(export, 210, own.z);
}

static void add_point(Export *export, Vector at) {
    open_entity(export, "POINT", export->layer);
    add_place(export, 10, at);
}

/* In a TEXT, %% and ^ and \U+ start codes, so each of those signs is itself written as a code. */
static void add_text(Export *export, Vector at, const char *text) {
    open_entity(export, "TEXT", "labels");
    add_place(export, 10, at);
    buffer_format(&export->out, "40\n%.4g\n1\n", TEXT_PIXELS * export->pixel);
    for (const char *end = text + strlen(text); text < end;) {
        uint32_t code = text_next(&text, end);
        if (code < ' ' || code > '~' || code == '\\') {
            buffer_format(&export->out, "\\U+%04X", code > 0xffff ? TEXT_REPLACEMENT : code);
        } else if (code == '^' || (code == '%' && *text == '%')) {
            buffer_add_text(&export->out, code == '^' ? "^ " : "%%%");
        } else {
            buffer_format(&export->out, "%c", (int)code);
        }
    }
    buffer_add_text(&export->out, "\n");
}

static void add_line_types(Buffer *out, double pixel) {
    /* In pixels; a gap is below zero. */
    static const struct {
        int count;
        double lengths[4];
    } PATTERNS[DASH_COUNT] = {{0, {0}}, {2, {8, -5}}, {2, {0, -5}}, {4, {16, -4, 3, -4}}};
    buffer_format(out, "0\nTABLE\n2\nLTYPE\n70\n%d\n", DASH_COUNT);
    for (int i = 0; i < DASH_COUNT; i++) {
        const double *lengths = PATTERNS[i].lengths;
        buffer_format(out, "0\nLTYPE\n2\n%s\n70\n0\n3\n%s\n72\n65\n73\n%d\n40\n%.6g\n",
                      LINE_TYPES[i], LINE_TYPES[i], PATTERNS[i].count,
                      (lengths[0] - lengths[1] + lengths[2] - lengths[3]) * pixel);
        for (int k = 0; k < PATTERNS[i].count; k++) {
            buffer_format(out, "49\n%.6g\n", lengths[k] * pixel);
        }
    }
    buffer_add_text(out, "0\nENDTAB\n");
}

/* The tables come first in the file, but are known last. */
static void end(Export *export) {
    LayerTable *layers = export->state;
    if (!layers) {
        return;
    }
    Buffer entities = export->out, *out = &export->out;
    *out = (Buffer){.failed = entities.failed || layers->table.failed};
    buffer_add_text(out, "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n0\nENDSEC\n"
                         "0\nSECTION\n2\nTABLES\n");
    add_line_types(out, export->pixel);
    buffer_format(out, "0\nTABLE\n2\nLAYER\n70\n%d\n%s0\nENDTAB\n0\nENDSEC\n", layers->count,
                  buffer_text(&layers->table));
    buffer_add_text(out, "0\nSECTION\n2\nENTITIES\n");
    buffer_add(out, buffer_text(&entities), entities.size);
    buffer_add_text(out, "0\nENDSEC\n0\nEOF\n");
    buffer_free(&entities);
    buffer_free(&layers->names);
    buffer_free(&layers->table);
    free(layers);
}

const Backend EXPORT_DXF = {".dxf",           .begin = begin,     .skin = add_skin, .arc = add_arc,
                            .path = add_path, .point = add_point, .text = add_text, .end = end};
