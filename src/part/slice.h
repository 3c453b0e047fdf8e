/* The plane section of one whole object, as a construction draws it. */
#pragma once

#include "part/part.h"

/* Polylines (GArray of Vec3) in which a plane, given by its normal, cuts any object but a line. Of
 * an object without ends, they are the part that lies near the others. */
GPtrArray *slice_object(const Part *part, const Object *object, Line plane, double chord_tolerance);
