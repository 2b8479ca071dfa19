#include "script/worker/numerals.h"

#include <stdio.h>

#ifdef __GLIBC__

#include <printf.h>

enum { INTEGER_STEPS = 45, FLOAT_STEPS = 55 };

/* What a handler returns to leave the number, and the kind of its argument, to the library. */
enum { NOT_PRINTED = -2, NOT_DESCRIBED = -1 };

static int64_t *account;

static int charge(FILE *stream, const struct printf_info *info, const void *const *arguments) {
    (void)stream;
    (void)arguments;
    *account += info->spec == 'd' ? INTEGER_STEPS : FLOAT_STEPS;
    return NOT_PRINTED;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the library fixes the type. */
static int describe(const struct printf_info *info, size_t count, int *types, int *sizes) {
    (void)info;
    (void)count;
    (void)types;
    (void)sizes;
    return NOT_DESCRIBED;
}

void numerals_charge_to(int64_t *work) {
    account = work;
    register_printf_specifier('d', charge, describe);
    register_printf_specifier('g', charge, describe);
}

#else

void numerals_charge_to(int64_t *work) {
    (void)work;
}

#endif
