/* Runs a script once for each of some combinations, on several cores, and words the results. */
#ifndef MONGE_TUTOR_VARIATIONS_SURVEY_H
#define MONGE_TUTOR_VARIATIONS_SURVEY_H

#include <jansson.h>

#include "script/run.h"
#include "tutor/variations/combinations.h"

typedef struct {
    const char *settings[COMBINATIONS_AXIS_LIMIT];
    RunResult result;
    Buffer title;   /* the settings; on one line and safe to show, as is the next */
    Buffer caption; /* the reported values, or why it failed */
    bool ran;
    Error error; /* if it did not */
} Variation;

/* Fill in all but the last. */
typedef struct {
    Launcher *launcher;
    RunRequest request; /* without settings */
    const Combinations *combinations;
    const uint64_t *numbers;
    size_t count, jobs;
    bool keep_scenes;
    Variation *variations;
} Survey;

/* A variation's own failure is a normal result, and so is a setting for which the script has no
 * param. False means that the machine failed. Free the survey either way. */
bool survey_run(Survey *survey, Error *error);
void survey_free(Survey *survey);

/* Fails if some variation ran to its end, and yet none has the param of a setting, or of an
 * axis. */
bool survey_require_parameter(const Survey *survey, const char *setting, Error *error);
bool survey_require_axis(const Survey *survey, size_t axis, Error *error);

static inline bool survey_failed(const Variation *variation) {
    return variation->result.problem.size > 0;
}

/* An object of names and values; and one of a variation's settings, status, message and reports. */
json_t *survey_reports_json(const Model *model);
json_t *survey_variation_json(const Survey *survey, size_t index);

#endif
