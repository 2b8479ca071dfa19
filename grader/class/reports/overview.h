/* index.html: the class by exercise, its commonest mistakes, and a row for each student. */
#ifndef MONGE_GRADER_CLASS_REPORTS_OVERVIEW_H
#define MONGE_GRADER_CLASS_REPORTS_OVERVIEW_H

#include "grader/class/reports/draft.h"
#include "grader/class/reports/publish.h"
#include "grader/class/reports/tally.h"

void overview_write(Draft *draft, const json_t *header, const Tally *tally, const Summary *summary);

#endif
