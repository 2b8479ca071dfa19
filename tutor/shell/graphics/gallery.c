#include "tutor/shell/graphics/gallery.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include "tutor/shell/graphics/patch.h"
#include "tutor/shell/graphics/probe.h"
#include "tutor/shell/graphics/tmux.h"

enum { MOST_PATCHES = 64 };

typedef struct {
    Plate *plate;
    int column, row;
} Tile;

/* Each holds its plate. */
typedef struct {
    Patch items[MOST_PATCHES];
    int count;
} Patches;

typedef struct {
    Job job;
    const Chafa *chafa;
    Patches patches;
    Buffer bytes[MOST_PATCHES];
} Parcel;

typedef struct {
    Job job;
    bool shows_sixel;
} Enquiry;

struct Gallery {
    Probe probe;
    pthread_mutex_t lock; /* guards `medium`, which only the main thread changes */
    Medium medium;
    Background *encoder;
    Chafa *chafa;
    Tile *tiles; /* NULL in a frame without pictures */
    int width, height;
    Patches wanted, shown;
    Parcel *ready; /* encoded, and waiting for the terminal */
    unsigned last_id;
    bool encoding, changed, sought_chafa, asked_tmux;
};

static void send(Buffer *bytes) {
    if (bytes->size && !bytes->failed) {
        fwrite(bytes->data, 1, bytes->size, stdout);
        fflush(stdout);
    }
    buffer_free(bytes);
}

/* Curses must find the cursor and the colours as it left them. */
static void send_aside(Buffer *bytes) {
    Buffer whole = {0};
    if (bytes->size && !bytes->failed) {
        buffer_format(&whole, "\0337\x1b[m%s\0338", bytes->data);
    }
    send(&whole);
    buffer_free(bytes);
}

static void drop_all(Patches *patches) {
    while (patches->count) {
        plate_drop(patches->items[--patches->count].plate);
    }
}

static void keep(Patches *patches, Patch patch) {
    if (patches->count < MOST_PATCHES) {
        plate_hold(patch.plate);
        patches->items[patches->count++] = patch;
    }
}

/* The patch in the same place and of the same part of its plate, or NULL. */
static Patch *find(Patches *patches, const Patch *like) {
    for (Patch *patch = patches->items; patch < patches->items + patches->count; patch++) {
        if (patch->left == like->left && patch->top == like->top && patch->width == like->width &&
            patch->height == like->height && patch->column == like->column &&
            patch->row == like->row && medium_equals(patch->plate->medium, like->plate->medium)) {
            return patch;
        }
    }
    return NULL;
}

static void run_parcel(Job *job, const Tools *tools) {
    Parcel *parcel = (Parcel *)job;
    for (int i = 0; i < parcel->patches.count && !atomic_load(tools->cancel); i++) {
        patch_add(&parcel->patches.items[i], parcel->chafa, &parcel->bytes[i]);
    }
}

static void free_parcel(Job *job) {
    Parcel *parcel = (Parcel *)job;
    for (int i = 0; parcel && i < parcel->patches.count; i++) {
        buffer_free(&parcel->bytes[i]);
    }
    if (parcel) {
        drop_all(&parcel->patches);
    }
    free(parcel);
}

/* A picture that is already out of date still goes up if its place is the same. Otherwise none
 * would be seen while a slider is dragged. */
static void hang(Gallery *gallery, const Parcel *parcel) {
    Buffer bytes = {0};
    for (int i = 0; i < parcel->patches.count; i++) {
        const Patch *patch = &parcel->patches.items[i];
        Patch *old = find(&gallery->shown, patch);
        if (!find(&gallery->wanted, patch)) {
            continue;
        }
        buffer_add_text(&bytes, parcel->bytes[i].failed ? "" : buffer_text(&parcel->bytes[i]));
        if (!old) {
            keep(&gallery->shown, *patch);
            continue;
        }
        if (old->plate->medium.protocol == PROTOCOL_KITTY) {
            patch_add_removal(old, &bytes);
        }
        plate_drop(old->plate);
        *old = *patch;
        plate_hold(old->plate);
    }
    if (bytes.size && gallery->probe.answers) {
        probe_end_round(&gallery->probe, &bytes);
    }
    send_aside(&bytes);
}

static void deliver_parcel(Job *job) {
    Gallery *gallery = job->owner;
    Parcel *parcel = (Parcel *)job;
    gallery->encoding = false;
    gallery->ready = malloc(sizeof *parcel);
    if (gallery->ready) {
        *gallery->ready = *parcel;
        parcel->patches.count = 0;
        gallery_advance(gallery);
    }
}

void gallery_advance(Gallery *gallery) {
    if (gallery->ready && !(gallery->probe.answers && gallery->probe.awaited)) {
        hang(gallery, gallery->ready);
        free_parcel(&gallery->ready->job);
        gallery->ready = NULL;
    }
    if (gallery->ready || gallery->encoding) {
        return;
    }
    Patches due = {.count = 0};
    for (int i = 0; i < gallery->wanted.count; i++) {
        Patch patch = gallery->wanted.items[i];
        const Patch *old = find(&gallery->shown, &patch);
        if (!old || old->plate->digest != patch.plate->digest) {
            patch.id = ++gallery->last_id;
            keep(&due, patch);
        }
    }
    Parcel *parcel = due.count ? malloc(sizeof *parcel) : NULL;
    if (!parcel) {
        drop_all(&due);
        return;
    }
    *parcel = (Parcel){{run_parcel, deliver_parcel, free_parcel, gallery, NULL},
                       .chafa = gallery->chafa,
                       .patches = due};
    gallery->encoding = true;
    background_add(gallery->encoder, &parcel->job);
}

static void choose_medium(Gallery *gallery) {
    Medium medium = probe_medium(&gallery->probe);
    if (medium.protocol == PROTOCOL_SIXEL && !gallery->sought_chafa) {
        gallery->sought_chafa = true;
        gallery->chafa = sixel_load();
    }
    medium = medium.protocol == PROTOCOL_SIXEL && !gallery->chafa ? (Medium){0} : medium;
    gallery->changed |= !medium_equals(medium, gallery->medium);
    pthread_mutex_lock(&gallery->lock);
    gallery->medium = medium;
    pthread_mutex_unlock(&gallery->lock);
}

static void run_enquiry(Job *job, const Tools *tools) {
    (void)tools;
    ((Enquiry *)job)->shows_sixel = tmux_shows_sixel();
}

static void deliver_enquiry(Job *job) {
    Gallery *gallery = job->owner;
    gallery->probe.tmux_shows_sixel = ((Enquiry *)job)->shows_sixel;
    choose_medium(gallery);
}

static void free_enquiry(Job *job) {
    free(job);
}

void gallery_hear(Gallery *gallery, const char *reply) {
    Probe *probe = &gallery->probe;
    Buffer questions = {0};
    probe_hear(probe, reply, &questions);
    send(&questions);
    Enquiry *enquiry =
        probe->in_tmux && probe->sixel && !gallery->asked_tmux ? malloc(sizeof *enquiry) : NULL;
    if (enquiry) {
        gallery->asked_tmux = true;
        enquiry->job = (Job){run_enquiry, deliver_enquiry, free_enquiry, gallery, NULL};
        background_add(gallery->encoder, &enquiry->job);
    }
    choose_medium(gallery);
    gallery_advance(gallery);
}

void gallery_measure(Gallery *gallery, int cell_width, int cell_height) {
    Buffer questions = {0};
    probe_measure(&gallery->probe, cell_width, cell_height, &questions);
    send(&questions);
    /* The terminal's own word is on its way, and the driver's may count the window's border. */
    if (!gallery->probe.answers || !gallery->probe.awaited) {
        choose_medium(gallery);
    }
}

Gallery *gallery_open(Protocol wish, Background *encoder) {
    Gallery *gallery = calloc(1, sizeof *gallery);
    if (gallery) {
        gallery->probe.wish = wish;
        gallery->encoder = encoder;
        pthread_mutex_init(&gallery->lock, NULL);
        Buffer questions = {0};
        probe_begin(&gallery->probe, &questions);
        send(&questions);
    }
    return gallery;
}

void gallery_close(Gallery *gallery) {
    gallery_clear(gallery, true);
    free_parcel((Job *)gallery->ready);
    pthread_mutex_destroy(&gallery->lock);
    free(gallery->tiles);
    free(gallery->chafa);
    free(gallery);
}

Medium gallery_medium(Gallery *gallery) {
    pthread_mutex_lock(&gallery->lock);
    Medium medium = gallery->medium;
    pthread_mutex_unlock(&gallery->lock);
    return medium;
}

bool gallery_take_change(Gallery *gallery) {
    bool changed = gallery->changed;
    gallery->changed = false;
    return changed;
}

int gallery_awaited(const Gallery *gallery) {
    return gallery->probe.awaited;
}

/* A picture on the last row would make the screen scroll. */
void gallery_begin(Gallery *gallery, int width, int height) {
    free(gallery->tiles);
    gallery->tiles = NULL;
    gallery->width = width;
    gallery->height = height - 1;
}

static Tile *tile_at(const Gallery *gallery, int left, int top) {
    bool inside = left >= 0 && top >= 0 && left < gallery->width && top < gallery->height;
    return inside && gallery->tiles ? &gallery->tiles[top * gallery->width + left] : NULL;
}

void gallery_set(Gallery *gallery, int left, int top, Plate *plate, int column, int row) {
    plate = plate && medium_equals(plate->medium, gallery->medium) ? plate : NULL;
    if (plate && !gallery->tiles && gallery->height > 0) {
        gallery->tiles = calloc((size_t)gallery->width * (size_t)gallery->height, sizeof(Tile));
    }
    Tile *tile = tile_at(gallery, left, top);
    if (tile) {
        *tile = (Tile){plate, column, row};
    }
}

/* How many cells of one of a patch's rows, up to `most`, go on with its plate. */
static int run_length(const Gallery *gallery, const Patch *patch, int down, int most) {
    int count = 0;
    for (; count < most; count++) {
        const Tile *tile = tile_at(gallery, patch->left + count, patch->top + down);
        if (!tile || tile->plate != patch->plate || tile->column != patch->column + count ||
            tile->row != patch->row + down) {
            break;
        }
    }
    return count;
}

/* Takes the largest patch that starts at a cell. One that is too tall for the terminal is cut after
 * whole bands of sixel, which leaves no seam. */
static Patch cut_patch(Gallery *gallery, int left, int top) {
    const Tile *first = tile_at(gallery, left, top);
    const Medium *medium = &gallery->medium;
    Patch patch = {first->plate, first->column, first->row, left, top, .height = 1};
    patch.width = run_length(gallery, &patch, 0, medium->widest / medium->cell_width);
    int most = medium->tallest / medium->cell_height;
    most -= most < first->plate->rows && most > SIXEL_BAND ? most % SIXEL_BAND : 0;
    while (patch.height < most &&
           run_length(gallery, &patch, patch.height, patch.width) == patch.width) {
        patch.height++;
    }
    for (int i = 0; i < patch.width * patch.height; i++) {
        gallery_set(gallery, left + i % patch.width, top + i / patch.width, NULL, 0, 0);
    }
    return patch;
}

/* Unless it is to `erase` them, it leaves to the caller those that are part of the cells. */
static void remove_unwanted(Gallery *gallery, bool erase) {
    Buffer bytes = {0};
    Patches *shown = &gallery->shown;
    for (int i = shown->count - 1; i >= 0; i--) {
        Patch *patch = &shown->items[i];
        if (!find(&gallery->wanted, patch)) {
            if (erase || patch->plate->medium.protocol == PROTOCOL_KITTY) {
                patch_add_removal(patch, &bytes);
            }
            plate_drop(patch->plate);
            *patch = shown->items[--shown->count];
        }
    }
    send_aside(&bytes);
}

void gallery_end(Gallery *gallery) {
    drop_all(&gallery->wanted);
    for (int i = 0; gallery->tiles && i < gallery->width * gallery->height; i++) {
        if (gallery->tiles[i].plate) {
            keep(&gallery->wanted, cut_patch(gallery, i % gallery->width, i / gallery->width));
        }
    }
    remove_unwanted(gallery, true);
}

void gallery_clear(Gallery *gallery, bool leaving) {
    drop_all(&gallery->wanted);
    remove_unwanted(gallery, leaving);
    gallery->probe.awaited = leaving ? 0 : gallery->probe.awaited;
}
