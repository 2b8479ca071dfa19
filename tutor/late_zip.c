/* Stands in for libzip, and loads it at the first call. It brings OpenSSL with it, which would slow
 * the start of every command for the sake of the few that meet a zip. A libzip function that is
 * missing from this list still works, as the linker then adds the library in the usual way. */
#include <dlfcn.h>
#include <stdio.h>
#include <unistd.h>
#include <zip.h>

#include "support/symbol.h"
#include "tutor/options.h"

/* As the system's loader would, this ends the program if the library is not there: a zip that
 * seemed unreadable could cost a student their mark. */
static void find(const char *name, void *function) {
    void *library = dlopen("libzip.so.4", RTLD_LAZY | RTLD_NOLOAD);
    library = library ? library : dlopen("libzip.so.5", RTLD_LAZY | RTLD_NOLOAD);
    library = library ? library : dlopen("libzip.so.5", RTLD_LAZY);
    library = library ? library : dlopen("libzip.so.4", RTLD_LAZY);
    if (!library || !symbol_find(library, name, function)) {
        fprintf(stderr, "monge: zip files need libzip, which did not load: %s\n", dlerror());
        _exit(EXIT_FAULT);
    }
}

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are parts of declarations. */
#define STAND_IN(result, name, parameters, call)                                                   \
    result name parameters {                                                                       \
        result(*real) parameters;                                                                  \
        find(#name, &real);                                                                        \
        call;                                                                                      \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

/* clang-format off */
STAND_IN(zip_t *, zip_open, (const char *a, int b, int *c), return real(a, b, c))
STAND_IN(zip_t *, zip_fdopen, (int a, int b, int *c), return real(a, b, c))
STAND_IN(int, zip_close, (zip_t *a), return real(a))
STAND_IN(void, zip_discard, (zip_t *a), real(a))
STAND_IN(const char *, zip_strerror, (zip_t *a), return real(a))
STAND_IN(void, zip_error_init_with_code, (zip_error_t *a, int b), real(a, b))
STAND_IN(const char *, zip_error_strerror, (zip_error_t *a), return real(a))
STAND_IN(void, zip_error_fini, (zip_error_t *a), real(a))
STAND_IN(zip_int64_t, zip_get_num_entries, (zip_t *a, zip_flags_t b), return real(a, b))
STAND_IN(void, zip_stat_init, (zip_stat_t *a), real(a))
STAND_IN(int, zip_stat_index, (zip_t *a, zip_uint64_t b, zip_flags_t c, zip_stat_t *d),
         return real(a, b, c, d))
STAND_IN(int, zip_file_get_external_attributes,
         (zip_t *a, zip_uint64_t b, zip_flags_t c, zip_uint8_t *d, zip_uint32_t *e),
         return real(a, b, c, d, e))
STAND_IN(zip_file_t *, zip_fopen_index, (zip_t *a, zip_uint64_t b, zip_flags_t c),
         return real(a, b, c))
STAND_IN(zip_int64_t, zip_fread, (zip_file_t *a, void *b, zip_uint64_t c), return real(a, b, c))
STAND_IN(const char *, zip_file_strerror, (zip_file_t *a), return real(a))
STAND_IN(int, zip_fclose, (zip_file_t *a), return real(a))
STAND_IN(zip_source_t *, zip_source_buffer, (zip_t *a, const void *b, zip_uint64_t c, int d),
         return real(a, b, c, d))
STAND_IN(void, zip_source_free, (zip_source_t *a), real(a))
STAND_IN(zip_int64_t, zip_file_add, (zip_t *a, const char *b, zip_source_t *c, zip_flags_t d),
         return real(a, b, c, d))
STAND_IN(int, zip_file_set_mtime, (zip_t *a, zip_uint64_t b, time_t c, zip_flags_t d),
         return real(a, b, c, d))
STAND_IN(int, zip_file_set_external_attributes,
         (zip_t *a, zip_uint64_t b, zip_flags_t c, zip_uint8_t d, zip_uint32_t e),
         return real(a, b, c, d, e))
/* clang-format on */
