#include "lesson/telling/placing.h"

#include "drawing/sketch.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/solve.h"
#include "sheet/sizes.h"

/* The lines reach this share of the objects' size to each side of the point. */
static const double REACH = 0.2;

static const Vec3 ALONG_GROUND = {1, 0, 0};

static Line axis_of_body(const Lesson *lesson)
{
    return lesson->drafting->solution->models[0]->axis.line;
}

/* The point by which a line was entered, or that of a plane on the body's axis. */
static Vec3 anchor_of(const Lesson *lesson)
{
    const Line own = lesson->objects[1]->line;
    const Line axis = axis_of_body(lesson);
    if (object_is_line(lesson->objects[1]))
        return own.origin;
    return line_at(axis, -line_height(own, axis.origin) / vec3_dot(axis.direction, own.direction));
}

bool placing_applies(const Lesson *lesson)
{
    const Object *second = lesson->objects[1];
    if (!object_is_body(lesson->objects[0]) || !(object_is_line(second) || object_is_plane(second)))
        return false;
    const Vec3 own = second->line.direction;
    const bool is_slanting = fmin(fabs(own.x), fmin(fabs(own.y), fabs(own.z))) > TOLERANCE_KINK;
    return (object_is_line(second) || is_slanting) &&
           vec3_distance(anchor_of(lesson), lesson->part->ball.centre) <= lesson->part->size / 2;
}

/* From the foot of the body's axis, along each of x, y and z in turn. */
static void add_offsets(const Builder *builder, Vec3 anchor, GArray *sizes)
{
    const Vec3 start = axis_of_body(builder->lesson).origin;
    const Vec3 corners[] = {
        start, {anchor.x, start.y, start.z}, {anchor.x, anchor.y, start.z}, anchor};
    for (size_t i = 1; i < G_N_ELEMENTS(corners); i++) {
        const double length = vec3_distance(corners[i - 1], corners[i]);
        const Size size = {.text = builder_number(builder, length),
                           .kind = SIZE_LENGTH,
                           .points = {corners[i - 1], corners[i]},
                           .value = length};
        if (length > TOLERANCE_GIVEN * builder->layout->size)
            g_array_append_val(sizes, size);
    }
}

/* `run` is a direction as the view shows it. */
static void add_angle(Sketch sketch, Vec3 anchor, Vec3 run, GArray *sizes)
{
    const double reach = REACH * sketch.layout->size;
    const Vec3 ray = vec3_scale(run, run.x < 0 ? -1 : 1);
    const double angle = acos(fmin(1, ray.x));
    const Size size = {.text = angle_phrase(angle),
                       .kind = SIZE_ANGLE,
                       .points = {anchor},
                       .directions = {ALONG_GROUND, ray},
                       .value = angle};
    if (angle < TOLERANCE_KINK || ray.x < TOLERANCE_KINK)
        return;
    sketch_line(sketch, (Ink){ROLE_PROJECTOR, OWNER_BACKGROUND}, anchor,
                vec3_step(anchor, ALONG_GROUND, reach));
    g_array_append_val(sizes, size);
}

/* The line of the plane that the view shows in true length. Returns its direction. */
static Vec3 draw_main_line(Sketch sketch, Vec3 anchor, Vec3 normal)
{
    const Vec3 run = vec3_unit(vec3_cross(normal, sketch_view(sketch)->toward));
    const double reach = copysign(REACH * sketch.layout->size, run.x);
    const Vec3 ends[] = {vec3_step(anchor, run, -reach), vec3_step(anchor, run, reach)};
    sketch_line(sketch, (Ink){ROLE_CONSTRUCTION, OWNER_SECOND}, ends[0], ends[1]);
    sketch_name(sketch, OWNER_SECOND, sketch.view == VIEW_PLAN ? "h0" : "f0", ends,
                G_N_ELEMENTS(ends));
    return run;
}

void placing_draw(Builder *builder, GArray *sizes)
{
    const Object *second = builder->lesson->objects[1];
    const Vec3 anchor = anchor_of(builder->lesson);
    const Vec3 own = second->line.direction;
    if (object_is_line(second))
        add_offsets(builder, anchor, sizes);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        const Sketch sketch = sketch_in(builder_sketch(builder, LIFE_STEP), view);
        sketch_point(sketch, OWNER_SECOND, MARK_DOT, anchor, "G");
        add_angle(sketch, anchor,
                  object_is_line(second) ? vec3_unit(vec3_reject(own, sketch_view(sketch)->toward))
                                         : draw_main_line(sketch, anchor, own),
                  sizes);
    }
}
