/* Scenes on show. They never change once made, so any thread may read them; whoever needs them to
 * last holds them. Only the main thread holds and drops. */
#ifndef MONGE_TUTOR_SHELL_STUDIO_EXHIBIT_H
#define MONGE_TUTOR_SHELL_STUDIO_EXHIBIT_H

#include "tutor/shell/tutor.h"

/* Make one with calloc. It then has one holder. */
typedef struct {
    Job disposal;
    int other_holders;
    Scene given, expected, yours;
    Scene made; /* what the script's lines made, drawn or not */
    Views views;
    bool foreign; /* the exercise drew `yours`, so its lines are not the script's */
    int returned; /* the line of the script that then stands for all of it */
} Exhibit;

/* These take NULL too. A large scene takes long to free, so that is done in the background. */
Exhibit *exhibit_hold(Exhibit *exhibit);
void exhibit_drop(Tutor *tutor, Exhibit *exhibit);

/* Appends what a line of the script made or drew. */
void exhibit_gather(const Exhibit *exhibit, int line, Scene *marked);

/* The line that made the thing nearest to a place on a sheet, in pixels; 0 if nothing is near. */
int exhibit_pick(const Exhibit *exhibit, const Sheet *sheet, double x, double y);

/* The nearest line after or before this one that made or drew anything, going round; 0 if none. */
int exhibit_next_line(const Exhibit *exhibit, int line, bool backwards);

#endif
