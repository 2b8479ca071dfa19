/* Zips through libzip, and plain files, read in the same way. */
#include "grader/class/intake/archive.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zip.h>

#include "support/file.h"

#define PAST_BYTES "it unpacks to more than the limit of 2 GB"
#define PAST_ENTRIES "it holds more than the limit of 500,000 entries"

enum { BLOCK = 1 << 15, ENTRY_SIGNATURE = 0x504b0102 };

struct Archive {
    zip_t *zip;
    uint64_t count;
    pthread_mutex_t lock;
};

/* Takes the next bytes; false stops the reading. */
typedef bool Sink(const char *bytes, size_t size, void *data);

/* Takes the descriptor. */
static Archive *adopt(int descriptor, Error *error) {
    int code = ZIP_ER_MEMORY;
    Archive *archive = calloc(1, sizeof *archive);
    zip_t *zip = archive ? zip_fdopen(descriptor, 0, &code) : NULL;
    if (!zip) {
        zip_error_t cause;
        zip_error_init_with_code(&cause, code);
        error_format(error, "it is damaged, or not a zip (%s)", zip_error_strerror(&cause));
        zip_error_fini(&cause);
        close(descriptor);
        free(archive);
        return NULL;
    }
    archive->zip = zip;
    archive->count = (uint64_t)zip_get_num_entries(zip, 0);
    pthread_mutex_init(&archive->lock, NULL);
    return archive;
}

Archive *archive_open(const char *path, Error *error) {
    int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    Error cause;
    error_format(&cause, "%s", strerror(errno));
    Archive *archive = descriptor < 0 ? NULL : adopt(descriptor, &cause);
    if (archive && archive->count <= ARCHIVE_ENTRY_LIMIT) {
        return archive;
    }
    error_format(error, "%s: cannot be opened: %s", path, archive ? PAST_ENTRIES : cause.message);
    archive_close(archive);
    return NULL;
}

void archive_close(Archive *archive) {
    if (archive) {
        zip_discard(archive->zip);
        pthread_mutex_destroy(&archive->lock);
        free(archive);
    }
}

uint64_t archive_count(const Archive *archive) {
    return archive->count;
}

Entry archive_entry(Archive *archive, uint64_t index, Buffer *path) {
    zip_stat_t status;
    zip_uint8_t system = 0;
    zip_uint32_t attributes = 0;
    zip_stat_init(&status);
    pthread_mutex_lock(&archive->lock);
    zip_stat_index(archive->zip, index, 0, &status);
    zip_file_get_external_attributes(archive->zip, index, 0, &system, &attributes);
    pthread_mutex_unlock(&archive->lock);
    const char *name = status.name ? status.name : "";
    while (name[0] == '.' && (name[1] == '/' || name[1] == '\\')) {
        name += 2;
    }
    buffer_truncate(path, 0);
    buffer_add_text(path, name);
    for (char *at = path->data; at && (at = strchr(at, '\\'));) {
        *at = '/';
    }
    bool link = system == ZIP_OPSYS_UNIX && S_ISLNK(attributes >> 16);
    bool folder = path->size == 0 || buffer_text(path)[path->size - 1] == '/';
    return (Entry){archive, index, .size = status.size,
                   .kind = link     ? ENTRY_OTHER
                           : folder ? ENTRY_FOLDER
                                    : ENTRY_FILE};
}

bool archive_entry_on_disk(const char *path, Entry *entry, Error *error) {
    struct stat status;
    if (lstat(path, &status) != 0) {
        return ERROR_SET(error, "%s", strerror(errno));
    }
    *entry = (Entry){.disk = path,
                     .size = (uint64_t)status.st_size,
                     .kind = S_ISREG(status.st_mode)   ? ENTRY_FILE
                             : S_ISDIR(status.st_mode) ? ENTRY_FOLDER
                                                       : ENTRY_OTHER};
    return true;
}

static bool pour_file(const Entry *entry, Sink *sink, void *data, Error *error) {
    char block[BLOCK];
    int descriptor = open(entry->disk, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    ssize_t size = descriptor < 0 ? -1 : 1;
    for (uint64_t left = entry->size; size > 0 && left > 0;) {
        size = read(descriptor, block, left < BLOCK ? left : BLOCK);
        left = size > 0 && sink(block, (size_t)size, data) ? left - (uint64_t)size : 0;
    }
    bool poured = size >= 0 || ERROR_SET(error, "%s", strerror(errno));
    if (descriptor >= 0) {
        close(descriptor);
    }
    return poured;
}

/* Reading on to the end is what makes libzip check the checksum. */
static bool pour_zipped(const Entry *entry, Sink *sink, void *data, Error *error) {
    char block[BLOCK];
    zip_file_t *file = zip_fopen_index(entry->archive->zip, entry->index, 0);
    if (!file) {
        return ERROR_SET(error, "%s", zip_strerror(entry->archive->zip));
    }
    uint64_t total = 0;
    zip_int64_t size = 0;
    do {
        size = zip_fread(file, block, BLOCK);
        total += size > 0 ? (uint64_t)size : 0;
    } while (size > 0 && total <= entry->size && sink(block, (size_t)size, data));
    bool poured = (size >= 0 || ERROR_SET(error, "%s", zip_file_strerror(file))) &&
                  (total <= entry->size || ERROR_SET(error, "it is larger than its zip says"));
    zip_fclose(file);
    return poured;
}

static bool pour(const Entry *entry, Sink *sink, void *data, Error *error) {
    if (!entry->archive) {
        return pour_file(entry, sink, data, error);
    }
    pthread_mutex_lock(&entry->archive->lock);
    bool poured = pour_zipped(entry, sink, data, error);
    pthread_mutex_unlock(&entry->archive->lock);
    return poured;
}

typedef struct {
    Buffer *bytes;
    size_t room;
} Keeping;

static bool keep(const char *bytes, size_t size, void *data) {
    Keeping *keeping = data;
    size = size < keeping->room ? size : keeping->room;
    buffer_add(keeping->bytes, bytes, size);
    keeping->room -= size;
    return keeping->room > 0;
}

bool archive_read(const Entry *entry, size_t most, Buffer *bytes, Error *error) {
    return pour(entry, keep, &(Keeping){bytes, most}, error) &&
           (!bytes->failed || ERROR_SET(error, "out of memory"));
}

/* libzip holds all of a zip's directory in memory, so entries are counted before it sees them. */
typedef struct {
    int descriptor, fault;
    uint32_t window;
    uint64_t signatures;
} Spool;

static bool spill(const char *bytes, size_t size, void *data) {
    Spool *spool = data;
    for (size_t i = 0; i < size; i++) {
        spool->window = spool->window << 8 | (unsigned char)bytes[i];
        spool->signatures += spool->window == ENTRY_SIGNATURE;
    }
    ssize_t written = write(spool->descriptor, bytes, size);
    spool->fault = written == (ssize_t)size ? 0 : written < 0 ? errno : ENOSPC;
    return !spool->fault && spool->signatures <= ARCHIVE_ENTRY_LIMIT;
}

static Spool open_spool(const char *folder) {
    char *path = file_join(folder, ".monge-draft-XXXXXX");
    Spool spool = {.descriptor = path ? mkostemp(path, O_CLOEXEC) : -1};
    spool.fault = spool.descriptor < 0 ? errno : 0;
    if (spool.descriptor >= 0) {
        unlink(path);
    }
    free(path);
    return spool;
}

/* A zip that is refused costs nothing, so that the student's other zips are still opened. */
static bool charge(Archive *archive, Allowance *allowance, Error *error) {
    if (archive->count > allowance->entries) {
        return ERROR_SET(error, PAST_ENTRIES);
    }
    uint64_t left = allowance->bytes;
    for (uint64_t i = 0; i < archive->count; i++) {
        zip_stat_t status;
        if (zip_stat_index(archive->zip, i, ZIP_FL_ENC_RAW, &status) != 0 || status.size > left) {
            return ERROR_SET(error, PAST_BYTES);
        }
        left -= status.size;
    }
    *allowance = (Allowance){left, allowance->entries - archive->count};
    return true;
}

Unpacking archive_open_inner(const Entry *entry, const char *scratch, Allowance *allowance,
                             Archive **inner, Error *error) {
    *inner = NULL;
    if (entry->size > ARCHIVE_BYTE_LIMIT) {
        error_format(error, PAST_BYTES);
        return UNPACK_REFUSED;
    }
    Spool spool = open_spool(scratch);
    bool poured = !spool.fault && pour(entry, spill, &spool, error);
    if (poured && !spool.fault && spool.signatures <= allowance->entries) {
        *inner = adopt(spool.descriptor, error);
        if (*inner && !charge(*inner, allowance, error)) {
            archive_close(*inner);
            *inner = NULL;
        }
        return *inner ? UNPACK_DONE : UNPACK_REFUSED;
    }
    if (spool.descriptor >= 0) {
        close(spool.descriptor);
    }
    if (spool.fault) {
        error_format(error, "no working copy could be made: %s", strerror(spool.fault));
        return UNPACK_FAULT;
    }
    if (poured) {
        error_format(error, PAST_ENTRIES);
    }
    return poured ? UNPACK_REFUSED : UNPACK_UNREAD;
}
