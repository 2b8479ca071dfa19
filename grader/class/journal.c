/* An append-only file of records, with an index of where each lies. */
#include "grader/class/journal.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <unistd.h>

#include "grader/class/fields.h"
#include "support/file.h"

#define OPENING "{\"monge_journal\":1}\n"

typedef struct {
    FILE *file;
    off_t start;
    size_t size;
} Place;

struct Journal {
    char *path;
    FILE *file, *results; /* once indexed, used only through their descriptors */
    off_t end;
    pthread_mutex_t lock;
    Place *places;  /* of this run's records, by position */
    Buffer earlier; /* the Places of earlier runs' records */
    json_t *pages;  /* from a page to its number among those */
};

static int add_bytes(const char *bytes, size_t size, void *text) {
    buffer_add(text, bytes, size);
    return 0;
}

void journal_spell(const json_t *value, Buffer *text) {
    if (json_dump_callback(value, add_bytes, text, JSON_COMPACT | JSON_REAL_PRECISION(15)) != 0) {
        text->failed = true;
    }
}

/* A page becomes a file's name, so one that could lead elsewhere makes the line no record. */
json_t *journal_parse(const char *line, size_t size) {
    json_t *record = json_loadb(line, size, JSON_DISABLE_EOF_CHECK, NULL);
    const char *page = field_text(record, "page");
    if (!*page || *page == '.' || strchr(page, '/')) {
        json_decref(record);
        return NULL;
    }
    return record;
}

/* Returns where the last whole line ends. A kill can leave half of one after that. */
static off_t index_records(Journal *journal, FILE *file) {
    char *line = NULL;
    size_t room = 0;
    off_t start = 0;
    for (ssize_t size = 0; (size = getline(&line, &room, file)) > 0 && line[size - 1] == '\n';
         start += size) {
        json_t *record = journal_parse(line, (size_t)size);
        json_int_t number = (json_int_t)(journal->earlier.size / sizeof(Place));
        Place *place = record ? buffer_extend(&journal->earlier, sizeof *place) : NULL;
        if (place) {
            *place = (Place){file, start, (size_t)size};
            json_object_set_new(journal->pages, field_text(record, "page"), json_integer(number));
        }
        json_decref(record);
    }
    free(line);
    return start;
}

static bool append(Journal *journal, const char *bytes, size_t size, Error *error) {
    for (size_t done = 0; done < size;) {
        ssize_t count =
            pwrite(fileno(journal->file), bytes + done, size - done, journal->end + (off_t)done);
        if (count <= 0) {
            return ERROR_SET(error, "%s: cannot be written: %s", journal->path,
                             strerror(count < 0 ? errno : ENOSPC));
        }
        done += (size_t)count;
    }
    journal->end += (off_t)size;
    return true;
}

/* A file system that cannot lock at all, as on some clusters, is no reason to stop. */
static bool claim(Journal *journal, const char *out, Error *error) {
    int descriptor = open(journal->path, O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666);
    journal->file = descriptor < 0 ? NULL : fdopen(descriptor, "r");
    if (!journal->file) {
        return ERROR_SET(error, "%s: cannot be written: %s", journal->path, strerror(errno));
    }
    if (flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        return ERROR_SET(error, "%s: another run is writing here. Give each its own --out.", out);
    }
    char *results = file_join(out, RESULTS_FILE);
    journal->results = results ? fopen(results, "re") : NULL;
    free(results);
    if (journal->results) {
        index_records(journal, journal->results);
    }
    journal->end = index_records(journal, journal->file);
    return journal->end > 0 || append(journal, OPENING, strlen(OPENING), error);
}

Journal *journal_open(const char *out, size_t count, Error *error) {
    Journal *journal = calloc(1, sizeof *journal);
    if (journal) {
        journal->path = file_join(out, JOURNAL_FILE);
        journal->places = calloc(count + 1, sizeof *journal->places);
        journal->pages = json_object();
        pthread_mutex_init(&journal->lock, NULL);
    }
    bool made = (journal && journal->path && journal->places && journal->pages) ||
                ERROR_SET(error, "out of memory");
    if (!made || !claim(journal, out, error)) {
        journal_close(journal, false);
        return NULL;
    }
    return journal;
}

void journal_close(Journal *journal, bool finished) {
    if (!journal) {
        return;
    }
    if (finished) {
        unlink(journal->path);
    }
    if (journal->file) {
        fclose(journal->file);
    }
    if (journal->results) {
        fclose(journal->results);
    }
    pthread_mutex_destroy(&journal->lock);
    json_decref(journal->pages);
    buffer_free(&journal->earlier);
    free(journal->places);
    free(journal->path);
    free(journal);
}

static json_t *read_record(Place place, Buffer *line) {
    buffer_truncate(line, 0);
    char *room = buffer_extend(line, place.size);
    bool read = room && place.file &&
                pread(fileno(place.file), room, place.size, place.start) == (ssize_t)place.size;
    return read ? journal_parse(room, place.size) : NULL;
}

json_t *journal_previous(const Journal *journal, const char *page) {
    if (!json_object_get(journal->pages, page)) {
        return NULL;
    }
    const Place *earlier = (const Place *)(const void *)journal->earlier.data;
    Buffer line = {0};
    json_t *record = read_record(earlier[field_count(journal->pages, page)], &line);
    buffer_free(&line);
    return record;
}

json_t *journal_previous_pages(const Journal *journal) {
    return journal->pages;
}

bool journal_add(Journal *journal, size_t position, const json_t *record, Error *error) {
    Buffer line = {0};
    journal_spell(record, &line);
    buffer_add_text(&line, "\n");
    bool added = !line.failed || ERROR_SET(error, "out of memory");
    if (added) {
        pthread_mutex_lock(&journal->lock);
        journal->places[position] = (Place){journal->file, journal->end, line.size - 1};
        added = append(journal, line.data, line.size, error);
        pthread_mutex_unlock(&journal->lock);
    }
    buffer_free(&line);
    return added;
}

json_t *journal_get(const Journal *journal, size_t position, Buffer *line, Error *error) {
    json_t *record = read_record(journal->places[position], line);
    if (!record) {
        error_format(error, "%s: a record cannot be read back", journal->path);
    }
    return record;
}
