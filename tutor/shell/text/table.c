#include "tutor/shell/text/table.h"

enum { GUTTER = 3, NARROWEST = 8 };

/* Each column is as wide as its widest cell; then the widest give way until the table fits. */
static void measure(const Table *table, int width, int *widths) {
    int total = GUTTER * (table->columns - 1);
    for (int i = 0; i < page_height(&table->cells); i++) {
        int *column = &widths[i % table->columns], cell = row_width(page_row(&table->cells, i));
        cell = cell > width ? width : cell;
        if (cell > *column) {
            total += cell - *column;
            *column = cell;
        }
    }
    for (; total > width; total--) {
        int widest = 0;
        for (int i = 1; i < table->columns; i++) {
            widest = widths[i] > widths[widest] ? i : widest;
        }
        if (widths[widest] <= NARROWEST) {
            break;
        }
        widths[widest]--;
    }
}

static void add_record(Page *page, const Table *table, int first, const int *widths) {
    Page cells[TABLE_COLUMN_LIMIT] = {0};
    int height = 0;
    for (int i = 0; i < table->columns; i++) {
        page_wrap(&cells[i], page_row(&table->cells, first + i), (Row){0}, (Row){0}, widths[i]);
        height = page_height(&cells[i]) > height ? page_height(&cells[i]) : height;
    }
    for (int line = 0; line < height; line++) {
        int owed = 0; /* spaces are added only before text, so no row ends in them */
        for (int i = 0; i < table->columns; i++) {
            Row row = page_row(&cells[i], line);
            int spare = widths[i] - row_width(row), before = table->right[i] ? spare : 0;
            owed += before;
            if (row.count) {
                page_repeat(page, INK_PLAIN, " ", owed);
                page_add_row(page, row);
                owed = 0;
            }
            owed += spare - before + GUTTER;
        }
        page_add(page, INK_PLAIN, "\n");
    }
    for (int i = 0; i < table->columns; i++) {
        page_clear(&cells[i]);
    }
}

void table_add(Page *page, const Table *table, int width) {
    if (table->columns < 1) {
        return;
    }
    int widths[TABLE_COLUMN_LIMIT] = {0};
    measure(table, width, widths);
    add_record(page, table, 0, widths);
    for (int i = 0; i < table->columns; i++) {
        page_repeat(page, INK_FAINT, "─", widths[i]);
        page_add(page, INK_PLAIN, i + 1 < table->columns ? "   " : "\n");
    }
    for (int first = table->columns; first < page_height(&table->cells); first += table->columns) {
        add_record(page, table, first, widths);
    }
}
