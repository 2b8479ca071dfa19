/* monge explore: runs a script for every combination of some values, and draws them on a sheet. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "renderer/contact_sheet.h"
#include "support/parallel.h"
#include "tutor/commands/commands.h"
#include "tutor/commands/plan.h"
#include "tutor/output.h"
#include "tutor/variations/survey.h"

enum { MOST_VARIATIONS = 256, USUAL_SAMPLE = 36, CELL_WIDTH = 360, CELL_HEIGHT = 270 };

/* One camera frames all the drawings, so all are held at once. */
enum { SCENES_A_SHEET = 8 };

typedef struct {
    const Invocation *invocation;
    Plan plan;
    Limits limits; /* of one variation */
    Inputs inputs;
    Combinations combinations;
    uint64_t numbers[MOST_VARIATIONS];
    Survey survey;
    ContactSheet sheet;
} Exploration;

static bool read_recordings(Exploration *exploration, Error *error) {
    const char *script = exploration->survey.request.name;
    Recordings recordings;
    bool read = recordings_read(script, &recordings, error) &&
                combinations_add_recordings(&exploration->combinations, &recordings, error);
    recordings_free(&recordings);
    if (read && exploration->combinations.count == 0) {
        char *path = recordings_path(script);
        read = ERROR_SET(error,
                         "%s: there is nothing to vary. Add --vary NAME=V1,V2, or keep "
                         "recordings in %s",
                         script, path ? path : "a file beside it");
        free(path);
    }
    return read;
}

/* The script may have been edited since. Each recorded value is tried, in as few runs as that
 * takes, because one param can decide whether another is declared. */
static bool drop_lapsed_axes(Exploration *exploration, Error *error) {
    Combinations *combinations = &exploration->combinations;
    uint64_t numbers[USUAL_SAMPLE] = {0};
    Survey probe = exploration->survey;
    probe.numbers = numbers;
    probe.count = 1;
    for (size_t i = 0; i < combinations->count; i++) {
        size_t values = combinations->axes[i].count;
        probe.count = values > probe.count && values <= USUAL_SAMPLE ? values : probe.count;
        for (size_t k = 0; k < USUAL_SAMPLE; k++) {
            numbers[k] = numbers[k] * values + k % values;
        }
    }
    bool ran = survey_run(&probe, error);
    for (size_t i = 0; ran && i < combinations->count;) {
        if (survey_require_axis(&probe, i, NULL)) {
            i++;
            continue;
        }
        const char *setting = combinations->axes[i].settings[0];
        output_complaint("%s: no longer has the param '%.*s', so its recorded values are left out",
                         probe.request.name, (int)strcspn(setting, "="), setting);
        combinations_remove(combinations, i);
    }
    survey_free(&probe);
    return ran;
}

/* --set holds a param at one value, whatever else was said of it. */
static bool read_axes(Exploration *exploration, Error *error) {
    const Options *options = exploration->invocation->options;
    Combinations *combinations = &exploration->combinations;
    bool read = options_value(options, "--vary") ||
                (read_recordings(exploration, error) && drop_lapsed_axes(exploration, error));
    for (size_t i = 0; read && i < options->given_count; i++) {
        Given given = options->given[i];
        read = strcmp(given.name, "--vary") != 0 ||
               combinations_add_list(combinations, given.value, error);
    }
    for (size_t i = 0; read && i < options->given_count; i++) {
        Given given = options->given[i];
        if (strcmp(given.name, "--set") == 0) {
            size_t axis = combinations_find(combinations, given.value);
            if (axis < combinations->count) {
                combinations_remove(combinations, axis);
            }
            read = combinations_add(combinations, given.value, error);
        }
    }
    return read;
}

/* About square, and if it can with each row going once through the last params. */
static size_t columns_for(const Combinations *combinations, size_t count, bool sampled) {
    double square = sqrt((double)count), best = ceil(square), misfit = 2, run = 1;
    for (size_t i = sampled ? 0 : combinations->count; i > 0; i--) {
        run *= (double)combinations->axes[i - 1].count;
        double off = fmax(run / square, 1.3 * square / run);
        if (off <= misfit && run * (CELL_WIDTH + 20) < IMAGE_SIDE_LIMIT) {
            best = run;
            misfit = off;
        }
    }
    return (size_t)best;
}

static bool choose(Exploration *exploration, Error *error) {
    const Invocation *invocation = exploration->invocation;
    uint64_t total = combinations_count(&exploration->combinations);
    int64_t sample = 0;
    if (!options_integer(invocation->options, "--sample", 1, MOST_VARIATIONS, &sample, error)) {
        return false;
    }
    if (total == 0) {
        return ERROR_SET(error, "there are too many variations even to sample; vary fewer params, "
                                "or hold some with --set");
    }
    if (!sample && total > MOST_VARIATIONS) {
        return ERROR_SET(error,
                         "that makes %llu variations, and the limit is %d. Add --sample %d to see "
                         "so many of them, chosen at random, or give fewer values",
                         (unsigned long long)total, MOST_VARIATIONS, USUAL_SAMPLE);
    }
    size_t count = sample && (uint64_t)sample < total ? (size_t)sample : (size_t)total;
    combinations_sample(total, (uint64_t)invocation->seed, exploration->numbers, count);
    exploration->survey.count = count;
    exploration->sheet.columns = columns_for(&exploration->combinations, count, count < total);
    exploration->survey.keep_scenes = exploration->plan.out != NULL;
    if (exploration->plan.out && count > SCENES_A_SHEET) {
        exploration->limits.elements =
            exploration->limits.elements * SCENES_A_SHEET / (int64_t)count;
    }
    return !exploration->plan.out || contact_sheet_fits(&exploration->sheet, count) ||
           ERROR_SET(error,
                     "the sheet would be over %d pixels a side; give a smaller --size, which "
                     "is that of each variation",
                     IMAGE_SIDE_LIMIT);
}

/* What was asked for; else what the first script to say so chose; else what suits them all. */
static Views views_for(const Exploration *exploration) {
    Views views = exploration->plan.views, suited = {0};
    for (size_t i = 0; !views.count && i < exploration->survey.count; i++) {
        const RunResult *result = &exploration->survey.variations[i].result;
        if (!result->views.size || !views_parse(buffer_text(&result->views), &views, NULL)) {
            views.count = 0;
        }
        if (!suited.count || strcmp(suited.items[0].name, "plan") == 0) {
            suited = views_suited_to(&result->scene);
        }
    }
    return views.count ? views : suited;
}

static bool write_sheet(Exploration *exploration, Error *error) {
    Thumbnail thumbnails[MOST_VARIATIONS];
    const Survey *survey = &exploration->survey;
    for (size_t i = 0; i < survey->count; i++) {
        const Variation *variation = &survey->variations[i];
        thumbnails[i] = (Thumbnail){&variation->result.scene, buffer_text(&variation->title),
                                    buffer_text(&variation->caption), survey_failed(variation)};
    }
    exploration->sheet.views = views_for(exploration);
    Image image = {0};
    bool written =
        contact_sheet_picture(&exploration->sheet, thumbnails, survey->count, &image, error) &&
        image_write(&image, NULL, exploration->plan.out, error);
    image_free(&image);
    return written;
}

static ExitStatus print_variations(const Exploration *exploration) {
    const Survey *survey = &exploration->survey;
    json_t *list =
        options_format_is(exploration->invocation->options, "json") ? json_array() : NULL;
    ExitStatus status = EXIT_DONE;
    for (size_t i = 0; i < survey->count; i++) {
        const Variation *variation = &survey->variations[i];
        status = survey_failed(variation) ? EXIT_FAILED : status;
        if (list) {
            json_array_append_new(list, survey_variation_json(survey, i));
        } else {
            output_text("%s%s%s%s\n", buffer_text(&variation->title),
                        variation->caption.size ? "  ->  " : "",
                        survey_failed(variation) ? "FAILED " : "",
                        buffer_text(&variation->caption));
        }
    }
    if (list) {
        output_json(list);
    }
    output_filter_warning(survey->variations[0].result.filtered);
    return status;
}

static ExitStatus explore(Exploration *exploration) {
    Error error;
    Survey *survey = &exploration->survey;
    Inputs *inputs = &exploration->inputs;
    bool ran = plan_read_inputs(exploration->invocation->options, inputs, &error) &&
               read_axes(exploration, &error) && choose(exploration, &error) &&
               survey_run(survey, &error);
    for (size_t i = 0; ran && i < exploration->combinations.count; i++) {
        ran = survey_require_axis(survey, i, &error);
    }
    for (size_t i = 0; ran && i < inputs->count; i++) {
        ran = survey_require_parameter(survey, inputs->given[i], &error);
    }
    if (!ran) {
        return output_fault(&error);
    }
    ExitStatus status = print_variations(exploration);
    return !exploration->plan.out || write_sheet(exploration, &error) ? status
                                                                      : output_fault(&error);
}

ExitStatus command_explore(const Invocation *invocation) {
    Exploration exploration = {.invocation = invocation};
    Plan *plan = &exploration.plan;
    Error error;
    int64_t jobs = (int64_t)parallel_cores();
    if (!plan_read(invocation->options, CELL_WIDTH, CELL_HEIGHT, plan, &error) ||
        !options_integer(invocation->options, "--jobs", 1, PARALLEL_JOB_LIMIT, &jobs, &error)) {
        return output_fault(&error);
    }
    if (plan->out && !plan_ends_in(plan->out, ".png")) {
        error_format(&error, "%s: a sheet is a picture, so its name should end in .png", plan->out);
        return output_fault(&error);
    }
    Buffer source = {0};
    ExitStatus status = plan_read_script(invocation->words[0], &source);
    exploration.limits = plan->limits;
    exploration.sheet =
        (ContactSheet){.width = plan->width, .height = plan->height, .jobs = (size_t)jobs};
    exploration.survey = (Survey){.launcher = invocation->launcher,
                                  .request = {.name = invocation->words[0],
                                              .source = buffer_text(&source),
                                              .inputs = &exploration.inputs,
                                              .limits = &exploration.limits},
                                  .combinations = &exploration.combinations,
                                  .numbers = exploration.numbers,
                                  .jobs = (size_t)jobs};
    status = status == EXIT_DONE ? explore(&exploration) : status;
    survey_free(&exploration.survey);
    combinations_free(&exploration.combinations);
    plan_free_inputs(&exploration.inputs);
    buffer_free(&source);
    return status;
}
