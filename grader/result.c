#include "grader/result.h"

#include <stdlib.h>

#include "renderer/palette.h"
#include "support/file.h"

const char *result_status_name(ResultStatus status) {
    return status == RESULT_PASS ? "pass" : status == RESULT_FAIL ? "fail" : "error";
}

void result_message(const Result *result, Buffer *message) {
    buffer_add_text(message, buffer_text(&result->summary));
    if (result->details.size) {
        buffer_format(message, "\n%s", buffer_text(&result->details));
    }
    /* Each line is marked, so that nothing printed can pass for a verdict. */
    const char *printed = buffer_text(&result->printed);
    buffer_add_text(message, *printed ? "\nYour script printed:" : "");
    for (const char *at = printed; *at; at++) {
        if (at == printed || at[-1] == '\n') {
            buffer_add_text(message, "\n  > ");
        }
        buffer_add(message, at, *at != '\n');
    }
}

bool result_picture(const Result *result, const Layers *layers, Image *image, Error *error) {
    if (!diagram_picture(layers, &result->sheet, image, error)) {
        return false;
    }
    palette_reduce(image);
    return true;
}

static bool write_picture(const Result *result, Layers layers, const char *folder, const char *name,
                          Error *error) {
    Image image = {0};
    char *path = file_join(folder, name);
    bool written = (path || ERROR_SET(error, "out of memory")) &&
                   result_picture(result, &layers, &image, error) &&
                   image_write(&image, NULL, path, error);
    image_free(&image);
    free(path);
    return written;
}

bool result_write_pictures(const Result *result, const char *folder, Error *error) {
    const Scene *given = &result->given;
    if (!result->drawn) {
        return ERROR_SET(error, "%s: there is nothing to draw", folder);
    }
    return file_make_folder(folder, error) &&
           write_picture(result, (Layers){given, NULL, &result->yours}, folder, "yours.png",
                         error) &&
           write_picture(result, (Layers){given, &result->expected, NULL}, folder, "expected.png",
                         error) &&
           write_picture(result, (Layers){given, &result->expected, &result->yours}, folder,
                         "difference.png", error);
}

void result_free(Result *result) {
    buffer_free(&result->summary);
    buffer_free(&result->details);
    buffer_free(&result->printed);
    buffer_free(&result->cause);
    buffer_free(&result->discreet);
    scene_free(&result->given);
    scene_free(&result->expected);
    scene_free(&result->yours);
    *result = (Result){.status = RESULT_FAULT};
}
