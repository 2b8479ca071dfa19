#include "tutor/commands/plan.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "renderer/image.h"
#include "script/import.h"
#include "support/file.h"
#include "support/text.h"
#include "tutor/output.h"

enum { PRINTED_LIMIT = 64 << 20, SMALLEST_SIDE = 64 };

static bool read_limit(const char *setting, Limits *limits, Error *error) {
    const struct {
        const char *name;
        int64_t *limit, unit;
    } names[] = {{"work=", &limits->work, 1},
                 {"memory=", &limits->memory, 1 << 20},
                 {"elements=", &limits->elements, 1},
                 {"seconds=", &limits->seconds, 1}};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        size_t length = strlen(names[i].name);
        char *end = NULL;
        double number =
            strncmp(setting, names[i].name, length) == 0 ? strtod(setting + length, &end) : 0;
        if (end && number >= 1 && number * (double)names[i].unit <= 1e13 && !*end) {
            *names[i].limit = (int64_t)number * names[i].unit;
            return true;
        }
    }
    return ERROR_SET(error, "--limit takes work=N, memory=N, elements=N or seconds=N, and not '%s'",
                     setting);
}

static bool read_size(const char *size, Plan *plan, Error *error) {
    char *end = NULL;
    long width = strtol(size, &end, 10);
    long height = *end == 'x' ? strtol(end + 1, &end, 10) : 0;
    if (*end || width < SMALLEST_SIDE || height < SMALLEST_SIDE || width > IMAGE_SIDE_LIMIT ||
        height > IMAGE_SIDE_LIMIT) {
        return ERROR_SET(error, "--size is written like 800x600, each from %d to %d", SMALLEST_SIDE,
                         IMAGE_SIDE_LIMIT);
    }
    plan->width = (int)width;
    plan->height = (int)height;
    return true;
}

bool plan_read(const Options *options, int width, int height, Plan *plan, Error *error) {
    *plan = (Plan){limits_default(), width, height, .out = options_value(options, "--out")};
    plan->limits.printed = PRINTED_LIMIT;
    for (size_t i = 0; i < options->given_count; i++) {
        Given given = options->given[i];
        if ((strcmp(given.name, "--limit") == 0 &&
             !read_limit(given.value, &plan->limits, error)) ||
            (strcmp(given.name, "--size") == 0 && !read_size(given.value, plan, error)) ||
            (strcmp(given.name, "--view") == 0 && !views_parse(given.value, &plan->views, error))) {
            return false;
        }
    }
    return true;
}

bool plan_read_inputs(const Options *options, Inputs *inputs, Error *error) {
    *inputs = (Inputs){0};
    inputs->given = options_values(options, "--input", &inputs->count);
    return import_inputs(inputs, error);
}

void plan_free_inputs(Inputs *inputs) {
    free((void *)inputs->given);
    buffer_free(&inputs->values);
    *inputs = (Inputs){0};
}

bool plan_ends_in(const char *path, const char *ending) {
    const char *found = strrchr(path, '.');
    return found && strcasecmp(found, ending) == 0;
}

ExitStatus plan_read_script(const char *path, Buffer *source) {
    Error error;
    if (text_read(path, LIMIT_SOURCE_BYTES, source, &error)) {
        return EXIT_DONE;
    }
    output_fault(&error);
    return access(path, R_OK) == 0 && !file_is_folder(path) ? EXIT_FAILED : EXIT_FAULT;
}
