/* The command line, and the exit statuses that every command shares. */
#ifndef MONGE_TUTOR_OPTIONS_H
#define MONGE_TUTOR_OPTIONS_H

#include <stdint.h>

#include "support/buffer.h"
#include "support/error.h"

#define MONGE_VERSION "0.1.0"

typedef enum {
    EXIT_DONE,   /* passed, or done */
    EXIT_FAILED, /* the answer, script or comparison failed */
    EXIT_FAULT   /* wrong usage, or a fault in the course or the machine */
} ExitStatus;

typedef struct {
    const char *name; /* "--out", whichever way it was spelt */
    const char *value;
} Given;

/* The strings are those of argv. */
typedef struct {
    const char **words; /* what is not an option, the command first */
    size_t word_count;
    Given *given;
    size_t given_count;
} Options;

/* Takes "--out DIR" and "--out=DIR" anywhere on the line; "--" ends the options. */
bool options_parse(int count, char **arguments, Options *options, Error *error);
void options_free(Options *options);

/* Fails on an option that is not among `allowed`, which are separated by spaces. */
bool options_restrict(const Options *options, const char *allowed, Error *error);

/* Appends a line of help for each of `allowed`. */
void options_describe(const char *allowed, Buffer *help);

/* The last value given, "" for a switch, or NULL if the option is absent. */
const char *options_value(const Options *options, const char *name);

/* Every value of an option that may repeat. The list is the caller's to free(). */
const char **options_values(const Options *options, const char *name, size_t *count);

/* Leaves `number` as it is if the option is absent. */
bool options_integer(const Options *options, const char *name, int64_t least, int64_t most,
                     int64_t *number, Error *error);

/* Whether --format is this; "text" if it was not given. */
bool options_format_is(const Options *options, const char *format);

/* Whether a word is one of some, which are separated by spaces. */
bool options_among(const char *word, const char *words);

#endif
