#include "tutor/shell/text/markdown.h"

#include <md4c.h>
#include <stdio.h>
#include <string.h>

#include "tutor/shell/text/entity.h"
#include "tutor/shell/text/listing.h"
#include "tutor/shell/text/table.h"

enum { DEPTH_LIMIT = 8, LONGEST_UNBROKEN_CODE = 24 };

/* A quote or a list, which puts something in front of each row inside it. */
typedef struct {
    MD_BLOCKTYPE type;
    unsigned number; /* of the next item */
    char mark[16];
    int width;
    bool fresh; /* the item's mark has not been shown yet */
} Container;

typedef struct {
    Page *page;
    int width;
    const Illustrator *illustrator;
    Page words;  /* of the block being read */
    Buffer code; /* of the code block being read */
    Table table;
    Container containers[DEPTH_LIMIT];
    int depth; /* may pass the limit: deeper containers are not indented */
    int strong, emphasis, links, code_spans;
    Look block_look;
    bool in_code, in_table, gap_due;
} Setter;

/* Adds one row: what the containers put in front. With `marks`, new items show theirs. */
static void add_lead(Setter *setter, Page *leads, bool marks) {
    for (int i = 0; i < setter->depth && i < DEPTH_LIMIT; i++) {
        Container *container = &setter->containers[i];
        if (container->type == MD_BLOCK_QUOTE) {
            page_add(leads, INK_ORANGE, "▌ ");
        } else if (marks && container->fresh) {
            page_add(leads, INK_BLUE, container->mark);
            container->fresh = false;
        } else {
            page_repeat(leads, INK_PLAIN, " ", container->width);
        }
    }
    page_add(leads, INK_PLAIN, "\n");
}

static int room(const Setter *setter) {
    int width = setter->width;
    for (int i = 0; i < setter->depth && i < DEPTH_LIMIT; i++) {
        width -= setter->containers[i].width;
    }
    return width > 1 ? width : 1;
}

static void add_row(Setter *setter, Row row, bool marks) {
    Page lead = {.ascii = setter->page->ascii};
    add_lead(setter, &lead, marks);
    page_add_row(setter->page, page_row(&lead, 0));
    page_add_row(setter->page, row);
    page_add(setter->page, INK_PLAIN, "\n");
    page_clear(&lead);
}

static void settle_gap(Setter *setter) {
    if (setter->gap_due) {
        add_row(setter, (Row){0}, false);
        setter->gap_due = false;
    }
}

/* Moves finished rows to the page. */
static void add_block(Setter *setter, Page *block) {
    for (int i = 0; i < page_height(block); i++) {
        settle_gap(setter);
        add_row(setter, page_row(block, i), true);
    }
    page_clear(block);
}

static void flush_words(Setter *setter) {
    Page block = {.ascii = setter->page->ascii};
    page_pour(&block, &setter->words, INK_PLAIN, "", room(setter));
    add_block(setter, &block);
}

static void add_rule(Setter *setter, Look look, int width) {
    Page rule = {.ascii = setter->page->ascii};
    page_repeat(&rule, look, "─", width < room(setter) ? width : room(setter));
    add_block(setter, &rule);
}

static void add_code(Setter *setter, const MD_ATTRIBUTE *language) {
    Page lines = {.ascii = setter->page->ascii}, block = lines, leads = lines;
    bool lua = language->size == 3 && memcmp(language->text, "lua", 3) == 0;
    if (lua) {
        listing_highlight(&lines, buffer_text(&setter->code));
        page_add(&leads, INK_FAINT, "│ \n┆     ");
    } else {
        page_add(&lines, INK_PLAIN, buffer_text(&setter->code));
        int spare = room(setter) - page_width(&lines);
        page_repeat(&leads, INK_PLAIN, " ", spare < 4 ? spare : 4);
    }
    for (int i = 0; i < page_height(&lines); i++) {
        page_wrap(&block, page_row(&lines, i), page_row(&leads, 0), page_row(&leads, 1),
                  lua ? room(setter) : INT32_MAX);
    }
    add_block(setter, &block);
    page_clear(&lines);
    page_clear(&leads);
    buffer_free(&setter->code);
}

static void open_container(Setter *setter, MD_BLOCKTYPE type, unsigned number) {
    settle_gap(setter);
    if (setter->depth < DEPTH_LIMIT) {
        setter->containers[setter->depth] = (Container){.type = type, .number = number, .width = 2};
    }
    setter->depth++;
}

static void open_item(Setter *setter) {
    if (setter->depth < 1 || setter->depth > DEPTH_LIMIT) {
        return;
    }
    Container *list = &setter->containers[setter->depth - 1];
    list->fresh = true;
    if (list->type == MD_BLOCK_OL) {
        list->width = snprintf(list->mark, sizeof list->mark, "%u. ", list->number++);
    } else {
        snprintf(list->mark, sizeof list->mark, "• ");
    }
}

static int enter_block(MD_BLOCKTYPE type, void *detail, void *context) {
    Setter *setter = context;
    Table *table = &setter->table;
    flush_words(setter);
    switch (type) {
    case MD_BLOCK_QUOTE:
    case MD_BLOCK_UL:
        open_container(setter, type, 0);
        break;
    case MD_BLOCK_OL:
        open_container(setter, type, ((MD_BLOCK_OL_DETAIL *)detail)->start);
        break;
    case MD_BLOCK_LI:
        open_item(setter);
        break;
    case MD_BLOCK_H:
        setter->block_look = ((MD_BLOCK_H_DETAIL *)detail)->level < 3 ? LOOK_ACCENT : LOOK_BOLD;
        break;
    case MD_BLOCK_CODE:
        setter->in_code = true;
        break;
    case MD_BLOCK_TABLE:
        setter->in_table = true;
        table->columns = 0;
        break;
    case MD_BLOCK_TH:
        setter->block_look = LOOK_BOLD;
        if (table->columns < TABLE_COLUMN_LIMIT) {
            table->right[table->columns++] =
                ((MD_BLOCK_TD_DETAIL *)detail)->align == MD_ALIGN_RIGHT;
        }
        break;
    default:
        break;
    }
    return 0;
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *context) {
    Setter *setter = context;
    setter->block_look = INK_PLAIN;
    if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) {
        page_add_row(&setter->table.cells, page_row(&setter->words, 0));
        page_add(&setter->table.cells, INK_PLAIN, "\n");
        page_clear(&setter->words);
        return 0;
    }
    int width = page_width(&setter->words);
    Page block = {.ascii = setter->page->ascii};
    flush_words(setter);
    switch (type) {
    case MD_BLOCK_UL:
    case MD_BLOCK_OL:
    case MD_BLOCK_QUOTE:
        if (--setter->depth > 0 && type != MD_BLOCK_QUOTE) {
            return 0;
        }
        break;
    case MD_BLOCK_H:
        if (((MD_BLOCK_H_DETAIL *)detail)->level == 1) {
            add_rule(setter, INK_BLUE, width);
        }
        break;
    case MD_BLOCK_HR:
        add_rule(setter, INK_FAINT, setter->width);
        break;
    case MD_BLOCK_CODE:
        add_code(setter, &((MD_BLOCK_CODE_DETAIL *)detail)->lang);
        setter->in_code = false;
        break;
    case MD_BLOCK_TABLE:
        table_add(&block, &setter->table, room(setter));
        add_block(setter, &block);
        page_clear(&setter->table.cells);
        setter->in_table = false;
        break;
    case MD_BLOCK_P:
        break;
    default:
        return 0;
    }
    setter->gap_due = true;
    return 0;
}

static void count_span(Setter *setter, MD_SPANTYPE type, int change) {
    setter->strong += type == MD_SPAN_STRONG ? change : 0;
    setter->emphasis += type == MD_SPAN_EM ? change : 0;
    setter->links += type == MD_SPAN_A ? change : 0;
    setter->code_spans += type == MD_SPAN_CODE ? change : 0;
}

static int enter_span(MD_SPANTYPE type, void *detail, void *context) {
    (void)detail;
    Setter *setter = context;
    count_span(setter, type, 1);
    if (type == MD_SPAN_IMG && !setter->in_table) {
        flush_words(setter);
        setter->block_look = LOOK_ITALIC;
    }
    return 0;
}

/* The words read since the figure began are its caption, which goes centred below it. */
static void add_figure(Setter *setter, const MD_ATTRIBUTE *source) {
    Page block = {.ascii = setter->page->ascii}, caption = block;
    int width = room(setter);
    if (setter->illustrator) {
        Buffer name = {0};
        buffer_add(&name, source->text, source->size);
        setter->illustrator->add(setter->illustrator->context, &block, buffer_text(&name), width);
        buffer_free(&name);
    }
    page_pour(&caption, &setter->words, INK_PLAIN, "", width - width / 8);
    for (int i = 0; i < page_height(&caption); i++) {
        page_repeat(&block, INK_PLAIN, " ", (width - row_width(page_row(&caption, i))) / 2);
        page_add_row(&block, page_row(&caption, i));
        page_add(&block, INK_PLAIN, "\n");
    }
    page_clear(&caption);
    add_block(setter, &block);
    setter->block_look = INK_PLAIN;
}

static int leave_span(MD_SPANTYPE type, void *detail, void *context) {
    Setter *setter = context;
    count_span(setter, type, -1);
    if (type == MD_SPAN_IMG && !setter->in_table) {
        add_figure(setter, &((MD_SPAN_IMG_DETAIL *)detail)->src);
    } else if (type == MD_SPAN_A) {
        const MD_ATTRIBUTE *address = &((MD_SPAN_A_DETAIL *)detail)->href;
        if (address->size && memmem(address->text, address->size, "://", 3)) {
            page_format(&setter->words, INK_FAINT, " (%.*s)", (int)address->size, address->text);
        }
    }
    return 0;
}

static Look present_look(const Setter *setter, size_t size) {
    Look look = setter->block_look | (setter->strong ? LOOK_BOLD : 0) |
                (setter->emphasis ? LOOK_ITALIC : 0) | (setter->links ? LOOK_UNDERLINE : 0);
    if (setter->code_spans) {
        look = (look & ~LOOK_INK) | INK_SKY | (size <= LONGEST_UNBROKEN_CODE ? LOOK_JOINED : 0);
    }
    return look;
}

static int add_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *context) {
    Setter *setter = context;
    Look look = present_look(setter, size);
    if (setter->in_code) {
        buffer_add(&setter->code, text, size);
    } else if (type == MD_TEXT_SOFTBR) {
        page_add(&setter->words, look, page_height(&setter->words) ? " " : "");
    } else if (type == MD_TEXT_ENTITY) {
        Buffer decoded = {0};
        entity_decode(&decoded, text, size);
        page_add(&setter->words, look, buffer_text(&decoded));
        buffer_free(&decoded);
    } else {
        page_add_bytes(&setter->words, look, text, size);
    }
    return 0;
}

void markdown_add(Page *page, const char *markdown, int width, const Illustrator *illustrator) {
    Setter setter = {
        .page = page, .width = width, .illustrator = illustrator, .words.ascii = page->ascii};
    MD_PARSER parser = {.flags = MD_FLAG_TABLES | MD_FLAG_NOHTML,
                        .enter_block = enter_block,
                        .leave_block = leave_block,
                        .enter_span = enter_span,
                        .leave_span = leave_span,
                        .text = add_text};
    md_parse(markdown, (MD_SIZE)strlen(markdown), &parser, &setter);
    page_clear(&setter.words);
    page_clear(&setter.table.cells);
    buffer_free(&setter.code);
}
