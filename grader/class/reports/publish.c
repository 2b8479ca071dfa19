/* One pass over the records, in order, feeds every report. */
#include "grader/class/reports/publish.h"

#include <errno.h>
#include <stdlib.h>

#include "grader/class/gallery.h"
#include "grader/class/reports/csv.h"
#include "grader/class/reports/html.h"
#include "grader/class/reports/overview.h"
#include "grader/class/reports/pages.h"
#include "grader/report/junit.h"
#include "support/file.h"

enum { NOTES_KEPT = 100, FAULTS_KEPT = 20 };
enum { GRADES, CANVAS, JUNIT, NOTES, OVERVIEW, RESULTS, REPORT_COUNT };

typedef struct {
    Draft drafts[REPORT_COUNT];
    Junit junit;
    Tally tally;
    json_t *pictures; /* its keys are those in use */
    Summary *summary;
} Press;

static bool prepare_folders(const char *out, Error *error) {
    static const char *const names[] = {PAGE_FOLDER, FEEDBACK_FOLDER, GALLERY_FOLDER};
    bool made = true;
    for (size_t i = 0; made && i < sizeof names / sizeof *names; i++) {
        char *path = file_join(out, names[i]);
        made = (path || ERROR_SET(error, "out of memory")) && file_make_folder(path, error);
        if (made) {
            draft_sweep(path);
        }
        free(path);
    }
    return made;
}

bool publish_begin(const Publishing *publishing, json_t *header, Edition *edition, Error *error) {
    *edition = (Edition){publishing, .header = header};
    const json_t *shard = json_object_get(header, "shard");
    size_t size = field_count(json_object_get(header, "class"), "size");
    size_t index = field_count(shard, "index"), count = field_count(shard, "count");
    const char *worksheet = publishing->worksheet.path;
    if (!count) {
        return ERROR_SET(error, "out of memory");
    }
    if (worksheet && !file_exists(worksheet)) {
        return ERROR_SET(error, "%s: there is no such file", worksheet);
    }
    if (!file_make_folder(publishing->out, error)) {
        return false;
    }
    edition->count = size < index ? 0 : (size - index) / count + 1;
    edition->out = realpath(publishing->out, NULL);
    if (!edition->out) {
        return ERROR_SET(error, "%s: %s", publishing->out, strerror(errno));
    }
    edition->journal = journal_open(edition->out, edition->count, error);
    return edition->journal && prepare_folders(edition->out, error);
}

static void add_notes(Press *press, const json_t *notes) {
    for (size_t i = 0; i < json_array_size(notes); i++) {
        json_t *note = json_array_get(notes, i);
        buffer_format(&press->drafts[NOTES].text, "%s: %s\n", field_text(note, "file"),
                      field_text(note, "text"));
        if (press->summary->note_count++ < NOTES_KEPT) {
            json_array_append(press->summary->notes, note);
        }
    }
}

static void begin_reports(Press *press, const Edition *edition) {
    const char *title = field_text(json_object_get(edition->header, "course"), "title");
    const char *assignment = edition->publishing->assignment;
    Buffer *grades = &press->drafts[GRADES].text, *canvas = &press->drafts[CANVAS].text;
    Buffer *results = &press->drafts[RESULTS].text;
    buffer_add_text(grades, "student,");
    for (size_t i = 0; i < press->tally.column_count; i++) {
        csv_add_text(grades, press->tally.columns[i].id);
        buffer_add_text(grades, ",");
    }
    buffer_add_text(grades, "total\n");
    buffer_add_text(canvas, "Student,ID,SIS User ID,SIS Login ID,Section,");
    csv_add_text(canvas, assignment ? assignment : title);
    buffer_add_text(canvas, "\nPoints Possible,,,,,");
    csv_add_number(canvas, press->tally.possible);
    buffer_add_text(canvas, "\n");
    journal_spell(edition->header, results);
    buffer_truncate(results, results->size - 1);
    buffer_add_text(results, ",\"students\":[");
    junit_begin(&press->junit, title);
    add_notes(press, json_object_get(edition->header, "notes"));
}

/* Only Canvas's own ids go under ID: another number there would grade another student. */
static void add_rows(Press *press, const TallyRow *row, bool from_canvas) {
    Buffer *grades = &press->drafts[GRADES].text, *canvas = &press->drafts[CANVAS].text;
    csv_add_text(grades, row->name);
    for (size_t i = 0; i <= press->tally.column_count; i++) {
        buffer_add_text(grades, ",");
        csv_add_number(grades, i < press->tally.column_count ? row->grades[i].points : row->total);
    }
    buffer_add_text(grades, "\n");
    csv_add_text(canvas, row->name);
    buffer_add_text(canvas, ",");
    csv_add_text(canvas, from_canvas ? row->id : "");
    buffer_add_text(canvas, ",,,,");
    csv_add_number(canvas, row->total);
    buffer_add_text(canvas, "\n");
}

static void count_fault(Summary *summary, const char *message) {
    if (json_object_get(summary->faults, message) ||
        json_object_size(summary->faults) < FAULTS_KEPT) {
        size_t count = field_count(summary->faults, message) + 1;
        json_object_set_new(summary->faults, message, json_integer((json_int_t)count));
    }
}

static void add_answer(Press *press, const char *student, const json_t *answer) {
    Standing standing = field_standing(answer);
    json_t *pictures = json_object_get(answer, "pictures"), *path = NULL;
    const char *kind = NULL, *brief = field_text(answer, "summary");
    json_object_foreach(pictures, kind, path) {
        json_object_set_new(press->pictures, json_string_value(path), json_null());
    }
    press->summary->standings[standing]++;
    press->summary->unfiltered |= json_is_false(json_object_get(answer, "filtered"));
    if (standing == STANDING_FAULT) {
        count_fault(press->summary, brief);
    }
    bool passed = standing == STANDING_PASS;
    JunitCase test = {
        .name = field_text(answer, "id"),
        .classname = student,
        .file = json_string_value(json_object_get(answer, "file")),
        .line = (int)field_count(answer, "line"),
        .outcome = passed                       ? JUNIT_PASS
                   : standing == STANDING_FAULT ? JUNIT_ERROR
                                                : JUNIT_FAILURE,
        .message = *brief ? brief : field_text(answer, "message"),
        .details = field_text(answer, "message"),
        .attachment = passed ? NULL : json_string_value(json_object_get(pictures, "difference")),
    };
    junit_add_case(&press->junit, &test);
}

static void move_junit(Press *press) {
    Buffer *from = &press->junit.text, *to = &press->drafts[JUNIT].text;
    buffer_add(to, buffer_text(from), from->size);
    to->failed |= from->failed;
    buffer_truncate(from, 0);
}

static bool add_record(Press *press, const json_t *record, const Buffer *line, Error *error) {
    Tally *tally = &press->tally;
    if (!tally_add(tally, record)) {
        return ERROR_SET(error, "out of memory");
    }
    const TallyRow *row = &tally->rows[tally->count - 1];
    const json_t *answers = json_object_get(record, "answers");
    add_rows(press, row, field_is(record, "platform", "canvas"));
    add_notes(press, json_object_get(record, "notes"));
    for (size_t i = 0; i < json_array_size(answers); i++) {
        add_answer(press, row->name, json_array_get(answers, i));
    }
    junit_end_suite(&press->junit, row->name);
    move_junit(press);
    buffer_add_text(&press->drafts[RESULTS].text, tally->count > 1 ? ",\n" : "\n");
    buffer_add(&press->drafts[RESULTS].text, line->data, line->size);
    for (size_t i = 0; i < REPORT_COUNT; i++) {
        draft_flush(&press->drafts[i]);
    }
    return true;
}

static bool write_reports(Press *press, const Edition *edition, Error *error) {
    static const char *const names[REPORT_COUNT] = {"grades.csv", "canvas.csv", "junit.xml",
                                                    NOTES_FILE,   "index.html", RESULTS_FILE};
    for (size_t i = 0; i < REPORT_COUNT; i++) {
        press->drafts[i] = draft_begin(edition->out, names[i]);
    }
    begin_reports(press, edition);
    Buffer line = {0};
    bool written = true;
    for (size_t i = 0; written && i < edition->count; i++) {
        json_t *record = journal_get(edition->journal, i, &line, error);
        written = record && add_record(press, record, &line, error);
        json_decref(record);
    }
    buffer_free(&line);
    if (written) {
        buffer_add_text(&press->drafts[RESULTS].text, "\n]}\n");
        junit_end(&press->junit);
        move_junit(press);
        overview_write(&press->drafts[OVERVIEW], edition->header, &press->tally, press->summary);
    }
    for (size_t i = 0; i < REPORT_COUNT; i++) {
        written = draft_finish(&press->drafts[i], written, error);
    }
    return written;
}

static void prune(const Press *press, const Edition *edition) {
    json_t *stale = json_copy(journal_previous_pages(edition->journal)), *place = NULL;
    for (size_t i = 0; i < press->tally.count; i++) {
        json_object_del(stale, press->tally.rows[i].page);
    }
    const char *page = NULL;
    json_object_foreach(stale, page, place) {
        pages_remove(edition->out, page);
    }
    json_decref(stale);
    gallery_prune(edition->out, press->pictures);
}

static bool write_worksheet(const Press *press, const Edition *edition, Error *error) {
    Draft draft = draft_begin(edition->out, "moodle.csv");
    bool filled = worksheet_fill(&edition->publishing->worksheet, &press->tally, &draft.text,
                                 &press->summary->worksheet, error);
    return draft_finish(&draft, filled, error);
}

bool publish_finish(Edition *edition, Summary *summary, Error *error) {
    *summary =
        (Summary){.students = edition->count, .notes = json_array(), .faults = json_object()};
    Press press = {.pictures = json_object(), .summary = summary};
    bool written =
        ((tally_begin(edition->header, edition->count, &press.tally) && press.pictures) ||
         ERROR_SET(error, "out of memory")) &&
        write_reports(&press, edition, error);
    summary->published = edition->finished = written;
    for (size_t i = 0; i < press.tally.column_count; i++) {
        summary->exercises++;
        summary->unanswered += press.tally.columns[i].standings[STANDING_MISSING] == edition->count;
    }
    if (written) {
        prune(&press, edition);
        written = !edition->publishing->worksheet.path || write_worksheet(&press, edition, error);
    }
    junit_free(&press.junit);
    tally_free(&press.tally);
    json_decref(press.pictures);
    return written;
}

void publish_close(Edition *edition) {
    journal_close(edition->journal, edition->finished);
    json_decref(edition->header);
    free(edition->out);
    *edition = (Edition){0};
}

void summary_free(Summary *summary) {
    json_decref(summary->notes);
    json_decref(summary->faults);
    buffer_free(&summary->worksheet);
    *summary = (Summary){0};
}
