/* The frame and style of the report's pages. */
#include "grader/class/reports/html.h"

#include "grader/class/reports/csv.h"
#include "support/markup.h"

static const char STYLE[] =
    ":root{color-scheme:light dark;--rule:#8884;--soft:#8881;--dim:#666;--good:#0b62b0;"
    "--bad:#b34700}\n"
    "@media(prefers-color-scheme:dark){:root{--dim:#aaa;--good:#7db8f0;--bad:#ffa05c}}\n"
    "body{font:16px/1.45 system-ui,sans-serif;max-width:76rem;margin:2rem auto;padding:0 1rem;"
    "overflow-wrap:break-word}\n"
    "h1{margin:.2rem 0}h2{margin-top:2.2rem}h3{margin:1.2rem 0 .3rem}a{color:inherit}\n"
    "small,figcaption,.dim,.missing{color:var(--dim);font-weight:400}\n"
    ".pass{color:var(--good)}.fail,.error,.fault{color:var(--bad)}\n"
    "td small{white-space:nowrap}th h3{margin:1rem 0 0}\n"
    ".wide{overflow-x:auto}table{border-collapse:collapse;font-variant-numeric:tabular-nums}\n"
    "th,td{padding:.3rem .7rem;border-bottom:1px solid var(--rule);text-align:right;"
    "white-space:nowrap}\n"
    "th:first-child,td:first-child,td.words{text-align:left;white-space:normal}\n"
    "td a{text-decoration-color:var(--rule)}td[class]:not(.words) a{text-decoration:none}\n"
    ".many thead th+th{writing-mode:vertical-rl;transform:rotate(180deg);text-align:left}\n"
    ".bar{display:block;width:7rem;height:.7rem;background:var(--rule)}\n"
    ".bar i{display:block;height:100%;background:var(--good)}\n"
    ".alert{border-left:4px solid var(--bad);background:var(--soft);padding:.5rem 1rem}\n"
    "section{border-top:1px solid var(--rule);margin-top:2rem}section h2{margin:1rem 0 0}\n"
    ".row{display:grid;grid-template-columns:repeat(auto-fit,minmax(18rem,1fr));gap:1rem}\n"
    "pre{font-size:14px;background:var(--soft);padding:.7rem;margin:0;white-space:pre-wrap;"
    "tab-size:4}\n"
    ".code{counter-reset:line;max-height:40rem;overflow:auto}\n"
    ".code span{display:inline-block;padding-left:5ch;text-indent:-5ch}\n"
    ".code span:before{counter-increment:line;content:counter(line);display:inline-block;"
    "width:4ch;margin-right:1ch;text-indent:0;text-align:right;color:var(--dim)}\n"
    ".code .here{background:#f803}.code .here:before{content:'> ' counter(line);color:inherit;"
    "white-space:pre}\n"
    "figure{margin:1rem 0 0}img{width:100%;aspect-ratio:auto 4/3;outline:1px solid var(--rule)}\n";

void html_begin(Buffer *html, const char *title) {
    html_add(html,
             "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
             "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>",
             title, "</title>\n<style>\n");
    buffer_add_text(html, STYLE);
    buffer_add_text(html, "</style>\n</head>\n<body>\n");
}

void html_end(Buffer *html) {
    buffer_add_text(html, "</body>\n</html>\n");
}

void html_add(Buffer *html, const char *before, const char *text, const char *after) {
    buffer_add_text(html, before);
    markup_add_text(html, text);
    buffer_add_text(html, after);
}

void html_add_number(Buffer *html, const char *before, double number, const char *after) {
    buffer_add_text(html, before);
    csv_add_number(html, number);
    buffer_add_text(html, after);
}

void html_add_address(Buffer *html, const char *name) {
    for (const char *at = name; *at; at++) {
        bool letter = (*at | 0x20) >= 'a' && (*at | 0x20) <= 'z';
        if (letter || strchr("0123456789-_.~", *at)) {
            buffer_add(html, at, 1);
        } else {
            buffer_format(html, "%%%02X", (unsigned char)*at);
        }
    }
}

void html_add_notes(Buffer *html, const json_t *notes) {
    buffer_add_text(html, "<ul>\n");
    for (size_t i = 0; i < json_array_size(notes); i++) {
        const json_t *note = json_array_get(notes, i);
        html_add(html, "<li><code>", field_text(note, "file"), "</code>: ");
        html_add(html, "", field_text(note, "text"), "</li>\n");
    }
    buffer_add_text(html, "</ul>\n");
}

Look html_look(Standing standing) {
    static const Look looks[STANDING_COUNT] = {
        [STANDING_PASS] = {"pass", "✓", "passes"},
        [STANDING_FAIL] = {"fail", "✗", "wrong"},
        [STANDING_ERROR] = {"error", "!", "error"},
        [STANDING_MISSING] = {"missing", "–", "not handed in"},
        [STANDING_FAULT] = {"fault", "?", "not graded"},
    };
    return looks[standing];
}
