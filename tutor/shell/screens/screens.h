/* The screens, and the way from one step of the course to another. Each `open` puts its screen on
 * top of those already there. */
#ifndef MONGE_TUTOR_SHELL_SCREENS_SCREENS_H
#define MONGE_TUTOR_SHELL_SCREENS_SCREENS_H

#include "tutor/shell/tutor.h"

/* Closes every screen and opens a step. One past the last step is the end of the course. */
void screens_go(Tutor *tutor, size_t step);
void screens_go_back(Tutor *tutor);

/* The first exercise that has not passed, or the number of steps. */
size_t screens_first_unfinished(const Tutor *tutor);

/* A lesson that is opened on top of another screen returns to it. */
void lesson_open(Tutor *tutor, size_t step);
void exercise_open(Tutor *tutor);
void map_open(Tutor *tutor, bool searching);

/* The list of the gallery's models. */
void showcase_open(Tutor *tutor);

/* The keys of the screen that is on top. */
void help_open(Tutor *tutor);

/* A page of Markdown. Going on from it leads to step `next`, or with SIZE_MAX to the map. The
 * title must outlast the screen. */
void note_open(Tutor *tutor, KeySet keys, const char *title, const char *markdown, size_t next);

/* A box of Markdown over the top screen, which is passed to `accept` if the student agrees. */
void question_open(Tutor *tutor, KeySet keys, const char *markdown, void (*accept)(Screen *));

#endif
