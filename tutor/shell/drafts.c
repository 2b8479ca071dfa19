#include "tutor/shell/drafts.h"

#include <stdlib.h>

#include "tutor/shell/grading.h"

struct Draft {
    Course course; /* of the one exercise */
    const Exercise *original;
    uint64_t stamp;
    Draft *older;
};

const Exercise *drafts_latest(Tutor *tutor, const Exercise *exercise, uint64_t stamp,
                              Error *error) {
    Draft *draft = tutor->drafts;
    while (draft && draft->original != exercise) {
        draft = draft->older;
    }
    if (!draft || draft->stamp != stamp) {
        draft = calloc(1, sizeof *draft);
        if (!draft) {
            error_format(error, "%s: out of memory", exercise->folder);
            return NULL;
        }
        if (!course_open(tutor->course->root, exercise->id, &draft->course, error)) {
            free(draft);
            return NULL;
        }
        draft->original = exercise;
        draft->stamp = stamp;
        draft->older = tutor->drafts;
        tutor->drafts = draft;
        grading_forget(tutor);
    }
    return course_find(&draft->course, exercise->id);
}

void drafts_free(Tutor *tutor) {
    while (tutor->drafts) {
        Draft *draft = tutor->drafts;
        tutor->drafts = draft->older;
        course_close(&draft->course);
        free(draft);
    }
}
