/* The process that a script runs in. */
#ifndef MONGE_SCRIPT_WORKER_WORKER_H
#define MONGE_SCRIPT_WORKER_WORKER_H

typedef struct Worker Worker;

/* Does everything that workers have in common, once, before they are forked. NULL on failure. */
Worker *worker_prepare(void);

/* Answers requests on SANDBOX_CHANNEL until it closes or the script breaks a rule. */
_Noreturn void worker_serve(Worker *worker);

#endif
