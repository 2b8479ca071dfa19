/* Comma-separated values, as spreadsheets write and read them. */
#ifndef MONGE_GRADER_CLASS_REPORTS_CSV_H
#define MONGE_GRADER_CLASS_REPORTS_CSV_H

#include "script/wire.h"

/* Whether a spreadsheet would compute this text. */
bool csv_is_formula(const char *text);

/* Appends a cell, quoted if need be, with an apostrophe before what would be a formula. */
void csv_add_text(Buffer *buffer, const char *text);

/* Up to four decimals, with no zeros at the end. NaN adds nothing. */
void csv_add_number(Buffer *buffer, double number);

typedef struct {
    Bytes *cells; /* as they lie in the text, quotes and all */
    size_t count;
} CsvRow;

typedef struct {
    CsvRow *rows;
    size_t count;
    Bytes *cells;
    bool unclosed; /* a quote is never closed */
} CsvTable;

/* Splits text in any encoding that keeps ASCII as it is. False when memory runs out. */
bool csv_split(Bytes text, char separator, CsvTable *table);
void csv_free(CsvTable *table);

/* Sets `value` to a cell's text, without its quotes or the blanks around it, and returns that. A
 * column that the row lacks is empty. */
const char *csv_value(const CsvRow *row, size_t column, Buffer *value);

#endif
