#include "tutor/shell/screens/search.h"

#include <string.h>

#include "support/text.h"

enum { LONGEST_SEARCHED = 1 << 20 };

static bool holds_every_word(const Buffer *text, const char *query) {
    bool holds = true;
    Buffer word = {0};
    for (query += strspn(query, " "); *query && holds; query += strspn(query, " ")) {
        size_t size = strcspn(query, " ");
        buffer_truncate(&word, 0);
        buffer_add(&word, query, size);
        holds = strcasestr(buffer_text(text), buffer_text(&word)) != NULL;
        query += size;
    }
    buffer_free(&word);
    return holds;
}

size_t search_course(const Tutor *tutor, const char *query, size_t *found) {
    size_t count = 0, named = 0;
    for (size_t i = 0; i < tutor->course->step_count; i++) {
        const Step *step = &tutor->course->steps[i];
        StepName name = tutor_step(tutor, i);
        Buffer text = {0};
        buffer_format(&text, "%s\n%s\n", name.title, name.id);
        if (holds_every_word(&text, query)) {
            memmove(found + named + 1, found + named, (count++ - named) * sizeof *found);
            found[named++] = i;
        } else {
            buffer_format(&text, "%s\n%s", name.unit->title,
                          step->exercise ? step->exercise->task : "");
            if (step->lesson) {
                text_read(step->lesson->path, LONGEST_SEARCHED, &text, NULL);
            }
            if (holds_every_word(&text, query)) {
                found[count++] = i;
            }
        }
        buffer_free(&text);
    }
    return count;
}
