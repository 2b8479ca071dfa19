/* Text in columns. Cells wrap when the table would be too wide. */
#ifndef MONGE_TUTOR_SHELL_TEXT_TABLE_H
#define MONGE_TUTOR_SHELL_TEXT_TABLE_H

#include "tutor/shell/text/page.h"

enum { TABLE_COLUMN_LIMIT = 128 }; /* md4c's own */

typedef struct {
    Page cells; /* one row of this page for each cell, in reading order; the headings first */
    int columns;
    bool right[TABLE_COLUMN_LIMIT]; /* the column is aligned to the right */
} Table;

void table_add(Page *page, const Table *table, int width);

#endif
