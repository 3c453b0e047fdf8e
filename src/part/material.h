/* Where a part has material, and so where its faces exist. */
#pragma once

#include "part/part.h"

/* The union of the bodies, each less what cuts it. The bores, less what cuts their bodies, are
 * taken out of all bodies that have walls. An open body counts as filled up to its ends. */
bool part_contains(const Part *part, Vec3 point);

/* Whether a face exists at a point of it: there is material on one side and none on the other.
 * What bounds no material, such as a patch, exists throughout. */
bool part_face_exists(const Part *part, const PartFace *face, const SurfaceFoot *at);

/* The same a step away from a point of the face, in a direction along it. */
bool part_face_exists_toward(const Part *part, const PartFace *face, Vec3 point, Vec3 step,
                             SurfaceFoot *reached);

/* Whether it exists on either side of a line that runs on it. */
bool part_face_exists_beside(const Part *part, const PartFace *face, Line line);
