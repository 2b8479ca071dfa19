#include "tutor/commands/places.h"

#include <stdlib.h>
#include <unistd.h>

#include "support/file.h"

static Workspace *open_workspace(const char *root, Access wanted, Error *error) {
    bool there = file_is_folder(root);
    if (wanted == ACCESS_EXISTING && !there) {
        error_format(error,
                     "%s: there is no workspace here. Run monge to start one, or name one "
                     "with --workspace DIR.",
                     root);
        return NULL;
    }
    return workspace_open(root, wanted != ACCESS_READ && (!there || access(root, W_OK) == 0),
                          error);
}

bool places_open(const Options *options, const char *only, Access access, Places *places,
                 Error *error) {
    *places = (Places){0};
    if (!course_open(options_value(options, "--course"), only, &places->course, error)) {
        return false;
    }
    if (access == ACCESS_NONE) {
        return true;
    }
    char *root = workspace_locate(options_value(options, "--workspace"), error);
    places->workspace = root ? open_workspace(root, access, error) : NULL;
    free(root);
    if (!places->workspace) {
        course_close(&places->course);
    }
    return places->workspace != NULL;
}

void places_close(Places *places) {
    if (places->workspace) {
        workspace_close(places->workspace);
    }
    course_close(&places->course);
    *places = (Places){0};
}
