/* A side pane that walks the tree of splits, and marks the chosen part and its frame. The tree
 * stays in the script's process, where script/lua/split_tree.lua writes the lines for it. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "tutor/shell/studio/studio.h"

enum { DEEPEST = 64, FARTHEST = 1000000, PAGE = 10 };

typedef struct {
    Studio *studio;
    int path[DEEPEST]; /* how many branches are passed over at each level */
    int depth;         /* the level of the chosen one */
    int rows;          /* that were asked for; 0 when the lines are out of date */
    unsigned arrivals; /* of the run that they are about */
    bool waiting;
    Buffer lines;
} Parts;

static int rows(Studio *studio, void *state, int width, bool focused) {
    Parts *parts = state;
    (void)studio;
    (void)width;
    parts->rows = focused ? parts->rows : 0;
    return focused ? INT32_MAX : 0;
}

/* The script has cut the path down to what exists. */
static const char *take_path(Parts *parts, const char *text) {
    int levels = 0;
    for (char *end = NULL; levels < DEEPEST && *text >= '0' && *text <= '9'; text = end) {
        long number = strtol(text, &end, 10);
        parts->path[levels++] = (int)MAX(0, MIN(number - 1, FARTHEST));
        end += *end == ' ';
    }
    parts->depth = MAX(0, levels - 1);
    return text + (*text == '\n');
}

static void receive(void *context, LiveReport *report) {
    Parts *parts = context;
    Studio *studio = parts->studio;
    parts->waiting = false;
    if (parts->rows == 0) {
        return; /* A key has moved on since it was asked. */
    }
    buffer_truncate(&parts->lines, 0);
    buffer_add_text(&parts->lines, report->kind == OUTCOME_DONE
                                       ? take_path(parts, buffer_text(&report->printed))
                                       : buffer_text(&report->problem));
    studio_mark(studio, &report->made);
}

static void ask(Studio *studio, Parts *parts, int height) {
    bool newer = parts->arrivals != studio->runner.arrivals;
    if (studio->runner.running || (!newer && (parts->waiting || parts->rows == height))) {
        return;
    }
    Buffer text = {0};
    buffer_format(&text, "%d", MAX(1, height - 1));
    for (int level = 0; level <= parts->depth; level++) {
        buffer_format(&text, " %d", parts->path[level] + 1);
    }
    parts->studio = studio;
    parts->rows = height;
    parts->arrivals = studio->runner.arrivals;
    parts->waiting = true;
    runner_send(&studio->runner, "split_tree", buffer_text(&text), receive, parts);
    buffer_free(&text);
}

static void paint(Studio *studio, void *state, Area area, bool focused) {
    Parts *parts = state;
    Tutor *tutor = studio->screen.tutor;
    Page page = {.ascii = tutor->ascii};
    if (focused) {
        ask(studio, parts, area.height);
    }
    for (const char *line = buffer_text(&parts->lines); *line;) {
        size_t size = strcspn(line, "\n");
        size += line[size] == '\n';
        page_add_bytes(&page,
                       line == parts->lines.data ? INK_FAINT
                       : *line == '>'            ? LOOK_BOLD
                                                 : INK_PLAIN,
                       line, size);
        line += size;
    }
    if (!parts->lines.size && !parts->waiting) {
        page_say(&page, INK_FAINT, "Draw the pieces of a split, and their tree shows here.",
                 area.width);
    }
    for (int i = 0; i < MIN(page_height(&page), area.height); i++) {
        terminal_paint(tutor->terminal, area.left, area.top + i, area.width, page_row(&page, i), 0);
    }
    page_clear(&page);
}

static bool take(Studio *studio, void *state, const Input *input, Command command) {
    Parts *parts = state;
    int step = command == COMMAND_DOWN || input->key == PRESS_WHEEL_DOWN ? 1
               : command == COMMAND_UP || input->key == PRESS_WHEEL_UP   ? -1
               : command == COMMAND_PAGE_DOWN                            ? PAGE
               : command == COMMAND_PAGE_UP                              ? -PAGE
                                                                         : 0;
    (void)studio;
    if (step) {
        parts->path[parts->depth] = MAX(0, MIN(parts->path[parts->depth] + step, FARTHEST));
    } else if (command == COMMAND_INCREASE && parts->depth + 1 < DEEPEST) {
        parts->path[++parts->depth] = 0;
    } else if (command == COMMAND_DECREASE) {
        parts->depth = MAX(0, parts->depth - 1);
    } else {
        return false;
    }
    parts->rows = 0;
    return true;
}

static void release(void *state) {
    buffer_free(&((Parts *)state)->lines);
}

const SidePane PARTS_PANE = {.title = "Parts",
                             .size = sizeof(Parts),
                             .command = COMMAND_PARTS,
                             .keys = KEYS_PARTS,
                             .rows = rows,
                             .paint = paint,
                             .take = take,
                             .release = release};
