/* Streams to a hidden file, then renames it. The journal's lock makes a fixed name safe. */
#include "grader/class/reports/draft.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { MOST_HELD = 1 << 16 };

Draft draft_begin(const char *folder, const char *name) {
    Draft draft = {0};
    buffer_format(&draft.path, "%s/%s", folder, name);
    buffer_format(&draft.hidden, "%s/.%s.draft", folder, name);
    unlink(buffer_text(&draft.hidden));
    draft.file = fopen(buffer_text(&draft.hidden), "wxe");
    draft.fault = draft.file ? 0 : errno;
    return draft;
}

static void write_out(Draft *draft) {
    if (!draft->fault && draft->text.failed) {
        draft->fault = ENOMEM;
    }
    if (!draft->fault &&
        fwrite(buffer_text(&draft->text), 1, draft->text.size, draft->file) != draft->text.size) {
        draft->fault = errno;
    }
    buffer_truncate(&draft->text, 0);
}

void draft_flush(Draft *draft) {
    if (draft->text.size > MOST_HELD) {
        write_out(draft);
    }
}

bool draft_finish(Draft *draft, bool keep, Error *error) {
    const char *hidden = buffer_text(&draft->hidden), *path = buffer_text(&draft->path);
    write_out(draft);
    if (draft->file && fclose(draft->file) != 0 && !draft->fault) {
        draft->fault = errno;
    }
    if (keep && !draft->fault && rename(hidden, path) != 0) {
        draft->fault = errno;
    }
    bool kept = keep && (!draft->fault || ERROR_SET(error, "%s: cannot be written: %s", path,
                                                    strerror(draft->fault)));
    if (!kept) {
        unlink(hidden);
    }
    buffer_free(&draft->text);
    buffer_free(&draft->path);
    buffer_free(&draft->hidden);
    *draft = (Draft){0};
    return kept;
}

void draft_sweep(const char *folder) {
    static const char prefix[] = ".monge-draft-";
    DIR *stream = opendir(folder);
    if (!stream) {
        return;
    }
    for (const struct dirent *entry = NULL; (entry = readdir(stream));) {
        if (strncmp(entry->d_name, prefix, strlen(prefix)) == 0) {
            unlinkat(dirfd(stream), entry->d_name, 0);
        }
    }
    closedir(stream);
}
