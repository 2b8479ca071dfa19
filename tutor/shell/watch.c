#include "tutor/shell/watch.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "script/limits.h"
#include "support/file.h"

/* Room for the longest script in UTF-32, so that it is the judge who names the limit. */
enum { LARGEST_FILE = 4 * LIMIT_SOURCE_BYTES + 4 };

bool watch_file(WatchedFile *file, const char *path) {
    WatchedFile now = {.looked = true};
    if (!file_read(path, LARGEST_FILE, &now.bytes, &now.problem)) {
        buffer_free(&now.bytes);
    }
    bool same = file->looked && now.bytes.size == file->bytes.size &&
                memcmp(buffer_text(&now.bytes), buffer_text(&file->bytes), now.bytes.size) == 0 &&
                strcmp(now.problem.message, file->problem.message) == 0;
    file->doubting = !same && file->looked && !file->doubting && now.bytes.size == 0;
    if (same || file->doubting) {
        buffer_free(&now.bytes);
        return false;
    }
    buffer_free(&file->bytes);
    *file = now;
    return true;
}

/* One step of FNV-1a, taking a whole number at a time. */
static uint64_t mix(uint64_t stamp, int64_t fact) {
    return (stamp ^ (uint64_t)fact) * UINT64_C(0x100000001b3);
}

/* Renaming a file, or putting its modification time back, still moves its change time. */
uint64_t watch_folder(const char *folder) {
    uint64_t stamp = UINT64_C(0xcbf29ce484222325);
    FileList list = {0};
    bool listed = file_list(folder, &list, NULL);
    for (size_t i = 0; listed && i < list.count; i++) {
        char *path = file_join(folder, list.names[i]);
        struct stat status;
        if (path && stat(path, &status) == 0) {
            stamp = mix(mix(stamp, (int64_t)status.st_ino), status.st_size);
            stamp = mix(mix(stamp, status.st_mtim.tv_sec), status.st_mtim.tv_nsec);
            stamp = mix(mix(stamp, status.st_ctim.tv_sec), status.st_ctim.tv_nsec);
        }
        free(path);
    }
    file_list_free(&list);
    return stamp ? stamp : 1;
}
