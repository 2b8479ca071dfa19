/* When the code pane saves, and what it tells the student of that. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/clock.h"
#include "support/text.h"
#include "tutor/shell/studio/code.h"

/* Counted from the first edit that is not yet saved, so that steady typing cannot put it off. */
enum { SAVE_MILLISECONDS = 500 };

typedef struct {
    Job job;
    char path[];
} Flush;

static void run_flush(Job *job, const Tools *tools) {
    (void)tools;
    int descriptor = open(((Flush *)job)->path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

static void free_flush(Job *job) {
    free(job);
}

/* Waiting for the disk guards against a power cut, and is too slow to do between two keys. */
static void flush_later(Code *code) {
    size_t size = strlen(code->storage.path) + 1;
    Flush *flush = malloc(sizeof *flush + size);
    if (flush) {
        flush->job = (Job){run_flush, NULL, free_flush, code->tutor, NULL};
        memcpy(flush->path, code->storage.path, size);
        background_add(code->tutor->background, &flush->job);
    }
}

static void report(Code *code) {
    Storage *storage = &code->storage;
    if (storage->copy.size) {
        tutor_tell_path(code->tutor,
                        "The file changed on disk while you were typing. Your version is the one "
                        "on screen, and the other is kept in ",
                        storage->copy.data);
        buffer_free(&storage->copy);
        code->tutor->lasting = true;
    }
    if (storage->reworded) {
        tutor_tell(code->tutor, INK_PLAIN,
                   "The file's encoding cannot hold what you typed, so it is now saved as UTF-8.");
        storage->reworded = false;
        code->tutor->lasting = true;
    }
}

static bool save(Code *code, bool durable) {
    bool saved = storage_save(&code->storage, &code->editor, durable);
    code->save_due = 0;
    code->tutor->changed = true;
    report(code);
    return saved;
}

bool code_save(Code *code) {
    if (storage_is_unsaved(&code->storage, &code->editor) && !save(code, true)) {
        tutor_tell(code->tutor, INK_RED, "Your work is not saved. %s",
                   code->storage.failure.message);
        return false;
    }
    return true;
}

bool code_watch(Code *code) {
    lookout_heed_file(&code->tutor->lookout, code->storage.path);
    if (code->save_due && (clock_milliseconds() >= code->save_due || code->tutor->stopping) &&
        save(code, false)) {
        flush_later(code);
    }
    if (storage_is_unsaved(&code->storage, &code->editor)) {
        code->save_due = code->save_due ? code->save_due : clock_milliseconds() + SAVE_MILLISECONDS;
        tutor_wake(code->tutor, code->save_due);
        return false;
    }
    code->save_due = 0;
    if (!storage_watch(&code->storage, &code->editor)) {
        return false;
    }
    code->completion.count = 0;
    code->find_from = code->editor.cursor;
    code->tutor->changed = true;
    return true;
}

void code_close(Code *code) {
    const Storage *storage = &code->storage;
    Tutor *tutor = code->tutor;
    if (storage_is_unsaved(storage, &code->editor)) {
        storage_save(&code->storage, &code->editor, true);
    }
    if (storage->copy.size) {
        buffer_format(&tutor->parting, "%s changed on disk. That version is kept in %s\n",
                      storage->path, storage->copy.data);
        report(code);
    }
    if (storage_is_unsaved(storage, &code->editor)) {
        buffer_format(
            &tutor->parting, "%s\nYour work is %s%s\n", storage->failure.message,
            storage->rescued ? "in " : "nowhere else, so copy it from here:\n\n",
            buffer_text(storage->rescued ? &storage->rescue : &code->editor.document.text));
        tutor_tell(tutor, INK_RED, "Your work is not saved. %s. %s%s", storage->failure.message,
                   storage->rescued ? "It is kept in " : "Monge will print it when you quit.",
                   storage->rescued ? storage->rescue.data : "");
    }
    storage_free(&code->storage);
    editor_free(&code->editor);
    buffer_free(&code->query);
}
