#include "script/session.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "support/clock.h"

/* A run that can be cancelled looks more often, as a newer one is waiting behind it. */
enum { SLICE_MILLISECONDS = 20, EAGER_MILLISECONDS = 3, CHUNK = 1 << 16 };

typedef enum { FLOWING, BROKEN, LATE, CANCELLED } Flow;

typedef struct {
    Session *session;
    double seconds_left;
    Flow flow;
} Exchange;

/* Time is counted in slices, so that a suspended tutor or a sleeping laptop uses up none. */
static bool wait_for(Exchange *exchange, short events) {
    const Session *session = exchange->session;
    while (exchange->flow == FLOWING) {
        double start = clock_seconds();
        struct pollfd channel = {.fd = session->channel, .events = events};
        int ready = poll(&channel, 1, session->cancel ? EAGER_MILLISECONDS : SLICE_MILLISECONDS);
        exchange->seconds_left -= fmin(clock_seconds() - start, 0.25);
        if (session->cancel && atomic_load(session->cancel)) {
            exchange->flow = CANCELLED;
        } else if (exchange->seconds_left < 0) {
            exchange->flow = LATE;
        } else if (ready > 0) {
            return true;
        }
    }
    return false;
}

static size_t progress(Exchange *exchange, ssize_t moved) {
    if (moved == 0 || (moved < 0 && errno != EAGAIN && errno != EINTR)) {
        exchange->flow = BROKEN;
    }
    return moved > 0 ? (size_t)moved : 0;
}

static void send_all(Exchange *exchange, const Buffer *message) {
    for (size_t done = 0; done < message->size && wait_for(exchange, POLLOUT);) {
        done += progress(exchange, send(exchange->session->channel, message->data + done,
                                        message->size - done, MSG_NOSIGNAL | MSG_DONTWAIT));
    }
}

/* The buffer grows only as bytes arrive, so a false size costs nothing. */
static void receive(Exchange *exchange, Buffer *message, size_t size) {
    buffer_truncate(message, 0);
    while (message->size < size && wait_for(exchange, POLLIN)) {
        size_t had = message->size;
        size_t wanted = size - had < CHUNK + had ? size - had : CHUNK + had;
        char *room = buffer_extend(message, wanted);
        ssize_t moved = room ? recv(exchange->session->channel, room, wanted, MSG_DONTWAIT) : 0;
        buffer_truncate(message, had + progress(exchange, moved));
    }
}

static bool put_request(Buffer *message, const Request *request) {
    buffer_truncate(message, 0);
    wire_put_integer(message, 0);
    protocol_put_request(message, request);
    if (!message->failed) {
        int64_t size = (int64_t)(message->size - sizeof size);
        memcpy(message->data, &size, sizeof size);
    }
    return !message->failed;
}

/* The session's message is the request, and becomes the reply. */
static Flow exchange_messages(Session *session, const Request *request) {
    double seconds = fmax((double)request->limits.seconds, (double)session->least_wait);
    Exchange exchange = {session, seconds, FLOWING};
    Buffer *message = &session->message;
    send_all(&exchange, message);
    if (session->meanwhile) {
        session->meanwhile(session->chore);
    }
    receive(&exchange, message, sizeof(int64_t));
    Reader reader = {.rest = wire_bytes_of(message)};
    receive(&exchange, message, (size_t)wire_get_count(&reader, protocol_reply_limit(request)));
    if (exchange.flow == FLOWING &&
        !protocol_get_reply(wire_bytes_of(message), request->case_count, &session->reply)) {
        return BROKEN;
    }
    return exchange.flow;
}

static void end_worker(Session *session) {
    if (session->process) {
        close(session->channel);
        launcher_release(session->launcher, session->process);
        session->process = 0;
    }
}

static void forget_reply(Session *session) {
    free(session->reply.outcomes);
    session->reply = (Reply){0};
}

/* A stop with no words is the worker's own clock running out. */
static void word_the_stop(Session *session, const Request *request, Flow flow) {
    Outcome *last = &session->reply.outcomes[session->reply.count - 1];
    if (last->kind != OUTCOME_STOPPED || last->problem.size) {
        return;
    }
    Buffer *words = &session->message;
    *session->reply.outcomes = (Outcome){OUTCOME_STOPPED, last->index, last->line, .problem = {0}};
    session->reply.count = 1;
    buffer_truncate(words, 0);
    if (flow == BROKEN) {
        buffer_add_text(words,
                        "the script's process ended without giving a result. It may have "
                        "run out of memory; if so, look for something that grows without end.");
    } else {
        buffer_format(words,
                      "this would not finish within the time limit of %lld seconds. Look for an "
                      "endless loop, or a string pattern with many * in it.",
                      (long long)request->limits.seconds + 1);
    }
    session->reply.outcomes->problem = wire_bytes_of(words);
}

static bool ask_worker(Session *session, const Request *request, Error *error) {
    session->stocked = session->process ? session->stocked : 0;
    /* After the course's own scripts comes an answer, which needs a worker too. */
    if (!session->process && !launcher_spawn(session->launcher, session->own, &session->channel,
                                             &session->process, error)) {
        return false;
    }
    Flow flow = exchange_messages(session, request);
    if (flow != FLOWING) {
        forget_reply(session);
        session->reply = (Reply){true, calloc(1, sizeof(Outcome)), 1};
    }
    if (flow == CANCELLED || session->message.failed || !session->reply.outcomes) {
        session_end(session);
        return ERROR_SET(error, "%s",
                         flow == CANCELLED ? "the run was cancelled" : "out of memory");
    }
    if (flow != FLOWING) {
        session->reply.outcomes->kind = OUTCOME_STOPPED;
    }
    word_the_stop(session, request, flow);
    if (session->reply.outcomes[session->reply.count - 1].kind == OUTCOME_STOPPED) {
        end_worker(session);
    }
    return true;
}

bool session_ask(Session *session, const Request *request, Error *error) {
    forget_reply(session);
    Buffer *message = &session->message;
    MemoEntry *claim = NULL;
    bool put = put_request(message, request);
    if (!put || (session->own && session->memo && memo_recall(session->memo, message, &claim))) {
        if (message->failed ||
            !protocol_get_reply(wire_bytes_of(message), request->case_count, &session->reply)) {
            session_end(session);
            return ERROR_SET(error, "out of memory");
        }
        return true;
    }
    bool asked = ask_worker(session, request, error);
    /* A worker that is gone may have been stopped by the clock, or by a busy machine. */
    memo_settle(session->memo, claim, asked && session->process ? message : NULL);
    return asked;
}

void session_end(Session *session) {
    end_worker(session);
    forget_reply(session);
    buffer_free(&session->message);
}
