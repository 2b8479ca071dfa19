#include "script/worker/worker.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

#include "script/worker/cases.h"
#include "script/worker/filter.h"
#include "script/worker/heap.h"
#include "script/worker/numerals.h"
#include "script/worker/sandbox.h"

/* The worker's own clock counts processor time, so a busy machine does not shorten it. It is set
 * to a little over half of the time limit, to ring before the other side gives up waiting. */
enum { CLOCK_MILLISECONDS_A_SECOND = 600, REQUESTS_OF_PROCESSOR_TIME = 4 };

struct Worker {
    Cases cases;
    Heap heap;
    Buffer filter;
    bool filtered;
};

/* A signal handler can reach the worker in no other way. There is one to a process. */
static const Worker *serving;

static void send_bytes(const void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t sent = write(SANDBOX_CHANNEL, (const char *)bytes + done, size - done);
        if (sent < 0 && errno != EINTR) {
            _exit(1);
        }
        done += sent > 0 ? (size_t)sent : 0;
    }
}

static void receive_bytes(void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t received = read(SANDBOX_CHANNEL, (char *)bytes + done, size - done);
        if (received == 0 || (received < 0 && errno != EINTR)) {
            _exit(0);
        }
        done += received > 0 ? (size_t)received : 0;
    }
}

static void begin_reply(const Worker *worker, Buffer *reply) {
    buffer_truncate(reply, 0);
    wire_put_integer(reply, 0);
    wire_put_byte(reply, worker->filtered);
}

static void send_reply(Buffer *reply) {
    if (reply->failed) {
        _exit(1);
    }
    int64_t size = (int64_t)(reply->size - sizeof size);
    memcpy(reply->data, &size, sizeof size);
    send_bytes(reply->data, reply->size);
}

/* Ending the process here is what makes a broken rule final: no pcall or coroutine sees it. */
static void stop(lua_State *lua, int line, const char *message) {
    Worker *worker = host_of(lua)->owner;
    cases_report(&worker->cases, OUTCOME_STOPPED, line, wire_text(message));
    send_reply(&worker->cases.reply);
    _exit(0);
}

/* The reply is built on the stack, in a buffer large enough never to allocate. */
static void out_of_time(int signal_number) {
    (void)signal_number;
    char room[256];
    Buffer reply = {.data = room, .capacity = sizeof room};
    begin_reply(serving, &reply);
    protocol_put_outcome(&reply, &(Outcome){.kind = OUTCOME_STOPPED,
                                            .index = serving->cases.index,
                                            .line = serving->cases.host->line});
    send_reply(&reply);
    _exit(0);
}

static void set_clock(int64_t seconds) {
    int64_t milliseconds = seconds * CLOCK_MILLISECONDS_A_SECOND;
    struct itimerval timer = {.it_value = {milliseconds / 1000, milliseconds % 1000 * 1000}};
    setitimer(ITIMER_PROF, &timer, NULL);
}

Worker *worker_prepare(void) {
    Heap heap = heap_begin();
    Worker *worker = calloc(1, sizeof *worker);
    if (!worker || !cases_prepare(&worker->cases)) {
        free(worker);
        return NULL;
    }
    worker->cases.host->stop = stop;
    worker->cases.host->owner = worker;
    numerals_charge_to(&worker->cases.host->work);
    filter_compile(&worker->filter);
    serving = worker;
    sigaction(SIGPROF, &(struct sigaction){.sa_handler = out_of_time}, NULL);
    heap_finish(&heap);
    worker->heap = heap;
    return worker;
}

void worker_serve(Worker *worker) {
    heap_take_over(&worker->heap);
    Buffer message = {0};
    for (bool first = true;; first = false) {
        int64_t size = 0;
        receive_bytes(&size, sizeof size);
        buffer_truncate(&message, 0);
        if (!buffer_extend(&message, (size_t)size)) {
            _exit(1);
        }
        receive_bytes(message.data, message.size);
        Request request;
        if (!protocol_get_request(wire_bytes_of(&message), &request)) {
            _exit(1);
        }
        if (first) {
            sandbox_limit(2 * request.limits.memory + 4 * protocol_reply_limit(&request) +
                              HEAP_RESERVED,
                          REQUESTS_OF_PROCESSOR_TIME * request.limits.seconds);
            worker->filtered = filter_install(&worker->filter);
        }
        begin_reply(worker, &worker->cases.reply);
        set_clock(request.limits.seconds);
        cases_run(&worker->cases, &request);
        set_clock(0);
        send_reply(&worker->cases.reply);
    }
}
