/* monge merge: joins the shards of a class. */
#include "grader/class/class.h"
#include "tutor/commands/class_report.h"
#include "tutor/commands/commands.h"

ExitStatus command_merge(const Invocation *invocation) {
    Publishing publishing;
    Summary summary = {0};
    Error error;
    bool merged =
        class_report_options(invocation->options, &publishing, &error) &&
        class_merge(invocation->words, invocation->word_count, &publishing, &summary, &error);
    return class_report_print(invocation->options, &summary, merged ? NULL : &error);
}
