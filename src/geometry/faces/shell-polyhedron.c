/* The faces of a prism or a pyramid: one on each side of the base, and the ends. */
#include "geometry/faces/shell-polyhedron.h"

#include "geometry/tolerance.h"

static bool contains(const Shell *shell, Vec3 point)
{
    return polyhedron_contains(shell->object->polyhedron, point);
}

static Face *add_side(Shell *shell, guint index)
{
    const Polyhedron *polyhedron = shell->object->polyhedron;
    const Vec3 corner = polyhedron_corner(polyhedron, index, 0);
    const Vec3 normal = vec3_cross(vec3_sub(polyhedron_corner(polyhedron, index + 1, 0), corner),
                                   vec3_sub(polyhedron_corner(polyhedron, index, 1), corner));
    return shell_add_face(shell, face_new_flat((Line){corner, vec3_unit(normal)}, true));
}

/* The sides are the shell's first faces. */
static void add_end(Shell *shell, int end)
{
    const Polyhedron *polyhedron = shell->object->polyhedron;
    const Line plane = {polyhedron_corner(polyhedron, 0, end), polyhedron->frame.z};
    Face *face =
        shell_add_face(shell, face_new_flat(plane, polyhedron->caps & (CAPS_START << end)));
    for (guint i = 0; i < polyhedron->base->len; i++)
        shell_add_border(shell,
                         plane_curve_between(polyhedron_corner(polyhedron, i, end),
                                             polyhedron_corner(polyhedron, i + 1, end)),
                         g_ptr_array_index(shell->faces, i), face);
}

void shell_build_polyhedron(Shell *shell)
{
    const Polyhedron *polyhedron = shell->object->polyhedron;
    const guint count = polyhedron->base->len;
    g_return_if_fail(count > 0);
    for (guint i = 0; i < count; i++)
        add_side(shell, i);
    for (guint i = 0; i < count; i++) {
        Face *before = g_ptr_array_index(shell->faces, (i + count - 1) % count);
        Face *after = g_ptr_array_index(shell->faces, i);
        Border *border = shell_add_border(shell,
                                          plane_curve_between(polyhedron_corner(polyhedron, i, 0),
                                                              polyhedron_corner(polyhedron, i, 1)),
                                          before, after);
        border->is_smooth = vec3_distance(before->frame.z, after->frame.z) <= TOLERANCE_KINK;
    }
    for (int end = 0; end < (polyhedron->has_apex ? 1 : 2); end++)
        add_end(shell, end);
    shell->girth = sqrt(fabs(polygon_area(polyhedron->base))) / 2;
    shell->contains = contains;
}
