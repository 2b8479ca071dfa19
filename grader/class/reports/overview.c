/* The front page of a class's report. */
#include "grader/class/reports/overview.h"

#include <math.h>

#include "grader/class/reports/html.h"

enum { MOST_MISTAKES = 8, MOST_LEVEL_HEADINGS = 6 };

/* Opens a link to a student's page, or to one exercise on it. */
static void open_link(Buffer *html, const TallyRow *row, const char *exercise) {
    buffer_add_text(html, "<a href=\"" PAGE_FOLDER "/");
    html_add_address(html, row->page);
    buffer_add_text(html, *exercise ? ".html#" : ".html");
    html_add_address(html, exercise);
    buffer_add_text(html, "\">");
}

static void add_heading(Buffer *html, const json_t *header, const Tally *tally,
                        const Summary *summary) {
    const json_t *shard = json_object_get(header, "shard");
    const char *title = field_text(json_object_get(header, "course"), "title");
    html_begin(html, title);
    html_add(html, "<h1>", title, "</h1>\n");
    buffer_format(html, "<p>%zu student%s, %zu exercise%s, seed %zu", tally->count,
                  tally->count == 1 ? "" : "s", tally->column_count,
                  tally->column_count == 1 ? "" : "s", field_count(header, "seed"));
    if (field_count(shard, "count") > 1) {
        buffer_format(html, ", shard %zu of %zu", field_count(shard, "index"),
                      field_count(shard, "count"));
    }
    buffer_add_text(html,
                    ". <a href=\"#mistakes\">Mistakes</a> · <a href=\"#students\">Students</a> · "
                    "<a href=\"grades.csv\">grades.csv</a></p>\n");
    const char *fault = NULL;
    json_t *count = NULL;
    json_object_foreach(summary->faults, fault, count) {
        buffer_format(html, "<p class=\"alert\"><b>%lld not graded</b>, and left blank: ",
                      (long long)json_integer_value(count));
        html_add(html, "", fault, "</p>\n");
    }
    if (summary->note_count) {
        buffer_format(html,
                      "<p class=\"alert\"><a href=\"#files\">%zu file%s to look at</a>: left out, "
                      "or chosen among others.</p>\n",
                      summary->note_count, summary->note_count == 1 ? "" : "s");
    }
}

static void add_exercises(Buffer *html, const Tally *tally) {
    buffer_add_text(html, "<h2>By exercise</h2>\n<div class=\"wide\"><table>\n"
                          "<thead><tr><th>Exercise</th><th></th>");
    for (Standing standing = 0; standing < STANDING_COUNT; standing++) {
        Look look = html_look(standing);
        buffer_format(html, "<th><span class=\"%s\">%s</span> %s</th>", look.style, look.sign,
                      look.words);
    }
    buffer_add_text(html, "<th>mean points</th></tr></thead>\n");
    for (size_t i = 0; i < tally->column_count; i++) {
        const TallyColumn *column = &tally->columns[i];
        double graded = fmax(1, (double)(tally->count - column->standings[STANDING_FAULT]));
        html_add(html, "<tr><td>", column->title, "");
        html_add(html, " <small>", column->id, "</small></td>");
        buffer_format(html, "<td><span class=\"bar\"><i style=\"width:%.0f%%\"></i></span></td>",
                      100 * (double)column->standings[STANDING_PASS] / graded);
        for (Standing standing = 0; standing < STANDING_COUNT; standing++) {
            buffer_format(html, "<td>%zu</td>", column->standings[standing]);
        }
        buffer_format(html, "<td>%.2f", column->earned / graded);
        html_add_number(html, " of ", column->possible, "</td></tr>\n");
    }
    buffer_add_text(html, "</table></div>\n");
}

static json_int_t count_of(const json_t *entry) {
    return json_integer_value(json_array_get(entry, 0));
}

/* Of equally common causes, the one met first. */
static const char *commonest(json_t *causes) {
    const char *cause = NULL, *best = NULL;
    json_t *entry = NULL;
    json_int_t most = 0;
    json_object_foreach(causes, cause, entry) {
        if (count_of(entry) > most) {
            best = cause;
            most = count_of(entry);
        }
    }
    return best;
}

static void add_mistakes_in(Buffer *html, const Tally *tally, const TallyColumn *column) {
    json_t *left = json_copy(column->causes);
    json_int_t others = (json_int_t)column->standings[STANDING_FAIL] +
                        (json_int_t)column->standings[STANDING_ERROR];
    html_add(html, "<tr><th colspan=\"3\"><h3>", column->title, "</h3></th></tr>\n");
    for (int shown = 0; shown < MOST_MISTAKES && json_object_size(left); shown++) {
        const char *cause = commonest(left);
        const json_t *entry = json_object_get(left, cause);
        buffer_format(html, "<tr><th>%lld</th>", (long long)count_of(entry));
        html_add(html, "<td class=\"words\">", cause, "</td><td class=\"words dim\">");
        for (size_t k = 1; k < json_array_size(entry); k++) {
            const TallyRow *row = &tally->rows[json_integer_value(json_array_get(entry, k))];
            buffer_add_text(html, k > 1 ? ", " : "");
            open_link(html, row, column->id);
            html_add(html, "", row->name, "</a>");
        }
        buffer_add_text(html,
                        count_of(entry) > TALLY_EXAMPLES ? ", …</td></tr>\n" : "</td></tr>\n");
        others -= count_of(entry);
        json_object_del(left, cause);
    }
    if (others) {
        buffer_format(html, "<tr><th>%lld</th><td class=\"words dim\">others</td><td></td></tr>\n",
                      (long long)others);
    }
    json_decref(left);
}

static void add_mistakes(Buffer *html, const Tally *tally) {
    buffer_add_text(html, "<h2 id=\"mistakes\">Commonest mistakes</h2>\n<table>\n");
    size_t before = html->size;
    for (size_t i = 0; i < tally->column_count; i++) {
        if (json_object_size(tally->columns[i].causes)) {
            add_mistakes_in(html, tally, &tally->columns[i]);
        }
    }
    buffer_add_text(html, html->size == before ? "<tr><td>None was found.</td></tr>\n" : "");
    buffer_add_text(html, "</table>\n");
}

static void add_student(Buffer *html, const Tally *tally, const TallyRow *row) {
    buffer_add_text(html, "<tr><td>");
    open_link(html, row, "");
    html_add(html, "", row->name, "</a>");
    buffer_add_text(html, row->late ? " <small>late</small>" : "");
    buffer_add_text(html, row->noted ? " <small>(see files)</small>" : "");
    html_add_number(html, "</td><th>", row->total, "</th>");
    for (size_t i = 0; i < tally->column_count; i++) {
        Grade grade = row->grades[i];
        Look look = html_look(grade.standing);
        buffer_format(html, "<td class=\"%s\">", look.style);
        if (grade.standing == STANDING_MISSING) {
            buffer_format(html, "%s</td>", look.sign);
            continue;
        }
        open_link(html, row, tally->columns[i].id);
        buffer_add_text(html, look.sign);
        html_add_number(html, " ", grade.points, "</a></td>");
    }
    buffer_add_text(html, "</tr>\n");
}

void overview_write(Draft *draft, const json_t *header, const Tally *tally,
                    const Summary *summary) {
    Buffer *html = &draft->text;
    add_heading(html, header, tally, summary);
    add_exercises(html, tally);
    add_mistakes(html, tally);
    if (summary->note_count) {
        buffer_add_text(html, "<h2 id=\"files\">Files to look at</h2>\n");
        html_add_notes(html, summary->notes);
    }
    if (summary->note_count > json_array_size(summary->notes)) {
        buffer_format(html, "<p><a href=\"" NOTES_FILE "\">" NOTES_FILE "</a> lists all %zu.</p>\n",
                      summary->note_count);
    }
    buffer_format(html,
                  "<h2 id=\"students\">Students</h2>\n<div class=\"wide\"><table%s>\n"
                  "<thead><tr><th>Student</th><th>total</th>",
                  tally->column_count > MOST_LEVEL_HEADINGS ? " class=\"many\"" : "");
    for (size_t i = 0; i < tally->column_count; i++) {
        html_add(html, "<th>", tally->columns[i].id, "</th>");
    }
    buffer_add_text(html, "</tr></thead>\n");
    for (size_t i = 0; i < tally->count; i++) {
        add_student(html, tally, &tally->rows[i]);
        draft_flush(draft);
    }
    buffer_add_text(html, "</table></div>\n");
    html_end(html);
}
