/* A scene written in the format that a file's ending names. See docs/export.md. */
#ifndef MONGE_RENDERER_EXPORT_EXPORT_H
#define MONGE_RENDERER_EXPORT_EXPORT_H

#include "renderer/diagram.h"

/* For messages. */
#define EXPORT_ENDINGS ".png, .svg, .pdf, .dxf, .obj, .stl, .scad or .pov"

typedef struct {
    Layers layers; /* a picture shows them all; a model holds `yours` alone */
    const Sheet *sheet;
    bool flat; /* a DXF is to hold the sheet's views in place of the model */
} ExportRequest;

/* The endings in turn, from 0: ".png" and so on, and then NULL. */
const char *export_ending(size_t index);
bool export_knows(const char *path);

/* Replaces the file whole or not at all. `omitted` counts the shapes that the format cannot hold.
 * It fails if there are some and nothing else is left. */
bool export_write(const ExportRequest *request, const char *path, size_t *omitted, Error *error);

#endif
