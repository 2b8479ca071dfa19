/* One variation of a script, run and drawn small in the background. */
#ifndef MONGE_TUTOR_SHELL_STUDIO_THUMBNAIL_H
#define MONGE_TUTOR_SHELL_STUDIO_THUMBNAIL_H

#include "tutor/shell/studio/exhibit.h"
#include "tutor/shell/studio/picture.h"

/* How one is to be drawn. */
typedef struct {
    View view; /* without a name, one that suits the drawing */
    int columns, rows;
    double size; /* the least of the model that its height shows */
} Framing;

/* All zeros is an empty one. */
typedef struct {
    uint64_t number;
    Exhibit *exhibit; /* NULL until it has run; held */
    Buffer caption;   /* the reported values, or why it failed */
    bool failed;
    double own_size; /* that would just hold it; 0 if it drew nothing or failed */
    Framing framing; /* of the picture */
    Picture picture;
} Thumbnail;

/* Called on the main thread. It takes the thumbnail over. */
typedef void ThumbnailReceiver(Screen *screen, Thumbnail *thumbnail);

/* Draws a thumbnail anew, running the source with the dials if it has not run. The job is the
 * screen's, on the tutor's `background`. False when memory runs out. */
bool thumbnail_start(Screen *screen, const Thumbnail *old, const char *source, const Buffer *dials,
                     Framing framing, ThumbnailReceiver *receive);

void thumbnail_free(Tutor *tutor, Thumbnail *thumbnail);

#endif
