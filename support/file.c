/* Paths, folders and reading. */
#include "support/file.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { KILOBYTE = 1024, MEGABYTE = 1024 * 1024 };

static bool refuse_size(const char *path, size_t limit, Error *error) {
    size_t unit = limit == 0 || limit % KILOBYTE ? 1 : limit % MEGABYTE ? KILOBYTE : MEGABYTE;
    const char *unit_name = unit == 1 ? "bytes" : unit == KILOBYTE ? "KB" : "MB";
    return ERROR_SET(error, "%s: is larger than the limit of %zu %s", path, limit / unit,
                     unit_name);
}

/* Returns 0 or an errno value; EFBIG means past the limit. */
static int read_all(int descriptor, size_t limit, Buffer *contents) {
    for (size_t total = 0;;) {
        char block[16 * KILOBYTE];
        ssize_t count = read(descriptor, block, sizeof block);
        if (count < 0 && errno == EINTR) {
            continue;
        }
        if (count < 0) {
            return errno;
        }
        if ((size_t)count > limit - total) {
            return EFBIG;
        }
        total += (size_t)count;
        buffer_add(contents, block, (size_t)count);
        if (contents->failed) {
            return ENOMEM;
        }
        if (count == 0) {
            return 0;
        }
    }
}

bool file_read(const char *path, size_t limit, Buffer *contents, Error *error) {
    if (file_is_folder(path)) {
        return ERROR_SET(error, "%s: is a folder, not a file", path);
    }
    /* Only the opening must not wait: a pipe that has a writer is then read to its end. */
    int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (descriptor < 0) {
        return ERROR_SET(error, "%s: cannot be read: %s", path, strerror(errno));
    }
    fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) & ~O_NONBLOCK);
    size_t before = contents->size;
    int fault = read_all(descriptor, limit, contents);
    close(descriptor);
    if (!fault) {
        return true;
    }
    buffer_truncate(contents, before);
    return fault == EFBIG ? refuse_size(path, limit, error)
                          : ERROR_SET(error, "%s: cannot be read: %s", path, strerror(fault));
}

bool file_exists(const char *path) {
    struct stat status;
    return stat(path, &status) == 0;
}

bool file_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static bool make_one_folder(const char *path, Error *error) {
    int fault = mkdir(path, 0777) == 0 ? 0 : errno;
    if (!fault || file_is_folder(path)) {
        return true;
    }
    return ERROR_SET(error, "%s: cannot make this folder: %s", path,
                     fault == EEXIST ? "a file of that name is in the way" : strerror(fault));
}

bool file_make_folder(const char *path, Error *error) {
    char *partial = strdup(path);
    if (!partial) {
        return ERROR_SET(error, "%s: out of memory", path);
    }
    bool made = true;
    for (char *slash = strchr(partial + strspn(partial, "/"), '/'); made && slash;
         slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        made = make_one_folder(partial, error);
        *slash = '/';
    }
    free(partial);
    return made && make_one_folder(path, error);
}

char *file_join(const char *folder, const char *name) {
    size_t length = strlen(folder);
    Buffer path = {0};
    buffer_add_text(&path, folder);
    buffer_add_text(&path, length == 0 || folder[length - 1] == '/' ? "" : "/");
    buffer_add_text(&path, name);
    return buffer_take(&path);
}

const char *file_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* Compares two runs of digits by value, however long they are, and moves past them. */
static int compare_numbers(const char **a, const char **b) {
    *a += strspn(*a, "0");
    *b += strspn(*b, "0");
    size_t a_length = strspn(*a, "0123456789"), b_length = strspn(*b, "0123456789");
    int order = a_length == b_length ? memcmp(*a, *b, a_length) : a_length < b_length ? -1 : 1;
    *a += a_length;
    *b += b_length;
    return order;
}

static int compare_names(const void *first, const void *second) {
    const char *whole_a = *(char *const *)first, *whole_b = *(char *const *)second;
    const char *a = whole_a, *b = whole_b;
    while (*a || *b) {
        bool numbers = isdigit((unsigned char)*a) && isdigit((unsigned char)*b);
        int order = numbers ? compare_numbers(&a, &b) : (unsigned char)*a++ - (unsigned char)*b++;
        if (order) {
            return order;
        }
    }
    return strcmp(whole_a, whole_b);
}

/* Adds a pointer to a copy of each name. Returns 0 or an errno value. */
static int gather_names(DIR *folder, Buffer *names) {
    for (;;) {
        errno = 0;
        const struct dirent *entry = readdir(folder);
        if (!entry) {
            return errno;
        }
        if (entry->d_name[0] == '.') {
            continue;
        }
        char *name = strdup(entry->d_name);
        char **slot = name ? buffer_extend(names, sizeof name) : NULL;
        if (!slot) {
            free(name);
            return ENOMEM;
        }
        *slot = name;
    }
}

bool file_list(const char *folder, FileList *list, Error *error) {
    Buffer names = {0};
    DIR *stream = opendir(folder);
    int fault = stream ? gather_names(stream, &names) : errno;
    if (stream) {
        closedir(stream);
    }
    *list = (FileList){(char **)(void *)names.data, names.size / sizeof(char *)};
    if (fault) {
        file_list_free(list);
        return ERROR_SET(error, "%s: cannot list this folder: %s", folder, strerror(fault));
    }
    if (list->count) {
        qsort(list->names, list->count, sizeof *list->names, compare_names);
    }
    return true;
}

void file_list_free(FileList *list) {
    for (size_t i = 0; i < list->count; i++) {
        free(list->names[i]);
    }
    free(list->names);
    *list = (FileList){0};
}
