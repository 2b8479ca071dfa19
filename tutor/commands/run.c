/* monge run: runs any script, and draws what it drew. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "grader/report/json.h"
#include "renderer/cells.h"
#include "script/run.h"
#include "support/file.h"
#include "support/text.h"
#include "tutor/commands/commands.h"
#include "tutor/output.h"

enum { PRINTED_LIMIT = 64 << 20, SKETCH_COLUMNS = 72, SKETCH_ROWS = 20, SMALLEST_SIDE = 64 };

typedef struct {
    Limits limits;
    int width, height;
    Views views; /* none unless --view was given */
    const char *out;
} Plan;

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

static bool read_plan(const Options *options, Plan *plan, Error *error) {
    *plan =
        (Plan){limits_default(), SHEET_WIDTH, SHEET_HEIGHT, .out = options_value(options, "--out")};
    plan->limits.printed = PRINTED_LIMIT;
    const char *ending = plan->out ? strrchr(plan->out, '.') : ".png";
    if (!ending || strcasecmp(ending, ".png") != 0) {
        return ERROR_SET(error, "%s: the name's ending picks the format, and should be .png",
                         plan->out);
    }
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

static bool write_picture(const Plan *plan, const Scene *scene, Error *error) {
    Sheet sheet = sheet_fit(&plan->views, &scene, 1, plan->width, plan->height);
    Image image = {0};
    bool written = diagram_picture(&(Layers){.yours = scene}, &sheet, &image, error) &&
                   image_write(&image, NULL, plan->out, error);
    image_free(&image);
    return written;
}

static bool print_sketch(const Plan *plan, const Scene *scene, Error *error) {
    Cells cells;
    if (!cells_draw(&(Layers){.yours = scene}, &plan->views.items[0], SKETCH_COLUMNS, SKETCH_ROWS,
                    !output_is_utf8(), &cells, error)) {
        return false;
    }
    Buffer text = {0};
    for (int i = 0; i < cells.columns * cells.rows; i++) {
        text_add_character(&text, cells.cells[i].character);
        buffer_add_text(&text, (i + 1) % cells.columns ? "" : "\n");
    }
    output_text("%sAdd -o NAME.png to keep this as a picture.\n", buffer_text(&text));
    buffer_free(&text);
    cells_free(&cells);
    return true;
}

static void print_json(const RunResult *result) {
    Buffer printed = {0};
    text_add_safe(&printed, buffer_text(&result->printed), result->printed.size);
    output_json(json_pack("{s:s, s:s, s:o, s:s, s:I}", "status",
                          result->problem.size ? "error" : "pass", "message",
                          buffer_text(&result->problem), "line",
                          result->line ? json_integer(result->line) : json_null(), "printed",
                          buffer_text(&printed), "elements", (json_int_t)result->scene.count));
    buffer_free(&printed);
}

static ExitStatus show(const Invocation *invocation, Plan *plan, RunResult *result) {
    Error error;
    const char *asked = buffer_text(&result->views);
    if (plan->views.count == 0 && !*asked) {
        plan->views = views_suited_to(&result->scene);
    } else if (plan->views.count == 0 && !views_parse(asked, &plan->views, &error) &&
               !result->problem.size) {
        buffer_format(&result->problem, "%s: view: %s", invocation->words[0], error.message);
    }
    bool json = options_format_is(invocation->options, "json");
    if (json) {
        print_json(result);
    } else {
        output_bytes(buffer_text(&result->printed), result->printed.size);
    }
    output_filter_warning(result->filtered);
    if (result->problem.size) {
        output_complaint("%s", buffer_text(&result->problem));
        return EXIT_FAILED;
    }
    bool sketch = !json && result->scene.count && isatty(STDOUT_FILENO);
    bool shown = plan->out ? write_picture(plan, &result->scene, &error)
                           : !sketch || print_sketch(plan, &result->scene, &error);
    return shown ? EXIT_DONE : output_fault(&error);
}

/* A file that is there but is no script is the script's failure; one that is not there is usage. */
ExitStatus command_run(const Invocation *invocation) {
    const char *path = invocation->words[0];
    Plan plan;
    Error error;
    Buffer source = {0};
    if (!read_plan(invocation->options, &plan, &error)) {
        return output_fault(&error);
    }
    if (!text_read(path, LIMIT_SOURCE_BYTES, &source, &error)) {
        buffer_free(&source);
        output_fault(&error);
        return access(path, R_OK) == 0 && !file_is_folder(path) ? EXIT_FAILED : EXIT_FAULT;
    }
    RunRequest request = {.name = path, .source = buffer_text(&source), .limits = &plan.limits};
    request.settings = options_values(invocation->options, "--set", &request.setting_count);
    RunResult result;
    ExitStatus status = run_script(invocation->launcher, &request, &result, &error)
                            ? show(invocation, &plan, &result)
                            : output_fault(&error);
    run_result_free(&result);
    free((void *)request.settings);
    buffer_free(&source);
    return status;
}
