#include "tutor/variations/recordings.h"

#include <fcntl.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "support/file.h"
#include "support/text.h"

enum { VERSION = 1, FILE_LIMIT = 1 << 20 };

char *recordings_path(const char *script) {
    size_t length = strlen(script);
    Buffer path = {0};
    bool lua = length > 4 && strcmp(script + length - 4, ".lua") == 0;
    buffer_add(&path, script, lua ? length - 4 : length);
    buffer_add_text(&path, ".recordings.json");
    return buffer_take(&path);
}

static bool is_recording(json_t *recording) {
    json_t *settings = json_object_get(recording, "settings"), *value = NULL;
    const char *name = NULL;
    json_object_foreach(settings, name, value) {
        if (!*name || strchr(name, '=') ||
            !(json_is_string(value) || json_is_number(value) || json_is_boolean(value))) {
            return false;
        }
    }
    return json_is_object(settings);
}

static bool check(const char *path, json_t *document, Error *error) {
    json_int_t version = json_integer_value(json_object_get(document, "version"));
    json_t *list = json_object_get(document, "recordings");
    if (version > VERSION) {
        return ERROR_SET(error, "%s: was written by a newer Monge (version %lld of the format)",
                         path, (long long)version);
    }
    if (version != VERSION || !json_is_array(list)) {
        return ERROR_SET(error, "%s: should hold \"version\": 1 and a list of \"recordings\"",
                         path);
    }
    for (size_t i = 0; i < json_array_size(list); i++) {
        if (!is_recording(json_array_get(list, i))) {
            return ERROR_SET(
                error, "%s: recording %zu should have \"settings\" such as {\"width\": \"6\"}",
                path, i + 1);
        }
    }
    return true;
}

/* The whole document is kept, so that fields which someone added by hand survive a rewrite. */
static json_t *load(const char *path, Error *error) {
    if (!file_exists(path)) {
        return json_pack("{s:i, s:[]}", "version", VERSION, "recordings");
    }
    Buffer text = {0};
    json_t *document = NULL;
    if (text_read(path, FILE_LIMIT, &text, error)) {
        json_error_t problem;
        document = json_loads(buffer_text(&text), JSON_REJECT_DUPLICATES, &problem);
        if (!document) {
            error_format(error, "%s:%d: is not valid JSON: %s", path, problem.line, problem.text);
        } else if (!check(path, document, error)) {
            json_decref(document);
            document = NULL;
        }
    }
    buffer_free(&text);
    return document;
}

static char *setting_of(const char *name, json_t *value) {
    Buffer setting = {0};
    char *written = json_dumps(value, JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
    const char *text = json_is_string(value) ? json_string_value(value) : written;
    buffer_format(&setting, "%s=%s", name, text ? text : "");
    free(written);
    return buffer_take(&setting);
}

static bool take_recording(json_t *stored, Recording *recording) {
    json_t *settings = json_object_get(stored, "settings"), *value = NULL;
    const char *name = json_string_value(json_object_get(stored, "name"));
    recording->name = strdup(name ? name : "");
    recording->settings = calloc(json_object_size(settings) + 1, sizeof(char *));
    bool whole = recording->name && recording->settings;
    json_object_foreach(settings, name, value) {
        char *setting = whole ? setting_of(name, value) : NULL;
        whole = setting != NULL;
        if (whole) {
            recording->settings[recording->setting_count++] = setting;
        }
    }
    return whole;
}

bool recordings_read(const char *script, Recordings *recordings, Error *error) {
    error_format(error, "out of memory");
    char *path = recordings_path(script);
    json_t *document = path ? load(path, error) : NULL;
    json_t *list = json_object_get(document, "recordings");
    *recordings = (Recordings){calloc(json_array_size(list) + 1, sizeof(Recording)), 0};
    bool read = document && recordings->items;
    for (size_t i = 0; read && i < json_array_size(list); i++) {
        read = take_recording(json_array_get(list, i), &recordings->items[recordings->count++]);
    }
    json_decref(document);
    free(path);
    return read;
}

void recordings_free(Recordings *recordings) {
    for (size_t i = 0; i < recordings->count; i++) {
        Recording *recording = &recordings->items[i];
        for (size_t k = 0; k < recording->setting_count; k++) {
            free(recording->settings[k]);
        }
        free((void *)recording->settings);
        free(recording->name);
    }
    free(recordings->items);
    *recordings = (Recordings){0};
}

static bool append(json_t *list, const char *name, const char *const *settings, size_t count) {
    json_t *values = json_object();
    bool whole = true;
    for (size_t i = 0; whole && i < count; i++) {
        size_t length = strcspn(settings[i], "=");
        whole = length > 0 && settings[i][length] &&
                json_object_setn_new(values, settings[i], length,
                                     json_string(settings[i] + length + 1)) == 0;
    }
    json_t *title = name ? json_string(name) : json_sprintf("%zu", json_array_size(list) + 1);
    json_t *recording = json_pack("{s:o, s:o}", "name", title, "settings", values);
    return json_array_append_new(list, recording) == 0 && whole;
}

static bool store(const char *path, const json_t *document, Error *error) {
    char *text = json_dumps(document, JSON_INDENT(2) | JSON_REAL_PRECISION(15));
    Buffer file = {0};
    buffer_format(&file, "%s\n", text ? text : "");
    bool stored =
        text && !file.failed &&
        (file.size <= FILE_LIMIT ||
         ERROR_SET(error, "%s: is full, at 1 MB; move it aside to start another", path)) &&
        file_write(path, file.data, file.size, true, error);
    buffer_free(&file);
    free(text);
    return stored;
}

/* The file is replaced at each write, so the lock is on its folder. Where locks do not work, a
 * write is still atomic. */
static int lock_folder(const char *path) {
    Buffer folder = {0};
    buffer_format(&folder, "%.*s.", (int)(file_name(path) - path), path);
    int descriptor = open(buffer_text(&folder), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    buffer_free(&folder);
    if (descriptor >= 0) {
        flock(descriptor, LOCK_EX);
    }
    return descriptor;
}

bool recordings_add(const char *script, const char *name, const char *const *settings, size_t count,
                    Error *error) {
    error_format(error, "out of memory");
    char *path = recordings_path(script);
    int lock = path ? lock_folder(path) : -1;
    json_t *document = path ? load(path, error) : NULL;
    bool added = document &&
                 (append(json_object_get(document, "recordings"), name, settings, count) ||
                  ERROR_SET(error, "%s: a setting should be NAME=VALUE, in UTF-8", path)) &&
                 store(path, document, error);
    if (lock >= 0) {
        close(lock);
    }
    json_decref(document);
    free(path);
    return added;
}
