/* What a workspace holds for editors that use the Lua language server. */
#ifndef MONGE_TUTOR_WORKSPACE_EDITORS_H
#define MONGE_TUTOR_WORKSPACE_EDITORS_H

#include "tutor/workspace.h"

/* Brings .monge/library/monge.lua up to date, and writes .luarc.json if there is none: the student
 * may have changed it. A failure costs only completion, and is not reported. */
void workspace_equip_editors(const Workspace *workspace);

#endif
