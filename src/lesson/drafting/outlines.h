/* The lines along which a curved face turns away from the viewer. */
#pragma once

#include "lesson/drafting/model.h"

/* Those (Carrier) that are straight, circular, or the meridian. A tilted torus has none such. */
GArray *facet_outlines(const Monge *monge, const Facet *facet, int view);
