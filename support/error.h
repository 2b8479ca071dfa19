/* A readable reason for a failure. Functions that can fail return false and fill one in. */
#ifndef MONGE_SUPPORT_ERROR_H
#define MONGE_SUPPORT_ERROR_H

#include <stdbool.h>

/* Reads "file:line: what is wrong", or "file: what is wrong", wherever a file is at fault. */
typedef struct {
    char message[1024];
} Error;

/* Sets the message, unless `error` is NULL. The arguments may include the present message. */
void error_format(Error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* The same, with the value false: `return ERROR_SET(error, "%s: is empty", path);` */
#define ERROR_SET(error, ...) (error_format(error, __VA_ARGS__), false)

#endif
