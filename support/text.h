/* Text as people save it, turned into UTF-8 with LF line ends; and text made safe to show. */
#ifndef MONGE_SUPPORT_TEXT_H
#define MONGE_SUPPORT_TEXT_H

#include <stdint.h>

#include "support/buffer.h"
#include "support/error.h"

/* Appends the text of a file's bytes: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark,
 * else Windows-1252, with any line ends. The result is valid UTF-8 with no NUL. Rich text, Word,
 * PDF and other files that are not plain text fail with how to save them, `name` first. */
bool text_decode(const char *name, const void *bytes, size_t size, Buffer *text, Error *error);

/* The first step of text_decode, which keeps the byte-order mark and the line ends. `found` is set
 * to iconv's name for the encoding. */
bool text_to_utf8(const char *name, const char *bytes, size_t size, Buffer *text,
                  const char **found, Error *error);

/* file_read, then text_decode. */
bool text_read(const char *path, size_t limit, Buffer *text, Error *error);

enum { TEXT_REPLACEMENT = 0xfffd };

/* False for surrogates and for codes past U+10FFFF, which UTF-8 cannot hold. */
bool text_is_character(uint32_t code);

/* Reads one character and moves the cursor past it. A bad byte reads as U+FFFD; the end, as 0. */
uint32_t text_next(const char **cursor, const char *end);

/* How many bytes of printable ASCII it starts with. */
size_t text_plain_run(const char *text, const char *end);
void text_add_character(Buffer *buffer, uint32_t character);

/* Appends untrusted bytes as valid UTF-8 that cannot steer a terminal: controls other than newline
 * and tab, C1 controls, direction overrides and bad bytes become visible escapes such as \x1b. */
void text_add_safe(Buffer *buffer, const char *bytes, size_t size);

/* The same on one line, as a string in `room` bytes (4 or more); what is cut off becomes "...". */
void text_copy_line(char *line, size_t room, const char *bytes, size_t size);

/* For "did you mean": how far a typed word is from a candidate (0 differs only in capitals), or
 * -1 if it is too far to be a slip of the hand. */
int text_slip(const char *typed, const char *candidate);

#endif
