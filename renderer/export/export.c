/* The table of back ends, and what they share. */
#include <string.h>
#include <strings.h>

#include "geometry/solid/cache.h"
#include "geometry/solid/figure.h"
#include "renderer/export/backend.h"
#include "renderer/linework.h"
#include "support/file.h"
#include "support/text.h"

/* For the union that STL needs, and the leaves that OpenSCAD does. */
#define SOLID_WORK UINT64_C(1000000000)
#define SOLID_MEMORY ((size_t)1 << 30)

/* A few lines of script can ask for gigabytes. This many take some seconds to write. */
enum { MOST_MEGABYTES = 160 };

#define STONE 0xD9D2C5U

static const Backend *const BACKENDS[] = {&EXPORT_PNG, &EXPORT_SVG, &EXPORT_PDF,  &EXPORT_DXF,
                                          &EXPORT_OBJ, &EXPORT_STL, &EXPORT_SCAD, &EXPORT_POV};
enum { BACKEND_COUNT = sizeof BACKENDS / sizeof(const Backend *) };

const char *export_ending(size_t index) {
    return index < BACKEND_COUNT ? BACKENDS[index]->ending : NULL;
}

static const Backend *backend_for(const char *path) {
    const char *ending = strrchr(path, '.');
    for (size_t i = 0; ending && i < BACKEND_COUNT; i++) {
        if (strcasecmp(ending, BACKENDS[i]->ending) == 0) {
            return BACKENDS[i];
        }
    }
    return NULL;
}

bool export_knows(const char *path) {
    return backend_for(path) != NULL;
}

bool export_require(Export *export, GeometryStatus status) {
    if (status != GEOMETRY_OK && !export->failed) {
        error_format(export->error, "%s", geometry_status_message(status));
        export->failed = true;
    }
    if (export->out.size + export->effort > (size_t)MOST_MEGABYTES << 20 && !export->failed) {
        error_format(export->error,
                     "the model is past the export limit, which is the work of writing %d MB. "
                     "Draw fewer parts, or write them to several files",
                     MOST_MEGABYTES);
        export->failed = true;
    }
    return !export->failed;
}

void export_name_layer(Export *export, const Element *element) {
    static const char *const COLOURS[COLOUR_COUNT] = {"model", "model", "grey",   "blue", "orange",
                                                      "green", "red",   "purple", "sky"};
    const char *name = element->role == ROLE_SHAPE ? COLOURS[element->style.colour] : "notes";
    name = *element->layer ? element->layer : name;
    /* What every format allows. DXF takes no notice of case. */
    static const char ALLOWED[] = "abcdefghijklmnopqrstuvwxyz0123456789-";
    char *next = export->layer;
    for (const char *end = name + strlen(name); name < end; next++) {
        uint32_t code = text_next(&name, end);
        code += code >= 'A' && code <= 'Z' ? 'a' - 'A' : 0;
        *next = (char)(code < 0x80 && strchr(ALLOWED, (int)code) ? code : '_');
    }
    *next = 0;
}

void export_vector(Export *export, const char *open, Vector v, const char *between,
                   const char *close) {
    export_require(export, vector_is_finite(v) ? GEOMETRY_OK : GEOMETRY_NOT_FINITE);
    /* Adding zero turns -0 into 0. */
    buffer_format(&export->out, "%s%.15g%s%.15g%s%.15g%s", open, v.x + 0.0, between, v.y + 0.0,
                  between, v.z + 0.0, close);
}

void export_quoted(Export *export, const char *text) {
    buffer_add_text(&export->out, "\"");
    for (const char *end = text + strlen(text); text < end;) {
        uint32_t code = text_next(&text, end);
        if (code < ' ' || code > '~') {
            buffer_format(&export->out, "\\u%04x", code > 0xffff ? TEXT_REPLACEMENT : code);
        } else {
            buffer_format(&export->out, "%s%c", code == '"' || code == '\\' ? "\\" : "", (int)code);
        }
    }
    buffer_add_text(&export->out, "\"");
}

Vector export_colour(const Export *export, bool face) {
    Colour colour = export->style.colour;
    uint32_t rgb = face && colour <= COLOUR_BLACK ? STONE : linework_colour(colour);
    Vector shares = {rgb >> 16, rgb >> 8 & 255, rgb & 255};
    shares = vector_scale(shares, 1000.0 / 255);
    return vector_divide((Vector){round(shares.x), round(shares.y), round(shares.z)}, 1000);
}

static void run_backend(Export *export) {
    const Backend *backend = export->backend;
    backend->begin(export);
    if (backend == &EXPORT_DXF && export->request->flat) {
        export_walk_views(export);
    } else if (!backend->picture) {
        export_walk_model(export);
    }
    if (backend->end) {
        backend->end(export);
    }
    export_require(export, export->out.failed ? GEOMETRY_NO_MEMORY : GEOMETRY_OK);
    if (!export->failed && export->written == 0 && (export->omitted > 0 || backend->solid)) {
        export->failed = true;
        error_format(export->error, "%s",
                     backend->solid ? "this format holds only solids, and none was drawn. Use "
                                      "extrude or thicken to make one, or write .dxf or .obj"
                                    : "only endless lines and planes were drawn, which a model "
                                      "cannot hold. Write .svg or .pdf to see them");
    }
}

bool export_write(const ExportRequest *request, const char *path, size_t *omitted, Error *error) {
    const Scene nothing = {0};
    Export export = {.backend = backend_for(path), .request = request, .error = error};
    if (!export.backend) {
        return ERROR_SET(error, "%s: the name should end in " EXPORT_ENDINGS, path);
    }
    export.scene = request->layers.yours ? request->layers.yours : &nothing;
    export.pixel = 1 / request->sheet->scale;
    export.solids = (SolidContext){solid_cache_new(SOLID_CACHE_BYTES), SOLID_WORK, SOLID_MEMORY};
    run_backend(&export);
    bool written = export.failed ? ERROR_SET(error, "%s: %s", path, error->message)
                                 : file_write(path, export.out.data, export.out.size, false, error);
    *omitted = export.omitted;
    solid_cache_free(export.solids.cache);
    buffer_free(&export.out);
    return written;
}
