#include "geometry/faces/shell.h"

#include "geometry/faces/shell-polyhedron.h"
#include "geometry/faces/shell-revolved.h"

/* Shares of the surroundings' radius. */
static const double MARGIN = 0.08;
static const double EQUATION_REACH = 0.8;
static const double LINE_MARGIN = 0.2;

static Interval reach_along(const Extent *surroundings, Line line)
{
    return interval_widen(extent_along(surroundings, line),
                          MARGIN * extent_ball(surroundings).radius);
}

static bool lies_before_plane(const Shell *shell, Vec3 point)
{
    return line_height(shell->object->line, point) > 0;
}

/* A rectangle whose sides are level and steepest. */
static void build_plane(Shell *shell, const Extent *surroundings)
{
    const Line plane = shell->object->line;
    const Vec3 level = vec3_cross(plane.direction, (Vec3){0, 0, 1});
    const Frame3 frame = frame3_toward(plane, vec3_length(level) > 0 ? level : (Vec3){1, 0, 0});
    const Interval x = reach_along(surroundings, (Line){frame.origin, frame.x});
    const Interval y = reach_along(surroundings, (Line){frame.origin, frame.y});
    const Vec2 corners[] = {{x.lo, y.lo}, {x.hi, y.lo}, {x.hi, y.hi}, {x.lo, y.hi}, {x.lo, y.lo}};
    Face *face = shell_add_face(shell, face_new_flat(plane, true));
    for (size_t i = 1; i < G_N_ELEMENTS(corners); i++)
        shell_add_border(
            shell,
            (PlaneCurve){piece_segment(corners[i - 1], corners[i]), frame.origin, frame.x, frame.y},
            face, NULL);
    shell->contains = lies_before_plane;
}

static void build_line(Shell *shell, const Extent *surroundings)
{
    const Line line = shell->object->line;
    /* Far enough that both its pictures leave the outlines of a body. */
    const Interval reach = interval_widen(reach_along(surroundings, line),
                                          LINE_MARGIN * extent_ball(surroundings).radius);
    shell_add_border(shell, plane_curve_between(line_at(line, reach.lo), line_at(line, reach.hi)),
                     shell_add_face(shell, face_new(&FACE_LINE, shell->object, true)), NULL);
}

static void build_equation(Shell *shell, const Extent *surroundings)
{
    const Ball ball = extent_ball(surroundings);
    shell_add_face(shell, face_new(&FACE_EQUATION, shell->object, true))->shown =
        (Ball){ball.centre, EQUATION_REACH * ball.radius};
}

static void build(Shell *shell, const Extent *surroundings)
{
    switch (shell->object->kind) {
    case OBJECT_SURFACE:
    case OBJECT_OBLIQUE:
        shell_build_revolved(shell);
        break;
    case OBJECT_POLYHEDRON:
        shell_build_polyhedron(shell);
        break;
    case OBJECT_PLANE:
        build_plane(shell, surroundings);
        break;
    case OBJECT_LINE:
        build_line(shell, surroundings);
        break;
    case OBJECT_IMPLICIT:
        build_equation(shell, surroundings);
        break;
    case OBJECT_PATCH:
        shell_add_face(shell, face_new(&FACE_PATCH, shell->object, true));
        break;
    case OBJECT_COMPOUND:
        shell_add_face(shell, face_new(&FACE_COMPOUND, shell->object, true));
        break;
    }
}

Shell *shell_new(const Object *object, const Extent *surroundings)
{
    Shell *shell = g_new(Shell, 1);
    *shell = (Shell){.object = object,
                     .faces = g_ptr_array_new_with_free_func((GDestroyNotify)face_free),
                     .borders = g_ptr_array_new_with_free_func(g_free),
                     .box = BOX3_EMPTY,
                     .girth = INFINITY};
    build(shell, surroundings);
    const double breadth = object_breadth(object);
    for (guint i = 0; i < shell->faces->len; i++) {
        Face *face = g_ptr_array_index(shell->faces, i);
        face_finish(face);
        face->breadth = breadth;
        /* These meet whatever is near, though less of them may be drawn. */
        if (face->kind->is_endless)
            face->box = box3_hull(face->box, box3_widen(extent_bounds(surroundings),
                                                        MARGIN * extent_ball(surroundings).radius));
        shell->box = box3_hull(shell->box, face->box);
    }
    return shell;
}

void shell_free(Shell *shell)
{
    g_ptr_array_unref(shell->faces);
    g_ptr_array_unref(shell->borders);
    g_clear_pointer(&shell->section, plane_region_free);
    g_free(shell);
}

bool shell_is_endless(const Object *object)
{
    return object->kind == OBJECT_PLANE || object->kind == OBJECT_LINE ||
           object->kind == OBJECT_IMPLICIT;
}

void shell_add_to_extent(const Shell *shell, Extent *extent)
{
    for (guint i = 0; i < shell->faces->len; i++)
        if (shell_face(shell, i)->is_given)
            shell_face(shell, i)->kind->extent(shell_face(shell, i), extent);
}

static double face_distance(const Face *face, Vec3 point)
{
    const SurfaceFoot foot = face->kind->foot(face, point);
    double distance = face_covers(face, foot.point, 0) ? foot.distance : INFINITY;
    for (guint i = 0; i < face->borders->len; i++) {
        const Border *border = g_ptr_array_index(face->borders, i);
        distance = fmin(distance, plane_curve_distance(&border->curve, point));
    }
    return distance;
}

double shell_distance(const Shell *shell, Vec3 point)
{
    double distance = INFINITY;
    for (guint i = 0; i < shell->faces->len; i++)
        if (shell_face(shell, i)->is_given)
            distance = fmin(distance, face_distance(shell_face(shell, i), point));
    return distance;
}
