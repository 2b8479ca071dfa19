/* What monge grade and monge merge share: the options for their reports, and their last words. */
#ifndef MONGE_TUTOR_COMMANDS_CLASS_REPORT_H
#define MONGE_TUTOR_COMMANDS_CLASS_REPORT_H

#include "grader/class/reports/publish.h"
#include "tutor/options.h"

bool class_report_options(const Options *options, Publishing *publishing, Error *error);

/* Prints and frees the summary. `failure` is NULL if the run ended well. */
ExitStatus class_report_print(const Options *options, Summary *summary, const Error *failure);

#endif
