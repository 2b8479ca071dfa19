/* The layout of a workspace's folder, for the workspace alone. */
#ifndef MONGE_TUTOR_WORKSPACE_FILES_H
#define MONGE_TUTOR_WORKSPACE_FILES_H

#include "tutor/workspace.h"

#define WORKSPACE_OWN_FOLDER ".monge"

bool workspace_has_answers(const Workspace *workspace);
bool workspace_is_writable(const Workspace *workspace);

#endif
