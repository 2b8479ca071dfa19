/* monge studio: live editing of any script. */
#include <sys/stat.h>
#include <unistd.h>

#include "script/limits.h"
#include "support/file.h"
#include "support/text.h"
#include "tutor/commands/commands.h"
#include "tutor/commands/plan.h"
#include "tutor/output.h"
#include "tutor/shell/shell.h"

static bool prepare(const char *path, Error *error) {
    struct stat status;
    if (stat(path, &status) != 0) {
        return file_write(path, "", 0, true, error);
    }
    Buffer text = {0};
    bool readable = (S_ISREG(status.st_mode) ||
                     ERROR_SET(error, "%s: is %s; name a file, such as design.lua", path,
                               S_ISDIR(status.st_mode) ? "a folder" : "not an ordinary file")) &&
                    text_read(path, LIMIT_SOURCE_BYTES, &text, error);
    buffer_free(&text);
    return readable;
}

ExitStatus command_studio(const Invocation *invocation) {
    const char *path = invocation->words[0];
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) {
        output_complaint("monge: the studio needs a terminal. Without one, use monge run.");
        return EXIT_FAULT;
    }
    Error error;
    Protocol pictures;
    Inputs inputs;
    bool ran =
        plan_read_inputs(invocation->options, &inputs, &error) &&
        probe_read_wish(options_value(invocation->options, "--pictures"), &pictures, &error) &&
        prepare(path, &error) &&
        shell_run_studio(invocation->launcher, path, &inputs, pictures, &error);
    plan_free_inputs(&inputs);
    return ran ? EXIT_DONE : output_fault(&error);
}
