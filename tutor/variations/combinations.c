#include "tutor/variations/combinations.h"

#include <stdlib.h>
#include <string.h>

#include "support/buffer.h"

size_t combinations_find(const Combinations *combinations, const char *setting) {
    size_t axis = 0, length = strcspn(setting, "=") + 1;
    while (axis < combinations->count &&
           strncmp(combinations->axes[axis].settings[0], setting, length) != 0) {
        axis++;
    }
    return axis;
}

bool combinations_add(Combinations *combinations, const char *setting, Error *error) {
    int length = (int)strcspn(setting, "=");
    if (length == 0 || !setting[length]) {
        return ERROR_SET(error, "a setting is written NAME=VALUE, and not '%s'", setting);
    }
    size_t place = combinations_find(combinations, setting);
    if (place == COMBINATIONS_AXIS_LIMIT) {
        return ERROR_SET(error, "at most %d params can be combined", COMBINATIONS_AXIS_LIMIT);
    }
    Axis *axis = &combinations->axes[place];
    for (size_t i = 0; i < axis->count; i++) {
        if (strcmp(axis->settings[i], setting) == 0) {
            return true;
        }
    }
    if (axis->count == COMBINATIONS_VALUE_LIMIT) {
        return ERROR_SET(error, "%.*s has more than the limit of %d values", length, setting,
                         COMBINATIONS_VALUE_LIMIT);
    }
    char *copy = strdup(setting);
    char **grown = copy ? realloc((void *)axis->settings, (axis->count + 1) * sizeof *grown) : NULL;
    if (!grown) {
        free(copy);
        return ERROR_SET(error, "out of memory");
    }
    axis->settings = grown;
    axis->settings[axis->count++] = copy;
    combinations->count += place == combinations->count;
    return true;
}

bool combinations_add_list(Combinations *combinations, const char *list, Error *error) {
    int name = (int)strcspn(list, "=");
    const char *separator = strchr(list + name, ';') ? ";" : ",";
    bool added = true, any = false;
    for (const char *at = list + name; added && name && *at;) {
        const char *start = at + 1 + strspn(at + 1, " ");
        at = start + strcspn(start, separator);
        int length = (int)(at - start);
        while (length > 0 && start[length - 1] == ' ') {
            length--;
        }
        if (length > 0) {
            Buffer setting = {0};
            buffer_format(&setting, "%.*s=%.*s", name, list, length, start);
            added = any = combinations_add(combinations, buffer_text(&setting), error);
            buffer_free(&setting);
        }
    }
    return added &&
           (any || ERROR_SET(error, "values to try are written NAME=V1,V2, and not '%s'", list));
}

bool combinations_add_recordings(Combinations *combinations, const Recordings *recordings,
                                 Error *error) {
    for (size_t i = 0; i < recordings->count; i++) {
        for (size_t k = 0; k < recordings->items[i].setting_count; k++) {
            if (!combinations_add(combinations, recordings->items[i].settings[k], error)) {
                return false;
            }
        }
    }
    return true;
}

void combinations_remove(Combinations *combinations, size_t axis) {
    Axis *axes = combinations->axes;
    for (size_t i = 0; i < axes[axis].count; i++) {
        free(axes[axis].settings[i]);
    }
    free((void *)axes[axis].settings);
    memmove(axes + axis, axes + axis + 1, (--combinations->count - axis) * sizeof *axes);
    axes[combinations->count] = (Axis){0};
}

uint64_t combinations_count(const Combinations *combinations) {
    uint64_t total = 1;
    for (size_t i = 0; i < combinations->count; i++) {
        uint64_t count = combinations->axes[i].count;
        total = total <= UINT64_MAX / count ? total * count : 0;
    }
    return total;
}

void combinations_at(const Combinations *combinations, uint64_t number, const char **settings) {
    for (size_t i = combinations->count; i > 0; i--) {
        const Axis *axis = &combinations->axes[i - 1];
        settings[i - 1] = axis->settings[number % axis->count];
        number /= axis->count;
    }
}

/* SplitMix64. */
static uint64_t next_random(uint64_t *state) {
    uint64_t bits = *state += UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return bits ^ bits >> 31;
}

/* Each draw counts among the numbers that are not yet taken. */
void combinations_sample(uint64_t total, uint64_t seed, uint64_t *numbers, size_t count) {
    for (size_t taken = 0; taken < count; taken++) {
        uint64_t number = next_random(&seed) % (total - taken);
        size_t place = 0;
        for (; place < taken && numbers[place] <= number; place++) {
            number++;
        }
        memmove(numbers + place + 1, numbers + place, (taken - place) * sizeof *numbers);
        numbers[place] = number;
    }
}

void combinations_free(Combinations *combinations) {
    while (combinations->count > 0) {
        combinations_remove(combinations, combinations->count - 1);
    }
}
