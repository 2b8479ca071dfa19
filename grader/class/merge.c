/* Checks that shards make up one whole class, and publishes their records as one run's. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "grader/class/class.h"
#include "grader/class/fields.h"
#include "grader/class/gallery.h"
#include "grader/class/reports/pages.h"
#include "support/file.h"

enum { MOST_NAMED = 10 };

typedef struct {
    const char *folder;
    FILE *file;
    char *line;
    size_t room;
    json_t *header;
    size_t index, count;
} Shard;

static void close_shard(Shard *shard) {
    if (shard->file) {
        fclose(shard->file);
    }
    free(shard->line);
    json_decref(shard->header);
}

/* The first line of results.json is all of it but the students and the closing brackets. */
static bool read_header(Shard *shard, Error *error) {
    Buffer text = {0};
    buffer_add_text(&text, getline(&shard->line, &shard->room, shard->file) > 0 ? shard->line : "");
    buffer_add_text(&text, "]}");
    shard->header = json_loads(buffer_text(&text), 0, NULL);
    buffer_free(&text);
    json_object_del(shard->header, "students");
    shard->index = field_count(json_object_get(shard->header, "shard"), "index");
    shard->count = field_count(json_object_get(shard->header, "shard"), "count");
    if (shard->header && field_count(shard->header, "version") > CLASS_FORMAT_VERSION) {
        return ERROR_SET(error, "%s: was written by a newer Monge", shard->folder);
    }
    return (shard->index > 0 && shard->index <= shard->count) ||
           ERROR_SET(error, "%s/" RESULTS_FILE ":1: is not as monge grade wrote it", shard->folder);
}

static bool open_shard(const char *folder, Shard *shard, Error *error) {
    char *results = file_join(folder, RESULTS_FILE), *journal = file_join(folder, JOURNAL_FILE);
    bool unfinished = journal && file_exists(journal);
    *shard = (Shard){folder, .file = results && !unfinished ? fopen(results, "re") : NULL};
    int fault = errno;
    free(results);
    free(journal);
    if (unfinished) {
        return ERROR_SET(error, "%s: this shard has not finished. Run its monge grade again.",
                         folder);
    }
    if (!shard->file) {
        return ERROR_SET(error, "%s: is not a folder that monge grade wrote (" RESULTS_FILE ": %s)",
                         folder, strerror(fault));
    }
    return read_header(shard, error);
}

static bool check_agreement(const Shard *first, const Shard *shard, Error *error) {
    static const struct {
        const char *field, *what;
    } shared[] = {
        {"seed", "another seed"},
        {"monge", "another version of Monge"},
        {"course", "another course, or other exercises of it,"},
        {"exercises", "another course, or other exercises of it,"},
        {"class", "other submissions"},
        {"notes", "other submissions"},
        {"pictures", "another choice of --no-pictures"},
    };
    for (size_t i = 0; i < sizeof shared / sizeof *shared; i++) {
        if (!json_equal(json_object_get(first->header, shared[i].field),
                        json_object_get(shard->header, shared[i].field))) {
            return ERROR_SET(error, "%s: was graded with %s than %s", shard->folder, shared[i].what,
                             first->folder);
        }
    }
    return shard->count == first->count ||
           ERROR_SET(error, "%s: is one of %zu shards, but %s is one of %zu", shard->folder,
                     shard->count, first->folder, first->count);
}

static bool check_complete(const json_t *seen, size_t count, Error *error) {
    size_t lacking = count - json_object_size(seen), named = 0;
    Buffer list = {0};
    for (size_t index = 1; named < lacking && named < MOST_NAMED; index++) {
        char key[32];
        snprintf(key, sizeof key, "%zu", index);
        if (!json_object_get(seen, key)) {
            buffer_format(&list, "%s%zu/%zu", named++ ? ", " : "", index, count);
        }
    }
    error_format(error, "%s missing (%s%s), so nothing was merged",
                 lacking == 1 ? "a shard is" : "shards are", buffer_text(&list),
                 named < lacking ? ", ..." : "");
    buffer_free(&list);
    return lacking == 0;
}

static bool is_same_folder(const char *path, const char *other) {
    char *first = realpath(path, NULL), *second = realpath(other, NULL);
    bool same = first && second && strcmp(first, second) == 0;
    free(first);
    free(second);
    return same;
}

static bool check_shards(const Shard *first, const char *const *folders, size_t count,
                         const char *out, Error *error) {
    json_t *seen = json_object();
    bool sound = true;
    for (size_t i = 0; sound && i < count; i++) {
        Shard shard;
        sound = open_shard(folders[i], &shard, error) && check_agreement(first, &shard, error) &&
                (!is_same_folder(folders[i], out) ||
                 ERROR_SET(error, "%s: is a shard, so --out needs another folder", out));
        char key[32];
        snprintf(key, sizeof key, "%zu", shard.index);
        if (sound && json_object_get(seen, key)) {
            sound = ERROR_SET(error, "%s: is shard %zu/%zu, and so is %s", folders[i], shard.index,
                              shard.count, folders[field_count(seen, key)]);
        }
        json_object_set_new(seen, key, json_integer((json_int_t)i));
        close_shard(&shard);
    }
    sound = sound && check_complete(seen, first->count, error);
    json_decref(seen);
    return sound;
}

static bool take_record(Shard *shard, size_t position, const Edition *edition, Error *error) {
    ssize_t size = getline(&shard->line, &shard->room, shard->file);
    json_t *record = size > 0 ? journal_parse(shard->line, (size_t)size) : NULL;
    const json_t *answers = json_object_get(record, "answers");
    size_t count = json_array_size(answers);
    bool taken =
        (record && count == json_array_size(json_object_get(shard->header, "exercises"))) ||
        ERROR_SET(error, "%s/" RESULTS_FILE ":%zu: is damaged. Grade this shard again.",
                  shard->folder, position / shard->count + 2);
    for (size_t i = 0; taken && i < count; i++) {
        taken = gallery_copy(shard->folder, edition->out,
                             json_object_get(json_array_get(answers, i), "pictures"), error);
    }
    taken = taken && journal_add(edition->journal, position, record, error) &&
            pages_write(edition->out, edition->header, record, error);
    json_decref(record);
    return taken;
}

static bool take_shard(const char *folder, const Edition *edition, Error *error) {
    Shard shard;
    bool taken = open_shard(folder, &shard, error);
    for (size_t position = shard.index - 1; taken && position < edition->count;
         position += shard.count) {
        taken = take_record(&shard, position, edition, error);
    }
    close_shard(&shard);
    return taken;
}

bool class_merge(const char *const *shards, size_t count, const Publishing *publishing,
                 Summary *summary, Error *error) {
    *summary = (Summary){0};
    Shard first;
    Edition edition = {0};
    bool merged = open_shard(shards[0], &first, error) &&
                  check_shards(&first, shards, count, publishing->out, error);
    if (merged) {
        json_object_set_new(first.header, "shard", json_pack("{s:i, s:i}", "index", 1, "count", 1));
        merged = publish_begin(publishing, json_incref(first.header), &edition, error);
    }
    for (size_t i = 0; merged && i < count; i++) {
        merged = take_shard(shards[i], &edition, error);
    }
    merged = merged && publish_finish(&edition, summary, error);
    publish_close(&edition);
    close_shard(&first);
    return merged;
}
