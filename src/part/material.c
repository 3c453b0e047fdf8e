#include "part/material.h"

static bool shell_contains(const PartShell *shell, Vec3 point)
{
    return shell->shell->contains != NULL && shell->shell->contains(shell->shell, point);
}

static const Object *object_of(const Part *part, const PartShell *shell)
{
    return scene_object(part->scene, shell->object);
}

static bool is_cut_away(const Part *part, guint body, Vec3 point)
{
    BoxSearch search = box_search_of(part->shell_tree, box3_around(point, 0));
    for (guint i = 0; box_search_next(&search, &i);) {
        const PartShell *shell = part_shell(part, i);
        if (!shell->is_bore && object_cuts(object_of(part, shell), body) &&
            shell_contains(shell, point))
            return true;
    }
    return false;
}

bool part_contains(const Part *part, Vec3 point)
{
    bool is_in_walled_body = false;
    bool is_in_bore = false;
    BoxSearch search = box_search_of(part->shell_tree, box3_around(point, 0));
    for (guint i = 0; box_search_next(&search, &i);) {
        const PartShell *shell = part_shell(part, i);
        const Object *object = object_of(part, shell);
        if (object->is_cutter || !object_is_body(object) || !shell_contains(shell, point) ||
            is_cut_away(part, shell->object, point))
            continue;
        if (object->bore == NULL)
            return true;
        if (shell->is_bore)
            is_in_bore = true;
        else
            is_in_walled_body = true;
    }
    return is_in_walled_body && !is_in_bore;
}

/* Of one body, as if there were no others. */
static bool is_in_wall(const Part *part, guint body, Vec3 point)
{
    BoxSearch search = box_search_of(part->shell_tree, box3_around(point, 0));
    for (guint i = 0; box_search_next(&search, &i);)
        if (part_shell(part, i)->is_bore && part_shell(part, i)->object == body &&
            shell_contains(part_shell(part, i), point))
            return false;
    return shell_contains(part_shell(part, body), point);
}

bool part_face_exists(const Part *part, const PartFace *face, const SurfaceFoot *at)
{
    const PartShell *shell = face->shell;
    const Object *object = object_of(part, shell);
    const Vec3 sides[] = {vec3_step(at->point, at->normal, part->tolerance),
                          vec3_step(at->point, at->normal, -part->tolerance)};
    if (part->showing == SHOWING_WHOLE && object->bore != NULL)
        return is_in_wall(part, shell->object, sides[0]) !=
               is_in_wall(part, shell->object, sides[1]);
    if (part->showing == SHOWING_WHOLE || !face->is_real ||
        !(object_is_body(object) || object->is_cutter))
        return face->is_real;

    const bool is_filled = part_contains(part, sides[0]);
    if (is_filled != part_contains(part, sides[1]))
        return true;
    /* A flange or a disc has no thickness. It exists unless it is buried or cut away. */
    return !is_filled && !object->is_cutter && object->bore == NULL &&
           !shell_contains(shell, sides[0]) && !shell_contains(shell, sides[1]) &&
           !is_cut_away(part, shell->object, at->point);
}

bool part_face_exists_toward(const Part *part, const PartFace *face, Vec3 point, Vec3 step,
                             SurfaceFoot *reached)
{
    return face_step(face->face, point, step, reached) && part_face_exists(part, face, reached);
}

bool part_face_exists_beside(const Part *part, const PartFace *face, Line line)
{
    const SurfaceFoot foot = face->face->kind->foot(face->face, line.origin);
    const Vec3 step = vec3_scale(vec3_unit(vec3_cross(foot.normal, line.direction)), face->step);
    SurfaceFoot reached;
    return part_face_exists_toward(part, face, foot.point, step, &reached) ||
           part_face_exists_toward(part, face, foot.point, vec3_scale(step, -1), &reached);
}
