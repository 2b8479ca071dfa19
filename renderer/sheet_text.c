/* A sheet as text. Numbers carry 17 digits, so that reading gives back the very same sheet. */
#include "renderer/sheet.h"

#include <stdlib.h>
#include <string.h>

#include "renderer/image.h"

/* Version 2 adds each view's look and cut, and is written only if a view has either. */
static const char HEADING[] = "monge-sheet";
static const char NAME_CHARACTERS[] = "abcdefghijklmnopqrstuvwxyz0123456789+-./:=";

#define LARGEST 1e303

/* One description of the layout serves for both writing and reading. */
typedef struct {
    Buffer *out;
    const char *in;
    bool failed;
} Stream;

static void pass_number(Stream *stream, double *number, double low, double high) {
    if (stream->out) {
        buffer_format(stream->out, " %.17g", *number);
        return;
    }
    char *end;
    double value = strtod(stream->in, &end);
    stream->failed |= *stream->in != ' ' || end == stream->in || !(value >= low && value <= high);
    stream->in = end;
    *number = stream->failed ? low : value;
}

static int pass_whole(Stream *stream, double number, int least, int most) {
    pass_number(stream, &number, least, most);
    stream->failed |= number != floor(number);
    return (int)number;
}

static void pass_count(Stream *stream, int *count, int most) {
    *count = pass_whole(stream, *count, 1, most);
}

static void pass_vector(Stream *stream, Vector *vector) {
    pass_number(stream, &vector->x, -LARGEST, LARGEST);
    pass_number(stream, &vector->y, -LARGEST, LARGEST);
    pass_number(stream, &vector->z, -LARGEST, LARGEST);
}

static void pass_name(Stream *stream, View *view) {
    if (stream->out) {
        buffer_format(stream->out, " %s", view->name);
        return;
    }
    size_t length = *stream->in == ' ' ? strspn(++stream->in, NAME_CHARACTERS) : 0;
    stream->failed |= length == 0 || length >= sizeof view->name;
    if (!stream->failed) {
        memcpy(view->name, stream->in, length);
        stream->in += length;
    }
}

static void pass_look(Stream *stream, View *view) {
    view->hidden = (Hidden)pass_whole(stream, view->hidden, 0, HIDDEN_COUNT - 1);
    view->shaded = pass_whole(stream, view->shaded, 0, 1);
    view->cut.axis = pass_whole(stream, view->cut.axis, 0, 3);
    view->cut.middle = pass_whole(stream, view->cut.middle, 0, 1);
    pass_number(stream, &view->cut.at, -LARGEST, LARGEST);
}

static void pass_sheet(Stream *stream, Sheet *sheet) {
    int version = 1;
    for (int i = 0; i < sheet->count; i++) {
        const View *view = &sheet->panes[i].view;
        version = view->hidden != HIDDEN_REMOVED || view->shaded || view->cut.axis ? 2 : version;
    }
    pass_count(stream, &version, 2);
    pass_count(stream, &sheet->width, IMAGE_SIDE_LIMIT);
    pass_count(stream, &sheet->height, IMAGE_SIDE_LIMIT);
    pass_number(stream, &sheet->scale, 1 / LARGEST, 1e30);
    pass_vector(stream, &sheet->stage.low);
    pass_vector(stream, &sheet->stage.high);
    pass_count(stream, &sheet->count, SHEET_VIEW_LIMIT);
    for (int i = 0; i < sheet->count; i++) {
        Pane *pane = &sheet->panes[i];
        pass_name(stream, &pane->view);
        pass_vector(stream, &pane->view.right);
        pass_vector(stream, &pane->view.up);
        pass_number(stream, &pane->left, 0, sheet->width);
        pass_number(stream, &pane->top, 0, sheet->height);
        pass_number(stream, &pane->width, 0, sheet->width - pane->left);
        pass_number(stream, &pane->height, 0, sheet->height - pane->top);
        pass_vector(stream, &pane->centre);
        if (version > 1) {
            pass_look(stream, &pane->view);
        }
    }
}

void sheet_to_text(const Sheet *sheet, Buffer *text) {
    Sheet copy = *sheet;
    buffer_add_text(text, HEADING);
    pass_sheet(&(Stream){.out = text, .in = ""}, &copy);
}

static bool is_square(const View *view) {
    return fabs(vector_length(view->right) - 1) < 1e-9 &&
           fabs(vector_length(view->up) - 1) < 1e-9 &&
           fabs(vector_dot(view->right, view->up)) < 1e-9;
}

bool sheet_from_text(const char *text, Sheet *sheet) {
    if (strncmp(text, HEADING, strlen(HEADING)) != 0) {
        return false;
    }
    Stream stream = {.in = text + strlen(HEADING)};
    Sheet read = {0};
    pass_sheet(&stream, &read);
    Vector size = vector_subtract(read.stage.high, read.stage.low);
    bool sound = !stream.failed && stream.in[strspn(stream.in, " \n")] == '\0' && size.x >= 0 &&
                 size.y >= 0 && size.z >= 0;
    for (int i = 0; i < read.count; i++) {
        sound = sound && is_square(&read.panes[i].view);
    }
    if (sound) {
        *sheet = read;
    }
    return sound;
}
