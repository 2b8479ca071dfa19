#include "tutor/output.h"

#include <langinfo.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/text.h"

enum { PAGE_COLUMNS = 80 };

static void write_safely(FILE *stream, const char *bytes, size_t size) {
    Buffer safe = {0};
    text_add_safe(&safe, bytes, size);
    fwrite(buffer_text(&safe), 1, safe.size, stream);
    buffer_free(&safe);
}

__attribute__((format(printf, 2, 0))) static void write_formatted(FILE *stream, const char *format,
                                                                  va_list arguments) {
    char *text = NULL;
    int size = vasprintf(&text, format, arguments);
    if (size >= 0) {
        write_safely(stream, text, (size_t)size);
        free(text);
    }
}

void output_bytes(const char *bytes, size_t size) {
    write_safely(stdout, bytes, size);
}

void output_text(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    write_formatted(stdout, format, arguments);
    va_end(arguments);
}

void output_paragraph(const char *text, int indent) {
    while (*text) {
        int length = (int)strcspn(text, " ");
        while (text[length] &&
               indent + length + 1 + (int)strcspn(text + length + 1, " ") < PAGE_COLUMNS) {
            length += 1 + (int)strcspn(text + length + 1, " ");
        }
        output_text("%*s%.*s\n", indent, "", length, text);
        text += length + (text[length] == ' ');
    }
}

void output_json(json_t *value) {
    json_dumpf(value, stdout, JSON_INDENT(2) | JSON_REAL_PRECISION(15));
    fputc('\n', stdout);
    json_decref(value);
}

void output_complaint(const char *format, ...) {
    fflush(stdout);
    va_list arguments;
    va_start(arguments, format);
    write_formatted(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
}

/* A message about a file starts with the file, as compilers' do. */
ExitStatus output_fault(const Error *error) {
    const char *message = error->message;
    size_t head = strcspn(message, ":");
    bool about_file =
        message[head] && (strcspn(message, "/.") < head || strcspn(message, " ") > head);
    output_complaint("%s%s", about_file ? "" : "monge: ", message);
    return EXIT_FAULT;
}

void output_filter_warning(bool filtered) {
    if (!filtered) {
        output_complaint("monge: warning: the system-call filter (seccomp) could not be installed "
                         "here, so scripts ran with only Lua's restrictions and resource limits.");
    }
}

void output_verdict(bool good, const char *word) {
    const char *declined = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    if (isatty(STDOUT_FILENO) && !(declined && *declined) && terminal &&
        strcmp(terminal, "dumb") != 0) {
        printf("\033[1;%dm%s\033[0m", good ? 32 : 31, word);
    } else {
        fputs(word, stdout);
    }
}

bool output_is_utf8(void) {
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}
