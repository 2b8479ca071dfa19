/* Stand-ins for libzip. */
#include <zip.h>

#include "support/late.h"

static const char *const LIBRARY_FILES[] = {"libzip.so.4", "libzip.so.5", NULL};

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
