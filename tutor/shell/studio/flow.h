/* A parametric model's graph as text, flowing from left to right. */
#ifndef MONGE_TUTOR_SHELL_STUDIO_FLOW_H
#define MONGE_TUTOR_SHELL_STUDIO_FLOW_H

#include "geometry/network/network.h"
#include "tutor/shell/text/page.h"

/* Adds the chart, or for a graph too large for one, a sentence `width` columns wide. A link that
 * closes a cycle is left out. */
void flow_add_chart(Page *page, const Network *network, int width);

/* Adds to the last row what the chart's marks mean. */
void flow_add_key(Page *page);

/* Adds a row that names the nodes which the last change recomputed, if there was a change. */
void flow_add_recomputed(Page *page, const Network *network);

#endif
