/* Escaping, and the JUnit writer. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <stdlib.h>

#include "grader/report/junit.h"
#include "support/markup.h"

static void any_bytes_stay_text(void **state) {
    (void)state;
    static const char bytes[] = "<b a='1'>&\"\n\t\0\x1b\xff\xc3\xa9\xef\xbf\xbf\xe2\x80\xae]]>";
    Buffer text = {0};
    markup_add_bytes(&text, bytes, sizeof bytes - 1);
    markup_add_text(&text, NULL);
    assert_string_equal(buffer_text(&text), "&lt;b a=&#39;1&#39;&gt;&amp;&quot;\n\t\\x00\\x1b\\xff"
                                            "\xc3\xa9\\u{ffff}\\u{202e}]]&gt;");
    buffer_free(&text);
}

static void an_attribute_keeps_its_line_breaks(void **state) {
    (void)state;
    Buffer text = {0};
    markup_add_attribute(&text, "absent", NULL);
    markup_add_attribute(&text, "title", "a\n\"b\"\t");
    assert_string_equal(buffer_text(&text), " title=\"a&#10;&quot;b&quot;&#9;\"");
    buffer_free(&text);
}

static void each_suite_has_its_own_counts(void **state) {
    (void)state;
    Buffer written = {0};
    Junit junit = {0};
    junit_begin(&junit, "all");
    junit_add_case(&junit, &(JunitCase){.name = "a"});
    junit_add_case(&junit,
                   &(JunitCase){"b", "c", "b.lua", 2, JUNIT_FAILURE, "1 < 2", "x & y", "d.png"});
    junit_end_suite(&junit, "first");
    buffer_add_text(&written, buffer_text(&junit.text));
    buffer_truncate(&junit.text, 0);
    junit_add_case(&junit, &(JunitCase){.name = "e", .outcome = JUNIT_SKIPPED});
    junit_end_suite(&junit, "second");
    junit_end(&junit);
    buffer_add_text(&written, buffer_text(&junit.text));
    assert_string_equal(
        buffer_text(&written),
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"all\">\n"
        "  <testsuite name=\"first\" tests=\"2\" failures=\"1\" errors=\"0\" skipped=\"0\">\n"
        "    <testcase name=\"a\"/>\n"
        "    <testcase name=\"b\" classname=\"c\" file=\"b.lua\" line=\"2\">\n"
        "      <failure message=\"1 &lt; 2\">x &amp; y</failure>\n"
        "      <system-out>[[ATTACHMENT|d.png]]</system-out>\n    </testcase>\n  </testsuite>\n"
        "  <testsuite name=\"second\" tests=\"1\" failures=\"0\" errors=\"0\" skipped=\"1\">\n"
        "    <testcase name=\"e\">\n      <skipped></skipped>\n    </testcase>\n  </testsuite>\n"
        "</testsuites>\n");
    buffer_free(&written);
    junit_free(&junit);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_bytes_stay_text),
        cmocka_unit_test(an_attribute_keeps_its_line_breaks),
        cmocka_unit_test(each_suite_has_its_own_counts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
