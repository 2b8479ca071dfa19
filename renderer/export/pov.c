/* A POV-Ray scene, seen as in the sheet's first view. Lines are rods and points are beads. */
#include "renderer/export/backend.h"

/* Pixels. */
#define TEXT_PIXELS 16.0
#define BEAD_RADIUS 4.0
static const double ROD_RADII[WEIGHT_COUNT] = {
    [WEIGHT_NORMAL] = 1, [WEIGHT_THIN] = 0.6, [WEIGHT_THICK] = 1.8};

static const Pane *pane_of(const Export *export) {
    return &export->request->sheet->panes[0];
}

static Vector towards_viewer(const Export *export) {
    return vector_cross(pane_of(export)->view.right, pane_of(export)->view.up);
}

static void add_light(Export *export, Vector direction, double reach, const char *rest) {
    Vector centre = pane_of(export)->centre;
    export_vector(export, "light_source { <", vector_along(centre, direction, reach), ", ", "> ");
    buffer_add_text(&export->out, rest);
    export_vector(export, " parallel point_at <", centre, ", ", "> }\n");
}

/* The camera's own axes are given, so POV-Ray's left-handed defaults play no part. */
static void begin(Export *export) {
    const Pane *pane = pane_of(export);
    Bounds stage = export->request->sheet->stage;
    Vector out = towards_viewer(export);
    double reach =
        2 * (vector_distance(stage.low, stage.high) + vector_distance(stage.low, pane->centre));
    buffer_format(&export->out,
                  "// Made by Monge. Z is up. Render it with: povray +A +W%.0f +H%.0f FILE\n"
                  "#version 3.7;\nglobal_settings { assumed_gamma 1 charset utf8 }\n"
                  "#default { finish { ambient 0.12 diffuse 0.8 } }\nbackground { rgb 1 }\n",
                  pane->width, pane->height);
    export_vector(export, "camera {\n  orthographic\n  location <",
                  vector_along(pane->centre, out, reach), ", ", ">\n");
    export_vector(export, "  direction <", vector_scale(out, -1), ", ", ">\n");
    export_vector(export, "  right <", vector_scale(pane->view.right, pane->height * export->pixel),
                  ", ", "> * image_width / image_height\n");
    export_vector(export, "  up <", vector_scale(pane->view.up, pane->height * export->pixel), ", ",
                  ">\n}\n");
    add_light(export, vector_along(vector_add(out, pane->view.up), pane->view.right, -0.8), reach,
              "rgb 0.9");
    add_light(export, out, reach, "rgb 0.3 shadowless");
}

static void close_object(Export *export, bool face) {
    export_vector(export, "  pigment { srgb <", export_colour(export, face), ", ", "> }\n}\n");
}

static void add_skin(Export *export, const Skin *skin) {
    buffer_format(&export->out, "mesh2 { // %s\n  vertex_vectors { %zu", export->layer,
                  skin->point_count);
    for (size_t i = 0; i < skin->point_count; i++) {
        export_vector(export, ",\n    <", skin->points[i], ", ", ">");
    }
    buffer_format(&export->out, " }\n  face_indices { %zu", skin->triangle_count);
    for (size_t i = 0; i < skin->triangle_count; i++) {
        const uint32_t *at = skin->triangles[i].corners;
        buffer_format(&export->out, ",%s<%u, %u, %u>", i % 6 ? " " : "\n    ", at[0], at[1], at[2]);
    }
    buffer_add_text(&export->out, " }\n");
    close_object(export, true);
}

static void add_ball(Export *export, Vector at, double radius) {
    export_vector(export, "  sphere { <", at, ", ", ">, ");
    buffer_format(&export->out, "%.4g }\n", radius);
}

static void add_path(Export *export, Path path, bool closed) {
    double radius = ROD_RADII[export->style.weight] * export->pixel;
    buffer_format(&export->out, "union { // %s\n", export->layer);
    for (size_t i = 0; i < path.count; i++) {
        Vector next = path.points[(i + 1) % path.count];
        add_ball(export, path.points[i], radius);
        /* POV-Ray stops at a cylinder of no length. */
        if ((closed || i + 1 < path.count) && vector_distance(path.points[i], next) > radius / 10) {
            export_vector(export, "  cylinder { <", path.points[i], ", ", ">, ");
            export_vector(export, "<", next, ", ", ">, ");
            buffer_format(&export->out, "%.4g }\n", radius);
        }
    }
    close_object(export, false);
}

static void add_point(Export *export, Vector at) {
    buffer_add_text(&export->out, "object {\n");
    add_ball(export, at, BEAD_RADIUS * export->pixel);
    close_object(export, false);
}

/* It faces the camera, from before the whole model. */
static void add_text(Export *export, Vector at, const char *text) {
    const View *view = &pane_of(export)->view;
    Bounds stage = export->request->sheet->stage;
    double size = TEXT_PIXELS * export->pixel;
    at = vector_along(at, vector_add(view->right, view->up), size / 3);
    buffer_add_text(&export->out, "text {\n  internal 1, ");
    export_quoted(export, text);
    export_vector(export, ", 0.01, 0\n  matrix <", vector_scale(view->right, size), ", ", ", ");
    export_vector(export, "", vector_scale(view->up, size), ", ", ", ");
    export_vector(export, "", vector_scale(towards_viewer(export), size), ", ", ", ");
    export_vector(export, "",
                  vector_along(at, towards_viewer(export), vector_distance(stage.low, stage.high)),
                  ", ", ">\n  no_shadow\n");
    close_object(export, false);
}

const Backend EXPORT_POV = {".pov",           .begin = begin,     .skin = add_skin,
                            .path = add_path, .point = add_point, .text = add_text};
