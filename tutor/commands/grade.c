/* monge grade: grades a class. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "grader/class/class.h"
#include "support/clock.h"
#include "support/parallel.h"
#include "tutor/commands/class_report.h"
#include "tutor/commands/commands.h"
#include "tutor/output.h"

enum { MOST_JOBS = 256, JOBS_A_CORE = 2, MOST_SHARDS = 1000000, BAR_WIDTH = 30 };

typedef struct {
    bool terminal, shown;
    double last;
} Meter;

/* Far more jobs than cores would let the clock, and so the other jobs, decide a slow answer. */
static bool read_jobs(const Options *options, ClassRun *run, Error *error) {
    int64_t cores = (int64_t)parallel_cores(), jobs = cores;
    if (!options_integer(options, "--jobs", 1, INT32_MAX, &jobs, error)) {
        return false;
    }
    jobs = jobs < JOBS_A_CORE * cores ? jobs : JOBS_A_CORE * cores;
    run->jobs = jobs < MOST_JOBS ? (size_t)jobs : MOST_JOBS;
    return true;
}

static bool read_shard(const Options *options, ClassRun *run, Error *error) {
    const char *given = options_value(options, "--shard");
    char *end = NULL;
    long long index = strtoll(given ? given : "1/1", &end, 10);
    long long count = *end == '/' ? strtoll(end + 1, &end, 10) : 0;
    run->shard = (size_t)index;
    run->shard_count = (size_t)count;
    return (!*end && index >= 1 && index <= count && count <= MOST_SHARDS) ||
           ERROR_SET(error, "--shard should be I/N with I from 1 to N, such as 2/4, and not '%s'",
                     given);
}

/* A terminal gets a bar that moves; a log gets a line every five seconds. */
static void show_progress(size_t done, size_t total, void *data) {
    Meter *meter = data;
    double now = clock_seconds();
    if (done > 0 && done < total && now - meter->last < (meter->terminal ? 0.1 : 5)) {
        return;
    }
    meter->last = now;
    if (!meter->terminal) {
        fprintf(stderr, "Graded %zu of %zu students.\n", done, total);
        return;
    }
    bool utf8 = output_is_utf8();
    Buffer bar = {0};
    for (size_t i = 0; i < BAR_WIDTH; i++) {
        bool full = (i + 1) * total <= done * BAR_WIDTH;
        buffer_add_text(&bar, full ? (utf8 ? "█" : "#") : (utf8 ? "░" : "."));
    }
    fprintf(stderr, "\rGrading %s %zu of %zu students", buffer_text(&bar), done, total);
    meter->shown = true;
    buffer_free(&bar);
}

/* The journal is whole at every moment, so there is nothing to tidy. */
static void stop(int number) {
    static const char words[] = "\nmonge: stopped. Run the same command again to resume.\n";
    ssize_t written = write(STDERR_FILENO, words, sizeof words - 1);
    (void)written;
    signal(number, SIG_DFL);
    raise(number);
}

static void explain_stop(int number) {
    if (signal(number, stop) == SIG_IGN) {
        signal(number, SIG_IGN);
    }
}

static bool grade(const Invocation *invocation, ClassRun run, const Publishing *publishing,
                  Summary *summary, Error *error) {
    Course course;
    if (!course_open(options_value(invocation->options, "--course"), NULL, &course, error)) {
        return false;
    }
    Syllabus syllabus = {.course = &course, .seed = invocation->seed, .program = MONGE_VERSION};
    Meter meter = {.terminal = isatty(STDERR_FILENO)};
    run.syllabus = &syllabus;
    run.progress = show_progress;
    run.data = &meter;
    explain_stop(SIGINT);
    explain_stop(SIGTERM);
    bool graded =
        (!course.packed || ERROR_SET(error,
                                     "%s: is a students' pack, which lacks the hidden cases. Grade "
                                     "with the course that it was made from.",
                                     course.root)) &&
        syllabus_choose(&syllabus, options_value(invocation->options, "--only"), error) &&
        class_grade(&run, publishing, summary, error);
    fputs(meter.shown ? "\n" : "", stderr);
    syllabus_free(&syllabus);
    course_close(&course);
    return graded;
}

ExitStatus command_grade(const Invocation *invocation) {
    const Options *options = invocation->options;
    Launcher *launchers[MOST_JOBS] = {invocation->launcher};
    ClassRun run = {.submissions = invocation->words[0],
                    .launchers = launchers,
                    .pictures = !options_value(options, "--no-pictures")};
    Publishing publishing;
    Summary summary = {0};
    Error error;
    bool graded = class_report_options(options, &publishing, &error) &&
                  read_jobs(options, &run, &error) && read_shard(options, &run, &error);
    /* Every launcher is forked now, while this process holds no course and no answer. */
    for (size_t i = 1; graded && i < run.jobs; i++) {
        launchers[i] = launcher_start(&error);
        graded = launchers[i] != NULL;
    }
    graded = graded && grade(invocation, run, &publishing, &summary, &error);
    for (size_t i = 1; i < run.jobs; i++) {
        launcher_stop(launchers[i]);
    }
    return class_report_print(options, &summary, graded ? NULL : &error);
}
