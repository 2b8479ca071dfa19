/* Counts records up. */
#include "grader/class/reports/tally.h"

#include <math.h>
#include <stdlib.h>

double tally_points(const json_t *object, const char *name) {
    return json_is_number(json_object_get(object, name)) ? field_number(object, name) : NAN;
}

bool tally_begin(const json_t *header, size_t rows, Tally *tally) {
    const json_t *exercises = json_object_get(header, "exercises");
    *tally = (Tally){.rows = calloc(rows + 1, sizeof(TallyRow)),
                     .columns = calloc(json_array_size(exercises) + 1, sizeof(TallyColumn))};
    for (size_t i = 0; tally->columns && i < json_array_size(exercises); i++) {
        const json_t *exercise = json_array_get(exercises, i);
        tally->columns[tally->column_count++] =
            (TallyColumn){field_text(exercise, "id"), field_text(exercise, "title"),
                          field_number(exercise, "points"), .causes = json_object()};
        tally->possible += field_number(exercise, "points");
    }
    return tally->rows && tally->columns;
}

static void count_cause(TallyColumn *column, const char *cause, size_t row) {
    json_t *entry = json_object_get(column->causes, cause);
    if (!entry) {
        json_object_set_new(column->causes, cause, json_pack("[i]", 0));
        entry = json_object_get(column->causes, cause);
    }
    json_integer_set(json_array_get(entry, 0), json_integer_value(json_array_get(entry, 0)) + 1);
    if (json_array_size(entry) <= TALLY_EXAMPLES) {
        json_array_append_new(entry, json_integer((json_int_t)row));
    }
}

bool tally_add(Tally *tally, const json_t *record) {
    TallyRow *row = &tally->rows[tally->count++];
    *row = (TallyRow){strdup(field_text(record, "student")),
                      strdup(field_text(record, "id")),
                      strdup(field_text(record, "page")),
                      field_flag(record, "late"),
                      json_array_size(json_object_get(record, "notes")) > 0,
                      tally_points(record, "total"),
                      calloc(tally->column_count + 1, sizeof(Grade))};
    for (size_t i = 0; row->grades && i < tally->column_count; i++) {
        const json_t *answer = json_array_get(json_object_get(record, "answers"), i);
        TallyColumn *column = &tally->columns[i];
        Standing standing = field_standing(answer);
        row->grades[i] = (Grade){tally_points(answer, "points"), standing};
        column->standings[standing]++;
        column->earned += field_number(answer, "points");
        if (standing == STANDING_FAIL || standing == STANDING_ERROR) {
            count_cause(column, field_text(answer, "cause"), tally->count - 1);
        }
    }
    return row->name && row->id && row->page && row->grades;
}

void tally_free(Tally *tally) {
    for (size_t i = 0; i < tally->count; i++) {
        free(tally->rows[i].name);
        free(tally->rows[i].id);
        free(tally->rows[i].page);
        free(tally->rows[i].grades);
    }
    for (size_t i = 0; i < tally->column_count; i++) {
        json_decref(tally->columns[i].causes);
    }
    free(tally->rows);
    free(tally->columns);
    *tally = (Tally){0};
}
