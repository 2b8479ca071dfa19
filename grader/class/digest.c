/* SHA-256 through libmd, cut to 128 bits. */
#include "grader/class/digest.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "support/file.h"

Digester digest_begin(void) {
    Digester digester;
    SHA256Init(&digester.state);
    return digester;
}

void digest_add(Digester *digester, const void *bytes, size_t size) {
    uint8_t count[8];
    for (size_t i = 0; i < sizeof count; i++) {
        count[i] = (uint8_t)((uint64_t)size >> (8 * i));
    }
    SHA256Update(&digester->state, count, sizeof count);
    SHA256Update(&digester->state, bytes, size);
}

void digest_add_text(Digester *digester, const char *text) {
    digest_add(digester, text, strlen(text));
}

bool digest_add_folder(Digester *digester, const char *folder, Error *error) {
    FileList list;
    bool read = file_list(folder, &list, error);
    for (size_t i = 0; read && i < list.count; i++) {
        const char *name = list.names[i];
        char *path = file_join(folder, name);
        bool backup = name[strlen(name) - 1] == '~';
        read = path || ERROR_SET(error, "out of memory");
        if (read && !backup && !file_is_folder(path)) {
            Buffer bytes = {0};
            read = file_read(path, SIZE_MAX, &bytes, error);
            digest_add_text(digester, name);
            digest_add(digester, buffer_text(&bytes), bytes.size);
            buffer_free(&bytes);
        }
        free(path);
    }
    file_list_free(&list);
    return read;
}

Digest digest_end(Digester *digester) {
    char whole[SHA256_DIGEST_STRING_LENGTH];
    Digest digest = {{0}};
    memcpy(digest.text, SHA256End(&digester->state, whole), DIGEST_LENGTH);
    return digest;
}
