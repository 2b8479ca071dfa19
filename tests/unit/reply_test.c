/* What comes back from a worker is untrusted; and a worker can do nothing but reply. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "script/session.h"
#include "script/worker/filter.h"
#include "support/file.h"
#include "tests/fuzz/target.h"

static const char *const script = "function f() print(1) draw(X, {label = 'x'})"
                                  " draw(polygon({ORIGIN, point(1, 0), point(0, 1)}))"
                                  " return {1, 2.5, 'a', {true, x = WORLD}}, print end";

static Request request_for(const char *source, Buffer *cases) {
    wire_put_bytes(cases, wire_text(""));
    wire_put_bytes(cases, wire_text(""));
    return (Request){.limits = limits_default(),
                     .source = wire_text(source),
                     .function = wire_text("f"),
                     .cases = wire_bytes_of(cases),
                     .case_count = 2};
}

static void a_damaged_reply_is_refused_or_sound(void **state) {
    Session session = {.launcher = *state};
    Buffer cases = {0};
    Request request = request_for(script, &cases);
    assert_true(session_ask(&session, &request, NULL));
    assert_int_equal(session.reply.count, 2);
    assert_int_equal(session.reply.outcomes[1].kind, OUTCOME_DONE);
    Host *host = host_create(NULL);
    Buffer *honest = &session.message;
    for (size_t i = 0; i < honest->size; i++) {
        Reply reply;
        assert_false(protocol_get_reply((Bytes){honest->data, i}, 2, &reply));
        free(reply.outcomes);
        for (int bit = 0; bit < 8; bit++) {
            honest->data[i] = (char)(honest->data[i] ^ 1 << bit);
            fuzz_reply(host, wire_bytes_of(honest));
            honest->data[i] = (char)(honest->data[i] ^ 1 << bit);
        }
    }
    host_free(host);
    buffer_free(&cases);
    session_end(&session);
}

static void a_silent_worker_is_stopped(void **state) {
    Session session = {.launcher = *state};
    Buffer cases = {0};
    Request request = request_for(script, &cases);
    assert_true(session_ask(&session, &request, NULL));
    kill(session.process, SIGSTOP);
    request.limits.seconds = 1;
    assert_true(session_ask(&session, &request, NULL));
    assert_int_equal(session.reply.count, 1);
    assert_int_equal(session.reply.outcomes[0].kind, OUTCOME_STOPPED);
    assert_non_null(strstr(session.reply.outcomes[0].problem.data, "time limit"));
    buffer_free(&cases);
    session_end(&session);
}

static void a_worker_that_is_kept_from_running_can_be_waited_for(void **state) {
    Session session = {.launcher = *state, .least_wait = 60};
    Buffer cases = {0};
    Request request = request_for(script, &cases);
    assert_true(session_ask(&session, &request, NULL));
    kill(session.process, SIGSTOP);
    pid_t waker = fork();
    if (waker == 0) {
        usleep(1300000);
        _exit(kill(session.process, SIGCONT));
    }
    request.limits.seconds = 1;
    assert_true(session_ask(&session, &request, NULL));
    assert_int_equal(session.reply.outcomes[0].kind, OUTCOME_DONE);
    waitpid(waker, NULL, 0);
    buffer_free(&cases);
    session_end(&session);
}

static void a_cancelled_run_ends(void **state) {
    atomic_bool cancel = true;
    Session session = {.launcher = *state, .cancel = &cancel};
    Buffer cases = {0};
    Request request = request_for("while true do end", &cases);
    assert_false(session_ask(&session, &request, NULL));
    assert_int_equal(session.process, 0);
    buffer_free(&cases);
    session_end(&session);
}

static void the_filter_refuses_all_but_the_channel_and_memory(void **state) {
    (void)state;
    Buffer program = {0};
    filter_compile(&program);
    pid_t child = fork();
    if (child == 0) {
        bool held = filter_install(&program) && open("Makefile", O_RDONLY) < 0 &&
                    socket(AF_UNIX, SOCK_STREAM, 0) < 0 && kill(getppid(), 0) < 0 &&
                    write(STDOUT_FILENO, "", 0) < 0 && fork() < 0 &&
                    mmap(NULL, 4096, PROT_EXEC, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) == MAP_FAILED &&
                    mmap(NULL, 4096, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != MAP_FAILED;
        _exit(held ? 0 : 1);
    }
    int status = -1;
    waitpid(child, &status, 0);
    assert_int_equal(status, 0);
    buffer_free(&program);
}

static void the_fuzzers_cases_stay_harmless(void **state) {
    (void)state;
    FileList list;
    Host *host = host_create(NULL);
    assert_true(file_list("tests/fuzz/cases", &list, NULL));
    assert_true(list.count > 0);
    for (size_t i = 0; i < list.count; i++) {
        Buffer bytes = {0};
        char *path = file_join("tests/fuzz/cases", list.names[i]);
        assert_true(file_read(path, 1 << 20, &bytes, NULL));
        fuzz_reply(host, wire_bytes_of(&bytes));
        fuzz_text(wire_bytes_of(&bytes));
        fuzz_import(host, wire_bytes_of(&bytes));
        buffer_free(&bytes);
        free(path);
    }
    file_list_free(&list);
    host_free(host);
}

static int start(void **state) {
    *state = launcher_start(NULL);
    return *state ? 0 : -1;
}

static int stop(void **state) {
    launcher_stop(*state);
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_damaged_reply_is_refused_or_sound),
        cmocka_unit_test(a_silent_worker_is_stopped),
        cmocka_unit_test(a_worker_that_is_kept_from_running_can_be_waited_for),
        cmocka_unit_test(a_cancelled_run_ends),
        cmocka_unit_test(the_filter_refuses_all_but_the_channel_and_memory),
        cmocka_unit_test(the_fuzzers_cases_stay_harmless),
    };
    return cmocka_run_group_tests(tests, start, stop);
}
