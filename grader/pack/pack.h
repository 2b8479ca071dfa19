/* Writes a course for others: docs/authoring.md describes the students' pack, and docs/ci.md the
 * Gradescope autograder. */
#ifndef MONGE_GRADER_PACK_PACK_H
#define MONGE_GRADER_PACK_PACK_H

#include "grader/pack/bundle.h"

/* Whether a pack may be written at `out`: it ends in .zip, or is new, empty or an earlier pack. */
bool pack_check_place(const char *out, Error *error);

/* Writes the students' files as a folder or a zip. In an earlier pack's folder it replaces or
 * removes what that pack listed as its own, and touches nothing else. */
bool pack_write(Bundle *bundle, const char *out, Error *error);

/* Adds Gradescope's scripts and Monge's own source to a whole course, and writes the zip. */
bool pack_write_gradescope(Bundle *bundle, long long seed, const char *out, Error *error);

#endif
