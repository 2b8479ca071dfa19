/* What the exercise screen says in words. */
#ifndef MONGE_TUTOR_SHELL_SCREENS_WORDING_H
#define MONGE_TUTOR_SHELL_SCREENS_WORDING_H

#include "tutor/shell/screens/attempt.h"

/* The task, its rules, the answer's path and the hints shown so far. `hint_row` is set to the row
 * where hint number `hint` starts, if it is among them. */
void wording_task(Page *page, const Attempt *attempt, int width, int hint, int *hint_row);

/* How the answer fared, and what to do next. */
void wording_result(Page *page, const Attempt *attempt, int width, bool typing);

#endif
