/* The schedule of the parts that a script drew. ask.h gets it. */
#ifndef MONGE_SCRIPT_MODEL_SCHEDULE_H
#define MONGE_SCRIPT_MODEL_SCHEDULE_H

#include <stddef.h>

enum { SCHEDULE_TEXT_SIZE = 256, SCHEDULE_FIGURES = 7 };

#define SCHEDULE_HEADINGS "name,material,count,x,y,z,volume,area,length"

/* Its text is on one line. The figures follow the headings, and are not finite where they do not
 * apply. */
typedef struct {
    char name[SCHEDULE_TEXT_SIZE], material[SCHEDULE_TEXT_SIZE];
    double figures[SCHEDULE_FIGURES];
} ScheduleRow;

/* Free the rows with free(). */
typedef struct {
    ScheduleRow *rows;
    size_t count;
} Schedule;

#endif
