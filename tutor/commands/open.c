/* monge, and monge open: the tutor. */
#include <string.h>
#include <unistd.h>

#include "tutor/commands/commands.h"
#include "tutor/commands/places.h"
#include "tutor/output.h"
#include "tutor/shell/shell.h"
#include "tutor/workspace_editors.h"

static bool has_step(const Course *course, const char *id) {
    for (size_t i = 0; i < course->lesson_count; i++) {
        if (strcmp(course->lessons[i].id, id) == 0) {
            return true;
        }
    }
    return course_find(course, id) != NULL;
}

ExitStatus command_open(const Invocation *invocation) {
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) {
        output_complaint("monge: the tutor needs a terminal. Without one, use monge list and monge "
                         "check; see monge --help.");
        return EXIT_FAULT;
    }
    const char *start = invocation->words[0];
    Places places;
    Error error;
    Protocol pictures;
    if (!probe_read_wish(options_value(invocation->options, "--pictures"), &pictures, &error) ||
        !places_open(invocation->options, NULL, ACCESS_CREATE, &places, &error)) {
        return output_fault(&error);
    }
    workspace_equip_editors(places.workspace);
    bool ran =
        (!start || has_step(&places.course, start) ||
         ERROR_SET(&error, "there is no lesson or exercise '%s'; monge list shows them", start)) &&
        shell_run(invocation->launcher, &places.course, places.workspace, start, pictures, &error);
    places_close(&places);
    return ran ? EXIT_DONE : output_fault(&error);
}
