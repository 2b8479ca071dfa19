/* The one record of how an answer fared, from which every screen and report is made. */
#ifndef MONGE_GRADER_RESULT_H
#define MONGE_GRADER_RESULT_H

#include "renderer/diagram.h"

typedef enum {
    RESULT_PASS,
    RESULT_FAIL,  /* it ran, and is wrong */
    RESULT_ERROR, /* it could not be read, did not run to its end, or broke a rule */
    RESULT_FAULT  /* the course or the machine failed, which says nothing about the answer */
} ResultStatus;

/* All text is valid UTF-8 that is safe to send to a terminal. */
typedef struct {
    ResultStatus status;
    double score;    /* 0 to 1 */
    Buffer summary;  /* the verdict and the reason, in a sentence or three */
    Buffer details;  /* lines to keep as they are: the faulty line, the case, expected and actual */
    Buffer printed;  /* what the script printed in the case shown */
    Buffer cause;    /* a short name for what went wrong, the same for all who made that mistake */
    Buffer discreet; /* summary and details again, with nothing of a hidden case in them */
    int line;        /* the line of the answer at fault, or 0 */
    int passed, total; /* cases */
    bool filtered;     /* the system-call filter was in place */

    /* The case shown: a failing one, else the example. Without `drawn`, the rest is empty. */
    bool drawn;
    bool hidden; /* it is a case that the students' pack does not hold */
    Scene given, expected, yours;
    Views views;
    Sheet sheet;
} Result;

/* "pass", "fail" or "error"; a fault is an "error" too. */
const char *result_status_name(ResultStatus status);

/* Appends all that the student is told: summary, details and what was printed. */
void result_message(const Result *result, Buffer *message);

/* Some of its layers, as they are written to a file. */
bool result_picture(const Result *result, const Layers *layers, Image *image, Error *error);

/* Writes yours.png, expected.png and difference.png into a folder, making it if need be. */
bool result_write_pictures(const Result *result, const char *folder, Error *error);

void result_free(Result *result);

#endif
