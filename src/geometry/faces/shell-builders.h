/* How each kind of object is taken apart into faces. Each function fills an empty shell. */
#pragma once

#include "geometry/faces/shell.h"

void shell_build_revolved(Shell *shell);
void shell_build_polyhedron(Shell *shell);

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
