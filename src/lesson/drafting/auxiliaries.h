/* Works one auxiliary of the task's family. */
#pragma once

#include "lesson/drafting/family.h"

/* The measures that the branches take; empty if there is no family. */
Interval auxiliaries_sweep(const Solution *solution);

/* The roundest measure within `leeway` of this one. */
double auxiliary_round(const Solution *solution, double measure, double leeway);

/* The points (Vec3) in which the solver's curve passes through it, to within a chord. */
GArray *auxiliary_passes_roughly(const Solution *solution, double measure);

/* Draws it, and constructs those of its points that are not found yet. */
void auxiliary_work(Solution *solution, double measure);

/* Works the mirror image of the last auxiliary as a part of it, if that is a plane, and the curve
 * is symmetric about the one from which it is laid off. */
void auxiliary_add_twin(Solution *solution);

/* The one that best shows the method: several points, well apart and clear of the key points. NAN
 * if none gives a point. */
double auxiliary_choose_first(const Solution *solution);
