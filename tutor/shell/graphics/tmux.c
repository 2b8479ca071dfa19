#include "tutor/shell/graphics/tmux.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_MILLISECONDS = 1000 };

bool tmux_shows_sixel(void) {
    int ends[2];
    if (!getenv("TMUX") || pipe2(ends, O_CLOEXEC) != 0) {
        return false;
    }
    char words[][24] = {"tmux", "display-message", "-p", "#{client_termfeatures}"};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t process = 0;
    bool started =
        posix_spawnp(&process, words[0], &actions, NULL,
                     (char *[]){words[0], words[1], words[2], words[3], NULL}, environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    char features[1024] = {0};
    bool shows = started &&
                 poll(&(struct pollfd){ends[0], POLLIN, 0}, 1, PATIENCE_MILLISECONDS) > 0 &&
                 read(ends[0], features, sizeof features - 1) > 0 && strstr(features, "sixel");
    close(ends[0]);
    if (started) {
        kill(process, SIGKILL);
        waitpid(process, NULL, 0);
    }
    return shows;
}
