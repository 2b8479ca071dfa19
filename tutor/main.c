/* Reads the command line and hands over to a command. */
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "grader/judge.h"
#include "renderer/export/export.h"
#include "support/pages.h"
#include "support/text.h"
#include "tutor/commands/commands.h"
#include "tutor/output.h"

typedef struct {
    const char *name, *words, *summary;
    size_t fewest, most;
    const char *options, *formats;
    bool runs_scripts;
    ExitStatus (*run)(const Invocation *invocation);
    const char *notes; /* a sentence or an example on each line */
} Command;

enum { RESERVED_BYTES = 256 << 20 };

#define PLACES "--course --workspace "
#define REPORTS "--out --assignment --worksheet --id-column --grade-column --format"

/* The first is what plain `monge` does. */
static const Command commands[] = {
    {"open", "[ID]", "Opens the tutor where you left off, or at a lesson or exercise", 0, 1,
     PLACES "--pictures", "", true, command_open, "Example: monge open project-vector\n"},
    {"list", "", "Shows the course in order, with your progress", 0, 0, PLACES "--format",
     "text json", false, command_list, "Other commands take the ids that it shows.\n"},
    {"check", "[ID [FILE]]", "Grades FILE, your answer to ID, or all of your answers", 0, 2,
     PLACES "--out --seed --format --reveal", "text json junit tap github gradescope prairielearn",
     true, command_check,
     "--out is a folder, for yours.png, expected.png and difference.png.\n"
     "Example: monge check project-vector answer.lua --out pictures\n"},
    {"run", "FILE", "Runs any script; -o writes a picture or a model", 1, 1,
     "--out --view --size --set --input --limit --graph --format", "text json", true, command_run,
     "The ending of --out picks " EXPORT_ENDINGS ".\n"
     "It may also be .csv, for a schedule of parts.\n"
     "Example: monge run tower.lua -o tower.png --view sheet --set storeys=12\n"},
    {"studio", "FILE", "Edits any script, with its drawing following every key", 1, 1,
     "--input --pictures", "", true, command_studio,
     "FILE is made if it is not there, and saves by itself.\n"},
    {"explore", "FILE", "Tries every combination of some values; -o draws them on a sheet", 1, 1,
     "--vary --out --sample --seed --set --input --view --size --limit --jobs --format",
     "text json", true, command_explore,
     "Example: monge explore tower.lua --vary storeys=8,12,16 -o sheet.png\n"},
    {"compare", "A.png B.png", "Says whether two pictures show the same diagram", 2, 2,
     "--diff --format", "text json", false, command_compare,
     "Example: monge compare yours.png expected.png --diff difference.png\n"},
    {"doc", "[NAME]", "Describes the functions that scripts can use", 0, 1, "--format",
     "text json markdown names definitions", false, command_doc,
     "NAME is a function, a method or a subject, such as box, cross or curves.\n"},
    {"new", "WHAT NAME", "Starts one from an example: course DIR, or exercise UNIT/ID", 1, 2,
     "--course", "", false, command_new,
     "Example: monge new exercise roofs/ridge-height --course my-course\n"},
    {"verify", "[ID...]", "Checks a course, or some of its units, lessons or exercises", 0,
     SIZE_MAX, "--course --seed --mutate --format", "text json", true, command_verify,
     "Example: monge verify roofs --course my-course --mutate\n"},
    {"bless", "[ID...]", "Draws the reference pictures from the solutions", 0, SIZE_MAX,
     "--course --format", "text json", true, command_bless,
     "Run it after changing an example, a diagram or a solution.\n"},
    {"pack", "[ID...]", "Writes the students' copy of a course, or an autograder", 0, SIZE_MAX,
     "--course --out --for --seed", "", true, command_pack,
     "--out is needed: a folder, or a name that ends in .zip.\n"
     "Example: monge pack --course my-course --out my-pack\n"},
    {"grade", "SUBMISSIONS", "Grades a class: a folder, or a Canvas or Moodle download", 1, 1,
     "--course --only --seed --jobs --shard --no-pictures " REPORTS, "text json", true,
     command_grade,
     "--out is needed: the folder for the grades, the report and the feedback.\n"
     "Example: monge grade submissions.zip --course my-course --out results\n"},
    {"merge", "SHARD...", "Joins the folders that grade --shard wrote", 1, SIZE_MAX, REPORTS,
     "text json", false, command_merge, "Example: monge merge shards/1 shards/2 --out results\n"},
};
enum { COMMAND_COUNT = sizeof commands / sizeof *commands };

static const Command *find_command(const char *name, Error *error) {
    const char *near = NULL;
    for (size_t i = 0; i < COMMAND_COUNT; i++) {
        if (strcmp(name, commands[i].name) == 0) {
            return &commands[i];
        }
        near = !near && text_slip(name, commands[i].name) >= 0 ? commands[i].name : near;
    }
    error_format(error, "there is no command '%s'; %s%s%s", name,
                 near ? "did you mean " : "see monge --help", near ? near : "", near ? "?" : "");
    return NULL;
}

static ExitStatus show_help(const Command *command) {
    Buffer options = {0};
    options_describe(command ? command->options : PLACES "--help --version", &options);
    if (command) {
        output_text("Usage: monge %s %s%s[OPTIONS]\n\n%s.\n\nOptions:\n%s", command->name,
                    command->words, *command->words ? " " : "", command->summary,
                    buffer_text(&options));
        output_text(*command->formats ? "\nFormats: %s\n" : "%s", command->formats);
        output_text("\n%s", command->notes);
    } else {
        output_text("Monge teaches the geometry behind computational design.\n\n"
                    "Usage: monge [COMMAND] [OPTIONS]\nWith no command, it opens the tutor.\n\n");
        for (const Command *each = commands; each < commands + COMMAND_COUNT; each++) {
            output_text("  %-7s %-11s %s\n", each->name, each->words, each->summary);
        }
        output_text("\nOptions (monge COMMAND --help has more):\n%s\n"
                    "Exit status: 0 passed or done; 1 the answer, script or comparison failed;\n"
                    "2 wrong usage, or a fault in the course or the machine.\n",
                    buffer_text(&options));
    }
    buffer_free(&options);
    return EXIT_DONE;
}

static bool check_usage(const Command *command, Invocation *invocation, Error *error) {
    const Options *options = invocation->options;
    const char *format = options_value(options, "--format");
    /* A wrapper script may pass the course and the workspace to every command. */
    Buffer allowed = {0};
    buffer_format(&allowed, PLACES "%s", command->options);
    bool known = options_restrict(options, buffer_text(&allowed), error);
    buffer_free(&allowed);
    if (!known) {
        return ERROR_SET(error, "%s; see monge %s --help", error->message, command->name);
    }
    if (invocation->word_count < command->fewest || invocation->word_count > command->most) {
        return ERROR_SET(error, "the usage is monge %s %s", command->name, command->words);
    }
    if (format && !options_among(format, command->formats)) {
        return ERROR_SET(error, "there is no format '%s' here; choose from %s", format,
                         command->formats);
    }
    /* A seed goes into JSON, whose readers keep 53 bits. */
    return options_integer(options, "--seed", 0, (INT64_C(1) << 53) - 1, &invocation->seed, error);
}

static ExitStatus dispatch(const Options *options) {
    Error error;
    bool asks = options->word_count && strcmp(options->words[0], "help") == 0;
    const char *name = options->words[asks];
    const Command *command = name ? find_command(name, &error) : &commands[0];
    if (!command) {
        return output_fault(&error);
    }
    if (asks || options_value(options, "--help")) {
        return show_help(name ? command : NULL);
    }
    if (options_value(options, "--version")) {
        output_text("monge " MONGE_VERSION "\n");
        return EXIT_DONE;
    }
    Invocation invocation = {.options = options,
                             .words = options->words + (name != NULL),
                             .word_count = options->word_count - (name != NULL),
                             .seed = JUDGE_DEFAULT_SEED};
    if (!check_usage(command, &invocation, &error)) {
        return output_fault(&error);
    }
    invocation.launcher = command->runs_scripts ? launcher_start(&error) : NULL;
    (void)pages_reserve(RESERVED_BYTES);
    ExitStatus status = command->runs_scripts && !invocation.launcher ? output_fault(&error)
                                                                      : command->run(&invocation);
    launcher_stop(invocation.launcher);
    return status;
}

/* Were one of the three closed, a file opened later would take its number and be printed into. */
static void fill_standard_descriptors(void) {
    int descriptor = 0;
    do {
        descriptor = open("/dev/null", O_RDWR);
    } while (descriptor >= 0 && descriptor <= STDERR_FILENO);
    if (descriptor >= 0) {
        close(descriptor);
    }
}

int main(int count, char **arguments) {
    fill_standard_descriptors();
    /* Characters follow the locale; numbers never do. */
    setlocale(LC_CTYPE, "");
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    Options options;
    Error error;
    ExitStatus status = options_parse(count, arguments, &options, &error) ? dispatch(&options)
                                                                          : output_fault(&error);
    options_free(&options);
    if ((fflush(stdout) != 0 || ferror(stdout)) && errno != EPIPE) {
        output_complaint("monge: cannot write the output: %s", strerror(errno));
        return EXIT_FAULT;
    }
    return (int)status;
}
