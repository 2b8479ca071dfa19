#include "grader/course.h"

#include <stdlib.h>
#include <string.h>

#include "grader/native/native.h"
#include "support/text.h"

typedef struct {
    Course *course;
    const char *only;
} Opening;

static void *allocate(lua_State *lua, size_t count, size_t size) {
    void *block = calloc(count + 1, size);
    if (!block) {
        native_fault(lua, "out of memory");
    }
    return block;
}

/* Pops a string. Words are made safe to show; a path must stay as it is. */
static char *take_string(lua_State *lua, bool words) {
    Bytes bytes = native_bytes(lua, -1);
    Buffer copy = {0};
    if (words) {
        text_add_safe(&copy, bytes.data, bytes.size);
    } else {
        buffer_add(&copy, bytes.data, bytes.size);
    }
    char *text = buffer_take(&copy);
    if (!text) {
        native_fault(lua, "out of memory");
    }
    lua_pop(lua, 1);
    return text;
}

static char *words_of(lua_State *lua, const char *field) {
    lua_getfield(lua, -1, field);
    return take_string(lua, true);
}

static char *path_of(lua_State *lua, const char *field) {
    lua_getfield(lua, -1, field);
    return take_string(lua, false);
}

/* Pushes a field that is a list, and gives its length. */
static size_t push_list(lua_State *lua, const char *field) {
    lua_getfield(lua, -1, field);
    return lua_rawlen(lua, -1);
}

static void read_words(lua_State *lua, const char *field, char ***list, size_t *count) {
    size_t length = push_list(lua, field);
    *list = allocate(lua, length, sizeof(char *));
    for (; *count < length; ++*count) {
        lua_rawgeti(lua, -1, (lua_Integer)*count + 1);
        (*list)[*count] = take_string(lua, true);
    }
    lua_pop(lua, 1);
}

static void read_exercise(lua_State *lua, Exercise *exercise) {
    exercise->id = words_of(lua, "id");
    exercise->folder = path_of(lua, "folder");
    exercise->starter = path_of(lua, "starter");
    exercise->solution = path_of(lua, "solution");
    exercise->reference = path_of(lua, "reference");
    exercise->title = words_of(lua, "title");
    exercise->task = words_of(lua, "task");
    exercise->points = native_get_number(lua, -1, "points");
    read_words(lua, "hints", &exercise->hints, &exercise->hint_count);
    read_words(lua, "forbidden_words", &exercise->forbidden, &exercise->forbidden_count);
}

static void read_step(lua_State *lua, Course *course, const Unit *unit) {
    Step *step = &course->steps[course->step_count++];
    if (native_get_flag(lua, -1, "lesson")) {
        Lesson *lesson = &course->lessons[course->lesson_count++];
        step->lesson = lesson;
        lesson->unit = unit;
        lesson->id = words_of(lua, "id");
        lesson->title = words_of(lua, "title");
        lesson->path = path_of(lua, "path");
    } else {
        Exercise *exercise = &course->exercises[course->exercise_count++];
        step->exercise = exercise;
        exercise->unit = unit;
        read_exercise(lua, exercise);
    }
}

static void read_course(lua_State *lua, void *data) {
    Course *course = ((Opening *)data)->course;
    size_t steps = (size_t)native_get_number(lua, 1, "step_count");
    course->title = words_of(lua, "title");
    course->packed = native_get_flag(lua, 1, "packed");
    course->steps = allocate(lua, steps, sizeof(Step));
    course->lessons = allocate(lua, steps, sizeof(Lesson));
    course->exercises = allocate(lua, steps, sizeof(Exercise));
    size_t units = push_list(lua, "units");
    course->units = allocate(lua, units, sizeof(Unit));
    for (size_t i = 1; i <= units; i++) {
        Unit *unit = &course->units[course->unit_count++];
        lua_rawgeti(lua, -1, (lua_Integer)i);
        unit->id = words_of(lua, "id");
        unit->folder = path_of(lua, "folder");
        unit->title = words_of(lua, "title");
        for (size_t j = 1, count = push_list(lua, "steps"); j <= count; j++) {
            lua_rawgeti(lua, -1, (lua_Integer)j);
            read_step(lua, course, unit);
            lua_pop(lua, 1);
        }
        lua_pop(lua, 2);
    }
}

static void describe_opening(lua_State *lua, void *data) {
    const Opening *opening = data;
    native_set_text(lua, "root", opening->course->root);
    native_set_text(lua, "only", opening->only);
}

bool course_open(const char *root, const char *only, Course *course, Error *error) {
    *course = (Course){.root = course_locate(root, error)};
    Host *host = course->root ? native_host_create(NULL, error) : NULL;
    bool opened = host && native_call(host, "grader.course", "open", describe_opening, read_course,
                                      &(Opening){course, only}, error);
    host_free(host);
    if (!opened) {
        course_close(course);
    }
    return opened;
}

static void free_words(char **list, size_t count) {
    for (size_t i = 0; i < count; i++) {
        free(list[i]);
    }
    free(list);
}

void course_close(Course *course) {
    for (Unit *unit = course->units; unit && unit < course->units + course->unit_count; unit++) {
        free(unit->id);
        free(unit->folder);
        free(unit->title);
    }
    for (size_t i = 0; i < course->lesson_count; i++) {
        free(course->lessons[i].id);
        free(course->lessons[i].title);
        free(course->lessons[i].path);
    }
    for (size_t i = 0; i < course->exercise_count; i++) {
        Exercise *exercise = &course->exercises[i];
        char *const texts[] = {exercise->id,       exercise->folder,    exercise->starter,
                               exercise->solution, exercise->reference, exercise->title,
                               exercise->task};
        for (size_t j = 0; j < sizeof texts / sizeof *texts; j++) {
            free(texts[j]);
        }
        free_words(exercise->hints, exercise->hint_count);
        free_words(exercise->forbidden, exercise->forbidden_count);
    }
    free(course->units);
    free(course->lessons);
    free(course->exercises);
    free(course->steps);
    free(course->root);
    free(course->title);
    *course = (Course){0};
}

const Exercise *course_find(const Course *course, const char *id) {
    for (size_t i = 0; i < course->exercise_count; i++) {
        if (strcmp(course->exercises[i].id, id) == 0) {
            return &course->exercises[i];
        }
    }
    return NULL;
}
