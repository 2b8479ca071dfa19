/* Writes cells, and finds them in a file without copying, so that one can be changed in place. */
#include "grader/class/reports/csv.h"

#include <stdlib.h>
#include <string.h>

bool csv_is_formula(const char *text) {
    text += strspn(text, " \t\r\n");
    return *text && strchr("=+-@", *text);
}

void csv_add_text(Buffer *buffer, const char *text) {
    bool quoted = strpbrk(text, ",;\"\t\r\n") != NULL;
    buffer_add_text(buffer, quoted ? "\"" : "");
    buffer_add_text(buffer, csv_is_formula(text) ? "'" : "");
    for (const char *at = text; *at; at++) {
        buffer_add(buffer, *at == '"' ? "\"\"" : at, *at == '"' ? 2 : 1);
    }
    buffer_add_text(buffer, quoted ? "\"" : "");
}

void csv_add_number(Buffer *buffer, double number) {
    if (isnan(number)) {
        return;
    }
    buffer_format(buffer, "%.4f", number);
    for (int i = 0; !buffer->failed && i < 5; i++) {
        char last = buffer->data[buffer->size - 1];
        if (last != '0' && last != '.') {
            break;
        }
        buffer_truncate(buffer, buffer->size - 1);
    }
}

static const char *end_of_cell(const char *at, const char *end, char separator, bool *unclosed) {
    while (at < end && *at == ' ') {
        at++;
    }
    while (at < end && *at == '"') {
        const char *close = memchr(at + 1, '"', (size_t)(end - at - 1));
        *unclosed = *unclosed || !close;
        at = close ? close + 1 : end;
    }
    while (at < end && *at != separator && *at != '\r' && *at != '\n') {
        at++;
    }
    return at;
}

bool csv_split(Bytes text, char separator, CsvTable *table) {
    Buffer cells = {0}, rows = {0};
    CsvRow row = {0};
    *table = (CsvTable){0};
    for (const char *at = text.data, *end = at + text.size; at < end || row.count;) {
        const char *after = end_of_cell(at, end, separator, &table->unclosed);
        buffer_add(&cells, &(Bytes){at, (size_t)(after - at)}, sizeof(Bytes));
        row.count++;
        at = after + (after < end);
        if (after == end || *after != separator) {
            at += at < end && *after == '\r' && *at == '\n';
            buffer_add(&rows, &row, sizeof row);
            row.count = 0;
        }
    }
    table->cells = (Bytes *)(void *)cells.data;
    table->rows = (CsvRow *)(void *)rows.data;
    table->count = cells.failed || rows.failed ? 0 : rows.size / sizeof row;
    for (size_t i = 0, first = 0; i < table->count; first += table->rows[i++].count) {
        table->rows[i].cells = table->cells + first;
    }
    return !cells.failed && !rows.failed;
}

void csv_free(CsvTable *table) {
    free(table->cells);
    free(table->rows);
    *table = (CsvTable){0};
}

static Bytes trimmed(Bytes bytes) {
    while (bytes.size && (*bytes.data == ' ' || *bytes.data == '\t')) {
        bytes = (Bytes){bytes.data + 1, bytes.size - 1};
    }
    while (bytes.size &&
           (bytes.data[bytes.size - 1] == ' ' || bytes.data[bytes.size - 1] == '\t')) {
        bytes.size--;
    }
    return bytes;
}

const char *csv_value(const CsvRow *row, size_t column, Buffer *value) {
    Bytes cell = column < row->count ? trimmed(row->cells[column]) : (Bytes){"", 0};
    bool quoted = cell.size >= 2 && cell.data[0] == '"' && cell.data[cell.size - 1] == '"';
    cell = quoted ? trimmed((Bytes){cell.data + 1, cell.size - 2}) : cell;
    buffer_truncate(value, 0);
    for (size_t i = 0; i < cell.size; i += quoted && cell.data[i] == '"' ? 2 : 1) {
        buffer_add(value, cell.data + i, 1);
    }
    return buffer_text(value);
}
