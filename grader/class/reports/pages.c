/* A student's page in the report, and their feedback. */
#include "grader/class/reports/pages.h"

#include <unistd.h>

#include "grader/class/gallery.h"
#include "grader/class/reports/csv.h"
#include "grader/class/reports/html.h"
#include "support/file.h"
#include "support/markup.h"

static void add_score(Buffer *text, const json_t *points, double possible) {
    if (json_is_number(points)) {
        csv_add_number(text, json_number_value(points));
        buffer_add_text(text, " of ");
        csv_add_number(text, possible);
        buffer_add_text(text, possible == 1 ? " point" : " points");
    } else {
        buffer_add_text(text, "no grade yet");
    }
}

static void add_total(Buffer *text, const json_t *exercises, const json_t *record) {
    double possible = 0;
    for (size_t i = 0; i < json_array_size(exercises); i++) {
        possible += field_number(json_array_get(exercises, i), "points");
    }
    add_score(text, json_object_get(record, "total"), possible);
    buffer_add_text(text, field_flag(record, "late") ? ", handed in late" : "");
}

static void add_code(Buffer *html, const json_t *answer) {
    html_add(html, "<div><h3>Code <small>", field_text(answer, "file"), "</small></h3>");
    buffer_add_text(html, "<pre class=\"code\">");
    size_t number = 0, faulty = field_count(answer, "line");
    for (const char *line = field_text(answer, "code"); *line;) {
        size_t length = strcspn(line, "\n");
        buffer_add_text(html, ++number == faulty ? "<span class=\"here\">" : "<span>");
        markup_add_bytes(html, line, length);
        buffer_add_text(html, "</span>\n");
        line += length + (line[length] == '\n');
    }
    buffer_add_text(html, "</pre></div>\n");
}

static void add_pictures(Buffer *html, const json_t *answer) {
    static const char *const kinds[][2] = {
        {"yours", "The student's"}, {"expected", "Expected"}, {"difference", "Difference"}};
    buffer_add_text(html, "<div class=\"row\">\n");
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        const char *path = field_text(json_object_get(answer, "pictures"), kinds[i][0]);
        if (gallery_is_picture(path)) {
            buffer_format(html,
                          "<figure><a href=\"../%s\"><img src=\"../%s\" alt=\"%s diagram\" "
                          "loading=\"lazy\"></a><figcaption>%s</figcaption></figure>\n",
                          path, path, kinds[i][1], kinds[i][1]);
        }
    }
    buffer_add_text(html, "</div>\n");
}

static void add_answer(Buffer *html, const json_t *exercise, const json_t *answer) {
    Look look = html_look(field_standing(answer));
    buffer_add_text(html, "<section");
    markup_add_attribute(html, "id", field_text(exercise, "id"));
    html_add(html, ">\n<h2>", field_text(exercise, "title"), "");
    html_add(html, " <small>", field_text(exercise, "id"), "</small></h2>\n");
    buffer_format(html, "<div><b class=\"%s\">%s %s</b>, ", look.style, look.sign, look.words);
    add_score(html, json_object_get(answer, "points"), field_number(exercise, "points"));
    buffer_add_text(html, "</div>\n");
    if (field_standing(answer) != STANDING_MISSING) {
        buffer_add_text(html, "<div class=\"row\">\n");
        add_code(html, answer);
        buffer_format(html, "<div><h3>Diagnosis%s</h3>",
                      field_flag(answer, "hidden") ? " <small>shows a hidden case</small>" : "");
        html_add(html, "<pre>", field_text(answer, "message"), "</pre></div>\n</div>\n");
        add_pictures(html, answer);
    }
    buffer_add_text(html, "</section>\n");
}

static void make_page(Buffer *html, const json_t *header, const json_t *record) {
    const json_t *exercises = json_object_get(header, "exercises");
    const json_t *notes = json_object_get(record, "notes");
    html_begin(html, field_text(record, "student"));
    html_add(html, "<a href=\"../index.html\">← ",
             field_text(json_object_get(header, "course"), "title"), "</a>\n");
    html_add(html, "<h1>", field_text(record, "student"), "</h1>\n<p>Total: ");
    add_total(html, exercises, record);
    buffer_add_text(html, ". <span class=\"dim\">This page can show hidden cases; "
                          "<a href=\"../" FEEDBACK_FOLDER "/");
    html_add_address(html, field_text(record, "page"));
    buffer_add_text(html, ".txt\">the feedback</a> does not.</span></p>\n");
    if (json_array_size(notes)) {
        buffer_add_text(html, "<div class=\"alert\"><b>Files to look at</b>\n");
        html_add_notes(html, notes);
        buffer_add_text(html, "</div>\n");
    }
    for (size_t i = 0; i < json_array_size(exercises); i++) {
        add_answer(html, json_array_get(exercises, i),
                   json_array_get(json_object_get(record, "answers"), i));
    }
    html_end(html);
}

static void make_feedback(Buffer *text, const json_t *header, const json_t *record) {
    const json_t *exercises = json_object_get(header, "exercises");
    const json_t *notes = json_object_get(record, "notes");
    buffer_format(text,
                  "%s\nFeedback for %s: ", field_text(json_object_get(header, "course"), "title"),
                  field_text(record, "student"));
    add_total(text, exercises, record);
    buffer_add_text(text, "\n");
    for (size_t i = 0; i < json_array_size(exercises); i++) {
        const json_t *exercise = json_array_get(exercises, i);
        const json_t *answer = json_array_get(json_object_get(record, "answers"), i);
        Standing standing = field_standing(answer);
        buffer_format(text, "\n%s (%s): %s, ", field_text(exercise, "title"),
                      field_text(exercise, "id"), html_look(standing).words);
        add_score(text, json_object_get(answer, "points"), field_number(exercise, "points"));
        buffer_add_text(text, "\n");
        const char *line =
            field_text(answer, standing == STANDING_MISSING ? "message" : "feedback");
        for (size_t length = 0; *line; line += length + (line[length] == '\n')) {
            length = strcspn(line, "\n");
            buffer_format(text, "  %.*s\n", (int)length, line);
        }
    }
    buffer_add_text(text, json_array_size(notes) ? "\nAbout your files:\n" : "");
    for (size_t i = 0; i < json_array_size(notes); i++) {
        const json_t *note = json_array_get(notes, i);
        buffer_format(text, "  %s: %s\n", field_text(note, "file"), field_text(note, "text"));
    }
}

static const struct {
    const char *folder, *ending;
    void (*make)(Buffer *text, const json_t *header, const json_t *record);
} files[] = {{PAGE_FOLDER, "html", make_page}, {FEEDBACK_FOLDER, "txt", make_feedback}};
enum { FILE_COUNT = sizeof files / sizeof *files };

static Buffer path_of(const char *out, size_t file, const char *page) {
    Buffer path = {0};
    buffer_format(&path, "%s/%s/%s.%s", out, files[file].folder, page, files[file].ending);
    return path;
}

bool pages_write(const char *out, const json_t *header, const json_t *record, Error *error) {
    bool written = true;
    for (size_t i = 0; written && i < FILE_COUNT; i++) {
        Buffer path = path_of(out, i, field_text(record, "page")), text = {0};
        files[i].make(&text, header, record);
        written = (!(path.failed || text.failed) || ERROR_SET(error, "out of memory")) &&
                  file_write(path.data, text.data, text.size, false, error);
        buffer_free(&path);
        buffer_free(&text);
    }
    return written;
}

void pages_remove(const char *out, const char *page) {
    for (size_t i = 0; i < FILE_COUNT; i++) {
        Buffer path = path_of(out, i, page);
        unlink(buffer_text(&path));
        buffer_free(&path);
    }
}
