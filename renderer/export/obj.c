/* Wavefront OBJ: an object for each element, in a group for its layer. */
#include "renderer/export/backend.h"

static void begin(Export *export) {
    buffer_add_text(&export->out, "# Made by Monge. Z is up.\n");
}

static void add_element(Export *export) {
    if (export->element->role != ROLE_LABEL) {
        buffer_format(&export->out, "o %s_%td\ng %s\n", export->layer,
                      export->element - export->scene->elements + 1, export->layer);
    }
}

/* Gives the number of the first. */
static size_t add_vertices(Export *export, const Vector *points, size_t count) {
    for (size_t i = 0; i < count; i++) {
        export_vector(export, "v ", points[i], " ", "\n");
    }
    export->vertex_count += count;
    return export->vertex_count - count + 1;
}

static void add_skin(Export *export, const Skin *skin) {
    size_t first = add_vertices(export, skin->points, skin->point_count);
    for (size_t i = 0; i < skin->triangle_count; i++) {
        const uint32_t *at = skin->triangles[i].corners;
        buffer_format(&export->out, "f %zu %zu %zu\n", first + at[0], first + at[1], first + at[2]);
    }
}

static void add_path(Export *export, Path path, bool closed) {
    size_t first = add_vertices(export, path.points, path.count);
    buffer_add_text(&export->out, "l");
    for (size_t i = 0; i < path.count + closed; i++) {
        buffer_format(&export->out, " %zu", first + (i < path.count ? i : 0));
    }
    buffer_add_text(&export->out, "\n");
}

static void add_point(Export *export, Vector at) {
    size_t number = add_vertices(export, &at, 1);
    buffer_format(&export->out, "p %zu\n", number);
}

/* The format has no text. The closing quote keeps a backslash from joining two lines. */
static void add_text(Export *export, Vector at, const char *text) {
    export_vector(export, "# label ", at, " ", " ");
    buffer_format(&export->out, "\"%s\"\n", text);
}

const Backend EXPORT_OBJ = {".obj",           .begin = begin,   .element = add_element,
                            .skin = add_skin, .path = add_path, .point = add_point,
                            .text = add_text};
