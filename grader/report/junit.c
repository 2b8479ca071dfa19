/* JUnit XML. */
#include "grader/report/junit.h"

#include <string.h>

#include "support/markup.h"

void junit_begin(Junit *junit, const char *name) {
    buffer_add_text(&junit->text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites");
    markup_add_attribute(&junit->text, "name", name);
    buffer_add_text(&junit->text, ">\n");
}

void junit_add_case(Junit *junit, const JunitCase *test) {
    static const char *const elements[] = {NULL, "failure", "error", "skipped"};
    const char *element = elements[test->outcome];
    Buffer *text = &junit->cases;
    junit->counts[test->outcome]++;
    buffer_add_text(text, "    <testcase");
    markup_add_attribute(text, "name", test->name);
    markup_add_attribute(text, "classname", test->classname);
    markup_add_attribute(text, "file", test->file);
    if (test->line > 0) {
        buffer_format(text, " line=\"%d\"", test->line);
    }
    if (!element && !test->attachment) {
        buffer_add_text(text, "/>\n");
        return;
    }
    buffer_add_text(text, ">\n");
    if (element) {
        buffer_format(text, "      <%s", element);
        markup_add_attribute(text, "message", test->message);
        buffer_add_text(text, ">");
        markup_add_text(text, test->details);
        buffer_format(text, "</%s>\n", element);
    }
    if (test->attachment) {
        buffer_add_text(text, "      <system-out>[[ATTACHMENT|");
        markup_add_text(text, test->attachment);
        buffer_add_text(text, "]]</system-out>\n");
    }
    buffer_add_text(text, "    </testcase>\n");
}

void junit_end_suite(Junit *junit, const char *name) {
    size_t *counts = junit->counts;
    buffer_add_text(&junit->text, "  <testsuite");
    markup_add_attribute(&junit->text, "name", name);
    buffer_format(&junit->text, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" skipped=\"%zu\">\n",
                  counts[JUNIT_PASS] + counts[JUNIT_FAILURE] + counts[JUNIT_ERROR] +
                      counts[JUNIT_SKIPPED],
                  counts[JUNIT_FAILURE], counts[JUNIT_ERROR], counts[JUNIT_SKIPPED]);
    buffer_add(&junit->text, buffer_text(&junit->cases), junit->cases.size);
    buffer_add_text(&junit->text, "  </testsuite>\n");
    junit->text.failed = junit->text.failed || junit->cases.failed;
    buffer_truncate(&junit->cases, 0);
    memset(counts, 0, sizeof junit->counts);
}

void junit_end(Junit *junit) {
    buffer_add_text(&junit->text, "</testsuites>\n");
}

void junit_free(Junit *junit) {
    buffer_free(&junit->text);
    buffer_free(&junit->cases);
    *junit = (Junit){0};
}
