/* Counts a script's work and memory. Work is counted in steps of about one Lua instruction, so
 * the same script stops at the same place on any machine, however busy. */
#ifndef MONGE_SCRIPT_BUDGET_H
#define MONGE_SCRIPT_BUDGET_H

#include "script/host.h"

/* Steps given back for each element drawn, and charged again if it is erased. The scene has a limit
 * of its own, which ordinary drawing should be able to reach. */
enum { BUDGET_EARNED_BY_DRAWING = 90 };

/* The lua_Alloc of a Host. */
void *budget_allocate(void *data, void *block, size_t old_size, size_t new_size);

/* When a block from budget_allocate was made, relative to others. */
uint64_t budget_birth(const void *block);

/* Starts counting work and drawn elements from nothing. */
void budget_reset(lua_State *lua);

/* Sets whether instructions are counted, which halves Lua's speed. Gives what it was before. */
bool budget_count(lua_State *lua, bool counting);

/* Takes steps off the script's work, though not off that of a loop that may be endless. */
void budget_give_back(Host *host, int64_t steps);

/* Adds steps, and stops the script if it is past its work or memory. */
void budget_charge(lua_State *lua, int64_t steps);

/* After geometry has failed: stops the script if errno says that the machine refused it memory. */
void budget_check_machine(lua_State *lua);

/* Stops the script at the line where it is. The format is lua_pushfstring's. */
void budget_stop(lua_State *lua, const char *format, ...);

#endif
