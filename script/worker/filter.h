/* The Linux-only part of the sandbox: a list of the system calls that a worker may make.
 *
 * Elsewhere filter_install gives false. A worker then has its restricted Lua and its resource
 * limits, but a script that broke out of Lua itself could do whatever the user can. */
#ifndef MONGE_SCRIPT_WORKER_FILTER_H
#define MONGE_SCRIPT_WORKER_FILTER_H

#include "support/buffer.h"

/* A sanitizer needs a huge address space, and standard error for its reports. */
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define FILTER_SANITIZED true
#endif
#elif defined(__SANITIZE_ADDRESS__)
#define FILTER_SANITIZED true
#endif
#ifndef FILTER_SANITIZED
#define FILTER_SANITIZED false
#endif

/* Compiles the list once, for every worker to install. The program is empty on failure. */
void filter_compile(Buffer *program);

/* From here on the process can use its channel, its memory and its timer, and nothing else. It
 * also ends when its parent does. */
bool filter_install(const Buffer *program);

/* Closes every descriptor from this one up. */
void filter_close_from(int first);

#endif
