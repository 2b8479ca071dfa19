/* Shares a class out among jobs, each a thread with its own judge and launcher. */
#include <pthread.h>
#include <stdlib.h>

#include "grader/class/class.h"
#include "grader/class/record.h"
#include "grader/class/reports/pages.h"
#include "support/parallel.h"

/* The judge's Lua, and the search of deep folders, need more than some systems give a thread. */
enum { STACK_BYTES = 8 << 20 };

enum { MEMO_BYTES = 64 << 20 };

typedef struct {
    const ClassRun *run;
    const Roster *roster;
    const Edition *edition;
    Memo *memo;
    pthread_mutex_t lock; /* for all that follows */
    size_t next, done, reused;
    bool settled; /* there is a job for each core, so each keeps to its own */
    bool failed;
    Error error;
} Queue;

typedef struct {
    Queue *queue;
    size_t index;
    pthread_t thread;
} Job;

static bool mark_student(const Queue *queue, Marker *marker, size_t position, Error *error) {
    const ClassRun *run = queue->run;
    const Edition *edition = queue->edition;
    const Student *student = &queue->roster->students[position * run->shard_count + run->shard - 1];
    Buffer page = {0};
    record_page(student, &page);
    json_t *previous = journal_previous(edition->journal, buffer_text(&page));
    json_t *record = record_make(marker, student, buffer_text(&page), previous, error);
    bool marked = record && journal_add(edition->journal, position, record, error) &&
                  pages_write(edition->out, edition->header, record, error);
    json_decref(record);
    json_decref(previous);
    buffer_free(&page);
    return marked;
}

static void *work(void *data) {
    const Job *job = data;
    Queue *queue = job->queue;
    const ClassRun *run = queue->run;
    Launcher *launcher = run->launchers[job->index];
    if (queue->settled) {
        launcher_settle(launcher, job->index);
    }
    Error error;
    Marker marker = {run->syllabus, queue->roster, queue->edition->out, run->pictures,
                     .judge = judge_create(launcher, run->syllabus->seed, NULL, &error)};
    bool sound = marker.judge != NULL;
    if (sound) {
        judge_share(marker.judge, queue->memo);
    }
    pthread_mutex_lock(&queue->lock);
    while (sound && !queue->failed && queue->next < queue->edition->count) {
        size_t position = queue->next++;
        pthread_mutex_unlock(&queue->lock);
        sound = mark_student(queue, &marker, position, &error);
        pthread_mutex_lock(&queue->lock);
        queue->done += sound;
        run->progress(queue->done, queue->edition->count, run->data);
    }
    if (!sound && !queue->failed) {
        queue->failed = true;
        queue->error = error;
    }
    queue->reused += marker.reused;
    pthread_mutex_unlock(&queue->lock);
    judge_free(marker.judge);
    return NULL;
}

/* The first job is this thread, so the class is graded even if no other can be started. */
static bool run_jobs(Queue *queue, Error *error) {
    const ClassRun *run = queue->run;
    size_t wanted = run->jobs < queue->edition->count ? run->jobs : queue->edition->count;
    Job *jobs = calloc(wanted + 1, sizeof *jobs);
    queue->memo = jobs ? memo_create(MEMO_BYTES) : NULL;
    if (!queue->memo) {
        free(jobs);
        return ERROR_SET(error, "out of memory");
    }
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    pthread_mutex_init(&queue->lock, NULL);
    run->progress(0, queue->edition->count, run->data);
    queue->settled = wanted == parallel_cores();
    size_t started = 1;
    for (; started < wanted; started++) {
        jobs[started] = (Job){.queue = queue, .index = started};
        if (pthread_create(&jobs[started].thread, &attributes, work, &jobs[started]) != 0) {
            break;
        }
    }
    work(&(Job){.queue = queue});
    for (size_t i = 1; i < started; i++) {
        pthread_join(jobs[i].thread, NULL);
    }
    pthread_mutex_destroy(&queue->lock);
    pthread_attr_destroy(&attributes);
    memo_free(queue->memo);
    free(jobs);
    return !queue->failed || ERROR_SET(error, "%s", queue->error.message);
}

/* The digest of the names lets a merge see that its shards divided the same class. */
static json_t *make_header(const ClassRun *run, const Roster *roster) {
    Digester names = digest_begin();
    for (size_t i = 0; i < roster->item_count; i++) {
        digest_add_text(&names, roster->items[i].path);
    }
    Digest digest = digest_end(&names);
    json_t *header = syllabus_as_json(run->syllabus);
    json_t *more = json_pack("{s:{s:I, s:s}, s:{s:I, s:I}, s:b, s:O}", "class", "size",
                             (json_int_t)roster->count, "digest", digest.text, "shard", "index",
                             (json_int_t)run->shard, "count", (json_int_t)run->shard_count,
                             "pictures", run->pictures, "notes", roster->notes);
    if (json_object_update_new(header, more) != 0) {
        json_decref(header);
        return NULL;
    }
    return header;
}

bool class_grade(const ClassRun *run, const Publishing *publishing, Summary *summary,
                 Error *error) {
    *summary = (Summary){0};
    char *out = realpath(publishing->out, NULL);
    Roster roster;
    bool graded =
        roster_open(run->submissions, run->syllabus->course, out ? out : "", &roster, error);
    free(out);
    if (!graded) {
        return false;
    }
    Edition edition;
    graded = publish_begin(publishing, make_header(run, &roster), &edition, error);
    Queue queue = {.run = run, .roster = &roster, .edition = &edition};
    graded = graded && run_jobs(&queue, error);
    roster_close(&roster);
    graded = graded && publish_finish(&edition, summary, error);
    summary->reused = queue.reused;
    publish_close(&edition);
    return graded;
}
