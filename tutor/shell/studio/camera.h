/* Where the drawing pane looks from. Left alone it frames the drawing by itself. */
#ifndef MONGE_TUTOR_SHELL_STUDIO_CAMERA_H
#define MONGE_TUTOR_SHELL_STUDIO_CAMERA_H

#include "renderer/diagram.h"

/* A plain value. All zeros is a camera that has seen nothing yet. */
typedef struct {
    View view;
    bool turned; /* the student chose the view */
    bool held;   /* they chose the centre and the size too */
    Vector centre;
    double size; /* how much of the model the pane's height shows; 0 before the first frame */
} Camera;

/* The sheet for a pane of so many cells. Unless it is held, the camera frames the layers; but with
 * `steady` it stays where it was while they fit fairly well, so that a change of size is seen. */
Sheet camera_frame(Camera *camera, const Layers *layers, int columns, int rows, bool steady);

/* Moves the drawing by parts of the pane's height, to the right and upwards. */
void camera_pan(Camera *camera, double across, double up);
void camera_zoom(Camera *camera, double factor);

/* Moves the viewer, in degrees. */
void camera_orbit(Camera *camera, double around, double up);

/* Goes on to the next of a drawing's own views, and then of the standard ones. */
void camera_turn(Camera *camera, const Views *own);

#endif
