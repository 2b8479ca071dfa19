/* Finds the students, the grades and the maximum in a worksheet, and writes the grades in. */
#include "grader/class/reports/worksheet.h"

#include <stdlib.h>
#include <strings.h>

#include "grader/class/reports/csv.h"
#include "support/file.h"
#include "support/text.h"

#define MARK "\xef\xbb\xbf"
#define DIGITS "0123456789"
#define NONE SIZE_MAX

enum { MOST_BYTES = 64 << 20, MOST_COLUMNS = 200, MOST_NAMED = 20 };

typedef struct {
    const char *path;
    Buffer bytes, value, decoded;
    CsvTable table;
    char separator;
    const CsvRow *heading; /* the first row of two or more cells */
    const CsvRow *end;
    size_t ids;              /* the column that names students */
    json_t *by_id, *by_name; /* to rows of the tally */
} Reading;

static bool is_blank(Reading *reading, const CsvRow *row) {
    size_t filled = 0;
    for (size_t i = 0; i < row->count && filled < 2; i++) {
        filled += *csv_value(row, i, &reading->value) != '\0';
    }
    return filled < 2;
}

static const char *decoded(Reading *reading, const CsvRow *row, size_t column) {
    csv_value(row, column, &reading->value);
    buffer_truncate(&reading->decoded, 0);
    text_decode("", reading->value.data, reading->value.size, &reading->decoded, NULL);
    return buffer_text(&reading->decoded);
}

/* Other encodings keep their bytes, so no code page has to be guessed. */
static bool read_bytes(Reading *reading, Error *error) {
    Buffer *bytes = &reading->bytes, text = {0};
    bool read = file_read(reading->path, MOST_BYTES, bytes, error);
    if (read && !text_decode(reading->path, bytes->data, bytes->size, &text, NULL)) {
        read = ERROR_SET(error, "%s: is not a CSV file. Give the worksheet as Moodle exported it.",
                         reading->path);
    }
    if (read && memchr(buffer_text(bytes), 0, bytes->size)) {
        buffer_truncate(bytes, 0);
        buffer_format(bytes, MARK "%s", buffer_text(&text));
    }
    buffer_free(&text);
    return read;
}

/* Takes the separator that splits the most rows into as many cells as the row before. */
static bool split(Reading *reading, Error *error) {
    Bytes text = wire_bytes_of(&reading->bytes);
    size_t mark = strncmp(text.data, MARK, strlen(MARK)) == 0 ? strlen(MARK) : 0, best = 0;
    for (const char *separator = ",;\t|:"; *separator; separator++) {
        CsvTable table;
        size_t score = 0;
        csv_split((Bytes){text.data + mark, text.size - mark}, *separator, &table);
        for (size_t i = 0, before = 0; i < table.count; i++) {
            size_t count = table.rows[i].count;
            score += count > 1 ? (count == before ? 100 : 1) * (count - 1) : 0;
            before = count > 1 ? count : before;
        }
        if (score > best) {
            csv_free(&reading->table);
            reading->table = table;
            reading->separator = *separator;
            best = score;
        } else {
            csv_free(&table);
        }
    }
    if (reading->table.unclosed) {
        return ERROR_SET(error, "%s: a quotation mark is never closed", reading->path);
    }
    for (size_t i = 0; i < reading->table.count; i++) {
        if (!is_blank(reading, &reading->table.rows[i])) {
            reading->heading = &reading->table.rows[i];
            reading->end = reading->table.rows + reading->table.count;
            return reading->heading->count <= MOST_COLUMNS ||
                   ERROR_SET(error, "%s: has too many columns for a worksheet", reading->path);
        }
    }
    return ERROR_SET(error, "%s: holds no table", reading->path);
}

static void index_students(Reading *reading, const Tally *tally) {
    reading->by_id = json_object();
    reading->by_name = json_object();
    for (size_t i = 0; i < tally->count; i++) {
        const TallyRow *row = &tally->rows[i];
        json_t *index = *row->id ? reading->by_id : reading->by_name;
        const char *key = *row->id ? row->id : row->name;
        json_object_set_new(
            index, key, json_object_get(index, key) ? json_null() : json_integer((json_int_t)i));
    }
}

/* A cell names a student by the one number in it ("Participant 17"), or else by their name. */
static size_t student_in(Reading *reading, const CsvRow *row, size_t column) {
    const char *text = decoded(reading, row, column), *number = text + strcspn(text, DIGITS);
    size_t length = strspn(number, DIGITS);
    const json_t *found = json_object_get(reading->by_name, text);
    if (!found && length && !strpbrk(number + length, DIGITS) && !strchr(text, '@')) {
        found = json_object_getn(reading->by_id, number, length);
    }
    return json_is_integer(found) ? (size_t)json_integer_value(found) : NONE;
}

/* A number with a point or a comma; else NaN. */
static double number_in(Reading *reading, const CsvRow *row, size_t column) {
    csv_value(row, column, &reading->value);
    char *text = reading->value.data, *end = NULL;
    if (!reading->value.size || text[strspn(text, DIGITS ".,eE+")]) {
        return NAN;
    }
    char *comma = strchr(text, ',');
    if (comma) {
        *comma = '.';
    }
    double number = strtod(text, &end);
    return *end ? NAN : number;
}

/* The positive number that all of the class have in a column; else NaN. */
static double constant_in(Reading *reading, size_t column) {
    double constant = NAN;
    for (const CsvRow *row = reading->heading + 1; row < reading->end; row++) {
        if (student_in(reading, row, reading->ids) != NONE) {
            double number = number_in(reading, row, column);
            if (!(number > 0) || isinf(number) || (!isnan(constant) && number != constant)) {
                return NAN;
            }
            constant = number;
        }
    }
    return constant;
}

static size_t rate_as_ids(Reading *reading, size_t column) {
    size_t matches = 0;
    for (const CsvRow *row = reading->heading + 1; row < reading->end; row++) {
        matches += student_in(reading, row, column) != NONE;
    }
    return matches ? 2 * matches + (column == 0) : 0;
}

/* Moodle puts the maximum straight after the grade. */
static size_t rate_as_grades(Reading *reading, size_t column) {
    if (strcasecmp(decoded(reading, reading->heading, column), "Grade") == 0) {
        return 2;
    }
    for (const CsvRow *row = reading->heading + 1; row < reading->end; row++) {
        if (student_in(reading, row, reading->ids) != NONE &&
            *csv_value(row, column, &reading->value) && isnan(number_in(reading, row, column))) {
            return 0;
        }
    }
    return isnan(constant_in(reading, column + 1)) ? 0U : 1U;
}

typedef struct {
    const char *flag, *holding, *given;
    size_t (*rate)(Reading *reading, size_t column);
} Wanted;

static bool find_column(Reading *reading, Wanted wanted, size_t *column, Error *error) {
    size_t best = 0, ties = 0;
    Buffer list = {0};
    for (size_t i = 0; i < reading->heading->count; i++) {
        const char *heading = decoded(reading, reading->heading, i);
        buffer_format(&list, "%s%zu %s", i ? ", " : "", i + 1, heading);
        char *end = NULL;
        size_t rating = !wanted.given ? wanted.rate(reading, i)
                                      : strcasecmp(heading, wanted.given) == 0 ||
                                            (strtoull(wanted.given, &end, 10) == i + 1 && !*end);
        ties = rating > best ? 1 : ties + (rating == best);
        *column = rating > best ? i : *column;
        best = rating > best ? rating : best;
    }
    bool found = best > 0 && ties == 1;
    error_format(error, "%s:%zu: %s column %s%s. Give %s a number or heading from: %s",
                 reading->path, (size_t)(reading->heading - reading->table.rows) + 1,
                 best ? "more than one" : "no", wanted.given ? "is " : "seems to hold ",
                 wanted.given ? wanted.given : wanted.holding, wanted.flag, buffer_text(&list));
    buffer_free(&list);
    return found;
}

typedef struct {
    size_t grades, maxima; /* columns */
    double maximum;        /* NaN if the worksheet has none */
    size_t *rows;          /* how many rows name each student of the tally */
} Filling;

/* Points written unscaled beside a maximum that could not be read would be wrong grades. */
static bool find_maximum(Reading *reading, Filling *filling, Error *error) {
    bool expected = false;
    filling->maxima = filling->grades + 1;
    for (size_t i = 0; i < reading->heading->count; i++) {
        if (strcasecmp(decoded(reading, reading->heading, i), "Maximum Grade") == 0) {
            filling->maxima = i;
            expected = true;
        }
    }
    for (const CsvRow *row = reading->heading + 1; row < reading->end; row++) {
        expected = expected || number_in(reading, row, filling->maxima) > 0;
    }
    filling->maximum = constant_in(reading, filling->maxima);
    return !expected || !isnan(filling->maximum) ||
           ERROR_SET(error,
                     "%s: column %zu, '%s', should hold the same maximum grade for every student",
                     reading->path, filling->maxima + 1,
                     decoded(reading, reading->heading, filling->maxima));
}

static void add_grade(Reading *reading, const CsvRow *row, const Filling *filling, double grade,
                      Buffer *copy) {
    bool comma =
        !isnan(filling->maximum) && strchr(csv_value(row, filling->maxima, &reading->value), ',');
    const char *quote = comma && reading->separator == ',' ? "\"" : "";
    buffer_format(copy, "%s%.2f", quote, grade);
    if (comma && !copy->failed) {
        copy->data[copy->size - 3] = ',';
    }
    buffer_add_text(copy, quote);
}

/* Moodle writes a lone dash for "never", which is no formula. */
static void add_cell(Reading *reading, const CsvRow *row, size_t column, Buffer *copy) {
    Bytes cell = row->cells[column];
    const char *value = csv_value(row, column, &reading->value);
    if (csv_is_formula(value) && value[1]) {
        size_t blanks = strspn(cell.data, " ");
        size_t before = cell.data[blanks] == '"' ? blanks + 1 : 0;
        buffer_format(copy, "%.*s'", (int)before, cell.data);
        cell = (Bytes){cell.data + before, cell.size - before};
    }
    buffer_add(copy, cell.data, cell.size);
}

static size_t owner_of(Reading *reading, const CsvRow *row, const Filling *filling) {
    return row > reading->heading && row->count > filling->grades
               ? student_in(reading, row, reading->ids)
               : NONE;
}

static void write_copy(Reading *reading, const Tally *tally, const Filling *filling, Buffer *copy) {
    double scale =
        isnan(filling->maximum) || tally->possible <= 0 ? 1 : filling->maximum / tally->possible;
    const char *done = buffer_text(&reading->bytes), *end = done + reading->bytes.size;
    for (const CsvRow *row = reading->table.rows; row < reading->end; row++) {
        size_t student = owner_of(reading, row, filling);
        double total =
            student != NONE && filling->rows[student] == 1 ? tally->rows[student].total : NAN;
        for (size_t i = 0; i < row->count; i++) {
            buffer_add(copy, done, (size_t)(row->cells[i].data - done));
            done = row->cells[i].data + row->cells[i].size;
            if (i == filling->grades && !isnan(total)) {
                add_grade(reading, row, filling, total * scale, copy);
            } else {
                add_cell(reading, row, i, copy);
            }
        }
    }
    buffer_add(copy, done, (size_t)(end - done));
}

static void fill(Reading *reading, const Tally *tally, Filling *filling, Buffer *copy,
                 Buffer *report) {
    for (const CsvRow *row = reading->heading; row < reading->end; row++) {
        size_t student = owner_of(reading, row, filling);
        if (student != NONE) {
            filling->rows[student]++;
        }
    }
    write_copy(reading, tally, filling, copy);
    size_t filled = 0, lost = 0;
    for (size_t i = 0; i < tally->count; i++) {
        filled += filling->rows[i] == 1 && !isnan(tally->rows[i].total);
        if (filling->rows[i] != 1 && ++lost <= MOST_NAMED) {
            buffer_format(report, "%s: has %s row for %s, whose grade is left out\n", reading->path,
                          filling->rows[i] ? "more than one" : "no", tally->rows[i].name);
        }
    }
    buffer_format(report, "The worksheet has grades for %zu of %zu students, out of %g, in '%s'.\n",
                  filled, tally->count,
                  isnan(filling->maximum) ? tally->possible : filling->maximum,
                  decoded(reading, reading->heading, filling->grades));
    buffer_add_text(report, isnan(filling->maximum)
                                ? "It gives no maximum grade, so they are not scaled.\n"
                                : "");
}

bool worksheet_fill(const Worksheet *worksheet, const Tally *tally, Buffer *copy, Buffer *report,
                    Error *error) {
    Reading reading = {.path = worksheet->path};
    Filling filling = {.rows = calloc(tally->count + 1, sizeof(size_t))};
    Wanted ids = {"--id-column", "these students' ids", worksheet->id_column, rate_as_ids};
    Wanted grades = {"--grade-column", "the grades", worksheet->grade_column, rate_as_grades};
    index_students(&reading, tally);
    bool filled =
        (filling.rows || ERROR_SET(error, "out of memory")) && read_bytes(&reading, error) &&
        split(&reading, error) && find_column(&reading, ids, &reading.ids, error) &&
        find_column(&reading, grades, &filling.grades, error) &&
        (reading.ids != filling.grades ||
         ERROR_SET(error, "%s: one column cannot hold both ids and grades", reading.path)) &&
        find_maximum(&reading, &filling, error);
    if (filled) {
        fill(&reading, tally, &filling, copy, report);
    }
    free(filling.rows);
    csv_free(&reading.table);
    json_decref(reading.by_id);
    json_decref(reading.by_name);
    buffer_free(&reading.bytes);
    buffer_free(&reading.value);
    buffer_free(&reading.decoded);
    return filled;
}
