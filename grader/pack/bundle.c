/* Gathering files, and writing them as a folder or a zip. */
#include "grader/pack/bundle.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <zip.h>

#include "support/file.h"

enum { LARGEST_FILE = 64 << 20 };

bool bundle_add(Bundle *bundle, const char *path, const void *bytes, size_t size, Error *error) {
    BundleFile *files = realloc(bundle->files, (bundle->count + 1) * sizeof *files);
    if (!files) {
        return ERROR_SET(error, "out of memory");
    }
    bundle->files = files;
    BundleFile *file = &files[bundle->count++];
    *file = (BundleFile){.path = strdup(path)};
    buffer_add(&file->bytes, bytes, size);
    return (file->path && !file->bytes.failed) || ERROR_SET(error, "out of memory");
}

bool bundle_add_copy(Bundle *bundle, const char *path, const char *from, Error *error) {
    if (!file_is_folder(from)) {
        Buffer bytes = {0};
        bool added = file_read(from, LARGEST_FILE, &bytes, error) &&
                     bundle_add(bundle, path, buffer_text(&bytes), bytes.size, error);
        buffer_free(&bytes);
        return added;
    }
    FileList list = {0};
    bool added = file_list(from, &list, error);
    for (size_t i = 0; added && i < list.count; i++) {
        char *inner = file_join(path, list.names[i]), *source = file_join(from, list.names[i]);
        added = inner && source ? bundle_add_copy(bundle, inner, source, error)
                                : ERROR_SET(error, "out of memory");
        free(inner);
        free(source);
    }
    file_list_free(&list);
    return added;
}

static bool write_file(const BundleFile *file, char *path, Error *error) {
    char *slash = strrchr(path, '/');
    *slash = '\0';
    bool made = file_make_folder(path, error);
    *slash = '/';
    return made && file_write(path, buffer_text(&file->bytes), file->bytes.size, false, error);
}

static bool is_absent(const BundleFile *file, char *path, Error *error) {
    (void)file;
    return !file_exists(path) ||
           ERROR_SET(error, "%s: is there already, so nothing was written", path);
}

static bool each_file(const Bundle *bundle, const char *folder,
                      bool (*visit)(const BundleFile *, char *, Error *), Error *error) {
    bool good = true;
    for (size_t i = 0; good && i < bundle->count; i++) {
        char *path = file_join(folder, bundle->files[i].path);
        good = path ? visit(&bundle->files[i], path, error) : ERROR_SET(error, "out of memory");
        free(path);
    }
    return good;
}

bool bundle_write_folder(const Bundle *bundle, const char *folder, bool replace, Error *error) {
    return (replace || each_file(bundle, folder, is_absent, error)) &&
           each_file(bundle, folder, write_file, error);
}

static bool add_entry(zip_t *archive, const BundleFile *file) {
    zip_source_t *source =
        zip_source_buffer(archive, buffer_text(&file->bytes), file->bytes.size, 0);
    zip_int64_t added = source ? zip_file_add(archive, file->path, source, ZIP_FL_ENC_GUESS) : -1;
    if (added < 0) {
        zip_source_free(source);
        return false;
    }
    /* A zip keeps local time, so this is one date wherever it is made. */
    time_t date = mktime(&(struct tm){.tm_year = 100, .tm_mday = 1, .tm_isdst = -1});
    zip_uint32_t mode = S_IFREG | (file->executable ? 0755U : 0644U);
    zip_uint64_t index = (zip_uint64_t)added;
    return zip_file_set_mtime(archive, index, date, 0) == 0 &&
           zip_file_set_external_attributes(archive, index, 0, ZIP_OPSYS_UNIX, mode << 16) == 0;
}

bool bundle_write_zip(const Bundle *bundle, const char *path, Error *error) {
    if (file_is_folder(path)) {
        return ERROR_SET(error, "%s: is a folder, not a zip file", path);
    }
    int code = 0;
    zip_t *archive = zip_open(path, ZIP_CREATE | ZIP_TRUNCATE, &code);
    if (!archive) {
        zip_error_t reason;
        zip_error_init_with_code(&reason, code);
        error_format(error, "%s: cannot be written: %s", path, zip_error_strerror(&reason));
        zip_error_fini(&reason);
        return false;
    }
    bool good = true;
    for (size_t i = 0; good && i < bundle->count; i++) {
        good = add_entry(archive, &bundle->files[i]);
    }
    if (good && zip_close(archive) == 0) {
        return true;
    }
    error_format(error, "%s: cannot be written: %s", path, zip_strerror(archive));
    zip_discard(archive);
    return false;
}

void bundle_free(Bundle *bundle) {
    for (size_t i = 0; i < bundle->count; i++) {
        free(bundle->files[i].path);
        buffer_free(&bundle->files[i].bytes);
    }
    free(bundle->files);
    *bundle = (Bundle){0};
}
