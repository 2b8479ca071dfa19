/* The Lua interface, one file a subject. Each list ends in an entry of all zeros. */
#ifndef MONGE_SCRIPT_API_SUBJECTS_H
#define MONGE_SCRIPT_API_SUBJECTS_H

#include "script/reference.h"

extern const Entry basics_entries[];
extern const Entry vectors_entries[];
extern const Entry flats_entries[];
extern const Entry relations_entries[];
extern const Entry frames_entries[];
extern const Entry drawing_entries[];
extern const Entry curves_entries[];
extern const Entry clothoids_entries[];
extern const Entry curve_measures_entries[];
extern const Entry curve_edits_entries[];
extern const Entry surfaces_entries[];
extern const Entry surface_measures_entries[];
extern const Entry polygons_entries[];
extern const Entry graphs_entries[];
extern const Entry patterns_entries[];
extern const Entry solids_entries[];
extern const Entry shaping_entries[];
extern const Entry questions_entries[];
extern const Entry wings_entries[];
extern const Entry roof_parts_entries[];
extern const Entry splitting_entries[];
extern const Entry parts_entries[];
extern const Entry scopes_entries[];
extern const Entry standard_entries[];

#endif
