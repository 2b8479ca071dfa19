/* monge compare: the grader's diagram comparison alone. */
#include "grader/likeness.h"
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

ExitStatus command_compare(const Invocation *invocation) {
    const char *diff = options_value(invocation->options, "--diff");
    Image images[2] = {{0}};
    Image difference = {0};
    Likeness likeness = {0};
    Error error;
    bool compared =
        image_read(invocation->words[0], &images[0], NULL, &error) &&
        image_read(invocation->words[1], &images[1], NULL, &error) &&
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
