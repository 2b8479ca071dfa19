/* What the commands print. Whatever came from a file or an argument passes through here as text. */
#ifndef MONGE_TUTOR_OUTPUT_H
#define MONGE_TUTOR_OUTPUT_H

#include <jansson.h>

#include "tutor/options.h"

/* To standard output, made safe for a terminal. */
void output_text(const char *format, ...) __attribute__((format(printf, 1, 2)));
void output_bytes(const char *bytes, size_t size);

/* Words wrapped to 80 columns, each line indented. */
void output_paragraph(const char *text, int indent);

/* Takes the value. */
void output_json(json_t *value);

/* A line on standard error. */
void output_complaint(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Complains, and gives EXIT_FAULT. */
ExitStatus output_fault(const Error *error);

/* Says so if scripts ran without the system-call filter. */
void output_filter_warning(bool filtered);

/* A word, in a colour that goes with its meaning if the terminal wants colour. */
void output_verdict(bool good, const char *word);

/* Whether the locale's characters are UTF-8. */
bool output_is_utf8(void);

#endif
