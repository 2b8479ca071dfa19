/* monge run: runs any script, and draws what it drew. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "grader/report/json.h"
#include "renderer/cells.h"
#include "renderer/export/export.h"
#include "renderer/flow_chart.h"
#include "script/run.h"
#include "support/file.h"
#include "support/text.h"
#include "tutor/commands/commands.h"
#include "tutor/commands/plan.h"
#include "tutor/commands/run_schedule.h"
#include "tutor/output.h"
#include "tutor/variations/survey.h"

enum { SKETCH_COLUMNS = 72, SKETCH_ROWS = 20 };

/* `graph` is where to write the script's graph, or NULL. */
static bool read_plan(const Options *options, Plan *plan, const char **graph, Error *error) {
    if (!plan_read(options, SHEET_WIDTH, SHEET_HEIGHT, plan, error)) {
        return false;
    }
    *graph = options_value(options, "--graph");
    if (!*graph && plan->out && plan_ends_in(plan->out, ".dot")) {
        *graph = plan->out;
        plan->out = NULL;
    }
    if (*graph && !plan_ends_in(*graph, ".png") && !plan_ends_in(*graph, ".dot")) {
        return ERROR_SET(error, "%s: a graph's name should end in .png or .dot", *graph);
    }
    if (plan->out && !export_knows(plan->out) && !plan_ends_in(plan->out, ".csv")) {
        return ERROR_SET(error,
                         "%s: the name's ending picks the format, and should be " EXPORT_ENDINGS
                         "; or .csv for a schedule",
                         plan->out);
    }
    return true;
}

static bool write_graph(const char *script, const Network *network, const char *path,
                        Error *error) {
    if (network->node_count == 0) {
        return ERROR_SET(
            error, "%s: makes no graph, so there is none to write; see monge doc graphs", script);
    }
    Buffer dot = {0};
    Image image = {0};
    bool written = false;
    if (plan_ends_in(path, ".dot")) {
        flow_chart_dot(network, &dot);
        written = dot.failed ? ERROR_SET(error, "out of memory")
                             : file_write(path, dot.data, dot.size, false, error);
    } else {
        written = (flow_chart_picture(network, &image, error) ||
                   ERROR_SET(error, "%s: %s", path, error->message)) &&
                  image_write(&image, NULL, path, error);
    }
    buffer_free(&dot);
    image_free(&image);
    return written;
}

static bool write_scene(const Plan *plan, const Scene *scene, bool flat, Error *error) {
    Sheet sheet = sheet_fit(&plan->views, &scene, 1, plan->width, plan->height);
    size_t omitted = 0;
    bool written =
        export_write(&(ExportRequest){{.yours = scene}, &sheet, flat}, plan->out, &omitted, error);
    if (written && omitted > 0) {
        output_complaint("%s: left out %zu shape%s that this format cannot hold", plan->out,
                         omitted, omitted == 1 ? "" : "s");
    }
    return written;
}

static bool print_sketch(const Plan *plan, const Scene *scene, Error *error) {
    Cells cells;
    int rows = plan->views.count > 3 ? 2 * SKETCH_ROWS : SKETCH_ROWS;
    Sheet sheet =
        sheet_fit(&plan->views, &scene, 1, SKETCH_COLUMNS * CELL_WIDTH, rows * CELL_HEIGHT);
    if (!cells_draw_sheet(&(Layers){.yours = scene}, &sheet, !output_is_utf8(), &cells, error)) {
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
    output_json(json_pack("{s:s, s:s, s:o, s:s, s:I, s:o}", "status",
                          result->problem.size ? "error" : "pass", "message",
                          buffer_text(&result->problem), "line",
                          result->line ? json_integer(result->line) : json_null(), "printed",
                          buffer_text(&printed), "elements", (json_int_t)result->scene.count,
                          "reports", survey_reports_json(&result->model)));
    buffer_free(&printed);
}

static ExitStatus show(const Invocation *invocation, Plan *plan, RunResult *result) {
    Error error;
    bool flat = plan->views.count > 0;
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
    for (size_t i = 0; !json && i < result->model.report_count; i++) {
        output_text("%s = %s\n", result->model.reports[i].name, result->model.reports[i].text);
    }
    output_filter_warning(result->filtered);
    if (result->problem.size) {
        output_complaint("%s", buffer_text(&result->problem));
        /* When a node fails, the rest of the model is still worth seeing. */
        if (!result->model.problem.size || plan->views.count == 0) {
            return EXIT_FAILED;
        }
    }
    if (plan->out && plan_ends_in(plan->out, ".csv")) {
        return result->problem.size ? EXIT_FAILED
               : run_schedule_write(invocation->words[0], &result->schedule, plan->out, &error)
                   ? EXIT_DONE
                   : output_fault(&error);
    }
    bool sketch = !json && result->scene.count && isatty(STDOUT_FILENO);
    bool shown = plan->out ? write_scene(plan, &result->scene, flat, &error)
                           : !sketch || print_sketch(plan, &result->scene, &error);
    return !shown ? output_fault(&error) : result->problem.size ? EXIT_FAILED : EXIT_DONE;
}

ExitStatus command_run(const Invocation *invocation) {
    const char *path = invocation->words[0], *graph = NULL;
    Plan plan;
    Error error;
    Buffer source = {0};
    if (!read_plan(invocation->options, &plan, &graph, &error)) {
        return output_fault(&error);
    }
    ExitStatus status = plan_read_script(path, &source);
    if (status != EXIT_DONE) {
        buffer_free(&source);
        return status;
    }
    RunRequest request = {.name = path, .source = buffer_text(&source), .limits = &plan.limits};
    request.settings = options_values(invocation->options, "--set", &request.setting_count);
    Inputs inputs;
    request.inputs = &inputs;
    request.model = graph ? MODEL_NETWORK : MODEL_REPORTS;
    request.schedule = plan.out && plan_ends_in(plan.out, ".csv");
    RunResult result = {0};
    Aside loading = plan.out && plan_ends_in(plan.out, ".png") ? diagram_prepare() : (Aside){0};
    status = plan_read_inputs(invocation->options, &inputs, &error) &&
                     run_script(invocation->launcher, &request, &result, &error)
                 ? show(invocation, &plan, &result)
                 : output_fault(&error);
    const Network *network = &result.model.network;
    if (graph && (status == EXIT_DONE || network->node_count) &&
        !write_graph(path, network, graph, &error)) {
        status = output_fault(&error);
    }
    parallel_end(loading);
    run_result_free(&result);
    free((void *)request.settings);
    plan_free_inputs(&inputs);
    buffer_free(&source);
    return status;
}
