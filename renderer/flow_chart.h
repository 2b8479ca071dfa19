/* A parametric model's graph, flowing from left to right. An input has round ends; a node that
 * failed or is blocked says so in words; one that the last change touched has a heavy outline. */
#ifndef MONGE_RENDERER_FLOW_CHART_H
#define MONGE_RENDERER_FLOW_CHART_H

#include "geometry/network/network.h"
#include "renderer/image.h"

/* The picture is as large as the graph needs. Fails if that is past IMAGE_SIDE_LIMIT. */
bool flow_chart_picture(const Network *network, Image *image, Error *error);

/* Appends it in Graphviz's DOT language. A node's identifier is its name, where that is unique. */
void flow_chart_dot(const Network *network, Buffer *dot);

#endif
