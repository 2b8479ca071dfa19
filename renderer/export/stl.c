/* STL, as text. The solids are united first, so that a printer's slicer meets no inner faces. */
#include <stdlib.h>

#include "renderer/export/backend.h"
#include "support/text.h"

/* Readers keep the first line in a small array. */
enum { NAME_SIZE = 72 };

typedef struct {
    Buffer solids; /* references */
    Buffer labels;
} Gathered;

static void begin(Export *export) {
    export->state = calloc(1, sizeof(Gathered));
    export_require(export, export->state ? GEOMETRY_OK : GEOMETRY_NO_MEMORY);
}

static void gather_solid(Export *export, const Solid *solid) {
    const Solid **place = buffer_extend(&((Gathered *)export->state)->solids, sizeof(Solid *));
    if (place) {
        *place = solid_retain(solid);
    }
    export_require(export, place ? GEOMETRY_OK : GEOMETRY_NO_MEMORY);
}

static void gather_text(Export *export, Vector at, const char *text) {
    (void)at;
    Buffer *labels = &((Gathered *)export->state)->labels;
    buffer_format(labels, "%s%s", labels->size ? ", " : "", text);
}

static void add_facets(Export *export, const Skin *skin) {
    for (size_t i = 0; i < skin->triangle_count; i++) {
        const uint32_t *at = skin->triangles[i].corners;
        Vector first = skin->points[at[0]], normal = {0, 0, 0};
        (void)vector_unit(vector_cross(vector_subtract(skin->points[at[1]], first),
                                       vector_subtract(skin->points[at[2]], first)),
                          &normal);
        export_vector(export, "facet normal ", normal, " ", "\n outer loop\n");
        for (int k = 0; k < 3; k++) {
            export_vector(export, "  vertex ", skin->points[at[k]], " ", "\n");
        }
        buffer_add_text(&export->out, " endloop\nendfacet\n");
    }
}

static void end(Export *export) {
    Gathered *gathered = export->state;
    if (!gathered) {
        return;
    }
    const Solid **solids = (void *)gathered->solids.data, *whole = NULL;
    size_t count = gathered->solids.size / sizeof(Solid *);
    SolidParts parts = {0};
    if (export_require(export,
                       solid_combine(&export->solids, SOLID_UNION, solids, count, &whole)) &&
        export_require(export, solid_parts(&export->solids, whole, &parts))) {
        char name[NAME_SIZE] = "model";
        if (gathered->labels.size) {
            text_copy_line(name, sizeof name, gathered->labels.data, gathered->labels.size);
        }
        buffer_format(&export->out, "solid %s\n", name);
        export_parts(export, parts.items, parts.count, add_facets);
        buffer_format(&export->out, "endsolid %s\n", name);
    }
    solid_parts_free(&parts);
    solid_release(whole);
    for (size_t i = 0; i < count; i++) {
        solid_release(solids[i]);
    }
    buffer_free(&gathered->solids);
    buffer_free(&gathered->labels);
    free(gathered);
}

const Backend EXPORT_STL = {".stl", .begin = begin, .solid = gather_solid, .text = gather_text,
                            .end = end};
