#include "tutor/commands/run_schedule.h"

#include <math.h>

#include "grader/class/reports/csv.h"
#include "support/file.h"

bool run_schedule_write(const char *script, const Schedule *schedule, const char *path,
                        Error *error) {
    if (schedule->count == 0) {
        return ERROR_SET(error, "%s: draws no parts, so there is no schedule; see monge doc part",
                         script);
    }
    Buffer csv = {0};
    buffer_add_text(&csv, SCHEDULE_HEADINGS "\r\n");
    for (const ScheduleRow *row = schedule->rows; row < schedule->rows + schedule->count; row++) {
        csv_add_text(&csv, row->name);
        buffer_add_text(&csv, ",");
        csv_add_text(&csv, row->material);
        for (int i = 0; i < SCHEDULE_FIGURES; i++) {
            buffer_format(&csv, isfinite(row->figures[i]) ? ",%.9g" : ",", row->figures[i]);
        }
        buffer_add_text(&csv, "\r\n");
    }
    bool written = csv.failed ? ERROR_SET(error, "out of memory")
                              : file_write(path, csv.data, csv.size, false, error);
    buffer_free(&csv);
    return written;
}
