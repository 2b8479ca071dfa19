#include "tutor/workspace_editors.h"

#include <stdlib.h>
#include <string.h>

#include "script/definitions.h"
#include "support/file.h"
#include "tutor/workspace_files.h"

#define LIBRARY WORKSPACE_OWN_FOLDER "/library"

/* Answers define global functions, and several define the same one. */
static const char settings[] =
    "{\n"
    "  \"runtime.version\": \"Lua 5.4\",\n"
    "  \"runtime.builtin\": {\n"
    "    \"io\": \"disable\", \"os\": \"disable\", \"package\": \"disable\", \"debug\": "
    "\"disable\"\n"
    "  },\n"
    "  \"workspace.library\": [\"" LIBRARY "\"],\n"
    "  \"workspace.checkThirdParty\": false,\n"
    "  \"diagnostics.disable\": [\"lowercase-global\", \"duplicate-set-field\"]\n"
    "}\n";

static void refresh(const char *path, const Buffer *wanted) {
    Buffer present = {0};
    Error error;
    if (!file_read(path, wanted->size, &present, &error) ||
        strcmp(buffer_text(&present), buffer_text(wanted)) != 0) {
        file_write(path, wanted->data, wanted->size, false, &error);
    }
    buffer_free(&present);
}

void workspace_equip_editors(const Workspace *workspace) {
    const char *root = workspace_root(workspace);
    char *folder = file_join(root, LIBRARY), *library = file_join(root, LIBRARY "/monge.lua");
    char *own_settings = file_join(root, ".luarc.json");
    Buffer definitions = {0};
    definitions_write(&definitions);
    Error error;
    if (workspace_is_writable(workspace) && folder && library && own_settings &&
        !definitions.failed && file_make_folder(folder, &error)) {
        refresh(library, &definitions);
        file_create(own_settings, settings, sizeof settings - 1, NULL, &error);
    }
    buffer_free(&definitions);
    free(folder);
    free(library);
    free(own_settings);
}
