/* Pictures stored by the digest of their scenes. */
#include "grader/class/gallery.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "grader/class/digest.h"
#include "script/wire.h"
#include "support/file.h"

/* Which line of a script drew an element makes no difference to the picture. */
static Digest digest_of_scene(const Scene *scene) {
    Digester digester = digest_begin();
    Buffer bytes = {0};
    for (size_t i = 0; i < scene->count; i++) {
        Element element = scene->elements[i];
        element.line = 0;
        buffer_truncate(&bytes, 0);
        wire_put_element(&bytes, &element);
        digest_add(&digester, buffer_text(&bytes), bytes.size);
    }
    buffer_free(&bytes);
    return digest_end(&digester);
}

typedef struct {
    const char *name;
    Layers layers;
    const char *digests[2]; /* of the layers other than what is given */
} Picture;

static bool add_picture(const char *out, Digester digester, const Picture *picture,
                        const Result *result, json_t *pictures, Error *error) {
    digest_add_text(&digester, picture->digests[0]);
    digest_add_text(&digester, picture->digests[1]);
    Digest digest = digest_end(&digester);
    char name[sizeof GALLERY_FOLDER "/.png" + DIGEST_LENGTH];
    snprintf(name, sizeof name, GALLERY_FOLDER "/%s.png", digest.text);
    char *path = file_join(out, name);
    bool sound = path || ERROR_SET(error, "out of memory");
    bool there = sound && file_exists(path);
    Image image = {0};
    if (sound && !there && result_picture(result, &picture->layers, &image, NULL)) {
        sound = there = image_write(&image, NULL, path, error);
    }
    if (there) {
        json_object_set_new(pictures, picture->name, json_string(name));
    }
    image_free(&image);
    free(path);
    return sound;
}

bool gallery_add(const char *out, const char *program, const Result *result, json_t *pictures,
                 Error *error) {
    if (!result->drawn) {
        return true;
    }
    Digest given = digest_of_scene(&result->given), yours = digest_of_scene(&result->yours);
    Digest expected = digest_of_scene(&result->expected);
    Buffer sheet = {0};
    sheet_to_text(&result->sheet, &sheet);
    Digester setting = digest_begin();
    digest_add_text(&setting, program);
    digest_add_text(&setting, buffer_text(&sheet));
    digest_add_text(&setting, given.text);
    buffer_free(&sheet);
    /* A layer shown alone keeps its own style, so a right answer's picture is the expected one. */
    const Picture three[] = {
        {"yours", {&result->given, NULL, &result->yours}, {yours.text, ""}},
        {"expected", {&result->given, &result->expected, NULL}, {expected.text, ""}},
        {"difference",
         {&result->given, &result->expected, &result->yours},
         {expected.text, yours.text}},
    };
    bool added = true;
    for (size_t i = 0; added && i < sizeof three / sizeof *three; i++) {
        added = add_picture(out, setting, &three[i], result, pictures, error);
    }
    return added;
}

bool gallery_is_picture(const char *path) {
    size_t folder = strlen(GALLERY_FOLDER "/");
    return path && strncmp(path, GALLERY_FOLDER "/", folder) == 0 &&
           strspn(path + folder, "0123456789abcdef") == DIGEST_LENGTH &&
           strcmp(path + folder + DIGEST_LENGTH, ".png") == 0;
}

static bool holds(const char *out, const char *name) {
    char *path = gallery_is_picture(name) ? file_join(out, name) : NULL;
    bool there = path && file_exists(path);
    free(path);
    return there;
}

bool gallery_holds(const char *out, json_t *pictures) {
    const char *key = NULL;
    json_t *name = NULL;
    json_object_foreach(pictures, key, name) {
        if (!holds(out, json_string_value(name))) {
            return false;
        }
    }
    return true;
}

static bool copy_picture(const char *from, const char *out, const char *name, Error *error) {
    if (!gallery_is_picture(name)) {
        return ERROR_SET(error, "%s: its results name a picture that is not Monge's", from);
    }
    char *source = file_join(from, name), *target = file_join(out, name);
    Buffer bytes = {0};
    bool copied = ((source && target) || ERROR_SET(error, "out of memory")) &&
                  file_read(source, SIZE_MAX, &bytes, error) &&
                  file_write(target, buffer_text(&bytes), bytes.size, false, error);
    buffer_free(&bytes);
    free(source);
    free(target);
    return copied;
}

bool gallery_copy(const char *from, const char *out, json_t *pictures, Error *error) {
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(pictures, key, value) {
        const char *name = json_string_value(value);
        if (!holds(out, name) && !copy_picture(from, out, name, error)) {
            return false;
        }
    }
    return true;
}

void gallery_prune(const char *out, const json_t *wanted) {
    char *folder = file_join(out, GALLERY_FOLDER);
    FileList list = {0};
    if (folder) {
        file_list(folder, &list, NULL);
    }
    for (size_t i = 0; i < list.count; i++) {
        char *name = file_join(GALLERY_FOLDER, list.names[i]);
        bool stale = gallery_is_picture(name) && !json_object_get(wanted, name);
        char *path = stale ? file_join(out, name) : NULL;
        if (path) {
            unlink(path);
        }
        free(path);
        free(name);
    }
    file_list_free(&list);
    free(folder);
}
