#include "tutor/options.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "support/text.h"

typedef struct {
    const char *name, *alias;
    const char *value; /* NULL for a switch */
    const char *help;
} Option;

static const Option known[] = {
    {"--course", NULL, "DIR", "the course to use, in place of the built-in one"},
    {"--workspace", NULL, "DIR", "your answers' folder; else the one you are in, or ~/monge"},
    {"--pictures", NULL, "KIND", "auto (asks the terminal), sixel, kitty, iterm2 or braille"},
    {"--format", NULL, "FORMAT", "how to print the result"},
    {"--out", "-o", "PATH", "where to write"},
    {"--view", NULL, "VIEWS", "plan, front, iso, sheet, section, 30/20...; dashed, shaded"},
    {"--size", NULL, "WxH", "in pixels; 800x600, or 360x270 for each variation"},
    {"--set", NULL, "NAME=VALUE", "gives one of the script's params a value"},
    {"--input", NULL, "NAME=FILE", "gives a param the contents of an .obj, .stl or .dxf"},
    {"--vary", NULL, "NAME=A,B", "values to try for a param; without any, the recorded ones"},
    {"--sample", NULL, "N", "tries only so many combinations, chosen by --seed"},
    {"--graph", NULL, "PATH", "writes the script's graph, as a .png picture or as .dot"},
    {"--limit", NULL, "NAME=N", "sets work (steps), memory (MB), elements or seconds"},
    {"--diff", NULL, "D.png", "writes a picture of the difference"},
    {"--seed", NULL, "N", "chooses the seeded cases, or the sample; 1 by default"},
    {"--mutate", NULL, NULL, "also makes small changes to each solution, which must fail"},
    {"--reveal", NULL, NULL, "shows hidden cases in formats that otherwise hide them"},
    {"--for", NULL, "WHOM", "students, which is the default, or gradescope"},
    {"--only", NULL, "ID,...", "the exercises or units to grade; all by default"},
    {"--jobs", "-j", "N", "how many to run at once; one for each core by default"},
    {"--shard", NULL, "I/N", "grades only part I of N of the class, for monge merge"},
    {"--no-pictures", NULL, NULL, "leaves the pictures out of the report, which is quicker"},
    {"--assignment", NULL, "NAME", "the column in canvas.csv; the course's title by default"},
    {"--worksheet", NULL, "FILE", "Moodle's grading worksheet, to fill in as moodle.csv"},
    {"--id-column", NULL, "COL", "the worksheet's column of students, by heading or number"},
    {"--grade-column", NULL, "COL", "the worksheet's column of grades, by heading or number"},
    {"--help", "-h", NULL, "shows this"},
    {"--version", "-V", NULL, "shows the version"},
};
enum { KNOWN_COUNT = sizeof known / sizeof *known };

static bool is_named(const char *name, const char *argument, size_t length) {
    return name && strlen(name) == length && strncmp(name, argument, length) == 0;
}

static const Option *find_option(const char *argument, Error *error) {
    size_t length = strcspn(argument, "=");
    const char *near = NULL;
    for (size_t i = 0; i < KNOWN_COUNT; i++) {
        if (is_named(known[i].name, argument, length) ||
            is_named(known[i].alias, argument, length)) {
            return &known[i];
        }
        if (!near && text_slip(argument + strspn(argument, "-"), known[i].name + 2) >= 0) {
            near = known[i].name;
        }
    }
    error_format(error, "there is no option %.*s%s%s%s", (int)length, argument,
                 near ? "; did you mean " : "; see monge --help", near ? near : "",
                 near ? "?" : "");
    return NULL;
}

bool options_parse(int count, char **arguments, Options *options, Error *error) {
    *options = (Options){.words = calloc((size_t)count + 1, sizeof(char *)),
                         .given = calloc((size_t)count + 1, sizeof(Given))};
    if (!options->words || !options->given) {
        return ERROR_SET(error, "out of memory");
    }
    bool ended = false;
    for (int i = 1; i < count; i++) {
        const char *argument = arguments[i];
        if (ended || argument[0] != '-' || !argument[1]) {
            options->words[options->word_count++] = argument;
            continue;
        }
        ended = strcmp(argument, "--") == 0;
        if (ended) {
            continue;
        }
        const Option *option = find_option(argument, error);
        if (!option) {
            return false;
        }
        const char *joined = strchr(argument, '=');
        const char *value = joined                           ? joined + 1
                            : option->value && i + 1 < count ? arguments[++i]
                                                             : "";
        if (option->value ? !*value : joined != NULL) {
            return ERROR_SET(error, "write %s%s%s", option->name,
                             option->value ? " " : " with no value",
                             option->value ? option->value : "");
        }
        options->given[options->given_count++] = (Given){option->name, value};
    }
    return true;
}

void options_free(Options *options) {
    free((void *)options->words);
    free(options->given);
    *options = (Options){0};
}

bool options_among(const char *word, const char *words) {
    for (const char *at = words; *at; at += strspn(at, " ")) {
        size_t length = strcspn(at, " ");
        if (is_named(word, at, length)) {
            return true;
        }
        at += length;
    }
    return false;
}

bool options_restrict(const Options *options, const char *allowed, Error *error) {
    for (size_t i = 0; i < options->given_count; i++) {
        if (!options_among(options->given[i].name, allowed)) {
            return ERROR_SET(error, "%s means nothing here", options->given[i].name);
        }
    }
    return true;
}

void options_describe(const char *allowed, Buffer *help) {
    for (const Option *option = known; option < known + KNOWN_COUNT; option++) {
        if (options_among(option->name, allowed)) {
            size_t start = help->size;
            buffer_format(help, "  %s%s%s %s", option->alias ? option->alias : "",
                          option->alias ? ", " : "", option->name,
                          option->value ? option->value : "");
            buffer_format(help, "%*s %s\n",
                          (int)(start + 19 > help->size ? start + 19 - help->size : 0), "",
                          option->help);
        }
    }
}

const char *options_value(const Options *options, const char *name) {
    const char *value = NULL;
    for (size_t i = 0; i < options->given_count; i++) {
        value = strcmp(options->given[i].name, name) == 0 ? options->given[i].value : value;
    }
    return value;
}

const char **options_values(const Options *options, const char *name, size_t *count) {
    const char **values = calloc(options->given_count + 1, sizeof *values);
    *count = 0;
    for (size_t i = 0; values && i < options->given_count; i++) {
        if (strcmp(options->given[i].name, name) == 0) {
            values[(*count)++] = options->given[i].value;
        }
    }
    return values;
}

bool options_integer(const Options *options, const char *name, int64_t least, int64_t most,
                     int64_t *number, Error *error) {
    const char *value = options_value(options, name);
    if (!value) {
        return true;
    }
    char *end = NULL;
    errno = 0;
    long long read = strtoll(value, &end, 10);
    if (*end || errno || read < least || read > most) {
        return ERROR_SET(error, "%s should be a whole number from %lld to %lld, and not '%s'", name,
                         (long long)least, (long long)most, value);
    }
    *number = read;
    return true;
}

bool options_format_is(const Options *options, const char *format) {
    const char *given = options_value(options, "--format");
    return strcmp(given ? given : "text", format) == 0;
}
