#include "lesson/telling/placing.h"

#include "drawing/sketch.h"
#include "geometry/tolerance.h"
#include "lesson/drafting/solve.h"
#include "sheet/sizes.h"

/* The level arm of an angle is this share of the objects' size long. */
static const double REACH = 0.2;

static const Vec3 ALONG_GROUND = {1, 0, 0};

bool placing_applies(const Lesson *lesson)
{
    const Object *second = lesson->objects[1];
    MainLines lines;
    if (!object_is_line(second))
        return main_lines_of(&lesson->drafting->solution->task.pair, &lines);
    return object_is_body(lesson->objects[0]) &&
           vec3_distance(second->line.origin, lesson->part->ball.centre) <= lesson->part->size / 2;
}

/* From the foot of the body's axis, along each of x, y and z in turn. */
static void add_offsets(const Builder *builder, Vec3 anchor, GArray *sizes)
{
    const Vec3 start = builder->lesson->drafting->solution->models[0]->axis.line.origin;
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

static void draw_main_lines(Builder *builder, const MainLines *lines, GArray *sizes)
{
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        const Sketch work = sketch_in(builder_sketch(builder, LIFE_AUXILIARIES), view);
        for (int i = VIEW_FRONT; i <= VIEW_PLAN; i++)
            sketch_line(work, (Ink){ROLE_CONSTRUCTION, OWNER_SECOND}, lines->anchor,
                        lines->ends[i]);
        const Sketch sketch = sketch_in(builder_sketch(builder, LIFE_STEP), view);
        const Vec3 middle = vec3_lerp(lines->anchor, lines->ends[view], 0.5);
        sketch_point(sketch, OWNER_SECOND, MARK_DOT, lines->anchor, "G");
        sketch_name(sketch, OWNER_SECOND, view == VIEW_PLAN ? "h" : "f", &middle, 1);
        add_angle(sketch, lines->anchor, vec3_unit(vec3_sub(lines->ends[view], lines->anchor)),
                  sizes);
    }
}

void placing_draw(Builder *builder, GArray *sizes)
{
    const Line line = builder->lesson->objects[1]->line;
    MainLines lines;
    if (main_lines_of(&builder->lesson->drafting->solution->task.pair, &lines)) {
        draw_main_lines(builder, &lines, sizes);
        return;
    }
    add_offsets(builder, line.origin, sizes);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN; view++) {
        const Sketch sketch = sketch_in(builder_sketch(builder, LIFE_STEP), view);
        sketch_point(sketch, OWNER_SECOND, MARK_DOT, line.origin, "G");
        add_angle(sketch, line.origin,
                  vec3_unit(vec3_reject(line.direction, sketch_view(sketch)->toward)), sizes);
    }
}
