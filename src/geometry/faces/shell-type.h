/* What a shell holds, and how its builders add to it. */
#pragma once

#include "geometry/faces/face.h"

typedef struct Shell Shell;
struct Shell {
    const Object *object;
    GPtrArray *faces;   /* Face */
    GPtrArray *borders; /* Border */
    Box3 box;
    /* About the radius of a ball that the body could hold; infinite if it is no body. */
    double girth;
    /* Whether a point is inside a body, or on the side of a plane toward which its normal points.
     * NULL if the object has no inside. */
    bool (*contains)(const Shell *shell, Vec3 point);
    PlaneRegion *section; /* of a body that a meridian sweeps */
};

static inline const Face *shell_face(const Shell *shell, guint index)
{
    return g_ptr_array_index(shell->faces, index);
}

static inline const Border *shell_border(const Shell *shell, guint index)
{
    return g_ptr_array_index(shell->borders, index);
}

/* The shell takes the face over. */
static inline Face *shell_add_face(Shell *shell, Face *face)
{
    g_ptr_array_add(shell->faces, face);
    return face;
}

/* `second` may be NULL. */
static inline Border *shell_add_border(Shell *shell, PlaneCurve curve, Face *first, Face *second)
{
    Border *border = g_memdup2(&(Border){curve, {first, second}, false}, sizeof(Border));
    g_ptr_array_add(shell->borders, border);
    g_ptr_array_add(first->borders, border);
    if (second != NULL && second != first)
        g_ptr_array_add(second->borders, border);
    return border;
}
