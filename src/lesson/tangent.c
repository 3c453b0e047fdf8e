#include "lesson/tangent.h"

#include "geometry/foot.h"
#include "geometry/tolerance.h"

#include <glib/gi18n.h>

/* Shares of the objects' size. */
static const double TANGENT_REACH = 0.16;
static const double NORMAL_REACH = 0.12;

/* Where the normal meets the axis. False for a plane, an equation, or a normal along the axis. */
static bool normal_meets_axis(const Object *object, Vec3 point, Vec3 normal, Vec3 *meeting)
{
    if (!object_is_revolved(object))
        return false;
    const Vec3 offset = line_offset(surface_axis(&object->surface), point);
    const double approach = vec3_dot(normal, vec3_unit(offset));
    *meeting = vec3_step(point, normal, -vec3_length(offset) / approach);
    return fabs(approach) > 1.0 / 10;
}

static void draw_in_view(Sketch sketch, Vec3 point, const Vec3 ends[2], Vec3 tangent,
                         bool joins_ends)
{
    const double reach = TANGENT_REACH * sketch.layout->size;
    const Vec3 tips[] = {vec3_step(point, tangent, reach), vec3_step(point, tangent, -reach)};
    for (int side = 0; side < 2; side++) {
        sketch_line(sketch, (Ink){ROLE_CONSTRUCTION, owner_of(side)}, point, ends[side]);
        sketch_point(sketch, owner_of(side), MARK_DOT, ends[side],
                     phrase_printf("N%d", side + 1).text);
    }
    if (joins_ends)
        sketch_line(sketch, (Ink){ROLE_FOLDED, OWNER_AUXILIARY}, ends[0], ends[1]);
    sketch_line(sketch, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, tips[0], tips[1]);
    sketch_name(sketch, OWNER_AUXILIARY, "t", tips, G_N_ELEMENTS(tips));
    sketch_point(sketch, OWNER_AUXILIARY, MARK_POINT, point, "P");
}

void tangent_teach(Builder *builder, Vec3 chosen)
{
    const Lesson *lesson = builder->lesson;
    const Sketch view = {NULL, builder->layout, builder->layout->true_view};
    Vec3 point, normals[2], ends[2];
    const SolvedPair pair = lesson_solved_pair(lesson);
    if (lesson->plan.method == METHOD_PIERCING || !curve_nearest(&pair, chosen, &point))
        return;
    bool on_axes = true;
    for (int side = 0; side < 2; side++) {
        normals[side] = object_foot(lesson->objects[side], point).normal;
        if (!normal_meets_axis(lesson->objects[side], point, normals[side], &ends[side])) {
            ends[side] = vec3_step(point, normals[side], NORMAL_REACH * builder->layout->size);
            on_axes = false;
        }
    }
    const Vec3 tangent = vec3_cross(normals[0], normals[1]);
    const bool is_true_line =
        on_axes && fabs(vec3_dot(vec3_sub(ends[0], ends[1]), sketch_view(view)->toward)) <
                       TOLERANCE_GIVEN * builder->layout->size;
    const char *title = _("The tangent at a point");
    if (vec3_length(tangent) < TOLERANCE_KINK)
        builder_step(
            builder, "tangent", title,
            _("At P = %s the surfaces touch: their normals coincide, and give no tangent."),
            builder_point(builder, point).text);
    else if (is_true_line)
        builder_step(
            builder, "tangent", title,
            _("The normals at P = %s meet the axes in N₁ and N₂. The tangent t is square to both, "
              "and so to the line N₁N₂, a right angle that this view shows truly."),
            builder_point(builder, point).text);
    else
        builder_step(builder, "tangent", title,
                     _("The tangent t at P = %s is square to both normals, PN₁ and PN₂. Its "
                       "direction is %s."),
                     builder_point(builder, point).text, point_phrase(vec3_unit(tangent), 3).text);

    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    const Vec3 direction =
        vec3_length(tangent) < TOLERANCE_KINK ? (Vec3){0, 0, 0} : vec3_unit(tangent);
    draw_in_view(sketch, point, ends, direction, on_axes);
    draw_in_view(sketch_edge(sketch), point, ends, direction, false);
    sketch_projector(sketch, OWNER_BACKGROUND, point, sketch.layout->edge_view);
}
