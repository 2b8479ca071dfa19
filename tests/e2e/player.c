/* Plays a terminal of 80 by 24 on a pseudo-terminal, and decodes the pictures that it is sent.
 *
 *     player KIND PAPER COMMAND STEP...
 *
 * KIND is one of KINDS, and PAPER is its background as RRGGBB. A step is a letter and some text:
 *
 *     +TEXT  waits until the screen has TEXT      -TEXT  waits until it has not
 *     >KEYS  types                                =N     makes the terminal N columns wide
 *     h      holds answers back                   a      sends them, a byte at a time
 *     p      prints the screen                    c      clicks on the last red cell
 *
 * Of the cells under a picture, those of paper read `, of red ink % and of other ink @. The last
 * line names the protocol in use. Text under a picture, or a picture that is scrolled, is a
 * failure. */
#include <fcntl.h>
#include <png.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

enum { ROWS = 24, MOST_COLUMNS = 120, WIDE = 9, TALL = 17, PATIENCE = 30, ROOM = 1 << 22 };

static const struct {
    const char *name, *attributes, *version;
} KINDS[] = {{"sixel", "63;4;6", "XTerm(379)"}, {"kitty", "62;", "kitty(0.35)"},
             {"iterm2", "62;4", "iTerm2 3.5"},  {"plain", "1;2", NULL},
             {"tmux", "1;2;4", "tmux 3.4"},     {"mute", NULL, NULL}};

typedef struct {
    char text, picture;
    long id; /* of kitty's picture, which text does not erase */
} Cell;

typedef struct {
    int master, kind, columns, x, y, saved_x, saved_y, registers;
    long paper, id, across, down;
    bool holding;
    const char *protocol;
    char last, answers[4096], bytes[ROOM], digits[ROOM];
    size_t size;
    Cell cells[ROWS][MOST_COLUMNS];
} Player;

static void require(bool truth, const char *what) {
    if (!truth) {
        fprintf(stderr, "player: %s\n", what);
        exit(1);
    }
}

static void answer(Player *player, const char *start, const char *middle, const char *end) {
    size_t size = strlen(player->answers);
    if (middle && KINDS[player->kind].attributes) {
        snprintf(player->answers + size, sizeof player->answers - size, "%s%s%s", start, middle,
                 end);
    }
}

static void erase(Player *player, int y, long from, long to) {
    for (long x = from; x < to && x < MOST_COLUMNS; x++) {
        Cell *cell = &player->cells[y][x];
        *cell = cell->id ? (Cell){' ', cell->picture, cell->id} : (Cell){.text = ' '};
    }
}

static void put(Player *player, char character) {
    if (player->x < player->columns) {
        erase(player, player->y, player->x, player->x + 1);
        player->cells[player->y][player->x++].text = player->last = character;
    }
}

static void plot(Player *player, long x, long y, const long rgb[3]) {
    long column = player->x + x / WIDE, row = player->y + y / TALL, distance = 0;
    require(row < ROWS - 1 && column < MOST_COLUMNS, "a picture leaves the screen");
    for (int i = 0; i < 3; i++) {
        distance += labs(rgb[i] - (player->paper >> (16 - 8 * i) & 255));
    }
    Cell *cell = &player->cells[row][column];
    require(cell->text == ' ', "a picture covers text");
    if (rgb[0] > rgb[1] + 60 && rgb[0] > rgb[2] + 100) {
        cell->picture = '%';
    } else if (distance > 200 && cell->picture != '%') {
        cell->picture = '@';
    } else if (distance < 16 && !cell->picture) {
        cell->picture = '`';
    }
    cell->id = player->id;
}

static void uncover(Player *player, long width, long height) {
    for (long i = 0; i < width * height && player->y + i / width < ROWS; i++) {
        player->cells[player->y + i / width][(player->x + i % width) % MOST_COLUMNS].picture = 0;
    }
}

static char *read_numbers(char *at, long numbers[5]) {
    memset(numbers, 0, 5 * sizeof *numbers);
    for (int i = 0; (*at >= '0' && *at <= '9') || *at == ';'; at++) {
        i += *at == ';' && i < 4;
        numbers[i] = *at == ';' ? 0 : 10 * numbers[i] + *at - '0';
    }
    return at;
}

static void play_sixel(Player *player, char *at) {
    long palette[256][3] = {{0}}, numbers[5], colour = 0, x = 0, y = 0, count = 1;
    player->protocol = "sixel";
    while (*at) {
        char sign = *at++;
        at = read_numbers(at, numbers);
        if (sign == '"') {
            uncover(player, numbers[2] / WIDE, (numbers[3] + TALL - 1) / TALL);
        } else if (sign == '#') {
            colour = numbers[0];
            require(colour < player->registers, "too many colours");
            for (int i = 0; numbers[1] == 2 && i < 3; i++) {
                palette[colour][i] = numbers[2 + i] * 255 / 100;
            }
        } else if (sign == '$' || sign == '-') {
            x = 0;
            y += sign == '-' ? 6 : 0;
        }
        for (long i = 0; sign > '?' && i < 6 * count; i++) {
            if ((sign - '?') >> i % 6 & 1) {
                plot(player, x + i / 6, y + i % 6, palette[colour]);
            }
        }
        x += sign >= '?' ? count : 0;
        count = sign == '!' ? numbers[0] : 1;
    }
}

static void play_png(Player *player, char *digits) {
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    size_t size = 0;
    for (size_t i = 0, bits = 0; digits[i] && digits[i] != '='; i++) {
        require(strchr(DIGITS, digits[i]), "not base 64");
        bits = bits << 6 | (size_t)(strchr(DIGITS, digits[i]) - DIGITS);
        if (i % 4) {
            digits[size++] = (char)(bits >> (6 - 2 * (i % 4)));
        }
    }
    png_image image = {.version = PNG_IMAGE_VERSION};
    require(png_image_begin_read_from_memory(&image, digits, size), "not a PNG");
    image.format = PNG_FORMAT_RGB;
    long width = image.width, height = image.height;
    unsigned char *pixels = calloc((size_t)(width * height), 3);
    require(pixels && png_image_finish_read(&image, NULL, pixels, 0, NULL), "a broken PNG");
    require(width == player->across * WIDE && height == player->down * TALL, "a stretched PNG");
    uncover(player, player->across, player->down);
    for (long i = 0; i < width * height; i++) {
        const unsigned char *pixel = pixels + 3 * i;
        plot(player, i % width, i / width, (long[]){pixel[0], pixel[1], pixel[2]});
    }
    free(pixels);
    *digits = '\0';
}

static long value(const char *text, const char *key) {
    const char *found = strstr(text, key);
    return found ? strtol(found + strlen(key), NULL, 10) : 0;
}

static void play_kitty(Player *player, char *text) {
    char *digits = text + strcspn(text, ";");
    digits += *digits != '\0';
    if (strstr(text, "a=q")) {
        require(player->kind != 4, "tmux takes that for a title");
        answer(player, "\x1b_Gi=31;", player->kind == 1 ? "OK" : NULL, "\x1b\\");
    } else if (strstr(text, "a=d")) {
        for (int i = 0; i < ROWS * MOST_COLUMNS; i++) {
            Cell *cell = &player->cells[i / MOST_COLUMNS][i % MOST_COLUMNS];
            *cell = cell->id == value(text, ",i=") ? (Cell){.text = cell->text} : *cell;
        }
    } else {
        require(strlen(digits) <= 4096 && strstr(text, "q=2"), "kitty would object");
        if (strstr(text, "a=T")) {
            player->protocol = "kitty";
            player->id = value(text, ",i=");
            player->across = value(text, ",c=");
            player->down = value(text, ",r=");
        }
        memcpy(player->digits + strlen(player->digits), digits, strlen(digits) + 1);
        if (!value(text, ",m=")) {
            play_png(player, player->digits);
        }
    }
}

static void play_string(Player *player, char *text) {
    char paper[32];
    if (*text == 'P') {
        play_sixel(player, text + strcspn(text, "q") + 1);
    } else if (*text == '_') {
        play_kitty(player, text);
    } else if (strncmp(text, "]1337;File=inline=1", 19) == 0) {
        player->protocol = "iterm2";
        player->across = value(text, "width=");
        player->down = value(text, "height=");
        play_png(player, text + strcspn(text, ":") + 1);
    } else if (strcmp(text, "]11;?") == 0) {
        snprintf(paper, sizeof paper, "%04lx/%04lx/%04lx", (player->paper >> 16) * 257,
                 (player->paper >> 8 & 255) * 257, (player->paper & 255) * 257);
        answer(player, "\x1b]11;rgb:", paper, "\a");
    }
}

static void play_question(Player *player, char lead, const long *numbers, char last) {
    if (last == 'c') {
        answer(player, "\x1b[?", KINDS[player->kind].attributes, "c");
    } else if (last == 'q' && lead == '>') {
        answer(player, "\x1bP>|", KINDS[player->kind].version, "\x1b\\");
    } else if (last == 't' && numbers[0] == 16) {
        answer(player, "\x1b[6;", "17;9", "t");
    } else if (last == 'S' && lead == '?') {
        player->registers = numbers[1] == 3 ? (int)numbers[2] : player->registers;
        const char *colours = player->registers == 16 ? "1;0;16" : "1;0;256";
        answer(player, "\x1b[?", numbers[0] == 1 ? colours : "2;0;400;400", "S");
    }
}

static void play_control(Player *player, const long *numbers, char last) {
    int count = numbers[0] ? (int)numbers[0] : 1;
    require(!*player->protocol || !strchr("LMPST@", last), "a picture is dragged along");
    player->x += last == 'C' ? count : last == 'D' ? -count : 0;
    player->y += last == 'B' ? count : last == 'A' ? -count : 0;
    player->x = last == 'G' ? count - 1 : last != 'H' ? player->x : (int)numbers[1] - !!numbers[1];
    player->y = last == 'H' || last == 'd' ? count - 1 : player->y;
    for (int i = 0; last == 'b' && i < count; i++) {
        put(player, player->last);
    }
    if (last == 'X') {
        erase(player, player->y, player->x, player->x + count);
    } else if (last == 'K' && numbers[0] == 1) {
        erase(player, player->y, 0, player->x + 1);
    } else if (last == 'K' || last == 'J') {
        erase(player, player->y, player->x, MOST_COLUMNS);
    }
    for (int y = numbers[0] ? 0 : player->y + 1; last == 'J' && y < ROWS; y++) {
        erase(player, y, 0, MOST_COLUMNS);
    }
}

/* These return where the next thing starts, or NULL if this one is not all here yet. */
static char *play_escape(Player *player, char *at) {
    if (*at == '[') {
        long numbers[5];
        char *end = read_numbers(at + 1 + (at[1] == '?' || at[1] == '>'), numbers);
        play_question(player, at[1], numbers, *end);
        if (*end && at[1] != '?') {
            play_control(player, numbers, *end);
        }
        return *end ? end + 1 : NULL;
    }
    if (*at && strchr("P_]", *at)) {
        char *end = at + strcspn(at, "\a\x1b"), *next = end + 1 + (*end == '\x1b');
        if (!*end || !next[-1]) {
            return NULL;
        }
        *end = '\0';
        play_string(player, at);
        return next;
    }
    if (*at == '7') {
        player->saved_x = player->x, player->saved_y = player->y;
    } else if (*at == '8') {
        player->x = player->saved_x, player->y = player->saved_y;
    }
    player->y -= *at == 'M' && player->y > 0;
    return *at == '(' ? (at[1] ? at + 2 : NULL) : *at ? at + 1 : NULL;
}

static char *play(Player *player, char *at) {
    unsigned char byte = (unsigned char)*at;
    if (byte == '\x1b') {
        return play_escape(player, at + 1);
    }
    player->x = byte == '\r' ? 0 : player->x - (byte == '\b' && player->x > 0);
    player->y += byte == '\n' && player->y < ROWS - 1;
    if (byte >= ' ' && (byte & 0xc0) != 0x80) {
        put(player, (char)(byte < 0x80 ? byte : '~'));
    }
    return byte ? at + 1 : NULL;
}

static void type(const Player *player, const char *keys, size_t size) {
    require(write(player->master, keys, size) >= 0, "cannot type");
}

static void serve(Player *player) {
    if (poll(&(struct pollfd){player->master, POLLIN, 0}, 1, 20) > 0) {
        ssize_t size = read(player->master, player->bytes + player->size, ROOM - 1 - player->size);
        player->size += size > 0 ? (size_t)size : 0;
        player->bytes[player->size] = '\0';
        char *at = player->bytes;
        for (char *next; (next = play(player, at));) {
            at = next;
        }
        player->size -= (size_t)(at - player->bytes);
        memmove(player->bytes, at, player->size);
    }
    if (!player->holding) {
        type(player, player->answers, strlen(player->answers));
        player->answers[0] = '\0';
    }
}

static const char *look(const Player *player, char *screen) {
    char *to = screen;
    for (int y = 0; y < ROWS; y++) {
        for (const Cell *cell = player->cells[y]; cell < player->cells[y] + MOST_COLUMNS; cell++) {
            require(!cell->picture || cell->text == ' ', "a picture was left over text");
            *to++ = (char)(cell->picture ? cell->picture : cell->text);
        }
        *to++ = '\n';
    }
    snprintf(to, 32, "protocol: %s.", player->protocol);
    return screen;
}

static void resize(Player *player, int columns) {
    player->columns = columns;
    ioctl(player->master, TIOCSWINSZ, &(struct winsize){ROWS, (unsigned short)columns, 0, 0});
}

static void take_step(Player *player, char letter, const char *text) {
    char screen[ROWS * (MOST_COLUMNS + 1) + 32], click[64];
    for (time_t end = time(NULL) + PATIENCE;
         strchr("+-", letter) && !strstr(look(player, screen), text) == (letter == '+');) {
        serve(player);
        if (time(NULL) > end) {
            fprintf(stderr, "%s\nwaited in vain for %c%s\n", screen, letter, text);
            exit(1);
        }
    }
    player->holding = letter == 'h' || (player->holding && letter != 'a');
    const char *ink = strrchr(look(player, screen), '%');
    if (letter == '>') {
        type(player, text, strlen(text));
    } else if (letter == '=') {
        resize(player, (int)strtol(text, NULL, 10));
    } else if (letter == 'p') {
        puts(screen);
    } else if (letter == 'c' && ink) {
        long x = (ink - screen) % (MOST_COLUMNS + 1) + 1,
             y = (ink - screen) / (MOST_COLUMNS + 1) + 1;
        snprintf(click, sizeof click, "\x1b[<0;%ld;%ldM\x1b[<0;%ld;%ldm", x, y, x, y);
        type(player, click, strlen(click));
    } else if (letter == 'a') {
        usleep(100000);
        for (const char *at = player->answers; *at; at++) {
            type(player, at, 1);
            usleep(200);
        }
        player->answers[0] = '\0';
    }
}

int main(int count, char **arguments) {
    static Player player = {.protocol = "", .registers = 16};
    player.master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    require(count > 3 && grantpt(player.master) == 0 && unlockpt(player.master) == 0,
            "no terminal");
    while (player.kind < 5 && strcmp(KINDS[player.kind].name, arguments[1]) != 0) {
        player.kind++;
    }
    player.paper = strtol(arguments[2], NULL, 16);
    resize(&player, 80);
    play_control(&player, (long[]){2, 0}, 'J');
    if (fork() == 0) {
        setsid();
        int other_end = open(ptsname(player.master), O_RDWR);
        dup2(other_end, STDIN_FILENO);
        dup2(other_end, STDOUT_FILENO);
        dup2(other_end, STDERR_FILENO);
        execlp("sh", "sh", "-c", arguments[3], (char *)NULL);
        _exit(127);
    }
    for (int i = 4; i < count; i++) {
        take_step(&player, arguments[i][0], arguments[i] + 1);
    }
    return 0;
}
