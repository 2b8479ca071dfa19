/* The naming habits of Canvas, Moodle, browsers, file managers and students. */
#include "grader/class/intake/names.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "support/file.h"

#define DIGITS "0123456789"
#define MOODLE_MARK "_assignsubmission_"

enum { LONGEST_NAME = 256 };

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static bool read_moodle(const char *path, Owner *owner) {
    const char *mark = strstr(path, MOODLE_MARK), *id = mark;
    if (!mark || mark > path + strcspn(path, "/")) {
        return false;
    }
    while (id > path && is_digit(id[-1])) {
        id--;
    }
    if (id == mark || id < path + 2 || id[-1] != '_') {
        return false;
    }
    const char *rest = mark + strlen(MOODLE_MARK);
    rest += strcspn(rest, "_/");
    rest += *rest == '_';
    rest += *rest == '/';
    *owner = (Owner){
        PLATFORM_MOODLE, {path, (size_t)(id - 1 - path)}, {id, (size_t)(mark - id)}, .rest = rest};
    return true;
}

/* Reads "ID_UPLOAD_" at `id`, whose length is known. */
static bool read_canvas_numbers(const char *id, size_t length, Owner *owner) {
    if (length == 0 || id[length] != '_') {
        return false;
    }
    const char *upload = id + length + 1;
    size_t digits = strspn(upload, DIGITS);
    if (digits == 0 || upload[digits] != '_') {
        return false;
    }
    *owner = (Owner){PLATFORM_CANVAS, .id = {id, length}, .rest = upload + digits + 1,
                     .upload = strtoll(upload, NULL, 10)};
    return true;
}

static bool read_canvas(const char *path, Owner *owner) {
    if (strchr(path, '/')) {
        return false;
    }
    const char *anonymous = path + (strncmp(path, "LATE_", 5) == 0 ? 5 : 0);
    if (strncmp(anonymous, "anon_", 5) == 0 &&
        read_canvas_numbers(anonymous + 5, strcspn(anonymous + 5, "_"), owner)) {
        owner->name = (Bytes){anonymous, 5 + owner->id.size};
        owner->late = anonymous > path;
        return true;
    }
    for (const char *at = strchr(path, '_'); at; at = strchr(at + 1, '_')) {
        if (at > path && read_canvas_numbers(at + 1, strspn(at + 1, DIGITS), owner)) {
            owner->late = at - path > 5 && strncmp(at - 5, "_LATE", 5) == 0;
            owner->name = (Bytes){path, (size_t)(at - path) - (owner->late ? 5 : 0)};
            return true;
        }
    }
    return false;
}

bool names_platform_owner(const char *path, Owner *owner) {
    return read_moodle(path, owner) || read_canvas(path, owner);
}

static bool is_among(const char *part, size_t length, const char *const *words) {
    for (; *words; words++) {
        if (strlen(*words) == length && strncasecmp(part, *words, length) == 0) {
            return true;
        }
    }
    return false;
}

bool names_is_litter(const char *path) {
    static const char *const litter[] = {"__MACOSX",  "Thumbs.db",    "desktop.ini",    "Icon\r",
                                         "yours.png", "expected.png", "difference.png", NULL};
    for (const char *part = path; *part; part += strspn(part, "/")) {
        size_t length = strcspn(part, "/");
        /* Someone with a single name may have a dot for the other. */
        if ((*part == '.' && part[1] != ' ' && strspn(part, ".") < length) ||
            is_among(part, length, litter)) {
            return true;
        }
        part += length;
    }
    return false;
}

bool names_leads_outside(const char *path) {
    size_t length = strlen(path);
    return *path == '/' || (*path && strncmp(path + 1, ":/", 2) == 0) ||
           strncmp(path, "../", 3) == 0 || strstr(path, "/../") || strcmp(path, "..") == 0 ||
           (length > 2 && strcmp(path + length - 3, "/..") == 0);
}

bool names_is_zip(const char *path) {
    size_t length = strlen(file_name(path));
    return length > 4 && strcasecmp(file_name(path) + length - 4, ".zip") == 0;
}

/* Lower-case words with single dashes between them, and one at each end: "-project-vector-". */
static void spell_plainly(const char *name, size_t length, char plain[LONGEST_NAME]) {
    size_t size = 0;
    plain[size++] = '-';
    for (size_t i = 0; i < length && size < LONGEST_NAME - 2; i++) {
        unsigned char c = (unsigned char)name[i];
        c = c >= 'A' && c <= 'Z' ? (unsigned char)(c - 'A' + 'a') : c;
        if ((c >= 'a' && c <= 'z') || is_digit((char)c) || c > 127) {
            plain[size++] = (char)c;
        } else if (plain[size - 1] != '-') {
            plain[size++] = '-';
        }
    }
    if (plain[size - 1] != '-') {
        plain[size++] = '-';
    }
    plain[size] = '\0';
}

/* Whether the words after an id are only what saving twice adds, and which version they make. */
static bool read_suffix(const char *words, int64_t *version) {
    static const char *const endings[] = {"lua", "txt", NULL};
    bool copy = false;
    *version = 0;
    for (size_t length = 0; *words; words += length + 1) {
        length = strcspn(words, "-");
        const char *number = words + (*words == 'v' && length > 1);
        if (number + strspn(number, DIGITS) == words + length && length < 10) {
            *version += strtoll(number, NULL, 10);
        } else if (strncmp(words, "copy-", 5) == 0) {
            copy = true;
        } else if (!is_among(words, length, endings)) {
            return false;
        }
    }
    *version = copy ? -1 : *version;
    return true;
}

/* The exercise with the longest id among a name's words; an exact name wins over all others. */
static Match find_id(const Course *course, const char *name, size_t length) {
    char plain[LONGEST_NAME], id[LONGEST_NAME];
    spell_plainly(name, length, plain);
    Match best = {.fit = FIT_DOCUMENT};
    size_t best_length = 0;
    for (size_t i = 0; i < course->exercise_count; i++) {
        const Exercise *exercise = &course->exercises[i];
        spell_plainly(exercise->id, strlen(exercise->id), id);
        const char *at = strstr(plain, id);
        if (!at) {
            continue;
        }
        Match match = {exercise, FIT_GUESSED, 0};
        bool numbered = plain + strspn(plain, "-" DIGITS) > at;
        if (read_suffix(at + strlen(id), &match.version) && numbered) {
            match.fit = FIT_SCRIPT;
        }
        if (match.fit > best.fit || (match.fit == best.fit && strlen(id) > best_length)) {
            best = match;
            best_length = strlen(id);
        }
    }
    return best;
}

Match names_match(const Course *course, const char *path) {
    static const char *const scripts[] = {".lua", NULL}, *const texts[] = {".txt", NULL};
    static const char *const documents[] = {".rtf", ".doc", ".docx", ".odt", ".pages", NULL};
    const char *name = file_name(path), *dot = strrchr(name, '.');
    const char *ending = dot ? dot : name + strlen(name);
    size_t length = strlen(ending);
    bool text = !dot || is_among(ending, length, texts);
    bool script = is_among(ending, length, scripts) || (text && strcasestr(name, ".lua"));
    if (!script && !text && !is_among(ending, length, documents)) {
        return (Match){0};
    }
    Match match = find_id(course, name, (size_t)(ending - name));
    if (!script) {
        match.exercise = match.fit == FIT_SCRIPT ? match.exercise : NULL;
        match.fit = text ? FIT_TEXT : FIT_DOCUMENT;
    } else if (!match.exercise && name > path) {
        const char *folder = name - 1;
        while (folder > path && folder[-1] != '/') {
            folder--;
        }
        match = find_id(course, folder, (size_t)(name - 1 - folder));
        match = (Match){match.fit == FIT_SCRIPT ? match.exercise : NULL, FIT_GUESSED, 0};
    }
    return match;
}
