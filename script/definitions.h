/* The Lua interface as a definition file for the Lua language server, made from reference.h. */
#ifndef MONGE_SCRIPT_DEFINITIONS_H
#define MONGE_SCRIPT_DEFINITIONS_H

#include "support/buffer.h"

void definitions_write(Buffer *file);

#endif
