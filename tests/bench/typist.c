/* Types into the tutor through a pseudo-terminal, and prints how many milliseconds each new picture
 * took to arrive.
 *
 *     typist TASK COLUMNS ROWS ROUNDS IDLE_SECONDS COMMAND...
 *
 * For the task `answer`, the command opens an exercise whose answer is right. Each round breaks the
 * answer with one key and mends it with another, and the second is timed: it needs a whole run and
 * a new picture. The pane's title is part of the picture, so the title tells when that is on the
 * screen. With MONGE_PICTURES set to a protocol, it is the end of the image that tells.
 *
 * The other tasks are for the studio, where new dots tell that. `mend` is as before, `nudge` raises
 * the number that ends the first line, and `slide` moves the first slider to and fro. */
#include <fcntl.h>
#include <glob.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    PATIENCE = 20000,
    BETWEEN_KEYS = 30,
    SETTLING = 120,
    UNTIL_GRADING = 255,
    ROUNDS_A_VERDICT = 4
};

/* Stands for any braille character. */
static const char DOTS[] = "dots";

static bool holds(const char *bytes, size_t size, const char *text) {
    for (size_t i = 1; text == DOTS && i < size; i++) {
        if (bytes[i - 1] == '\xe2' && (bytes[i] & 0xfc) == 0xa0) {
            return true;
        }
    }
    return text != DOTS && memmem(bytes, size, text, strlen(text));
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e3 * (double)time.tv_sec + 1e-6 * (double)time.tv_nsec;
}

/* Reads for so many milliseconds, or until some text (which may be NULL) has come. */
static bool read_until(int terminal, const char *text, int milliseconds) {
    enum { KEPT = 64 };
    char bytes[1 << 16] = {0};
    for (double end = now() + milliseconds; now() < end;) {
        if (poll(&(struct pollfd){terminal, POLLIN, 0}, 1, (int)(end - now()) + 1) > 0) {
            ssize_t size = read(terminal, bytes + KEPT, sizeof bytes - KEPT);
            if (size <= 0) {
                return false;
            }
            if (text && holds(bytes, KEPT + (size_t)size, text)) {
                return true;
            }
            memmove(bytes, bytes + size, KEPT);
        }
    }
    return !text;
}

static bool press(int terminal, const char *keys, const char *awaited) {
    return write(terminal, keys, strlen(keys)) > 0 && read_until(terminal, awaited, PATIENCE);
}

static double milliseconds_of_processor(pid_t process) {
    char text[128];
    snprintf(text, sizeof text, "/proc/%d/task/*/schedstat", (int)process);
    glob_t found;
    double total = 0;
    bool listed = glob(text, 0, NULL, &found) == 0;
    for (size_t i = 0; listed && i < found.gl_pathc; i++) {
        FILE *file = fopen(found.gl_pathv[i], "r");
        if (file) {
            total += fgets(text, sizeof text, file) ? 1e-6 * strtod(text, NULL) : 0;
            fclose(file);
        }
    }
    globfree(&found);
    return total;
}

static pid_t start(int terminal, struct winsize size, char **command) {
    ioctl(terminal, TIOCSWINSZ, &size);
    pid_t process = fork();
    if (process == 0) {
        setsid();
        int other_end = open(ptsname(terminal), O_RDWR);
        for (int descriptor = 0; descriptor <= STDERR_FILENO; descriptor++) {
            dup2(other_end, descriptor);
        }
        setenv("TERM", "xterm-256color", 1);
        execvp(command[0], command);
        _exit(127);
    }
    return process;
}

/* NULL for braille. */
static const char *end_of_image(void) {
    const char *kind = getenv("MONGE_PICTURES");
    return !kind                         ? NULL
           : strcmp(kind, "sixel") == 0  ? "\x1b\\\0338"
           : strcmp(kind, "kitty") == 0  ? "m=0;"
           : strcmp(kind, "iterm2") == 0 ? "\a\0338"
                                         : NULL;
}

/* Now and then it waits just long enough for grading to start, so that some keys meet that. */
static bool type_rounds(int terminal, long rounds) {
    const char *image = end_of_image();
    bool going =
        read_until(terminal, "your answer", PATIENCE) && press(terminal, "e\x1b[1;5H", "done");
    for (long round = 0; going && round < rounds; round++) {
        read_until(terminal, NULL,
                   round % ROUNDS_A_VERDICT ? (image ? SETTLING : BETWEEN_KEYS) : UNTIL_GRADING);
        going = press(terminal, ")", image ? image : "last good") &&
                read_until(terminal, NULL, image ? SETTLING : BETWEEN_KEYS);
        double pressed = now();
        going = going && press(terminal, "\x7f", image ? image : "yours over");
        if (going) {
            printf("key %.2f\n", now() - pressed);
        }
    }
    return going;
}

static bool work_in_studio(int terminal, const char *task, long rounds) {
    bool sliding = strcmp(task, "slide") == 0, mending = strcmp(task, "mend") == 0;
    double pressed = now();
    bool going = read_until(terminal, DOTS, PATIENCE);
    printf("first %.2f\n", now() - pressed);
    going = going && (mending || press(terminal, sliding ? "\x14" : "\x1b[F", ""));
    for (long round = 0; going && round < rounds; round++) {
        read_until(terminal, NULL, UNTIL_GRADING);
        going = !mending ||
                (press(terminal, ")", "last good") && read_until(terminal, NULL, UNTIL_GRADING));
        const char *slide = round % 4 < 2 ? "\x1b[C" : "\x1b[D";
        pressed = now();
        going = going && press(terminal, sliding ? slide : mending ? "\x7f" : "\x1b[1;3A", DOTS);
        if (going) {
            printf("key %.2f\n", now() - pressed);
        }
    }
    return going;
}

int main(int count, char **arguments) {
    int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    const char *task = *++arguments;
    if (count < 7 || terminal < 0 || grantpt(terminal) != 0 || unlockpt(terminal) != 0) {
        return 2;
    }
    struct winsize size = {.ws_col = (unsigned short)strtol(arguments[1], NULL, 10),
                           .ws_row = (unsigned short)strtol(arguments[2], NULL, 10)};
    int idle = 1000 * (int)strtol(arguments[4], NULL, 10);
    pid_t process = start(terminal, size, arguments + 5);
    if (process < 0) {
        return 2;
    }
    long rounds = strtol(arguments[3], NULL, 10);
    bool typed = strcmp(task, "answer") == 0 ? type_rounds(terminal, rounds)
                                             : work_in_studio(terminal, task, rounds);
    if (typed && idle) {
        read_until(terminal, NULL, 2000);
        double before = milliseconds_of_processor(process);
        read_until(terminal, NULL, idle);
        printf("idle %.3f\n", 100 * (milliseconds_of_processor(process) - before) / idle);
    }
    kill(process, SIGTERM);
    read_until(terminal, NULL, PATIENCE);
    waitpid(process, NULL, 0);
    return !typed;
}
