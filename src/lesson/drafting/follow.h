/* Follows a line of one object to where it passes through the other. */
#pragma once

#include "lesson/drafting/solution.h"

/* Offers every exact way in which the line gives the point that is sought. */
void follow_try(const Solution *solution, Search *search, const Carrier *line);
/* The same for WAY_PLOT or WAY_TOUCH. */
void follow_try_plotting(const Solution *solution, Search *search, const Carrier *line, Way way);

/* The points (Vec3) at which the solver's curve meets a line of a face. */
GArray *follow_passes(const Solution *solution, const Carrier *line, const Facet *facet);

/* Constructs those of them that are not found yet. */
void follow_line(Solution *solution, const Carrier *line, const Facet *facet, Probe probe,
                 bool may_plot);
