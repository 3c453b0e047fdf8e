/* A section of an equation that only suggests its shape: found quickly, on a grid. */
#pragma once

#include "geometry/object.h"

/* Appends polylines (GArray of Vec3) to `lines`. */
void equation_section(const Formula *equation, const Circle *disc, double chord_tolerance,
                      GPtrArray *lines);
