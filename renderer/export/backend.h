/* What a back end is: a table of functions that add to a file's bytes. Any of them may be NULL. */
#ifndef MONGE_RENDERER_EXPORT_BACKEND_H
#define MONGE_RENDERER_EXPORT_BACKEND_H

#include "geometry/solid/evaluate.h"
#include "renderer/export/export.h"

enum { EXPORT_TEXT_SIZE = 256 };

typedef struct Backend Backend;

typedef struct {
    const Backend *backend;
    const ExportRequest *request;
    const Scene *scene; /* never NULL */
    SolidContext solids;
    Buffer out;
    Error *error;
    bool failed;
    size_t written, omitted; /* of the scene's shapes */
    size_t effort;           /* work that `out` does not show, as bytes that would take as long */
    double pixel;            /* how long one of the sheet's pixels is in the model */

    /* Of the element in hand. */
    const Element *element;
    Style style;
    char layer[SCENE_LAYER_SIZE]; /* letters, digits, - and _ */

    void *state; /* the back end's own, which its `end` frees */
    size_t vertex_count;
} Export;

/* Anticlockwise from outside. */
typedef struct {
    uint32_t corners[3];
    uint32_t inner; /* bit i: the side from corner i only divides a face */
} Triangle;

typedef struct {
    const Vector *points;
    const Triangle *triangles;
    size_t point_count, triangle_count;
} Skin;

/* Anticlockwise about the circle's normal. It is whole if its ends are the same. */
typedef struct {
    Circle circle;
    Vector from, to;
} Arc;

struct Backend {
    const char *ending;
    bool picture; /* it draws the sheet in `begin`, and is not given the elements */
    void (*begin)(Export *);
    void (*element)(Export *);                 /* before each element's shapes and text */
    void (*solid)(Export *, const Solid *);    /* without it, a solid comes as skins */
    void (*skin)(Export *, const Skin *);      /* part of a solid, a surface or a filled outline */
    void (*arc)(Export *, Arc);                /* without it, an arc comes as a path */
    void (*path)(Export *, Path, bool closed); /* of two points or more */
    void (*point)(Export *, Vector);
    void (*text)(Export *, Vector, const char *); /* valid UTF-8 on one line */
    void (*end)(Export *);                        /* is called after a failure too */
};

extern const Backend EXPORT_PNG, EXPORT_SVG, EXPORT_PDF, EXPORT_DXF, EXPORT_OBJ, EXPORT_STL,
    EXPORT_SCAD, EXPORT_POV;

/* Gives the back end the scene's elements; or the marks of the sheet's views, laid in the ground
 * plane at full size. */
void export_walk_model(Export *export);
void export_walk_views(Export *export);

/* These give the back end one shape in the best form that it takes. */
void export_parts(Export *export, const SolidPart *parts, size_t count,
                  void (*take)(Export *, const Skin *));
void export_region(Export *export, Block region);
void export_surface(Export *export, Block surface);
void export_curve(Export *export, Block curve);

/* Curves and surfaces are faceted to within this share of their size. */
#define EXPORT_FINENESS 5e-4

/* Whether all is well so far, and within the limit. The first failure is the one reported. */
bool export_require(Export *export, GeometryStatus status);

/* Sets `layer` from the element's name or colour. */
void export_name_layer(Export *export, const Element *element);

/* Adds three numbers between brackets of any kind, with `between` after the first two. */
void export_vector(Export *export, const char *open, Vector v, const char *between,
                   const char *close);

/* Adds text in double quotes, with C's escapes for \ and ", and \u for what is not ASCII. */
void export_quoted(Export *export, const char *text);

/* An element's colour as red, green and blue from 0 to 1. Black solids are a pale stone. */
Vector export_colour(const Export *export, bool face);

#endif
