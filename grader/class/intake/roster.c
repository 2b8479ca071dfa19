/* From the names at the top of a folder or in a zip to a list of students. */
#include "grader/class/intake/roster.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "grader/class/intake/notes.h"
#include "support/file.h"

typedef struct {
    Buffer bytes;
    bool failed;
} Items;

static size_t count_of(const Items *items) {
    return items->bytes.size / sizeof(Item);
}

static Item *item_at(const Items *items, size_t index) {
    return (Item *)(void *)items->bytes.data + index;
}

static void add_item(Items *items, const char *path, uint64_t index) {
    char *copy = strdup(path);
    Item *item = copy ? buffer_extend(&items->bytes, sizeof *item) : NULL;
    if (item) {
        *item = (Item){.path = copy, .index = index};
    } else {
        free(copy);
        items->failed = true;
    }
}

static void free_items(Items *items) {
    for (size_t i = 0; i < count_of(items); i++) {
        free(item_at(items, i)->path);
    }
    buffer_free(&items->bytes);
}

static void list_download(Archive *download, Items *items, json_t *notes) {
    Buffer path = {0};
    for (uint64_t i = 0; i < archive_count(download); i++) {
        archive_entry(download, i, &path);
        const char *text = buffer_text(&path);
        if (names_leads_outside(text)) {
            notes_add(notes, "unplaced", text, "its path leads outside the zip");
        } else if (*text && !names_is_litter(text)) {
            add_item(items, text, i);
        }
    }
    items->failed = items->failed || path.failed;
    buffer_free(&path);
}

static int compare_entries(const struct dirent **a, const struct dirent **b) {
    return strcmp((*a)->d_name, (*b)->d_name);
}

/* file_list would drop a student whose name starts with a dot. */
static bool list_folder(const char *folder, const char *out, Items *items, Error *error) {
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, compare_entries);
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        char *path = file_join(folder, name);
        char *marked = path && file_is_folder(path) ? file_join(name, "") : NULL;
        if (!path) {
            items->failed = true;
        } else if (name[strspn(name, ".")] && !names_is_litter(name) && strcmp(path, out) != 0) {
            add_item(items, marked ? marked : name, 0);
        }
        free(marked);
        free(path);
        free(entries[i]);
    }
    free((void *)entries);
    return count >= 0 ||
           ERROR_SET(error, "%s: cannot list this folder: %s", folder, strerror(errno));
}

static bool is_from_platform(const Items *items, size_t skipped) {
    Owner owner;
    for (size_t i = 0; i < count_of(items); i++) {
        if (names_platform_owner(item_at(items, i)->path + skipped, &owner)) {
            return true;
        }
    }
    return false;
}

/* A folder that holds only a platform's download, zipped or not, stands for that download. */
static void look_inside(Roster *roster, const char *out, Items *items) {
    if (count_of(items) != 1 || is_from_platform(items, 0)) {
        return;
    }
    char *path = file_join(roster->folder, item_at(items, 0)->path);
    Archive *download = path && names_is_zip(path) ? archive_open(path, NULL) : NULL;
    Items inner = {0};
    json_t *notes = json_array();
    if (download) {
        list_download(download, &inner, notes);
    } else if (path) {
        list_folder(path, out, &inner, NULL);
    }
    if (is_from_platform(&inner, 0)) {
        free_items(items);
        *items = inner;
        free(roster->folder);
        roster->folder = path;
        roster->download = download;
        json_array_extend(roster->notes, notes);
    } else {
        free_items(&inner);
        archive_close(download);
        free(path);
    }
    json_decref(notes);
}

static bool names_a_unit(const Course *course, const char *name, size_t length) {
    size_t number = strspn(name, "0123456789-");
    for (size_t i = 0; number < length && i < course->unit_count; i++) {
        const char *id = course->units[i].id;
        if (strlen(id) == length - number && strncasecmp(name + number, id, strlen(id)) == 0) {
            return true;
        }
    }
    return false;
}

/* Zipping a class's folder puts its name before every path. Returns the length of that name, or 0
 * if there is none or the folder looks like one student's: most of its answers lie directly in it,
 * or in folders named after units. */
static size_t wrapper_length(const Items *items, const Course *course) {
    const char *first = count_of(items) ? item_at(items, 0)->path : "";
    size_t length = strcspn(first, "/") + 1;
    if (!first[length - 1] || is_from_platform(items, 0)) {
        return 0;
    }
    size_t near = 0, far = 0;
    for (size_t i = 0; i < count_of(items); i++) {
        const char *path = item_at(items, i)->path;
        if (strncmp(path, first, length) != 0) {
            return 0;
        }
        const char *inside = path + length, *slash = strchr(inside, '/');
        bool answer = names_match(course, inside).exercise != NULL;
        bool own = answer && (!slash || names_a_unit(course, inside, (size_t)(slash - inside)));
        near += own;
        far += !own && (answer || names_is_zip(inside));
    }
    return near >= far && !is_from_platform(items, length) ? 0 : length;
}

static bool find_owner(const char *path, Owner *owner) {
    if (names_platform_owner(path, owner)) {
        return true;
    }
    size_t length = strcspn(path, "/");
    if (path[length]) {
        *owner = (Owner){.name = {path, length}, .id = {"", 0}, .rest = path + length + 1};
        return length > 0;
    }
    bool zipped = names_is_zip(path);
    *owner = (Owner){.name = {path, zipped ? length - 4 : 0}, .id = {"", 0}, .rest = path};
    return zipped;
}

static int compare_items(const void *first, const void *second) {
    const Item *a = first, *b = second;
    int order = strverscmp(a->key, b->key);
    order = order ? order : strcmp(a->path, b->path);
    return order ? order : (a->index > b->index) - (a->index < b->index);
}

/* Takes the items, and keeps those that have an owner. */
static bool place_items(Roster *roster, Items *items, size_t skipped) {
    roster->items = item_at(items, 0);
    for (size_t i = 0; i < count_of(items); i++) {
        Item item = *item_at(items, i);
        if (find_owner(item.path + skipped, &item.owner)) {
            Buffer key = {0};
            buffer_add(&key, item.owner.name.data, item.owner.name.size);
            buffer_add_text(&key, item.owner.id.size ? "_" : "");
            buffer_add(&key, item.owner.id.data, item.owner.id.size);
            item.key = buffer_take(&key);
            items->failed = items->failed || !item.key;
            roster->items[roster->item_count++] = item;
            continue;
        }
        if (item.path[skipped]) {
            notes_add(roster->notes, "unplaced", item.path,
                      "it is in no student's folder, and not named as Canvas or Moodle would");
        }
        free(item.path);
    }
    if (!items->failed && roster->item_count) {
        qsort(roster->items, roster->item_count, sizeof(Item), compare_items);
    }
    return !items->failed;
}

static bool name_students(Roster *roster) {
    json_t *counts = json_object();
    for (size_t i = 0; i < roster->count; i++) {
        Bytes name = roster->students[i].items->owner.name;
        bool seen = json_object_getn(counts, name.data, name.size) != NULL;
        json_object_setn_new_nocheck(counts, name.data, name.size, json_boolean(seen));
    }
    bool named = counts != NULL;
    for (size_t i = 0; named && i < roster->count; i++) {
        const Owner *owner = &roster->students[i].items->owner;
        Buffer name = {0};
        buffer_add(&name, owner->name.data, owner->name.size);
        if (owner->id.size &&
            json_is_true(json_object_getn(counts, owner->name.data, owner->name.size))) {
            buffer_format(&name, " (%.*s)", (int)owner->id.size, owner->id.data);
        }
        roster->students[i].name = buffer_take(&name);
        named = roster->students[i].name != NULL;
    }
    json_decref(counts);
    return named;
}

static bool group_items(Roster *roster) {
    roster->students = calloc(roster->item_count + 1, sizeof *roster->students);
    if (!roster->students) {
        return false;
    }
    roster->count = 0;
    for (size_t first = 0, end = 0; first < roster->item_count; first = end) {
        const Item *items = roster->items;
        do {
            end++;
        } while (end < roster->item_count && strcmp(items[end].key, items[first].key) == 0);
        roster->students[roster->count++] = (Student){NULL, items + first, end - first};
    }
    return name_students(roster);
}

static bool list_items(const char *path, const char *out, Roster *roster, Items *items,
                       Error *error) {
    if (!file_is_folder(path)) {
        roster->download = archive_open(path, error);
        if (roster->download) {
            list_download(roster->download, items, roster->notes);
        }
        return roster->download != NULL;
    }
    roster->folder = realpath(path, NULL);
    if (!roster->folder || strcmp(roster->folder, out) == 0) {
        return ERROR_SET(error, "%s: %s", path,
                         roster->folder ? "holds the submissions, so --out needs another folder"
                                        : "cannot be opened");
    }
    if (!list_folder(roster->folder, out, items, error)) {
        return false;
    }
    look_inside(roster, out, items);
    return true;
}

bool roster_open(const char *path, const Course *course, const char *out, Roster *roster,
                 Error *error) {
    *roster = (Roster){.notes = json_array()};
    Items items = {0};
    bool opened = list_items(path, out, roster, &items, error);
    if (opened && count_of(&items)) {
        size_t skipped = roster->download ? wrapper_length(&items, course) : 0;
        opened = (place_items(roster, &items, skipped) && group_items(roster)) ||
                 ERROR_SET(error, "out of memory");
    }
    if (opened && roster->count == 0) {
        opened = ERROR_SET(error,
                           "%s: holds no student's work. Give a folder with one folder a student, "
                           "or a Canvas or Moodle download.",
                           path);
    }
    if (!opened) {
        roster_close(roster);
    }
    return opened;
}

void roster_close(Roster *roster) {
    for (size_t i = 0; i < roster->item_count; i++) {
        free(roster->items[i].path);
        free(roster->items[i].key);
    }
    for (size_t i = 0; i < roster->count; i++) {
        free(roster->students[i].name);
    }
    free(roster->items);
    free(roster->students);
    free(roster->folder);
    archive_close(roster->download);
    json_decref(roster->notes);
    *roster = (Roster){0};
}
