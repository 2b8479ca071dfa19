/* An open workspace: the progress in memory, and how it is merged with the progress on disk. */
#include "tutor/workspace.h"

#include <stdlib.h>
#include <string.h>

#include "support/file.h"
#include "tutor/workspace_files.h"
#include "tutor/workspace_progress.h"

struct Workspace {
    char *root, *own_folder, *progress_path, *lock_path;
    bool writable;
    json_t *record; /* all that this tutor knows, written or not */
    char *place;    /* this tutor's own, which another does not move */
    bool unwritten; /* the last change failed to be written */
    /* Steps merge by themselves. These two changes do not, so they are noted until written. */
    bool place_unwritten, rebuilt_unwritten;
};

static bool out_of_memory(const Workspace *workspace, Error *error) {
    return ERROR_SET(error, "%s: out of memory", workspace->progress_path);
}

/* Puts what this tutor knows on top of `stored`, or of its own record if the file was lost. */
static bool merge(Workspace *workspace, const json_t *stored, Error *error) {
    json_t *merged = json_deep_copy(stored ? stored : workspace->record);
    bool good = merged && progress_add_all(merged, workspace->record);
    if (good && workspace->place_unwritten) {
        good = json_object_set_new(merged, "place", json_string(workspace->place)) == 0;
    }
    if (workspace->rebuilt_unwritten) {
        json_object_del(merged, "rebuild");
    } else if (good && !stored && workspace_has_answers(workspace)) {
        good = json_object_set_new(merged, "rebuild", json_true()) == 0;
    }
    json_decref(good ? workspace->record : merged);
    if (good) {
        workspace->record = merged;
    }
    return good || out_of_memory(workspace, error);
}

/* Takes in the file; `changed` says whether it lacks anything that is in memory. A kill between
 * setting a file aside and writing the next leaves none, which also calls for rebuilding. */
static bool take_in(Workspace *workspace, bool *changed, Error *error) {
    json_t *stored = NULL;
    ProgressState state = progress_load(workspace->progress_path, &stored, error);
    bool good = state != PROGRESS_REFUSED && merge(workspace, stored, error);
    if (good && state == PROGRESS_DAMAGED && workspace->writable) {
        good = progress_set_aside(workspace->progress_path, error);
    }
    *changed = !json_equal(stored, workspace->record);
    json_decref(stored);
    return good;
}

/* `taken_in` (may be NULL) is set once the file was read, even if writing then fails. */
static bool synchronise(Workspace *workspace, bool *taken_in, Error *error) {
    int lock = -1;
    if (workspace->writable && (!file_make_folder(workspace->own_folder, error) ||
                                (lock = progress_lock(workspace->lock_path, error)) < 0)) {
        return false;
    }
    bool changed = false, good = take_in(workspace, &changed, error);
    if (taken_in) {
        *taken_in = good;
    }
    if (workspace->writable) {
        good =
            good && (!changed || progress_save(workspace->progress_path, workspace->record, error));
        progress_unlock(lock);
    }
    return good;
}

static bool load(Workspace *workspace, const char *root, Error *error) {
    if (file_exists(root) && !file_is_folder(root)) {
        return ERROR_SET(error,
                         "%s: is a file, but a workspace must be a folder. Choose another with "
                         "--workspace",
                         root);
    }
    workspace->root = strdup(root);
    workspace->own_folder = file_join(root, WORKSPACE_OWN_FOLDER);
    workspace->progress_path = file_join(root, WORKSPACE_OWN_FOLDER "/progress.json");
    workspace->lock_path = file_join(root, WORKSPACE_OWN_FOLDER "/lock");
    workspace->record = progress_new();
    if (!workspace->root || !workspace->own_folder || !workspace->progress_path ||
        !workspace->lock_path || !workspace->record) {
        return ERROR_SET(error, "%s: out of memory", root);
    }
    /* A full disk does not keep a student out: the next change tries again, and reports it. */
    bool taken_in = false;
    synchronise(workspace, &taken_in, error);
    const char *place = json_string_value(json_object_get(workspace->record, "place"));
    workspace->place = place ? strdup(place) : NULL;
    return taken_in;
}

Workspace *workspace_open(const char *root, bool writable, Error *error) {
    Workspace *workspace = calloc(1, sizeof *workspace);
    if (!workspace) {
        error_format(error, "%s: out of memory", root);
        return NULL;
    }
    workspace->writable = writable;
    if (!load(workspace, root, error)) {
        workspace_close(workspace);
        return NULL;
    }
    return workspace;
}

void workspace_close(Workspace *workspace) {
    if (!workspace) {
        return;
    }
    if (workspace->unwritten) {
        synchronise(workspace, NULL, NULL);
    }
    free(workspace->root);
    free(workspace->own_folder);
    free(workspace->progress_path);
    free(workspace->lock_path);
    free(workspace->place);
    json_decref(workspace->record);
    free(workspace);
}

const char *workspace_root(const Workspace *workspace) {
    return workspace->root;
}

bool workspace_is_writable(const Workspace *workspace) {
    return workspace->writable;
}

static bool write_change(Workspace *workspace, Error *error) {
    workspace->unwritten = workspace->writable && !synchronise(workspace, NULL, error);
    if (!workspace->unwritten) {
        workspace->place_unwritten = workspace->rebuilt_unwritten = false;
    }
    return !workspace->unwritten;
}

bool workspace_needs_rebuilding(const Workspace *workspace) {
    return json_is_true(json_object_get(workspace->record, "rebuild"));
}

bool workspace_rebuilt(Workspace *workspace, Error *error) {
    json_object_del(workspace->record, "rebuild");
    workspace->rebuilt_unwritten = true;
    return write_change(workspace, error);
}

Progress workspace_progress(const Workspace *workspace, const char *id) {
    return progress_get(workspace->record, id);
}

static bool refuse_id(const Workspace *workspace, const char *id, Error *error) {
    return ERROR_SET(error, "%s: cannot hold the name \"%s\", which must be UTF-8",
                     workspace->progress_path, id);
}

bool workspace_record(Workspace *workspace, const char *id, Progress progress, Error *error) {
    return progress_add(workspace->record, id, progress) ? write_change(workspace, error)
                                                         : refuse_id(workspace, id, error);
}

const char *workspace_place(const Workspace *workspace) {
    return workspace->place;
}

bool workspace_set_place(Workspace *workspace, const char *id, Error *error) {
    if (json_object_set_new(workspace->record, "place", json_string(id)) != 0) {
        return refuse_id(workspace, id, error);
    }
    char *place = strdup(id);
    if (!place) {
        return out_of_memory(workspace, error);
    }
    free(workspace->place);
    workspace->place = place;
    workspace->place_unwritten = true;
    return write_change(workspace, error);
}
