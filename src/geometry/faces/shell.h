/* An object as faces. The shell of a body is closed: where the object is open, it has faces that
 * were not given. */
#pragma once

#include "geometry/faces/shell-type.h"

/* Of a plane, a line or an equation, the shell has the part that lies near `surroundings`, which
 * may be NULL for any other object. The object must outlive its shell. */
Shell *shell_new(const Object *object, const Extent *surroundings);
void shell_free(Shell *shell);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Shell, shell_free)

/* Whether an object's shell depends on its surroundings. */
bool shell_is_endless(const Object *object);

void shell_add_to_extent(const Shell *shell, Extent *extent);

/* How far the point is from the nearest face that is given. */
double shell_distance(const Shell *shell, Vec3 point);
