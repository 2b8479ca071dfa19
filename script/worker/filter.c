#include "script/worker/filter.h"

#include <unistd.h>

static void close_each_from(int first) {
    for (long descriptor = sysconf(_SC_OPEN_MAX) - 1; descriptor >= first; descriptor--) {
        close((int)descriptor);
    }
}

#ifdef __linux__

#include <errno.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <seccomp.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>

#include "script/worker/sandbox.h"

static bool add_rules(scmp_filter_ctx filter) {
    /* sysinfo is for glibc's qsort, which asks how much memory there is. */
    const int always[] = {SCMP_SYS(brk),          SCMP_SYS(munmap),    SCMP_SYS(mremap),
                          SCMP_SYS(madvise),      SCMP_SYS(setitimer), SCMP_SYS(sysinfo),
                          SCMP_SYS(rt_sigreturn), SCMP_SYS(exit),      SCMP_SYS(exit_group)};
    int failed = 0;
    for (size_t i = 0; i < sizeof always / sizeof *always; i++) {
        failed |= seccomp_rule_add(filter, SCMP_ACT_ALLOW, always[i], 0);
    }
    struct scmp_arg_cmp channel = {0, SCMP_CMP_EQ, SANDBOX_CHANNEL, 0};
    struct scmp_arg_cmp not_code = {2, SCMP_CMP_MASKED_EQ, PROT_EXEC, 0};
    failed |= seccomp_rule_add(filter, SCMP_ACT_ALLOW, SCMP_SYS(read), 1, channel);
    failed |= seccomp_rule_add(filter, SCMP_ACT_ALLOW, SCMP_SYS(write), 1, channel);
    failed |= seccomp_rule_add(filter, SCMP_ACT_ALLOW, SCMP_SYS(mmap), 1, not_code);
    failed |= seccomp_rule_add(filter, SCMP_ACT_ALLOW, SCMP_SYS(mmap2), 1, not_code);
    if (FILTER_SANITIZED) {
        struct scmp_arg_cmp reports = {0, SCMP_CMP_EQ, STDERR_FILENO, 0};
        failed |= seccomp_rule_add(filter, SCMP_ACT_ALLOW, SCMP_SYS(write), 1, reports);
        failed |= seccomp_rule_add(filter, SCMP_ACT_ALLOW, SCMP_SYS(sigaltstack), 0);
    }
    return !failed;
}

/* Any other call fails rather than kills, so that a C library which tries something harmless and
 * can do without it does not cost a student their mark. */
void filter_compile(Buffer *program) {
    scmp_filter_ctx filter = seccomp_init(SCMP_ACT_ERRNO(EPERM));
    int ends[2];
    if (filter && add_rules(filter) && pipe(ends) == 0) {
        bool exported = seccomp_export_bpf(filter, ends[1]) == 0;
        close(ends[1]);
        char bytes[4096];
        ssize_t size = exported ? read(ends[0], bytes, sizeof bytes) : 0;
        if (size > 0 && size < (ssize_t)sizeof bytes) {
            buffer_add(program, bytes, (size_t)size);
        }
        close(ends[0]);
    }
    seccomp_release(filter);
}

bool filter_install(const Buffer *program) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    struct sock_fprog filter = {(unsigned short)(program->size / sizeof(struct sock_filter)),
                                (void *)program->data};
    return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
           prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0;
}

void filter_close_from(int first) {
    if (close_range((unsigned)first, ~0U, 0) != 0) {
        close_each_from(first);
    }
}

#else

void filter_compile(Buffer *program) {
    (void)program;
}

bool filter_install(const Buffer *program) {
    (void)program;
    return false;
}

void filter_close_from(int first) {
    close_each_from(first);
}

#endif
