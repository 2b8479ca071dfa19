#include "tutor/variations/survey.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/parallel.h"
#include "support/text.h"

enum { LONGEST_SETTING = 256 };

static void word(const Survey *survey, Variation *variation) {
    for (size_t i = 0; i < survey->combinations->count; i++) {
        char setting[LONGEST_SETTING];
        text_copy_line(setting, sizeof setting, variation->settings[i],
                       strlen(variation->settings[i]));
        buffer_format(&variation->title, "%s%s", i ? " " : "", setting);
    }
    const Model *model = &variation->result.model;
    const char *problem = buffer_text(&variation->result.problem);
    buffer_add(&variation->caption, problem, strcspn(problem, "\n"));
    for (size_t i = 0; !*problem && i < model->report_count; i++) {
        buffer_format(&variation->caption, "%s%s=%s", i ? "  " : "", model->reports[i].name,
                      model->reports[i].text);
    }
}

static void run_one(void *context, size_t index) {
    const Survey *survey = context;
    Variation *variation = &survey->variations[index];
    combinations_at(survey->combinations, survey->numbers[index], variation->settings);
    RunRequest request = survey->request;
    request.settings = variation->settings;
    request.setting_count = survey->combinations->count;
    request.model = MODEL_REPORTS;
    request.lenient = true;
    variation->ran = run_script(survey->launcher, &request, &variation->result, &variation->error);
    buffer_free(&variation->result.printed);
    if (!survey->keep_scenes) {
        scene_free(&variation->result.scene);
    }
    word(survey, variation);
}

bool survey_run(Survey *survey, Error *error) {
    survey->variations = calloc(survey->count + 1, sizeof(Variation));
    if (!survey->variations) {
        return ERROR_SET(error, "out of memory");
    }
    parallel_for(survey->count, survey->jobs, run_one, survey);
    for (size_t i = 0; i < survey->count; i++) {
        if (!survey->variations[i].ran) {
            return ERROR_SET(error, "%s", survey->variations[i].error.message);
        }
    }
    return true;
}

void survey_free(Survey *survey) {
    for (size_t i = 0; survey->variations && i < survey->count; i++) {
        run_result_free(&survey->variations[i].result);
        buffer_free(&survey->variations[i].title);
        buffer_free(&survey->variations[i].caption);
    }
    free(survey->variations);
    survey->variations = NULL;
}

bool survey_require_parameter(const Survey *survey, const char *setting, Error *error) {
    const RunResult *finished = NULL;
    for (size_t i = 0; i < survey->count; i++) {
        const Variation *variation = &survey->variations[i];
        if (run_has_parameter(&variation->result, setting)) {
            return true;
        }
        finished = survey_failed(variation) ? finished : &variation->result;
    }
    return !finished || run_require_parameter(survey->request.name, finished, setting, error);
}

bool survey_require_axis(const Survey *survey, size_t axis, Error *error) {
    return survey_require_parameter(survey, survey->combinations->axes[axis].settings[0], error);
}

json_t *survey_reports_json(const Model *model) {
    json_t *reports = json_object();
    for (size_t i = 0; i < model->report_count; i++) {
        const Report *report = &model->reports[i];
        bool whole = fabs(report->number) < 1e15 && report->number == floor(report->number);
        json_t *number =
            whole ? json_integer((json_int_t)report->number) : json_real(report->number);
        json_object_set_new(reports, report->name, number ? number : json_string(report->text));
    }
    return reports;
}

json_t *survey_variation_json(const Survey *survey, size_t index) {
    const Variation *variation = &survey->variations[index];
    json_t *settings = json_object();
    for (size_t i = 0; i < survey->combinations->count; i++) {
        Buffer setting = {0};
        text_add_safe(&setting, variation->settings[i], strlen(variation->settings[i]));
        const char *text = buffer_text(&setting);
        size_t length = strcspn(text, "=");
        json_object_setn_new(settings, text, length, json_string(text + length + !!text[length]));
        buffer_free(&setting);
    }
    bool failed = survey_failed(variation);
    return json_pack("{s:o, s:s, s:s, s:o}", "settings", settings, "status",
                     failed ? "error" : "pass", "message",
                     failed ? buffer_text(&variation->caption) : "", "reports",
                     survey_reports_json(&variation->result.model));
}
