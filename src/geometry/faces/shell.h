/* An object as faces. The shell of a body is closed: where the object is open, it has faces that
 * were not given. */
#pragma once

#include "geometry/faces/face.h"

typedef struct Shell Shell;
struct Shell {
    const Object *object;
    GPtrArray *faces;   /* Face */
    GPtrArray *borders; /* Border */
    Box3 box;
    double
        girth; /* about the radius of a ball that the body could hold; infinite if it is no body */
    /* Whether a point is inside a body, or on the side of a plane toward which its normal points.
     * NULL if the object has no inside. */
    bool (*contains)(const Shell *shell, Vec3 point);
    PlaneRegion *section; /* of a body that a meridian sweeps */
};

/* Of a plane, a line or an equation, the shell has the part that lies near `surroundings`, which
 * may be NULL for any other object. The object must outlive its shell. */
Shell *shell_new(const Object *object, const Extent *surroundings);
void shell_free(Shell *shell);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Shell, shell_free)

/* Whether an object's shell depends on its surroundings. */
bool shell_is_endless(const Object *object);

void shell_add_to_extent(const Shell *shell, Extent *extent);

static inline const Face *shell_face(const Shell *shell, guint index)
{
    return g_ptr_array_index(shell->faces, index);
}

static inline const Border *shell_border(const Shell *shell, guint index)
{
    return g_ptr_array_index(shell->borders, index);
}
