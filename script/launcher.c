#include "script/launcher.h"

#include <errno.h>
#include <locale.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "script/worker/heap.h"
#include "script/worker/sandbox.h"
#include "script/worker/worker.h"
#include "support/parallel.h"

enum { MANY_WORKERS = 16 };

/* An order is a process id: one to end, or 0 with a socket for a new worker. The answer to that
 * is the worker's id, or minus an errno. */
struct Launcher {
    pid_t server;
    int channel;
    pthread_mutex_t lock; /* for the channel, and all that follows */
    int ordered;          /* the socket to a worker whose id is yet to be read, or -1 */
    size_t taken;
};

typedef union {
    struct cmsghdr header;
    char bytes[CMSG_SPACE(sizeof(int))];
} Enclosure;

static bool send_order(int channel, pid_t process, int socket) {
    Enclosure enclosure = {.bytes = {0}};
    struct iovec part = {&process, sizeof process};
    struct msghdr message = {.msg_iov = &part, .msg_iovlen = 1};
    if (socket >= 0) {
        message.msg_control = &enclosure;
        message.msg_controllen = sizeof enclosure;
        enclosure.header.cmsg_len = CMSG_LEN(sizeof socket);
        enclosure.header.cmsg_level = SOL_SOCKET;
        enclosure.header.cmsg_type = SCM_RIGHTS;
        memcpy(CMSG_DATA(&enclosure.header), &socket, sizeof socket);
    }
    ssize_t sent = 0;
    do {
        sent = sendmsg(channel, &message, MSG_NOSIGNAL);
    } while (sent < 0 && errno == EINTR);
    return sent == sizeof process;
}

static bool receive_order(int channel, pid_t *process, int *socket) {
    Enclosure enclosure = {.bytes = {0}};
    pid_t order = 0;
    struct iovec part = {&order, sizeof order};
    struct msghdr message = {.msg_iov = &part,
                             .msg_iovlen = 1,
                             .msg_control = &enclosure,
                             .msg_controllen = sizeof enclosure};
    ssize_t received = 0;
    do {
        received = recvmsg(channel, &message, MSG_WAITALL);
    } while (received < 0 && errno == EINTR);
    *process = order;
    *socket = -1;
    if (received > 0 && CMSG_FIRSTHDR(&message)) {
        memcpy(socket, CMSG_DATA(&enclosure.header), sizeof *socket);
    }
    return received == sizeof order;
}

/* A worker is not reaped until it is released, so its id cannot pass to another process. */
static _Noreturn void serve(int channel) {
    if (setsid() < 0 || !sandbox_isolate(channel)) {
        _exit(1);
    }
    setlocale(LC_ALL, "C");
    Worker *worker = worker_prepare();
    pid_t process = 0;
    int socket = -1;
    size_t forks = 0;
    while (worker && receive_order(SANDBOX_CHANNEL, &process, &socket)) {
        if (process > 0) {
            kill(process, SIGKILL);
            waitpid(process, NULL, 0);
            continue;
        }
        if (++forks == MANY_WORKERS) {
            heap_share_code();
        }
        process = fork();
        if (process == 0) {
            dup2(socket, SANDBOX_CHANNEL);
            close(socket);
            worker_serve(worker);
        }
        send_order(SANDBOX_CHANNEL, process < 0 ? -errno : process, -1);
        close(socket);
    }
    kill(0, SIGKILL);
    _exit(0);
}

/* Does not wait, so the fork goes on beside the caller's own work. False with errno. */
static bool order_worker(Launcher *launcher) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
        return false;
    }
    bool sent = send_order(launcher->channel, 0, ends[1]);
    int cause = errno == ECONNRESET ? EPIPE : errno;
    close(ends[1]);
    if (!sent) {
        close(ends[0]);
    }
    launcher->ordered = sent ? ends[0] : -1;
    errno = cause;
    return sent;
}

Launcher *launcher_start(Error *error) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
        error_format(error, "cannot start the process for scripts: %s", strerror(errno));
        return NULL;
    }
    Launcher *launcher = calloc(1, sizeof *launcher);
    pid_t server = launcher ? parallel_fork() : -1;
    if (server == 0) {
        serve(ends[1]);
    }
    if (server < 0) {
        error_format(error, "cannot start the process for scripts: %s", strerror(errno));
        close(ends[0]);
        close(ends[1]);
        free(launcher);
        return NULL;
    }
    close(ends[1]);
    launcher->server = server;
    launcher->channel = ends[0];
    launcher->ordered = -1;
    pthread_mutex_init(&launcher->lock, NULL);
    (void)order_worker(launcher);
    return launcher;
}

void launcher_stop(Launcher *launcher) {
    if (!launcher) {
        return;
    }
    shutdown(launcher->channel, SHUT_RDWR);
    close(launcher->channel);
    if (launcher->ordered >= 0) {
        close(launcher->ordered);
    }
    waitpid(launcher->server, NULL, 0);
    pthread_mutex_destroy(&launcher->lock);
    free(launcher);
}

void launcher_settle(const Launcher *launcher, size_t core) {
    parallel_settle(core, launcher->server);
}

/* Takes the worker that was ordered, or gives minus an errno, or 0 if the server has ended. */
static pid_t take_worker(Launcher *launcher, int *channel) {
    if (launcher->ordered < 0 && !order_worker(launcher)) {
        return errno == EPIPE ? 0 : -errno;
    }
    pid_t answer = 0;
    int none = -1;
    struct pollfd server = {.fd = launcher->channel};
    if (!receive_order(launcher->channel, &answer, &none) || poll(&server, 1, 0) > 0) {
        answer = 0;
    }
    if (answer > 0) {
        *channel = launcher->ordered;
    } else {
        close(launcher->ordered);
    }
    launcher->ordered = -1;
    return answer;
}

bool launcher_spawn(Launcher *launcher, bool more, int *channel, pid_t *process, Error *error) {
    pthread_mutex_lock(&launcher->lock);
    pid_t answer = take_worker(launcher, channel);
    /* Checking one answer takes two. Whoever has come for a third will come for more. */
    if (answer > 0 && (++launcher->taken > 2 || more)) {
        (void)order_worker(launcher);
    }
    pthread_mutex_unlock(&launcher->lock);
    if (answer <= 0) {
        return ERROR_SET(error, "cannot start a process for the script: %s",
                         answer ? strerror(-answer) : "its server has ended. Start monge again.");
    }
    *process = answer;
    return true;
}

void launcher_release(Launcher *launcher, pid_t process) {
    pthread_mutex_lock(&launcher->lock);
    send_order(launcher->channel, process, -1);
    pthread_mutex_unlock(&launcher->lock);
}
