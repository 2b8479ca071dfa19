/* The little that is kept in memory of a whole class: its grades, and its counts of mistakes. */
#ifndef MONGE_GRADER_CLASS_REPORTS_TALLY_H
#define MONGE_GRADER_CLASS_REPORTS_TALLY_H

#include "grader/class/fields.h"

enum { TALLY_EXAMPLES = 3 };

typedef struct {
    double points; /* NaN if not graded */
    Standing standing;
} Grade;

typedef struct {
    char *name, *id, *page;
    bool late, noted;
    double total;  /* NaN if any grade is */
    Grade *grades; /* one an exercise */
} TallyRow;

typedef struct {
    const char *id, *title; /* borrowed from the header */
    double possible, earned;
    size_t standings[STANDING_COUNT];
    json_t *causes; /* from a cause to its count, followed by the first few rows that have it */
} TallyColumn;

typedef struct {
    TallyRow *rows;
    size_t count;
    TallyColumn *columns;
    size_t column_count;
    double possible;
} Tally;

/* Makes room for `rows` records. These two are false when memory runs out. */
bool tally_begin(const json_t *header, size_t rows, Tally *tally);
bool tally_add(Tally *tally, const json_t *record);
void tally_free(Tally *tally);

/* A number of a record, or NaN where it is null. */
double tally_points(const json_t *object, const char *name);

#endif
