/* monge compare: the grader's diagram comparison alone. */
#include "grader/likeness.h"
#include "support/parallel.h"
#include "tutor/commands/commands.h"
#include "tutor/output.h"

static void print_likeness(const Options *options, const Likeness *likeness,
                           const Image images[2]) {
    if (options_format_is(options, "json")) {
        output_json(json_pack("{s:s, s:b, s:b, s:I, s:I, s:I}", "status",
                              likeness->same ? "pass" : "fail", "same", likeness->same,
                              "sizes_differ", likeness->sizes_differ, "missing",
                              (json_int_t)likeness->missing, "extra", (json_int_t)likeness->extra,
                              "recoloured", (json_int_t)likeness->recoloured));
    } else if (likeness->same) {
        output_text("same\n");
    } else if (likeness->sizes_differ) {
        output_text("different: the sizes are %dx%d and %dx%d\n", images[0].width, images[0].height,
                    images[1].width, images[1].height);
    } else {
        output_text(
            "different: %zu pixels missing, %zu extra and %zu recoloured, most near (%d, %d)\n",
            likeness->missing, likeness->extra, likeness->recoloured, likeness->x, likeness->y);
    }
}

typedef struct {
    const char *const *paths;
    Image images[2];
    Error errors[2];
    bool read[2];
} Pair;

static void read_one(void *context, size_t index) {
    Pair *pair = context;
    pair->read[index] =
        image_read(pair->paths[index], &pair->images[index], NULL, &pair->errors[index]);
}

ExitStatus command_compare(const Invocation *invocation) {
    const char *diff = options_value(invocation->options, "--diff");
    Pair pair = {.paths = invocation->words};
    parallel_for(2, parallel_cores(), read_one, &pair);
    Image *images = pair.images;
    Image difference = {0};
    Likeness likeness = {0};
    Error error = pair.errors[pair.read[0]];
    bool compared =
        pair.read[0] && pair.read[1] &&
        likeness_compare(&images[0], &images[1], &likeness, diff ? &difference : NULL, &error) &&
        (!diff || image_write(&difference, NULL, diff, &error));
    if (compared) {
        print_likeness(invocation->options, &likeness, images);
    }
    image_free(&images[0]);
    image_free(&images[1]);
    image_free(&difference);
    return !compared ? output_fault(&error) : likeness.same ? EXIT_DONE : EXIT_FAILED;
}
