/* Tells the instructor how a class's run went. */
#include "tutor/commands/class_report.h"

#include "grader/report/json.h"
#include "tutor/output.h"

bool class_report_options(const Options *options, Publishing *publishing, Error *error) {
    *publishing =
        (Publishing){options_value(options, "--out"),
                     options_value(options, "--assignment"),
                     {options_value(options, "--worksheet"), options_value(options, "--id-column"),
                      options_value(options, "--grade-column")}};
    const Worksheet *worksheet = &publishing->worksheet;
    if (!worksheet->path && (worksheet->id_column || worksheet->grade_column)) {
        return ERROR_SET(error, "--id-column and --grade-column go with --worksheet FILE");
    }
    return publishing->out || ERROR_SET(error, "say where the results go, with --out DIR");
}

static void print_json(const Summary *summary, const char *out) {
    const size_t *counts = summary->standings;
    output_json(json_pack(
        "{s:o, s:I, s:I, s:I, s:I, s:I, s:I, s:I, s:I}", "out", report_json_text(out), "students",
        (json_int_t)summary->students, "pass", (json_int_t)counts[STANDING_PASS], "fail",
        (json_int_t)counts[STANDING_FAIL], "error", (json_int_t)counts[STANDING_ERROR], "missing",
        (json_int_t)counts[STANDING_MISSING], "faults", (json_int_t)counts[STANDING_FAULT],
        "reused", (json_int_t)summary->reused, "notes", (json_int_t)summary->note_count));
}

static void print_text(const Summary *summary, const char *out) {
    const size_t *counts = summary->standings;
    const char *slash = out[strlen(out) - 1] == '/' ? "" : "/";
    for (size_t i = 0; i < json_array_size(summary->notes); i++) {
        const json_t *note = json_array_get(summary->notes, i);
        output_text("%s: %s\n", field_text(note, "file"), field_text(note, "text"));
    }
    if (summary->note_count > json_array_size(summary->notes)) {
        output_text("%s%s" NOTES_FILE " lists all %zu such files.\n", out, slash,
                    summary->note_count);
    }
    output_text(
        "%s%zu student%s. Answers: %zu right, %zu wrong, %zu with errors, %zu not handed in.\n",
        summary->note_count ? "\n" : "", summary->students, summary->students == 1 ? "" : "s",
        counts[STANDING_PASS], counts[STANDING_FAIL], counts[STANDING_ERROR],
        counts[STANDING_MISSING]);
    if (summary->students && summary->unanswered) {
        output_text(
            "Nobody handed in %zu of the %zu exercises; grade --only ID,... leaves them out.\n",
            summary->unanswered, summary->exercises);
    }
    if (summary->reused) {
        output_text("%zu had not changed since an earlier run, and kept their results.\n",
                    summary->reused);
    }
    output_text("%sGrades: %s%sgrades.csv\nReport: %s%sindex.html\n",
                buffer_text(&summary->worksheet), out, slash, out, slash);
}

ExitStatus class_report_print(const Options *options, Summary *summary, const Error *failure) {
    const char *out = options_value(options, "--out"), *fault = NULL;
    if (summary->published && options_format_is(options, "json")) {
        print_json(summary, out);
        if (summary->worksheet.size) {
            output_complaint("%.*s", (int)summary->worksheet.size - 1, summary->worksheet.data);
        }
    } else if (summary->published) {
        print_text(summary, out);
    }
    json_t *count = NULL;
    json_object_foreach(summary->faults, fault, count) {
        output_complaint("%s", fault);
    }
    size_t ungraded = summary->standings[STANDING_FAULT];
    if (ungraded) {
        output_complaint("monge: %zu answer%s could not be graded. Those grades and their totals "
                         "are blank, not zero. Mend the fault and grade again.",
                         ungraded, ungraded == 1 ? "" : "s");
    }
    output_filter_warning(!summary->unfiltered);
    summary_free(summary);
    return failure ? output_fault(failure) : ungraded ? EXIT_FAULT : EXIT_DONE;
}
