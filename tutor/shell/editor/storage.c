#include "tutor/shell/editor/storage.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "support/file.h"
#include "support/text.h"
#include "tutor/shell/editor/encoding.h"

enum { LOCK_TRIES = 50, LOCK_MICROSECONDS = 2000 };

static void assign(Buffer *buffer, const Buffer *bytes) {
    buffer_free(buffer);
    buffer_add(buffer, buffer_text(bytes), bytes->size);
}

static bool equal(const Buffer *a, const Buffer *b) {
    return a->size == b->size && memcmp(buffer_text(a), buffer_text(b), a->size) == 0;
}

bool storage_is_unsaved(const Storage *storage, const Editor *editor) {
    return storage->saved != editor->document.revision;
}

bool storage_watch(Storage *storage, Editor *editor) {
    bool first = !storage->file.looked;
    if (storage_is_unsaved(storage, editor) || !watch_file(&storage->file, storage->path)) {
        return false;
    }
    const Buffer *bytes = &storage->file.bytes;
    Buffer text = {0};
    storage->unreadable = file_exists(storage->path) ? storage->file.problem : (Error){0};
    if (!storage->file.problem.message[0] &&
        text_decode(storage->path, bytes->data, bytes->size, &text, &storage->unreadable)) {
        editor_adopt(editor, &text);
        assign(&storage->model, bytes);
        storage->saved = editor->document.revision;
    }
    if (first) {
        document_forget_history(&editor->document);
    }
    buffer_free(&text);
    return true;
}

/* Makes another tutor wait between reading the file and replacing it. Gives a descriptor to close,
 * or -1. Saving matters more than the lock, so it goes ahead without one that it cannot get. */
static int lock_folder(const char *path) {
    Buffer folder = {0};
    buffer_format(&folder, "%.*s.", (int)(file_name(path) - path), path);
    file_make_folder(buffer_text(&folder), NULL);
    int descriptor = open(buffer_text(&folder), O_RDONLY | O_CLOEXEC);
    buffer_free(&folder);
    for (int i = 0; descriptor >= 0 && i < LOCK_TRIES; i++) {
        if (flock(descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) {
            break;
        }
        usleep(LOCK_MICROSECONDS);
    }
    return descriptor;
}

/* Creates STEM.KIND-N.txt for the first N that is free. The ending keeps anything that gathers .lua
 * files from taking it. */
static bool create_numbered(const char *stem, const char *kind, const Buffer *bytes, Buffer *path,
                            Error *error) {
    bool created = false, good = true;
    for (int number = 1; good && !created; number++) {
        buffer_free(path);
        buffer_format(path, "%s.%s-%d.txt", stem, kind, number);
        good = file_create(buffer_text(path), buffer_text(bytes), bytes->size, &created, error);
    }
    if (!good) {
        buffer_free(path);
    }
    return good;
}

static bool keep_other_version(Storage *storage, const Buffer *bytes, Error *error) {
    Buffer present = {0};
    bool kept = !file_exists(storage->path) || file_read(storage->path, SIZE_MAX, &present, error);
    if (kept && present.size && !equal(&present, &storage->model) && !equal(&present, bytes)) {
        Buffer copied = {0};
        /* A save that keeps failing makes one copy, and not one for each try. */
        kept = (storage->failure.message[0] && equal(&present, &storage->file.bytes)) ||
               create_numbered(storage->path, "other", &present, &copied, error);
        if (copied.size) {
            assign(&storage->copy, &copied);
            assign(&storage->file.bytes, &present);
        }
        buffer_free(&copied);
    }
    buffer_free(&present);
    return kept;
}

static bool rescue(Storage *storage, const Buffer *text) {
    if (storage->rescue.size &&
        file_write(storage->rescue.data, buffer_text(text), text->size, false, NULL)) {
        return true;
    }
    const char *const folders[] = {getenv("HOME"), getenv("TMPDIR"), "/tmp"};
    bool rescued = false;
    for (size_t i = 0; !rescued && i < sizeof folders / sizeof *folders; i++) {
        char *stem = folders[i] ? file_join(folders[i], file_name(storage->path)) : NULL;
        Buffer path = {0};
        rescued = stem && create_numbered(stem, "rescued", text, &path, NULL);
        if (rescued) {
            assign(&storage->rescue, &path);
        }
        buffer_free(&path);
        free(stem);
    }
    return rescued;
}

bool storage_save(Storage *storage, const Editor *editor, bool durable) {
    const Buffer *text = &editor->document.text;
    Buffer bytes = {0};
    Error error = {"The machine is out of memory."};
    bool held = encoding_imitate(&storage->model, text, &bytes);
    int lock = lock_folder(storage->path);
    if (!storage->failure.message[0]) {
        assign(&storage->file.bytes, &storage->model);
    }
    bool saved = !bytes.failed && keep_other_version(storage, &bytes, &error) &&
                 file_write(storage->path, buffer_text(&bytes), bytes.size, durable, &error);
    if (lock >= 0) {
        close(lock);
    }
    storage->failure = saved ? (Error){0} : error;
    storage->rescued = !saved && rescue(storage, text);
    if (saved) {
        assign(&storage->model, &bytes);
        assign(&storage->file.bytes, &bytes);
        storage->file.problem = storage->unreadable = (Error){0};
        storage->saved = editor->document.revision;
        storage->reworded |= !held;
        if (storage->rescue.size) {
            unlink(storage->rescue.data);
            buffer_free(&storage->rescue);
        }
    }
    buffer_free(&bytes);
    return saved;
}

void storage_free(Storage *storage) {
    buffer_free(&storage->file.bytes);
    buffer_free(&storage->model);
    buffer_free(&storage->rescue);
    buffer_free(&storage->copy);
}
