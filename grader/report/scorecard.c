/* Keeps one student's results, and fits a report of them into a platform's limit. */
#include "grader/report/scorecard.h"

#include <stdlib.h>
#include <string.h>

#include "support/base64.h"

enum { LONGEST_MESSAGE = 4000 };

/* A picture is an extra, so one that cannot be drawn is left out. */
static void embed_picture(const Result *result, Buffer *uri) {
    Image image = {0};
    Buffer png = {0};
    Layers layers = {&result->given, &result->expected, &result->yours};
    Error error;
    if (result_picture(result, &layers, &image, &error) &&
        image_encode(&image, NULL, &png, &error)) {
        buffer_add_text(uri, "data:image/png;base64,");
        base64_encode(uri, png.data, png.size);
    }
    if (uri->failed) {
        buffer_free(uri);
    }
    buffer_free(&png);
    image_free(&image);
}

bool scorecard_add(Scorecard *card, const Exercise *exercise, const Result *result,
                   const char *file, const char *attachment, Error *error) {
    Mark *marks = realloc(card->marks, (card->count + 1) * sizeof *marks);
    if (!marks) {
        return ERROR_SET(error, "out of memory");
    }
    card->marks = marks;
    /* The words of a fault may quote the solution or a hidden case. */
    bool open = card->reveal || (!result->hidden && result->status != RESULT_FAULT);
    Buffer message = {0};
    if (open) {
        result_message(result, &message);
    } else {
        buffer_add_text(&message, buffer_text(&result->discreet));
    }
    Mark *mark = &marks[card->count++];
    *mark = (Mark){.exercise = exercise,
                   .status = result->status,
                   .score = result->score,
                   .line = result->line,
                   .file = file ? strdup(file) : NULL,
                   .message = buffer_take(&message),
                   .attachment = attachment ? strdup(attachment) : NULL};
    if (card->embed && open && result->drawn && result->status != RESULT_PASS &&
        card->picture_bytes < SCORECARD_LIMIT) {
        embed_picture(result, &mark->picture);
        card->picture_bytes += mark->picture.size;
    }
    return (mark->message && (!file || mark->file)) || ERROR_SET(error, "out of memory");
}

void scorecard_free(Scorecard *card) {
    for (size_t i = 0; i < card->count; i++) {
        free(card->marks[i].file);
        free(card->marks[i].message);
        free(card->marks[i].attachment);
        buffer_free(&card->marks[i].picture);
    }
    free(card->marks);
    *card = (Scorecard){0};
}

ScorecardTotal scorecard_total(const Scorecard *card) {
    ScorecardTotal total = {0};
    for (size_t i = 0; i < card->count; i++) {
        const Mark *mark = &card->marks[i];
        if (mark->status == RESULT_FAULT) {
            total.faults++;
        } else {
            total.points += mark->score * mark->exercise->points;
            total.possible += mark->exercise->points;
            total.passed += mark->status == RESULT_PASS;
        }
    }
    return total;
}

const char *scorecard_message(const Mark *mark, Room room, Buffer *scratch) {
    size_t size = room.message_bytes;
    if (strlen(mark->message) <= size) {
        return mark->message;
    }
    while (size > 0 && ((unsigned char)mark->message[size] & 0xc0) == 0x80) {
        size--;
    }
    buffer_truncate(scratch, 0);
    buffer_add(scratch, mark->message, size);
    buffer_add_text(scratch, " ... (cut short)");
    return buffer_text(scratch);
}

bool scorecard_write(const Scorecard *card, ScorecardWriter *writer, Buffer *text, Error *error) {
    Room room = {LONGEST_MESSAGE, card->picture_bytes ? card->count : 0};
    for (;;) {
        buffer_truncate(text, 0);
        writer(card, room, text);
        if (text->failed) {
            return ERROR_SET(error, "out of memory");
        }
        if (text->size <= SCORECARD_LIMIT) {
            return true;
        }
        if (room.message_bytes == 0) {
            return ERROR_SET(error, "the report is past the limit of 1 MB even without messages. "
                                    "Check fewer exercises at a time.");
        }
        size_t *share = room.marks ? &room.marks : &room.message_bytes;
        *share = *share * 3 / 4;
    }
}
