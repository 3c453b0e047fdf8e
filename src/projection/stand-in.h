/* Planes, lines and equations have no edges, so a drawing shows a part of each: the part near the
 * scene's surfaces of revolution. */
#pragma once

#include "geometry/scene.h"
#include "projection/extent.h"

/* The extent of the surfaces, and of what is shown of the rest. */
Extent stand_in_extent(const Scene *scene);

/* Polylines (GArray of Vec3): a rectangle in a plane, a stretch of a line, or an equation's
 * sections parallel to the picture. */
GPtrArray *stand_in_lines(const Scene *scene, const Object *object, const View *view,
                          double chord_tolerance);

/* Polylines in which a plane, given by its normal, cuts any object but a line. */
GPtrArray *stand_in_section(const Scene *scene, const Object *object, Line plane,
                            double chord_tolerance);
