/* The gallery: a list of the whole models that come with the course. One opens in the studio, as a
 * copy in the workspace. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "support/file.h"
#include "support/text.h"
#include "tutor/shell/screens/screens.h"
#include "tutor/shell/studio/studio.h"
#include "tutor/variations/recordings.h"

enum { LONGEST_TITLE = 200 };

typedef struct {
    char *original, *copy;
    char title[LONGEST_TITLE];
} Piece;

typedef struct {
    Screen screen;
    Piece *pieces;
    int count, chosen;
    Panel panel;
} Gallery;

/* The first sentence of the first line if that is a comment, or else the file's name. */
static void read_title(Piece *piece) {
    Buffer text = {0};
    text_read(piece->original, LIMIT_SOURCE_BYTES, &text, NULL);
    const char *title = buffer_text(&text);
    title = strncmp(title, "--", 2) == 0 ? title + strspn(title, "- \t") : "";
    title = *title && *title != '\n' ? title : file_name(piece->original);
    const char *stop = strstr(title, ". ");
    size_t line = strcspn(title, "\n"), sentence = stop ? (size_t)(stop + 1 - title) : line;
    text_copy_line(piece->title, sizeof piece->title, title, MIN(line, sentence));
    buffer_free(&text);
}

static void list_course(Gallery *gallery, const char *root) {
    char *folder = root ? file_join(root, "gallery") : NULL;
    FileList files = {0};
    if (folder && file_list(folder, &files, NULL)) {
        free(gallery->pieces);
        gallery->pieces = calloc(files.count + 1, sizeof(Piece));
    }
    for (size_t i = 0; gallery->pieces && i < files.count; i++) {
        const char *name = files.names[i], *ending = strrchr(name, '.');
        Piece piece = {file_join(folder, name),
                       workspace_gallery_path(gallery->screen.tutor->workspace, name), ""};
        if (piece.original && piece.copy && ending && strcmp(ending, ".lua") == 0) {
            read_title(&piece);
            gallery->pieces[gallery->count++] = piece;
        } else {
            free(piece.original);
            free(piece.copy);
        }
    }
    file_list_free(&files);
    free(folder);
}

static void draw(Screen *screen, Area area) {
    Gallery *gallery = (Gallery *)screen;
    Area column = panel_column(area);
    Page *page = &gallery->panel.page, row = {.ascii = page->ascii};
    page_clear(page);
    page_say(page, INK_PLAIN,
             gallery->count ? "Whole models to read, tune and change. Each opens in the studio as "
                              "your own copy, which keeps your changes."
                            : "This course has no gallery.",
             column.width);
    page_gap(page);
    for (int i = 0; i < gallery->count; i++) {
        const Piece *piece = &gallery->pieces[i];
        bool chosen = i == gallery->chosen;
        if (chosen) {
            panel_reveal(&gallery->panel, i ? page_height(page) : 0, column.height - 1);
        }
        page_add(&row, chosen ? LOOK_REVERSE : INK_PLAIN, piece->title);
        page_add(&row, INK_FAINT, file_exists(piece->copy) ? " (your copy)" : "");
        page_pour(page, &row, chosen ? LOOK_ACCENT : INK_FAINT, chosen ? "▸ " : "· ", column.width);
    }
    panel_paint(screen->tutor->terminal, &gallery->panel, column, true);
}

static bool copy_file(const char *from, const char *to, Error *error) {
    Buffer bytes = {0};
    bool copied = file_read(from, LIMIT_SOURCE_BYTES, &bytes, error) &&
                  file_create(to, buffer_text(&bytes), bytes.size, NULL, error);
    buffer_free(&bytes);
    return copied;
}

/* A model's recordings come with it. Neither ever replaces a file. */
static bool make_copy(const Piece *piece, Error *error) {
    Buffer folder = {0};
    buffer_add(&folder, piece->copy, (size_t)(file_name(piece->copy) - piece->copy));
    char *from = recordings_path(piece->original), *to = recordings_path(piece->copy);
    bool made = file_exists(piece->copy) ||
                (file_make_folder(buffer_text(&folder), error) &&
                 (!from || !to || !file_exists(from) || copy_file(from, to, error)) &&
                 copy_file(piece->original, piece->copy, error));
    free(from);
    free(to);
    buffer_free(&folder);
    return made;
}

static void open_piece(Tutor *tutor, const Piece *piece) {
    Error error;
    if (make_copy(piece, &error)) {
        sketchbook_visit(tutor, piece->copy);
        tutor_tell_path(tutor, "Your copy is ", piece->copy);
    } else {
        tutor_tell(tutor, INK_RED, "Your copy could not be made. %s", error.message);
    }
}

static void obey(Screen *screen, Command command) {
    Gallery *gallery = (Gallery *)screen;
    int step = (command == COMMAND_DOWN) - (command == COMMAND_UP);
    step += gallery->panel.height * ((command == COMMAND_PAGE_DOWN) - (command == COMMAND_PAGE_UP));
    step += gallery->count * ((command == COMMAND_BOTTOM) - (command == COMMAND_TOP));
    gallery->chosen = MAX(0, MIN(gallery->chosen + step, gallery->count - 1));
    if (command == COMMAND_CLOSE) {
        tutor_pop(screen->tutor);
    } else if (command == COMMAND_ACCEPT && gallery->count) {
        open_piece(screen->tutor, &gallery->pieces[gallery->chosen]);
    }
}

static void release(Screen *screen) {
    Gallery *gallery = (Gallery *)screen;
    for (int i = 0; i < gallery->count; i++) {
        free(gallery->pieces[i].original);
        free(gallery->pieces[i].copy);
    }
    free(gallery->pieces);
    page_clear(&gallery->panel.page);
}

static const ScreenKind GALLERY = {.draw = draw, .obey = obey, .release = release};

/* A course without a gallery of its own has Monge's. */
void showcase_open(Tutor *tutor) {
    Gallery *gallery = tutor_push(tutor, &GALLERY, sizeof *gallery, KEYS_GALLERY);
    if (gallery) {
        gallery->screen.title = "Gallery";
        gallery->panel.page.ascii = tutor->ascii;
        list_course(gallery, tutor->course->root);
        char *built_in = gallery->count ? NULL : course_locate(NULL, NULL);
        list_course(gallery, built_in);
        free(built_in);
    }
}
